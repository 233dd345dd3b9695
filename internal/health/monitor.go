// Package health keeps the list of what is wrong with this process now. Every loop that retries
// reports its result here. /readyz, the metrics and the dashboard all show that one list, and the log
// gets one line when a problem starts and one when it ends, however often the loop retries.
package health

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// A problem that comes and goes is logged at most maxStarts times in each logPeriod.
	maxStarts = 3
	logPeriod = time.Minute
)

// Monitor tracks the problems of one server. It uses the machine's clock even in tests, because its
// delays are about real databases and disks.
type Monitor struct {
	log *slog.Logger

	mu     sync.Mutex
	states map[*Kind]*state
}

type state struct {
	since  time.Time // of the first failure; zero after a success
	cause  string
	active bool // the failure has outlasted its grace period
	logged bool

	periodStart time.Time
	starts      int // how many starts were logged in this period
}

// NewMonitor returns a Monitor that has no problems.
func NewMonitor(log *slog.Logger) *Monitor {
	m := &Monitor{log: log, states: map[*Kind]*state{}}
	for _, k := range kinds {
		m.states[k] = &state{}
	}
	return m
}

// Report records the result of one try. An error starts or continues a problem, and nil ends it.
// context.Canceled is ignored, because it means that the server is stopping. The error must not
// contain a secret, since it is logged and shown to the operator.
func (m *Monitor) Report(k *Kind, err error) { m.ReportSince(k, err, time.Now()) }

// ReportSince is like Report, for a try that started at began. A try that hangs has already used up some
// of the grace period.
func (m *Monitor) ReportSince(k *Kind, err error, began time.Time) {
	if errors.Is(err, context.Canceled) {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	s := m.states[k]
	if err == nil {
		if s.logged {
			m.log.Info(k.Ended)
		}
		s.since, s.active, s.logged = time.Time{}, false, false
		return
	}
	now := time.Now()
	if s.since.IsZero() {
		s.since = began
	}
	if now.Sub(s.periodStart) > logPeriod {
		s.periodStart, s.starts = now, 0
	}
	s.cause, s.active = domain.Cause(err).Error(), now.Sub(s.since) >= k.Grace
	if s.active && !s.logged && s.starts < maxStarts {
		s.logged, s.starts = true, s.starts+1
		level := slog.LevelError
		if k.Warning {
			level = slog.LevelWarn
		}
		m.log.Log(context.Background(), level, k.Started, "error", s.cause)
	}
}

// Has reports whether there is a problem of any of these kinds.
func (m *Monitor) Has(kinds ...*Kind) bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, k := range kinds {
		if m.states[k].active {
			return true
		}
	}
	return false
}

// Unready returns the first kind of problem that keeps the server from accepting events now, or nil.
func (m *Monitor) Unready() *Kind {
	for _, k := range kinds {
		if k.Unready && m.Has(k) {
			return k
		}
	}
	return nil
}

// Problems lists the current problems, in the order of Kinds.
func (m *Monitor) Problems() (problems []domain.Problem) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, k := range kinds {
		if s := m.states[k]; s.active {
			problems = append(problems, domain.Problem{Kind: k.Name, Message: k.Started, Cause: s.cause, Since: s.since, Warning: k.Warning})
		}
	}
	return problems
}
