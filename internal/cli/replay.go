package cli

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/clock"
)

type replayCmd struct {
	Start replayStartCmd `cmd:"" default:"withargs" help:"Start a replay, and show its progress."`
	List  replayListCmd  `cmd:"" help:"List an endpoint's replays."`
	Stop  replayStopCmd  `cmd:"" help:"Stop a replay."`
}

func (*replayCmd) Help() string { return groupHelp("replay start", new(replayStartCmd).Help()) }

type replayStartCmd struct {
	endpointCall `embed:""`
	Since        time.Time `required:"" placeholder:"TIME" help:"The earliest event: an RFC 3339 time, a date (UTC), or an age such as 2h."`
	Until        time.Time `placeholder:"TIME" help:"Only events before this time. Default: now."`
	Only         string    `enum:"undelivered,failed,missing,all" default:"undelivered" placeholder:"WHICH" help:"undelivered, failed, missing or all. Default: ${default}."`
	NoWait       bool      `help:"Return once it has started."`
}

func (*replayStartCmd) Help() string {
	return examples("postern replay --org acme billing --since 2h", "postern replay --org acme billing --since 2026-01-31 --only all --no-wait")
}

func (c *replayStartCmd) Run(ctx context.Context, term console) error {
	r, err := c.api.StartReplay(ctx, c.Org, c.Endpoint, client.NewReplay{Since: c.Since, Until: c.Until, Only: c.Only})
	if err != nil {
		return err
	}
	id := r.ID
	for printedAt := (time.Time{}); !c.NoWait && r.Status == client.ReplayRunning; {
		if time.Since(printedAt) >= time.Second {
			term.printNote("Replay %s: %.0f%%, %d events read, %d queued", id, 100*r.Progress, r.Scanned, r.Queued)
			printedAt = time.Now()
		}
		clock.Sleep(ctx, pollInterval, nil)
		if r, err = c.api.Replay(ctx, c.Org, c.Endpoint, id); err != nil {
			term.printNote("The replay continues on the server. To stop it: postern replay stop --org %s %s %s", shellWord(c.Org), shellWord(c.Endpoint), id)
			return err
		}
	}
	err = c.present(term, r, func() {
		term.printLine("Replay %s is %s. Events read: %d. Deliveries queued: %d.%s", id, r.Status, r.Scanned, r.Queued, describeSkipped(r.Skipped))
	})
	if err == nil && r.Status == client.ReplayStopped {
		return fmt.Errorf("replay %s was stopped before it finished", id)
	}
	return err
}

// describeSkipped returns a sentence to add to a line, or "" if no event was skipped.
func describeSkipped(events int64) string {
	if events == 0 {
		return ""
	}
	return fmt.Sprintf(" Skipped because their data is erased: %d.", events)
}

type replayListCmd struct {
	endpointCall `embed:""`
}

func (*replayListCmd) Help() string { return examples("postern replay list --org acme billing") }

func (c *replayListCmd) Run(ctx context.Context, term console) error {
	return presentAll(term, c.outputFlags, c.api.Replays(ctx, c.Org, c.Endpoint), "ID,STATUS,SINCE,UNTIL,ONLY,PROGRESS,QUEUED,SKIPPED", func(r client.Replay) []string {
		return []string{
			r.ID, string(r.Status), timeCell(r.Since), timeCell(r.Until), r.Only, fmt.Sprintf("%.0f%%", 100*r.Progress),
			strconv.FormatInt(r.Queued, 10), strconv.FormatInt(r.Skipped, 10),
		}
	})
}

type replayStopCmd struct {
	endpointCall `embed:""`
	Replay       string `arg:"" help:"The replay's id."`
}

func (*replayStopCmd) Help() string {
	return examples(`postern replay stop --org acme billing "$REPLAY"`)
}

func (c *replayStopCmd) Run(ctx context.Context, term console) error {
	if err := c.api.StopReplay(ctx, c.Org, c.Endpoint, c.Replay); err != nil {
		return err
	}
	return c.confirm(term, "stopped", c.Replay, "Replay %s queues nothing more. What it has queued is still delivered.", c.Replay)
}
