package health_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

var errBroken = errors.New("broken")

func newMonitor() (*health.Monitor, *strings.Builder) {
	log := &strings.Builder{}
	return health.NewMonitor(slog.New(slog.NewTextHandler(log, nil))), log
}

func TestAProblemIsLoggedOnceWithItsCause(t *testing.T) {
	m, log := newMonitor()
	for range 100 {
		m.Report(health.Writes, fmt.Errorf("commit: %w", &domain.Error{Kind: domain.KindUnavailable, Message: "advice", Cause: errBroken}))
	}
	m.Report(health.Writes, context.Canceled)
	if p := m.Problems(); len(p) != 1 || p[0].Cause != "commit: broken" || !m.Has(health.Writes) || m.Has(health.Reads) {
		t.Errorf("the problems are %+v", p)
	}
	m.Report(health.Writes, nil)
	m.Report(health.Writes, nil)
	lines := strings.Split(strings.TrimSpace(log.String()), "\n")
	if len(lines) != 2 || !strings.Contains(lines[0], "commit: broken") || !strings.Contains(lines[1], health.Writes.Ended) || m.Has(health.Writes) {
		t.Errorf("the log is:\n%s", log)
	}
}

func TestAShortFailureIsNoProblem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		m, log := newMonitor()
		for range 2 {
			m.Report(health.RowLocked, nil)
			m.Report(health.RowLocked, errBroken)
			clock.Sleep(t.Context(), health.RowLocked.Grace-time.Millisecond, nil)
			m.Report(health.RowLocked, errBroken)
		}
		if m.Has(health.RowLocked) || log.Len() > 0 {
			t.Errorf("it is a problem within its grace period:\n%s", log)
		}
		clock.Sleep(t.Context(), time.Millisecond, nil)
		if m.Report(health.RowLocked, errBroken); !m.Has(health.RowLocked) {
			t.Error("it is no problem after its grace period")
		}
	})
}

func TestAProblemThatComesAndGoesDoesNotFloodTheLog(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		m, log := newMonitor()
		for range 100 {
			m.Report(health.Writes, nil)
			m.Report(health.Writes, errBroken)
		}
		if n := strings.Count(log.String(), health.Writes.Started); n != 3 || !m.Has(health.Writes) {
			t.Errorf("it was logged %d times", n)
		}
		// The last line says that it has ended, so a problem that stays must be logged again.
		clock.Sleep(t.Context(), 2*time.Minute, nil)
		m.Report(health.Writes, errBroken)
		if n := strings.Count(log.String(), health.Writes.Started); n != 4 {
			t.Errorf("it was logged %d times in all", n)
		}
	})
}
