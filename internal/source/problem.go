package source

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
)

// Problem is an error of a source, with advice for the operator. It may be temporary, or may need a fix.
type Problem struct {
	Advice string // must stay the same while the problem lasts, because a Reporter logs each text once
	Cause  error
}

func (p *Problem) Error() string {
	if p.Cause == nil {
		return p.Advice
	}
	return p.Advice + ": " + p.Cause.Error()
}

func (p *Problem) Unwrap() error { return p.Cause }

// AsProblem returns the Problem in err if there is one, and otherwise wraps err in a new one
// with this advice.
func AsProblem(advice string, err error) *Problem {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p
	}
	return &Problem{Advice: advice, Cause: err}
}

// Reporter reports one kind of problem to the Monitor, for a source whose parts fail separately. A
// part is an org or a job. The problem lasts until every part works again, so a success for one
// org does not hide another's failure. It is safe for concurrent use.
type Reporter struct {
	monitor *health.Monitor
	kind    *health.Kind
	logger  *slog.Logger

	mu      sync.Mutex
	failing map[string]bool
	advised map[string]bool // the advice that has been logged since the problem started
}

// NewReporter returns a Reporter that has no failing part.
func NewReporter(monitor *health.Monitor, kind *health.Kind, logger *slog.Logger) *Reporter {
	return &Reporter{monitor: monitor, kind: kind, logger: logger, failing: map[string]bool{}, advised: map[string]bool{}}
}

// Report records the result of one try by a part. err is nil after a success.
func (r *Reporter) Report(part string, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err == nil {
		if delete(r.failing, part); len(r.failing) == 0 {
			r.monitor.Report(r.kind, nil)
			clear(r.advised)
		}
		return
	}
	r.failing[part] = true
	r.monitor.Report(r.kind, err)
	// The Monitor logs only the first cause. But when a database that was down turns out to have no
	// table, the operator has something else to fix.
	if p, ok := errors.AsType[*Problem](err); ok && !r.advised[p.Advice] && r.monitor.Has(r.kind) {
		if r.advised[p.Advice] = true; len(r.advised) > 1 {
			r.logger.Warn(r.kind.Started, "error", err)
		}
	}
}

// Failing reports whether the last try of any part failed.
func (r *Reporter) Failing() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return len(r.failing) > 0
}

// Retry calls try until it succeeds or ctx ends, and reports each result.
func (r *Reporter) Retry(ctx context.Context, part string, try func() error) {
	var pause Backoff
	for err := try(); ctx.Err() == nil; err = try() {
		if r.Report(part, err); err == nil || !pause.Wait(ctx) {
			return
		}
	}
}

const firstRetry, lastRetry = 100 * time.Millisecond, 5 * time.Second

// Backoff is the pause between the tries of one loop. The zero value is ready to use.
type Backoff struct{ last time.Duration }

// Wait pauses, for longer each time. It returns false once ctx has ended.
func (b *Backoff) Wait(ctx context.Context) bool {
	b.last = min(max(2*b.last, firstRetry), lastRetry)
	return clock.Sleep(ctx, b.last, nil)
}

// Reset makes the next pause the shortest.
func (b *Backoff) Reset() { b.last = 0 }
