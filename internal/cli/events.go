package cli

import (
	"context"

	"github.com/postern-hooks/postern/client"
)

type eventsCmd struct {
	orgCall    `embed:""`
	Type       string `placeholder:"TYPE" help:"Only those of this type."`
	Subject    string `placeholder:"TEXT" help:"Only those about this subject."`
	ExternalID string `name:"external-id" placeholder:"ID" help:"Only the one that its publisher gave this id."`
	timeRange  `embed:""`
	Limit      uint `default:"20" placeholder:"N" help:"How many to list; 0 for all. Default: ${default}."`
}

func (*eventsCmd) Help() string {
	return examples("postern events --org acme --type order.paid", "postern events --org acme --external-id evt_42")
}

func (c *eventsCmd) Run(ctx context.Context, term console) error {
	f := client.EventFilter{Type: c.Type, Subject: c.Subject, ExternalID: c.ExternalID, Since: c.Since, Until: c.Until}
	found, err := collect(c.api.Events(ctx, c.Org, f), c.Limit)
	if err != nil {
		return err
	}
	return presentList(term, c.outputFlags, found, "ID,CREATED,TYPE,SUBJECT,EXTERNAL ID,OCCURRED", func(e client.Event) []string {
		return []string{e.ID, timeCell(e.CreatedAt), e.Type, e.Subject, e.ExternalID, timeCell(e.OccurredAt)}
	})
}
