package interop

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/source/stream"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func TestNATSResumesAfterOutagesAndANewStream(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b, rcv := newBroker(t), h.NewReceiver(t)
	s := h.Start(t, b.read)
	s.Org("acme").AddEndpoint(rcv.URL, nil)
	awaitLog(t, s.Logs, "check --nats-url")
	b.start()
	awaitLog(t, s.Logs, "nats stream add POSTERN")
	b.addStream()
	b.send(event("same", oddData))
	h.Equal(t, "data", deliveredData(t, rcv), oddData)
	b.awaitAnswered(1)
	h.Equal(t, "mentions of the fix", strings.Count(s.Logs.String(), "nats stream add"), 1)

	h.Check(t, b.js.DeleteStream(t.Context(), "POSTERN"))
	b.addStream()
	b.send(event("same", oddData))
	b.awaitAnswered(1)

	b.stop()
	b.start()
	b.sendEvents("later")
	b.awaitAnswered(2)
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"same", "same", "later"})
	h.Equal(t, "passwords logged", strings.Count(s.Logs.String(), "hunter2"), 0)
}

func TestNATSSetsBadMessagesAsideAlone(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	keyed := event("2", `1,"idempotencyKey":"k"`)
	bad := []string{"\xff", `{"type":"a","data":1}`, event("other", `1,"idempotencyKey":"k"`), "", strings.Repeat("x", maxPayload)}
	b.send(slices.Concat([]string{event("1", "1"), keyed}, bad, []string{keyed, event("3", "1")})...)
	s := h.Start(t, b.read)
	b.awaitAnswered(9)
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(1, 3, 1))

	letters := b.deadLetters()
	if len(letters) != 6 {
		t.Fatalf("%d dead letters; want one for each bad message, and a note on the largest", len(letters))
	}
	for i, body := range bad {
		h.Equal(t, "content", string(letters[i].Data), body)
	}
	for i, reason := range map[int]string{0: "UTF-8", 1: "org: must be", 2: "was used for an event", 3: "not valid JSON", 5: "not valid JSON"} {
		h.Contains(t, "the text", letters[i].Header.Get("Postern-Error"), reason)
	}
	h.Equal(t, "the note's pointer", letters[5].Header.Get("Postern-Content-Sequence"), "5")
}

func TestNATSMessagesHaveChannelsAndADataRetention(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	b.send(event("good", `1,"channels":["eu"],"dataRetention":"24h"`), event("bad", `1,"channels":["a,b"]`))
	s := h.Start(t, b.read)
	b.awaitAnswered(2)
	h.Contains(t, "the event", string(s.Get("/v1/orgs/acme/events?channel=eu").Body), `"channels":["eu"],"dataRetention":"24h"`)
	h.Contains(t, "the reason", b.deadLetters()[0].Header.Get("Postern-Error"), "channels[0]")
}

func TestNATSKeepsABadMessageUntilItCanBeSetAside(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	b.addConsumer(jetstream.ConsumerConfig{AckWait: 300 * time.Millisecond})
	_, err := b.js.CreateStream(t.Context(), jetstream.StreamConfig{Name: "POSTERN_DEAD", Subjects: []string{"postern-dead.POSTERN"}, MaxMsgSize: 1})
	h.Check(t, err)
	b.send("{", event("1", "1"))
	s := h.Start(t, b.read)
	awaitLog(t, s.Logs, "cannot be set aside")
	b.await("the good one's answer", func(c *jetstream.ConsumerInfo) bool { return c.Delivered.Stream == 2 && c.NumAckPending == 1 })
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"1"})
	_, err = b.js.UpdateStream(t.Context(), jetstream.StreamConfig{Name: "POSTERN_DEAD", Subjects: []string{"postern-dead.POSTERN"}})
	h.Check(t, err)
	b.awaitAnswered(2)
	h.Equal(t, "dead letters", len(b.deadLetters()), 1)
}

func TestNATSKillBetweenCommitAndAcknowledgement(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b, storage := startBroker(t), h.NewStorage(t)
	b.addConsumer(jetstream.ConsumerConfig{AckWait: 300 * time.Millisecond})
	b.sendEvents("1", "2")
	p := h.Serve(t, storage, "--nats-url", b.url("mute"))
	p.Org("acme").AddEndpoint(h.NewReceiver(t).URL, nil)
	h.Eventually(t, "the commit", func() bool { return len(subjects(p.Client, "acme")) >= 2 })
	awaitLog(t, p.Stderr, "lacks a permission")
	p.Kill()
	b.await("both to be unacknowledged", func(c *jetstream.ConsumerInfo) bool { return c.NumAckPending == 2 })

	p = h.Serve(t, storage, "--nats-url", b.url("app"))
	b.awaitAnswered(2)
	h.Equal(t, "events", subjects(p.Client, "acme"), numbers(1, 2, 1))
}

func TestNATSIsSharedByTwoReplicasThroughAStoreOutage(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b, store := startBroker(t), pgtest.URL(t)
	one, two := h.Start(t, onPostgres(store), b.read), h.Start(t, onPostgres(store), b.read)
	b.await("both replicas", func(c *jetstream.ConsumerInfo) bool { return c.NumWaiting == 2 })
	free := fillDisk(t, store)
	want := numbers(1000, 1599, 1)
	b.sendEvents(want...)
	awaitLog(t, one.Logs, "cannot be stored for now")
	awaitLog(t, two.Logs, "cannot be stored for now")
	one.Stop()
	free()
	b.awaitAnswered(600)
	h.Equal(t, "events", slices.Sorted(slices.Values(subjects(two.Client, "acme"))), want)
}

func TestNATSKeepsOrderAcrossReplicasWithOneMessagePending(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b, store := startBroker(t), pgtest.URL(t)
	b.addConsumer(jetstream.ConsumerConfig{MaxAckPending: 1, MaxDeliver: 3})
	one, two := h.Start(t, onPostgres(store), b.read), h.Start(t, onPostgres(store), b.read)
	awaitLog(t, one.Logs, "could lose events")
	b.addConsumer(jetstream.ConsumerConfig{MaxAckPending: 1})
	b.await("both replicas", func(c *jetstream.ConsumerInfo) bool { return c.NumWaiting == 2 })
	// The list of events cannot show the order, because ids that two replicas
	// create in the same millisecond sort in any order.
	rcv := h.NewReceiver(t)
	two.Org("acme").AddEndpoint(rcv.URL, h.JSON{"ordered": true})
	want := numbers(1, 40, 1)
	for _, n := range want {
		b.send(event("one", n))
	}
	b.awaitAnswered(40)
	var got []string
	for len(got) < len(want) {
		if n := deliveredData(t, rcv); !slices.Contains(got, n) {
			got = append(got, n)
		}
	}
	h.Equal(t, "first arrivals", got, want)
}

func TestNATSKeepsWithinTheLimitsOfItsStream(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	_, err := b.js.UpdateStream(t.Context(), jetstream.StreamConfig{
		Name: "POSTERN", Subjects: []string{"postern.events"}, ConsumerLimits: jetstream.StreamConsumerLimits{MaxAckPending: 50},
	})
	h.Check(t, err)
	checkReads(t, b, stream.Config{URL: b.url("app")})
}

func TestNATSKeepsWithinTheLimitsOfItsConsumerAndSeesThemChange(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	limits := jetstream.ConsumerConfig{MaxRequestBatch: 3, MaxRequestMaxBytes: 4 << 10, MaxRequestExpires: 3 * time.Second}
	b.addConsumer(limits)
	b.sendEvents(numbers(1, 9, 1)...)
	b.send(event("10", `"`+strings.Repeat("x", 8<<10)+`"`))
	s := h.Start(t, b.read)
	b.awaitAnswered(10)
	h.Equal(t, "events", subjects(s.Client, "acme"), numbers(1, 10, 1))
	h.Lacks(t, "log", s.Logs.String(), "cannot read from NATS")

	limits.MaxDeliver = 3
	b.addConsumer(limits)
	awaitLog(t, s.Logs, "could lose events")
}

func TestNATSDropsARepeatedExternalID(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := startBroker(t)
	const own = `{"org": "auth0|1", "type": "a", "subject": "own", "data": 1, "externalId": "evt_1", "occurredAt": "2020-02-03T04:05:06.789Z"}`
	b.send(own, strings.Replace(own, `"own"`, `"other"`, 1), own)
	s := h.Start(t, b.read)
	b.awaitAnswered(3)
	h.Equal(t, "events", subjects(s.Client, "auth0|1"), []string{"own"})
	h.Contains(t, "the event", string(s.Get("/v1/orgs/auth0|1/events?externalId=evt_1").Body), `"occurredAt":"2020-02-03T04:05:06.789Z"`)
	h.Equal(t, "dead letters", len(b.deadLetters()), 1)
}
