package cli

import (
	"cmp"
	"context"
	"iter"
	"strconv"

	"github.com/postern-hooks/postern/client"
)

type attemptsCmd struct {
	List          attemptListCmd  `cmd:"" default:"withargs" help:"List the attempts of an endpoint or an event, newest first."`
	EraseResponse attemptEraseCmd `cmd:"" help:"Erase the body and headers of the reply to an attempt."`
}

func (*attemptsCmd) Help() string { return groupHelp("attempts list", new(attemptListCmd).Help()) }

type attemptListCmd struct {
	orgCall        `embed:""`
	Endpoint       string   `placeholder:"ID" help:"The attempts to this endpoint. Give this, --event or both."`
	Event          string   `placeholder:"ID" help:"The attempts to send this event."`
	Outcome        string   `enum:",succeeded,failed" default:"" placeholder:"OUTCOME" help:"Only those that succeeded, or those that failed."`
	ResponseStatus string   `placeholder:"STATUS" help:"Only those whose reply had this status: such as 503 or 5xx, or none for no reply."`
	Type           []string `placeholder:"TYPE" help:"Only those of these event types."`
	Channel        string   `placeholder:"NAME" help:"Only those of events in this channel."`
	timeRange      `embed:""`
	Limit          uint `default:"20" placeholder:"N" help:"How many to list; 0 for all. Default: ${default}."`
}

func (*attemptListCmd) Help() string {
	return examples("postern attempts --org acme --endpoint billing --outcome failed --since 2h", `postern attempts --org acme --event "$EVENT"`)
}

func (c *attemptListCmd) Run(ctx context.Context, term console) error {
	f := client.AttemptFilter{
		Outcome: client.AttemptOutcome(c.Outcome), ResponseStatus: c.ResponseStatus, EventTypes: c.Type, Channel: c.Channel, Since: c.Since, Until: c.Until,
	}
	var all iter.Seq2[client.LoggedAttempt, error]
	switch {
	case c.Event != "":
		f.EndpointID = c.Endpoint
		all = c.api.EventAttempts(ctx, c.Org, c.Event, f)
	case c.Endpoint != "":
		all = c.api.EndpointAttempts(ctx, c.Org, c.Endpoint, f)
	default:
		return usageError("give --endpoint or --event, to say whose attempts to list")
	}
	found, err := collect(all, c.Limit)
	if err != nil {
		return err
	}
	return presentList(term, c.outputFlags, found, "ID,STARTED,EVENT,TYPE,ENDPOINT,NUMBER,STATUS,OUTCOME,MS", func(a client.LoggedAttempt) []string {
		return []string{
			a.ID, timeCell(a.StartedAt), a.EventID, a.EventType, a.EndpointID, strconv.Itoa(a.Number), numberCell(a.ResponseStatus),
			cmp.Or(a.Error, string(client.AttemptSucceeded)), strconv.FormatInt(a.DurationMs, 10),
		}
	})
}

type attemptEraseCmd struct {
	eventCall `embed:""`
	Attempt   string `arg:"" help:"The attempt's id."`
}

func (*attemptEraseCmd) Help() string {
	return examples(`postern attempts erase-response --org acme "$EVENT" "$ATTEMPT"`)
}

func (c *attemptEraseCmd) Run(ctx context.Context, term console) error {
	if err := c.api.EraseAttemptResponse(ctx, c.Org, c.Event, c.Attempt); err != nil {
		return err
	}
	return c.confirm(term, "erased", c.Attempt, "Erased the reply to attempt %s.", c.Attempt)
}
