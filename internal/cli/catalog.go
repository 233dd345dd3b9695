package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/markdown"
)

type eventTypesCmd struct {
	List   eventTypeListCmd   `cmd:"" default:"withargs" help:"List the catalog."`
	Show   eventTypeShowCmd   `cmd:"" help:"Show a type with its schema and example."`
	Put    eventTypePutCmd    `cmd:"" help:"Add a type, or replace its description, schema and example."`
	Update eventTypeUpdateCmd `cmd:"" help:"Change part of a type, or deprecate or archive it."`
	Import eventTypeImportCmd `cmd:"" help:"Load types from OpenAPI, AsyncAPI or a folder of JSON Schemas."`
	Delete eventTypeDeleteCmd `cmd:"" help:"Remove a type from the catalog."`
}

func (*eventTypesCmd) Help() string { return new(eventTypePutCmd).Help() }

type eventTypeListCmd struct {
	serverCall `embed:""`
}

func (*eventTypeListCmd) Help() string { return examples("postern event-types list --json") }

func (c *eventTypeListCmd) Run(ctx context.Context, term console) error {
	return presentAll(term, c.outputFlags, c.api.EventTypes(ctx), "NAME,SCHEMA,STATE,DESCRIPTION", func(t client.EventType) []string {
		return []string{t.Name, strconv.FormatBool(holdsJSON(t.Schema)), typeState(t), markdown.Summary(t.Description)}
	})
}

func typeState(t client.EventType) string {
	switch {
	case t.Archived:
		return "archived"
	case t.Deprecated:
		return "deprecated"
	}
	return "active"
}

func holdsJSON(value json.RawMessage) bool { return len(value) > 0 && string(value) != "null" }

// eventTypeCall is a serverCall about one event type.
type eventTypeCall struct {
	serverCall `embed:""`
	Name       string `arg:"" help:"The type's name."`
}

type eventTypeShowCmd struct {
	eventTypeCall `embed:""`
}

func (*eventTypeShowCmd) Help() string { return examples("postern event-types show order.paid") }

func (c *eventTypeShowCmd) Run(ctx context.Context, term console) error {
	t, err := c.api.EventType(ctx, c.Name)
	if err != nil {
		return err
	}
	return c.present(term, t, func() {
		term.printFields("Name", t.Name, "State", typeState(*t), "Group", t.GroupName, "Feature flags", strings.Join(t.FeatureFlags, ", "))
		if holdsJSON(t.Schema) {
			term.printFields("Schema enforced", strconv.FormatBool(t.SchemaEnforced))
		}
		if strings.Contains(t.Description, "\n") {
			fmt.Fprint(term.out, "Description:\n", indented(t.Description))
		} else {
			term.printFields("Description", t.Description)
		}
		if holdsJSON(t.Schema) {
			fmt.Fprint(term.out, "Schema:\n", indented(string(t.Schema)))
		}
		if holdsJSON(t.Example) {
			fmt.Fprint(term.out, "Example:\n", indented(string(t.Example)))
		}
	})
}

type eventTypePutCmd struct {
	eventTypeCall `embed:""`
	Description   string     `placeholder:"TEXT" help:"A description that tells customers when the event is sent."`
	Schema        jsonSource `placeholder:"JSON" help:"A JSON Schema that the event's data must match: JSON, @FILE, or - for standard input."`
	Example       jsonSource `placeholder:"JSON" help:"Sample data: JSON, @FILE, or - for standard input."`
	Deprecated    bool       `help:"Warn customers against the type."`
	Archived      bool       `help:"Stop listing and offering the type to customers."`
	FeatureFlags  []string   `placeholder:"FLAG" help:"Show the type only to portal sessions that have one of these flags."`
	GroupName     string     `placeholder:"TEXT" help:"The name of the type's group."`
}

func (*eventTypePutCmd) Help() string {
	return examples(`postern event-types put order.paid --description 'An order was paid.' --schema @order.schema.json`)
}

func (c *eventTypePutCmd) Run(ctx context.Context, term console) (err error) {
	t := client.EventType{
		Name: c.Name, Description: c.Description, Deprecated: c.Deprecated, Archived: c.Archived, FeatureFlags: c.FeatureFlags, GroupName: c.GroupName,
	}
	if t.Schema, err = c.Schema.read(ctx, "--schema"); err != nil {
		return err
	}
	if t.Example, err = c.Example.read(ctx, "--example"); err != nil {
		return err
	}
	saved, err := c.api.PutEventType(ctx, t)
	if err != nil {
		return err
	}
	return c.present(term, saved, func() { term.printLine("Saved event type %s.", saved.Name) })
}

type eventTypeUpdateCmd struct {
	eventTypeCall `embed:""`
	Description   *string    `placeholder:"TEXT" help:"A description in Markdown."`
	Schema        jsonSource `placeholder:"JSON" help:"A JSON Schema: JSON, @FILE, - for standard input, or null to remove it."`
	Example       jsonSource `placeholder:"JSON" help:"Sample data: JSON, @FILE, - for standard input, or null to remove it."`
	Deprecated    *bool      `negatable:"" help:"Warn customers against the type."`
	Archived      *bool      `negatable:"" help:"Stop listing and offering the type to customers. It is still published and delivered."`
	FeatureFlags  *string    `placeholder:"FLAGS" help:"Show the type only to portal sessions that have one of these flags, separated by commas. Empty shows it to all."`
	GroupName     *string    `placeholder:"TEXT" help:"The name of the type's group."`
}

func (*eventTypeUpdateCmd) Help() string {
	return examples("postern event-types update order.paid --deprecated", "postern event-types update order.paid --no-archived")
}

func (c *eventTypeUpdateCmd) Run(ctx context.Context, term console) (err error) {
	patch := client.EventTypePatch{
		Description: ifGiven(c.Description), Deprecated: ifGiven(c.Deprecated), Archived: ifGiven(c.Archived),
		FeatureFlags: splitIfGiven(c.FeatureFlags), GroupName: setOrReset(c.GroupName),
	}
	if patch.Schema, err = c.Schema.read(ctx, "--schema"); err != nil {
		return err
	}
	if patch.Example, err = c.Example.read(ctx, "--example"); err != nil {
		return err
	}
	saved, err := c.api.UpdateEventType(ctx, c.Name, patch)
	if err != nil {
		return err
	}
	return c.present(term, saved, func() { term.printLine("Saved event type %s. It is %s.", saved.Name, typeState(*saved)) })
}

type eventTypeDeleteCmd struct {
	eventTypeCall `embed:""`
}

func (*eventTypeDeleteCmd) Help() string { return examples("postern event-types delete order.paid") }

func (c *eventTypeDeleteCmd) Run(ctx context.Context, term console) error {
	if err := c.api.DeleteEventType(ctx, c.Name); err != nil {
		return err
	}
	return c.confirm(term, "deleted", c.Name, "Deleted event type %s from the catalog. Its events are kept.", c.Name)
}
