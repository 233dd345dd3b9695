package manage_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestAPreviewStopsWaitingForTheOrgsLockAtItsDeadline(t *testing.T) {
	const costly = `[[1,2,3,4,5,6,7,8,9,0]].all(l, l.all(a, l.all(b, l.all(c, l.all(d, a + b + c + d >= 0)))))`
	eachStore(t, func(t *testing.T, f *fixture) {
		inputs := []resource.PreviewInput{
			input[resource.PreviewInput](t, `"filter":"`+costly+`"`),
			input[resource.PreviewInput](t, `"template":"[\"${`+costly+`}\"]"`),
		}
		for _, in := range inputs { // this compiles them, so that the previews below wait only to evaluate
			storetest.Check(t, errorOf(f.service.Preview(t.Context(), operator, in)))
		}
		err := f.service.Publisher.Limiter.Run(t.Context(), f.org.PublicID(), 0, func(m *expr.Meter) {
			storetest.Check(t, errorOf(expr.NewFilter(costly).Match(m, &domain.Event{}, expr.NewData(nil))))
			for _, in := range inputs {
				// On a busy machine, a short deadline may pass during an earlier read of the database.
				var err error
				for wait := 50 * time.Millisecond; domain.KindOf(err) != domain.KindBusy && wait < 10*time.Second; wait *= 2 {
					ctx, cancel := context.WithTimeout(t.Context(), wait)
					_, err = f.service.Preview(ctx, operator, in)
					cancel()
				}
				if err == nil || !strings.Contains(err.Error(), expr.ErrBusy.Error()) {
					t.Errorf("got %v", err)
				}
			}
		})
		storetest.Check(t, err)
	})
}
