package source

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const firstRetry, lastRetry = 100 * time.Millisecond, 5 * time.Second

// Problem is an error of a source, with advice for the operator. It may be temporary, or may need a fix.
type Problem struct {
	Advice string // must stay the same while the problem lasts, because Health logs each text once
	Cause  error
}

func (p *Problem) Error() string { return p.Advice }

func (p *Problem) Unwrap() error { return p.Cause }

// AsProblem returns the Problem in err if there is one, and otherwise wraps err in a new one
// with this advice.
func AsProblem(advice string, err error) *Problem {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p
	}
	return &Problem{Advice: advice, Cause: err}
}

// Health logs each of a source's problems once, and logs when the source recovers. It is not
// safe for concurrent use.
type Health struct {
	Logger *slog.Logger

	logged map[string]bool
	wait   time.Duration
}

// Report logs p, unless it has already been logged since the last recovery.
func (h *Health) Report(p *Problem) {
	if h.logged[p.Advice] {
		return
	}
	if h.logged == nil {
		h.logged = map[string]bool{}
	}
	h.logged[p.Advice] = true
	if p.Cause == nil {
		h.Logger.Error(p.Advice)
	} else {
		h.Logger.Error(p.Advice, "error", p.Cause)
	}
}

// Retry reports p and waits, longer each time. It returns false once ctx has ended.
func (h *Health) Retry(ctx context.Context, p *Problem) bool {
	if ctx.Err() != nil {
		return false
	}
	h.Report(p)
	h.wait = min(max(2*h.wait, firstRetry), lastRetry)
	return clock.Sleep(ctx, h.wait, nil)
}

// RetryUntilDone calls try until it succeeds or ctx ends.
func (h *Health) RetryUntilDone(ctx context.Context, try func() error) {
	for err := try(); err != nil; err = try() {
		if !h.Retry(ctx, AsProblem("", err)) {
			return
		}
	}
	h.MarkHealthy()
}

// MarkHealthy records that the source works, and resets the wait between retries.
func (h *Health) MarkHealthy() {
	if h.logged != nil {
		h.Logger.Info("the source works again")
	}
	h.logged, h.wait = nil, 0
}
