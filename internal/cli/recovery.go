package cli

import (
	"context"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/clock"
)

type retryCmd struct {
	endpointCall `embed:""`
}

func (*retryCmd) Help() string { return examples("postern retry --org acme billing") }

func (c *retryCmd) Run(ctx context.Context, term console) error {
	r, err := c.api.RetryEndpoint(ctx, c.Org, c.Endpoint)
	if err != nil {
		return err
	}
	if r.Warning != "" {
		term.printNote("Warning: %s.", r.Warning)
	}
	return c.present(term, r, func() { term.printLine("The pending deliveries of endpoint %s are due now.", c.Endpoint) })
}

type recoverCmd struct {
	endpointCall `embed:""`
	DryRun       bool `help:"Only count what would be sent."`
	NoWait       bool `help:"Return once it has started."`
}

func (*recoverCmd) Help() string {
	return examples("postern recover --org acme billing --dry-run", "postern recover --org acme billing")
}

func (c *recoverCmd) Run(ctx context.Context, term console) error {
	if c.DryRun {
		o, err := c.api.Outage(ctx, c.Org, c.Endpoint)
		if err != nil {
			return err
		}
		return c.present(term, o, func() { term.printLine("%s", describeOutage(*o)) })
	}
	started, err := c.api.RecoverEndpoint(ctx, c.Org, c.Endpoint)
	if err != nil {
		return err
	}
	term.printNote("%s", describeOutage(started.Outage))
	if started.Warning != "" {
		term.printNote("Warning: %s.", started.Warning)
	}
	r := &started.Recovery
	if !c.NoWait {
		if r, err = c.follow(ctx, term, r); err != nil {
			return err
		}
	}
	err = c.present(term, r, func() {
		term.printLine("Recovery %s is %s. Events sent: %d of %d.%s", r.ID, r.Status, r.Total-r.Remaining, r.Total, describeSkipped(r.Skipped))
	})
	if err != nil || c.NoWait {
		return err
	}
	return c.checkEnd(ctx, r)
}

// follow prints the progress of a recovery while it is running, and returns its last state.
func (c *recoverCmd) follow(ctx context.Context, term console, r *client.Recovery) (*client.Recovery, error) {
	for printedAt := time.Now(); r.Status == client.RecoveryRunning; {
		if time.Since(printedAt) >= time.Second {
			term.printNote("Recovery %s: %.0f%%, %d events to go", r.ID, 100*r.Progress, r.Remaining)
			printedAt = time.Now()
		}
		// The server counts the remaining events for each call, so ask less often if there are many.
		clock.Sleep(ctx, pollInterval+time.Duration(r.Remaining)*5*time.Microsecond, nil)
		next, err := c.api.Recovery(ctx, c.Org, c.Endpoint)
		if err != nil {
			term.printNote("The recovery continues on the server. To queue nothing more: postern replay stop --org %s %s %s", shellWord(c.Org), shellWord(c.Endpoint), r.ID)
			return nil, err
		}
		r = next
	}
	return r, nil
}

// checkEnd returns an error unless the receiver has all the events.
func (c *recoverCmd) checkEnd(ctx context.Context, r *client.Recovery) error {
	log := fmt.Sprintf("postern deliveries --org %s --endpoint %s", shellWord(c.Org), shellWord(c.Endpoint))
	switch r.Status {
	case client.RecoveryStopped:
		return fmt.Errorf("recovery %s was stopped before it finished", r.ID)
	case client.RecoveryWaiting:
		return fmt.Errorf("%d events cannot be sent now, and the server will keep trying; to see why: %s", r.Remaining, log)
	}
	o, err := c.api.Outage(ctx, c.Org, c.Endpoint)
	if err == nil && o.Failed+o.Missed > 0 {
		return fmt.Errorf("%d events are still not delivered; to see why: %s", o.Failed+o.Missed, log)
	}
	return err
}

func describeOutage(o client.Outage) string {
	text := fmt.Sprintf("Waiting: %d. Failed: %d. Missed while disabled: %d.", o.Waiting, o.Failed, o.Missed) + describeSkipped(o.Skipped)
	if !o.Exact {
		text += " There may be more, because counting stopped at a limit."
	}
	if !o.Since.IsZero() {
		text = fmt.Sprintf("The outage began at %s. %s", timeCell(o.Since), text)
	}
	return text
}
