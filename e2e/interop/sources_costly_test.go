package interop

import (
	"fmt"
	"testing"

	"github.com/nats-io/nats.go/jetstream"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/source"
)

// passCostly blocks one org's costly filters and sends more than a batch of its events.
// Another org's event, sent after them, must not have to wait.
func passCostly(t *testing.T, s *h.Server, costly string, send func(org string, subjects ...string), awaitAll func(n uint64)) {
	const n = source.BatchMessages + 20
	s.Org(costly).AddEndpoint("https://hooks.test/in", h.JSON{"events": []string{"slow"}, "filter": h.CostlyFilter})
	rcv := h.NewReceiver(t)
	s.Org("acme").AddEndpoint(rcv.URL, nil)
	free := s.Occupy(costly)

	send(costly, numbers(1, n, 1)...)
	send("acme", "passes")
	rcv.Next()
	h.Equal(t, "events of the costly org so far", len(subjects(s.Client, costly)), 0)

	free()
	awaitAll(n + 1)
	h.Equal(t, "events of the costly org", subjects(s.Client, costly), numbers(1, n, 1))
}

// typeOf makes only an org's first event costly, so that the later ones could overtake it.
func typeOf(subject string) string {
	if subject == "1" {
		return "slow"
	}
	return "quick"
}

func TestNATSPassesAnOrgWithCostlyFilters(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	passCostly(t, h.Start(t, b.read), "costly-nats", func(org string, subjects ...string) {
		for _, subject := range subjects {
			b.send(fmt.Sprintf(`{"org":%q,"type":%q,"subject":%q,"data":1}`, org, typeOf(subject), subject))
		}
	}, b.awaitAnswered)
}

func TestNATSHandsBackWhatWaitsWhenItStops(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const org = "costly-stop"
	b := startBroker(t)
	handedBack, err := b.js.Conn().SubscribeSync("$JS.EVENT.ADVISORY.CONSUMER.MSG_NAKED.>")
	h.Check(t, err)
	s := h.Start(t, b.read)
	s.Org(org).AddEndpoint("https://hooks.test/in", h.JSON{"filter": h.CostlyFilter, "events": []string{"slow"}})
	s.Occupy(org)
	b.send(`{"org":"`+org+`","type":"slow","subject":"waits","data":1}`, event("passes", "1"))
	b.await("one to be left waiting", func(c *jetstream.ConsumerInfo) bool { return c.Delivered.Stream == 2 && c.NumAckPending == 1 })
	s.Stop()
	advisory, err := handedBack.NextMsg(h.Timeout)
	h.Check(t, err)
	h.Contains(t, "what was handed back", string(advisory.Data), `"stream_seq":1,`)
}
