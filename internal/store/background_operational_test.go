package store_test

import (
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

func TestOperationalNoticesNeedASubscriberAndAreNotRepeated(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		operator, e := w.AddOrg(domain.OperatorOrg), w.AddEndpoint(w.org)
		fourthFailure := func(to *domain.Endpoint) *store.Outcome {
			w.Add(to.OrgKey, event("", `1`, to))
			o := w.lane.Outcome(w.lane.Due(to, 1).Deliveries[0], domain.Pending)
			o.Attempt.Number = 4
			return o
		}
		w.AddEndpoint(operator, func(e *domain.Endpoint) { e.Events = domain.Subscription{"message.*", domain.TypeSvixAttemptRecovered} })
		w.lane.Store(fourthFailure(e))
		equal(t, "notices without a subscriber", w.Count("notices"), 0)

		subscriber := w.AddEndpoint(operator, func(e *domain.Endpoint) { e.Events = domain.SvixOperationalTypes() })
		manual, internal := fourthFailure(w.AddEndpoint(w.org)), fourthFailure(w.AddEndpoint(w.org))
		manual.Trigger, internal.Internal = domain.Manual, true
		w.lane.Store(manual, internal, fourthFailure(subscriber))
		equal(t, "notices for attempts that cause none", w.Count("notices"), 0)

		o := fourthFailure(e)
		w.lane.Store(o)
		w.lane.Store(o) // as after a commit whose answer was lost
		notices, err := w.Notices(t.Context())
		check(t, err)
		if len(notices) != 1 || notices[0].Type != domain.TypeSvixAttemptFailing || notices[0].Operational.Attempt != o.Attempt.ID.Seq() {
			t.Errorf("got the notices %+v", notices)
		}
	})
}
