package cli

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/importer/eventtypes"
	"github.com/postern-hooks/postern/internal/schemadoc"
)

type eventTypeImportCmd struct {
	serverCall `embed:""`

	File      string `arg:"" predictor:"file" help:"An OpenAPI 3.1 or AsyncAPI 3 document, a folder of JSON Schemas, or - for standard input. JSON or YAML."`
	DryRun    bool   `help:"Say what would be created and changed, and change nothing."`
	NoSchemas bool   `help:"Store these types without schemas, so that any data can be published."`
	Encoding  string `placeholder:"NAME" help:"The code page of files that are not Unicode, such as windows-1252."`
}

func (*eventTypeImportCmd) Help() string {
	return `Every type is checked first, and nothing changes if one is bad. A second run changes nothing, and no run removes a type.
The schemas are enforced: afterwards, publishing data that does not match its type's schema is refused.

` + examples("postern event-types import openapi.yaml --dry-run", "postern event-types import schemas/")
}

// typeChange is what an import does with one type.
type typeChange struct {
	Name    string   `json:"name"`
	Result  string   `json:"result"`           // created, changed or unchanged
	Changes []string `json:"changes,omitzero"` // the fields that differ
	want    eventtypes.Type
}

type typeImportReport struct {
	DryRun    bool         `json:"dryRun"`
	Created   int          `json:"created"`
	Changed   int          `json:"changed"`
	Unchanged int          `json:"unchanged"`
	Schemas   int          `json:"schemas"` // how many of the types have one
	Types     []typeChange `json:"types"`
	Notes     []string     `json:"notes"`
}

func (c *eventTypeImportCmd) Run(ctx context.Context, term console) error {
	report, err := c.plan(ctx)
	if err != nil {
		return fmt.Errorf("nothing was changed: %w", err)
	}
	saved := 0
	for _, change := range report.Types {
		if change.Result == "unchanged" {
			continue
		}
		if !c.DryRun {
			if err := c.save(ctx, change); err != nil {
				return fmt.Errorf("%s: %w; stopped after saving %d of %d types; run the command again for the rest",
					change.Name, err, saved, report.Created+report.Changed)
			}
			saved++
		}
		if !c.JSON {
			change.print(term, c.DryRun)
		}
	}
	return c.present(term, report, func() { report.print(term) })
}

func (c *eventTypeImportCmd) read(ctx context.Context) (*eventtypes.Catalog, error) {
	options := eventtypes.Options{Encoding: c.Encoding, NoSchemas: c.NoSchemas}
	if c.File != "-" {
		return eventtypes.Read(c.File, options)
	}
	text, err := readSource(ctx, c.File)
	if err != nil {
		return nil, err
	}
	return eventtypes.ReadDocument(eventtypes.StandardInput, bytes.NewReader(text), options)
}

// plan compares the source with the server's catalog.
func (c *eventTypeImportCmd) plan(ctx context.Context) (*typeImportReport, error) {
	catalog, err := c.read(ctx)
	if err != nil {
		return nil, err
	}
	report := &typeImportReport{DryRun: c.DryRun, Notes: append([]string{}, catalog.Notes...)}
	for _, t := range catalog.Types {
		change := typeChange{Name: t.Name, Result: "created", want: t}
		stored, err := c.api.EventType(ctx, t.Name)
		if refusal, ok := errors.AsType[*client.Error](err); ok && refusal.Status == http.StatusNotFound {
			report.Created++
		} else if err != nil {
			return nil, err
		} else if change.compare(stored); len(change.Changes) > 0 {
			change.Result, report.Changed = "changed", report.Changed+1
		} else {
			change.Result, report.Unchanged = "unchanged", report.Unchanged+1
		}
		if t.Schema != "" {
			report.Schemas++
		}
		report.Types = append(report.Types, change)
	}
	return report, nil
}

// compare lists the fields that the import changes. A description or an example that the source lacks is kept, since
// the operator may have added it by hand, unless the example breaks the new schema.
func (c *typeChange) compare(stored *client.EventType) {
	want, schema, example := &c.want, compactJSON(stored.Schema), compactJSON(stored.Example)
	want.Description = cmp.Or(want.Description, stored.Description)
	if want.Example == "" && example != "" {
		if want.Example = example; want.Check() != nil {
			want.Example = ""
		}
	}
	differs := func(field string, different bool) {
		if different {
			c.Changes = append(c.Changes, field)
		}
	}
	differs("description", want.Description != stored.Description)
	differs("schema", want.Schema != schema)
	differs("example", want.Example != example)
	differs("deprecated", want.Deprecated != nil && *want.Deprecated != stored.Deprecated)
}

// compactJSON spells stored JSON as the importer does, so that white space and escapes do not count as changes.
func compactJSON(value json.RawMessage) string {
	if !holdsJSON(value) {
		return ""
	}
	return schemadoc.ParseStored(string(value)).JSON()
}

// save stores one type in one request, so an import that stops leaves no type half changed.
func (c *eventTypeImportCmd) save(ctx context.Context, change typeChange) (err error) {
	t := change.want
	schema, example := json.RawMessage(cmp.Or(t.Schema, "null")), json.RawMessage(cmp.Or(t.Example, "null"))
	if change.Result == "created" {
		deprecated := t.Deprecated != nil && *t.Deprecated
		_, err = c.api.PutEventType(ctx, client.EventType{Name: t.Name, Description: t.Description, Schema: schema, Example: example, Deprecated: deprecated})
	} else {
		_, err = c.api.UpdateEventType(ctx, t.Name,
			client.EventTypePatch{Description: client.Set(t.Description), Schema: schema, Example: example, Deprecated: ifGiven(t.Deprecated)})
	}
	return err
}

func (c *typeChange) print(term console, dryRun bool) {
	created, changed := "Created", "Changed"
	if dryRun {
		created, changed = "Would create", "Would change"
	}
	if c.Result == "created" {
		term.printLine("%s %s", created, c.Name)
	} else {
		term.printLine("%s %s: %s", changed, c.Name, strings.Join(c.Changes, ", "))
	}
}

func (r *typeImportReport) print(term console) {
	totals, enforced := "%d created, %d changed, %d unchanged.", "Schemas are enforced"
	if r.DryRun {
		totals, enforced = "Dry run: %d to create, %d to change, %d unchanged. Nothing was changed.", "Schemas would be enforced"
	}
	for _, note := range r.Notes {
		term.printNote("%s", note)
	}
	term.printLine(totals, r.Created, r.Changed, r.Unchanged)
	if r.Schemas > 0 {
		term.printLine("%s for %d of these types: publishing data that does not match is refused with 422. To accept any data, use --no-schemas.", enforced, r.Schemas)
	}
}
