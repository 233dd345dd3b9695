package e2e

import (
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/domain"
)

func TestARecoverySendsWhatItHasCounted(t *testing.T) {
	for name, c := range map[string]struct {
		prepare func(*h.Server, h.Endpoint)
		want    []string
	}{
		"after a long time disabled": {func(s *h.Server, _ h.Endpoint) { s.Clock.Advance(2 * domain.OutageMemory) }, []string{"1", "2", "3"}},
		"after that and a plain enable": {func(s *h.Server, ep h.Endpoint) {
			s.Clock.Advance(2 * domain.OutageMemory)
			ep.Patch(h.JSON{"enabled": true})
			ep.WaitIdle()
		}, []string{"1", "3"}},
		"with a narrower filter": {func(_ *h.Server, ep h.Endpoint) { ep.Patch(h.JSON{"filter": "data == 3"}) }, []string{"2", "3"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, _ := acme(t)
			ep, rcv := outageOfThree(t, s)
			c.prepare(s, ep)
			before := len(rcv.Requests())
			h.Equal(t, "the total", ep.Recover().Total, len(c.want))
			awaitRecovery(t, s, ep, "completed")
			h.Equal(t, "requests", bodiesSince(rcv, before), c.want)
		})
	}
}

func TestARecoveryIncludesAFailedReplayOfAnOlderEvent(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	org.Publish("a", "1")
	s.Clock.Advance(time.Minute)
	ep := org.AddEndpoint(h.NewReceiver(t, h.Status(500), h.Status(200)).URL, h.JSON{"retrySchedule": []string{}})
	startReplay(s.Client, ep, h.JSON{"since": epoch, "only": "all"})
	ep.WaitStatus("failed")
	ep.Recover()
	awaitRecovery(t, s, ep, "completed")
	ep.WaitStatus("delivered")
}

func TestACompletedRecoveryDoesNotHideTheNextOutage(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep, rcv := outageOfThree(t, s)
	ep.Recover()
	awaitRecovery(t, s, ep, "completed")
	rcv.Script(h.Status(500))
	s.Clock.Advance(time.Hour)
	s.Post(ep.Path+"/deliveries/"+ep.Deliveries("")[0].ID+"/redeliver", nil).Want(202)
	ep.WaitAttempts(1)
	h.Equal(t, "the status after a redelivery has failed", ep.Recovery().Status, "completed")

	ep.Patch(h.JSON{"filter": nil})
	for range 10 { // more than a page counts
		org.PublishMany("a", 1000)
	}
	if page := string(signIn(t, s, s.Key).Get("/orgs/acme/settings/webhooks/billing/deliveries").Body); !strings.Contains(page, "Send all events now") {
		t.Errorf("the page has no button:\n%s", page)
	}
}
