package source

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const firstRetry, lastRetry = 100 * time.Millisecond, 5 * time.Second

// Problem is trouble that passes, or that the operator must cure.
type Problem struct {
	Advice string // the same for as long as the trouble lasts
	Cause  error
}

func (p *Problem) Error() string { return p.Advice }

func (p *Problem) Unwrap() error { return p.Cause }

// AsProblem makes err a Problem, unless it is one.
func AsProblem(advice string, err error) *Problem {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p
	}
	return &Problem{Advice: advice, Cause: err}
}

// Health logs each of a source's problems once, and its recovery. It is for one goroutine.
type Health struct {
	Logger *slog.Logger

	logged map[string]bool
	wait   time.Duration
}

// Report logs p, unless it has since the last recovery.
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
	return Pause(ctx, h.wait)
}

// RetryUntilDone tries until it succeeds or ctx ends.
func (h *Health) RetryUntilDone(ctx context.Context, try func() error) {
	for err := try(); err != nil; err = try() {
		if !h.Retry(ctx, AsProblem("", err)) {
			return
		}
	}
	h.MarkHealthy()
}

// MarkHealthy notes that the source works.
func (h *Health) MarkHealthy() {
	if h.logged != nil {
		h.Logger.Info("the source works again")
	}
	h.logged, h.wait = nil, 0
}

// Pause waits by the machine's clock, which is the one that sources live by.
// It returns false once ctx has ended.
func Pause(ctx context.Context, d time.Duration) bool {
	return clock.Wait(ctx, clock.System{}, time.Now().Add(d), nil)
}
