package source

import (
	"context"
	"errors"
	"log/slog"
	"testing"
	"testing/synctest"
	"time"

	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestReadingPausesOnlyWhileEventsFailOnAnUnreadyServer(t *testing.T) {
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f, failure := storetest.New(t, open), errors.New("it failed")
		p := NewPublisher[*Message](&publish.Service{Store: f.Store}, health.NATSStore, slog.New(slog.DiscardHandler))
		for _, c := range []struct {
			org, server error
			reads       bool
		}{{failure, nil, true}, {failure, failure, false}, {nil, failure, true}} {
			p.problems.Report("acme", c.org)
			f.Health().Report(health.Outdated, c.server)
			synctest.Test(t, func(t *testing.T) {
				ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
				defer cancel()
				if p.AwaitStore(ctx) != c.reads {
					t.Errorf("wrong result for %+v", c)
				}
			})
		}
	})
}
