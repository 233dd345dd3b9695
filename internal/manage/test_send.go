package manage

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// maxTests limits how many test requests an org can have in flight.
// Tests do not go through a lane, so no other limit applies to them.
const maxTests = 8

// TestEndpoint sends one event now, even to a disabled endpoint.
// It logs nothing, and changes the endpoint's health only as noteTestSuccess says.
func (s *Service) TestEndpoint(ctx context.Context, c auth.Call, id string, in resource.TestInput) (*resource.TestReply, error) {
	org, e, err := s.readEndpoint(ctx, c, auth.WriteEndpoints, id)
	if err != nil {
		return nil, err
	}
	if !org.Enabled {
		return nil, errOrgDisabled
	}
	m, err := s.sample(ctx, c, e, resource.EventInput{Type: in.Type, Data: in.Data})
	if err != nil {
		return nil, err
	}
	if !s.tests.add(org.Key, 1) {
		return nil, &domain.Error{Kind: domain.KindBusy, RetryAfter: time.Second, Message: "the org has too many tests in progress; wait for one to end"}
	}
	defer s.tests.add(org.Key, -1)
	// The receiver may take its profile's whole timeout, which is longer than a call may take otherwise.
	ctx, cancel := clock.WithoutDeadline(ctx)
	defer cancel()
	attempt, err := s.sendNow(ctx, c.Org, e, e.Revision, m)
	if err == nil && attempt.Error == "" {
		err = s.noteTestSuccess(ctx, c, e)
	}
	if err != nil {
		return nil, err
	}
	return &resource.TestReply{Attempt: showAttempt(c, &attempt)}, nil
}

// sendNow makes one attempt without the endpoint's lane. The caller must have counted it in s.tests.
func (s *Service) sendNow(ctx context.Context, org string, e *domain.Endpoint, revision domain.Seq, m profile.Message) (domain.Attempt, error) {
	prepared, err := s.Sender.Prepare(&store.LaneEndpoint{Endpoint: e, OrgID: org})
	if err != nil {
		return domain.Attempt{}, err
	}
	attempt, err := s.Sender.Test(ctx, prepared, revision, m)
	if errors.Is(err, expr.ErrBusy) {
		err = errOrgBusy
	} else if err != nil {
		err = store.Unavailable("the server could not make the request", err)
	}
	return attempt, err
}

var errOrgDisabled = domain.Errorf(domain.KindConflict, "", "webhooks are switched off for this org, so nothing is sent%s", domain.ForOperator("enable the org"))

func message(ev *domain.Event, delivery domain.ID) profile.Message {
	return profile.Message{Event: ev, Data: expr.NewData(ev.Data), DeliveryID: delivery}
}

type testSlots struct {
	mu   sync.Mutex
	used map[domain.Seq]int
}

// add adds n to the org's number of tests in flight. It returns false if that would exceed maxTests.
func (t *testSlots) add(org domain.Seq, n int) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.used[org]+n > maxTests {
		return false
	}
	if t.used == nil {
		t.used = map[domain.Seq]int{}
	}
	if t.used[org] += n; t.used[org] == 0 {
		delete(t.used, org)
	}
	return true
}
