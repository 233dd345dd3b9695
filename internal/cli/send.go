package cli

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/domain"
)

type sendCmd struct {
	orgCall        `embed:""`
	Type           string        `arg:"" help:"The event's type, such as order.paid."`
	Data           jsonSource    `arg:"" help:"JSON, @FILE, or - for standard input. It is sent byte for byte."`
	Subject        string        `placeholder:"TEXT" help:"What the event is about, for searching and ordering."`
	Owner          string        `placeholder:"USER" help:"The user that the event belongs to."`
	IdempotencyKey string        `placeholder:"KEY" help:"Sending again with the same key does not create a second event."`
	ExternalID     string        `name:"external-id" placeholder:"ID" help:"Your own id for the event. Receivers see it instead of Postern's."`
	OccurredAt     time.Time     `placeholder:"TIME" help:"When the event happened. Receivers see it instead of the time of publishing."`
	Channels       []string      `placeholder:"NAME" help:"Routing labels. An endpoint that has channels gets only the events that share one."`
	DataRetention  time.Duration `placeholder:"TIME" help:"Erase the data after this long, such as 24h. The event and its log stay."`
}

func (*sendCmd) Help() string {
	return examples(`postern send --org acme order.paid '{"id": 42}'`, "postern send --org acme order.paid @order.json --idempotency-key order-42")
}

func (c *sendCmd) Run(ctx context.Context, term console) error {
	if c.Data == "" {
		return usageError("the data is empty; give JSON, such as {}")
	}
	data, err := c.Data.read(ctx, "the data")
	if err != nil {
		return err
	}
	event := client.NewEvent{
		Type: c.Type, Data: data, Subject: c.Subject, Owner: c.Owner, Channels: listIfGiven(c.Channels),
		IdempotencyKey: c.IdempotencyKey, ExternalID: c.ExternalID, OccurredAt: c.OccurredAt,
	}
	if c.DataRetention > 0 {
		event.DataRetention = domain.FormatDuration(c.DataRetention)
	}
	sent, err := c.api.Publish(ctx, c.Org, event)
	if err != nil {
		return err
	}
	return c.present(term, sent, func() {
		if sent.Duplicate {
			term.printLine("Event %s was already published; nothing more is sent.", sent.Event.ID)
		} else {
			term.printLine("Published event %s. Deliveries queued: %d.", sent.Event.ID, sent.DeliveryCount)
		}
	})
}
