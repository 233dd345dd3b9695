package harness

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// CostlyFilter matches every event, and does enough work to need its org's lock.
const CostlyFilter = `[[1,2,3,4,5,6,7,8,9,0]].all(l, l.all(a, l.all(b, l.all(c, l.all(d, a + b + c + d >= 0)))))`

// Occupy takes an org's lock on this server. The org's costly filters and
// templates then wait until free is called or the test ends.
func (s *Server) Occupy(org string) (free func()) {
	s.tb.Helper()
	ctx, free := context.WithCancel(s.tb.Context())
	locked := make(chan error)
	go func() {
		_ = s.config.Limiter.Run(ctx, org, 0, func(m *expr.Meter) {
			_, err := expr.NewFilter(CostlyFilter).Match(m, &domain.Event{}, expr.NewData([]byte("null")))
			locked <- err
			<-ctx.Done()
		})
	}()
	Check(s.tb, <-locked)
	return free
}
