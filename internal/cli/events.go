package cli

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/client"
)

type eventsCmd struct {
	List      eventListCmd      `cmd:"" default:"withargs" help:"List the events, newest first."`
	Show      eventShowCmd      `cmd:"" help:"Show an event with its data."`
	EraseData eventEraseDataCmd `cmd:"" help:"Erase an event's data, and cancel its pending deliveries."`
}

func (*eventsCmd) Help() string { return groupHelp("events list", new(eventListCmd).Help()) }

type eventListCmd struct {
	orgCall    `embed:""`
	Type       string `placeholder:"TYPE" help:"Only those of this type."`
	Subject    string `placeholder:"TEXT" help:"Only those about this subject."`
	ExternalID string `name:"external-id" placeholder:"ID" help:"Only the one that its publisher gave this id."`
	Channel    string `placeholder:"NAME" help:"Only those in this channel."`
	timeRange  `embed:""`
	Limit      uint `default:"20" placeholder:"N" help:"How many to list; 0 for all. Default: ${default}."`
}

func (*eventListCmd) Help() string {
	return examples("postern events --org acme --type order.paid", "postern events --org acme --external-id evt_42")
}

func (c *eventListCmd) Run(ctx context.Context, term console) error {
	f := client.EventFilter{Type: c.Type, Subject: c.Subject, ExternalID: c.ExternalID, Channel: c.Channel, Since: c.Since, Until: c.Until}
	found, err := collect(c.api.Events(ctx, c.Org, f), c.Limit)
	if err != nil {
		return err
	}
	return presentList(term, c.outputFlags, found, "ID,CREATED,TYPE,SUBJECT,EXTERNAL ID,OCCURRED,CHANNELS,DATA ERASED", func(e client.Event) []string {
		return []string{e.ID, timeCell(e.CreatedAt), e.Type, e.Subject, e.ExternalID, timeCell(e.OccurredAt), strings.Join(e.Channels, ","), timeCell(e.DataErasedAt)}
	})
}

// eventCall is an orgCall about one event.
type eventCall struct {
	orgCall `embed:""`
	Event   string `arg:"" help:"The event's id."`
}

type eventShowCmd struct {
	eventCall `embed:""`
}

func (*eventShowCmd) Help() string { return examples(`postern events show --org acme "$EVENT"`) }

func (c *eventShowCmd) Run(ctx context.Context, term console) error {
	e, err := c.api.Event(ctx, c.Org, c.Event)
	if err != nil {
		return err
	}
	return c.present(term, e, func() {
		term.printFields("ID", e.ID, "External ID", e.ExternalID, "Type", e.Type, "Subject", e.Subject, "Owner", e.Owner,
			"Channels", strings.Join(e.Channels, ", "), "Created", timeCell(e.CreatedAt), "Occurred", timeCell(e.OccurredAt),
			"Deliveries", strconv.Itoa(len(e.Deliveries)), "Data retention", e.DataRetention, "Data erased", timeCell(e.DataErasedAt))
		if e.DataErasedAt.IsZero() {
			fmt.Fprint(term.out, "Data:\n", indented(string(e.Data)))
		}
	})
}

type eventEraseDataCmd struct {
	eventCall `embed:""`
}

func (*eventEraseDataCmd) Help() string {
	return examples(`postern events erase-data --org acme "$EVENT"`)
}

func (c *eventEraseDataCmd) Run(ctx context.Context, term console) error {
	if err := c.api.EraseEventData(ctx, c.Org, c.Event); err != nil {
		return err
	}
	return c.confirm(term, "erased", c.Event, "Erased the data of event %s. It can no longer be sent.", c.Event)
}
