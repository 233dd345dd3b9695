package cli

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/domain"
)

type deliveriesCmd struct {
	List deliveryListCmd `cmd:"" default:"withargs" help:"List deliveries, newest first, or follow them."`
	Show deliveryShowCmd `cmd:"" help:"Show a delivery's body and attempts, and why it failed."`
}

func (*deliveriesCmd) Help() string { return groupHelp("deliveries list", new(deliveryListCmd).Help()) }

// timeRange has the flags that limit a list by time.
type timeRange struct {
	Since time.Time `placeholder:"TIME" help:"Only those created from this time on: an RFC 3339 time, a date (UTC), or an age such as 2h."`
	Until time.Time `placeholder:"TIME" help:"Only those created before this time."`
}

type deliveryListCmd struct {
	orgCall        `embed:""`
	Endpoint       string `placeholder:"ID" help:"Only those to this endpoint."`
	Status         string `enum:",pending,delivered,gave_up,failed,cancelled" default:"" placeholder:"STATUS" help:"Only those that are pending, delivered, gave_up, failed or cancelled."`
	Type           string `placeholder:"TYPE" help:"Only those of this event type."`
	Subject        string `placeholder:"TEXT" help:"Only those of events about this subject."`
	ResponseStatus string `placeholder:"STATUS" help:"Only those whose last reply had this status: such as 503 or 5xx, or none for no reply."`
	timeRange      `embed:""`
	Limit          uint `default:"20" placeholder:"N" help:"How many to list; 0 for all. Default: ${default}."`
	Follow         bool `short:"f" help:"Keep printing new deliveries and changes, until interrupted."`
}

func (*deliveryListCmd) Help() string {
	return examples("postern deliveries --org acme --status failed", "postern deliveries --org acme --response-status 5xx --since 2h",
		"postern deliveries --org acme --endpoint billing --follow")
}

// filter leaves out the reply's status, which changes while --follow watches a delivery.
func (c *deliveryListCmd) filter(status client.DeliveryStatus) client.DeliveryFilter {
	return client.DeliveryFilter{EndpointID: c.Endpoint, Status: status, EventType: c.Type, Subject: c.Subject, Since: c.Since, Until: c.Until}
}

func (c *deliveryListCmd) newest(ctx context.Context) ([]client.Delivery, error) {
	f := c.filter(client.DeliveryStatus(c.Status))
	f.ResponseStatus = c.ResponseStatus
	return collect(c.api.Deliveries(ctx, c.Org, f), c.Limit)
}

func (c *deliveryListCmd) Run(ctx context.Context, term console) error {
	if c.Follow {
		return c.follow(ctx, term)
	}
	found, err := c.newest(ctx)
	if err != nil {
		return err
	}
	return presentList(term, c.outputFlags, found, "ID,CREATED,TYPE,ENDPOINT,STATUS,ATTEMPTS,LAST,NEXT,SUBJECT", func(d client.Delivery) []string {
		return []string{
			d.ID, timeCell(d.CreatedAt), d.EventType, d.EndpointID, string(d.Status), strconv.Itoa(d.AttemptCount), lastOutcome(d),
			timeCell(d.NextAttemptAt), d.Subject,
		}
	})
}

func lastOutcome(d client.Delivery) string {
	return cmp.Or(numberCell(d.LastResponseStatus), d.LastError)
}

// deliveryCall is an orgCall about deliveries. A delivery's API path contains the id of its endpoint.
type deliveryCall struct {
	orgCall  `embed:""`
	Endpoint string `placeholder:"ID" help:"The delivery's endpoint. Default: search the org for it."`
}

// endpointOf returns the id of a delivery's endpoint. It searches the newest deliveries first and then asks each
// endpoint, because the org's whole log may be too long to read.
func (c *deliveryCall) endpointOf(ctx context.Context, delivery string) (string, error) {
	id, err := domain.ParseID(delivery)
	if err != nil {
		return "", usageError("%.64q is not a delivery's id; take one from postern deliveries", delivery)
	}
	if c.Endpoint != "" {
		_, err := c.api.Delivery(ctx, c.Org, c.Endpoint, delivery)
		return c.Endpoint, err
	}
	const onePage = 200
	newest, err := collect(c.api.Deliveries(ctx, c.Org, client.DeliveryFilter{}), onePage)
	if err != nil {
		return "", err
	}
	for _, d := range newest {
		if d.ID == id.String() {
			return d.EndpointID, nil
		}
	}
	for e, err := range c.api.Endpoints(ctx, c.Org) {
		if err != nil {
			return "", err
		}
		if _, err := c.api.Delivery(ctx, c.Org, e.ID, delivery); !isNotFound(err) {
			return e.ID, err
		}
	}
	return "", fmt.Errorf("org %s has no delivery %s; take an id from postern deliveries", c.Org, id)
}

type deliveryShowCmd struct {
	deliveryCall `embed:""`
	Delivery     string `arg:"" help:"The delivery's id."`
}

func (*deliveryShowCmd) Help() string {
	return examples(`postern deliveries show --org acme "$DELIVERY"`)
}

func (c *deliveryShowCmd) Run(ctx context.Context, term console) error {
	endpoint, err := c.endpointOf(ctx, c.Delivery)
	if err != nil {
		return err
	}
	d, err := c.api.Delivery(ctx, c.Org, endpoint, c.Delivery)
	if err != nil {
		return err
	}
	return c.present(term, d, func() {
		term.printFields("ID", d.ID, "Event", d.EventID, "Type", d.EventType, "Subject", d.Subject, "Endpoint", d.EndpointID, "Status", string(d.Status),
			"Created", timeCell(d.CreatedAt), "Next attempt", timeCell(d.NextAttemptAt), "Data erased", timeCell(d.DataErasedAt))
		if d.DataErasedAt.IsZero() {
			fmt.Fprint(term.out, "Body:\n", indented(d.RequestBody))
		}
		for _, attempt := range d.Attempts {
			term.printAttempt(attempt)
		}
		if n := len(d.Attempts); n > 0 {
			term.printAdvice(d.Attempts[n-1])
		}
	})
}

func (c console) printAttempt(a client.Attempt) {
	outcome := strings.Join(strings.Fields(numberCell(a.ResponseStatus)+" "+cmp.Or(a.Error, "delivered")), " ")
	if a.ErrorDetail != "" {
		outcome += " (" + a.ErrorDetail + ")"
	}
	c.printLine("Attempt %d at %s, %d ms: %s", a.Number, timeCell(a.StartedAt), a.DurationMs, outcome)
	if a.ResponseErased {
		c.printLine("The reply was erased.")
	}
	if a.ResponseHeaders != "" {
		fmt.Fprint(c.out, indented(string(a.ResponseHeaders)), "\n")
	}
	if a.ResponseBody != "" {
		fmt.Fprint(c.out, indented(a.ResponseBody))
	}
}

func (c console) printAdvice(a client.Attempt) {
	if a.Error != "" {
		advice := domain.Advise(domain.Failure(a.Error), a.ResponseStatus, a.ErrorDetail)
		c.printLine("%s %s", advice.Meaning, advice.Fix)
	}
}

type redeliverCmd struct {
	deliveryCall `embed:""`
	Deliveries   []string `arg:"" name:"delivery" help:"The ids of the deliveries, or with --events, of events."`
	Events       bool     `help:"The ids are those of events. Send them to --endpoint, even if it never had them."`
}

func (*redeliverCmd) Help() string {
	return examples(`postern redeliver --org acme "$DELIVERY"`, `postern redeliver --org acme --endpoint billing --events "$EVENT"`)
}

// Run looks up every delivery before it redelivers any, so that nothing is sent if one id is mistyped.
func (c *redeliverCmd) Run(ctx context.Context, term console) (err error) {
	lookUp, send := c.endpointOf, c.api.Redeliver
	if c.Events {
		if c.Endpoint == "" {
			return usageError("--events needs --endpoint, which says where to send them")
		}
		lookUp = func(ctx context.Context, id string) (string, error) {
			_, err := c.api.Event(ctx, c.Org, id)
			return c.Endpoint, err
		}
		send = c.api.SendEvent
	}
	endpoints := make([]string, len(c.Deliveries))
	for i, id := range c.Deliveries {
		if endpoints[i], err = lookUp(ctx, id); err != nil {
			return err
		}
	}
	for i, id := range c.Deliveries {
		d, err := send(ctx, c.Org, endpoints[i], id)
		if err != nil {
			return fmt.Errorf("redeliver %s: %w", id, err)
		}
		if err := c.present(term, d, func() {
			term.printLine("Queued delivery %s to endpoint %s, as a repeat of %s.", d.ID, d.EndpointID, id)
			if d.Warning != "" {
				term.printLine("Warning: %s.", d.Warning)
			}
		}); err != nil {
			return err
		}
	}
	return nil
}
