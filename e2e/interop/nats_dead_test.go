//go:build slow

package interop

import (
	"slices"
	"strings"
	"testing"
	"time"

	natsd "github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/source/stream"
)

// sendBadThenGood fills the consumer's max_ack_pending with bad messages, and then sends a good one.
func (b *broker) sendBadThenGood(bad int) {
	b.addConsumer(jetstream.ConsumerConfig{MaxAckPending: 5})
	b.send(slices.Repeat([]string{"{"}, bad)...)
	b.sendEvents("good")
}

// NATS's own notices to a reader are empty and have a Status header too.
func TestNATSSetsAsideEmptyMessagesWithAStatusHeader(t *testing.T) {
	t.Parallel()
	for name, maxAckPending := range map[string]int{"one at a time": 1, "in a batch": 100} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			b := startBroker(t)
			b.addConsumer(jetstream.ConsumerConfig{MaxAckPending: maxAckPending})
			statuses := []string{"paid", "100", "404", "408", "409", "503"}
			for _, status := range statuses {
				b.sendEvents(status)
				_, err := b.js.PublishMsg(t.Context(), &nats.Msg{Subject: "postern.events", Header: nats.Header{"Status": {status}}})
				h.Check(t, err)
			}
			s := h.Start(t, b.read)
			b.awaitAnswered(uint64(2 * len(statuses)))
			h.Equal(t, "events", subjects(s.Client, "acme"), statuses)
			h.Equal(t, "dead letters", len(b.deadLetters()), len(statuses))
		})
	}
}

func TestNATSCreatesTheDeadLetterStreamWithinTheAccountsLimits(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for name, c := range map[string]struct {
		limits  natsd.JetStreamAccountLimits
		storage jetstream.StorageType
		want    int64
	}{
		"max_bytes is required": {natsd.JetStreamAccountLimits{MaxStore: -1}, jetstream.FileStorage, 64 << 20},
		"streams must be small": {natsd.JetStreamAccountLimits{MaxStore: -1, StoreMaxStreamBytes: 5 << 20}, jetstream.FileStorage, 4 << 20},
		"little space is left":  {natsd.JetStreamAccountLimits{MaxStore: 3 << 19}, jetstream.FileStorage, 256 << 10},
		"there is only memory":  {natsd.JetStreamAccountLimits{MaxMemory: 3 << 20}, jetstream.MemoryStorage, 1 << 20},
	} {
		t.Run(name, func(t *testing.T) {
			b := newBroker(t)
			c.limits.MaxBytesRequired, c.limits.MaxStreams, c.limits.MaxConsumers, c.limits.MaxAckPending = true, -1, -1, -1
			b.limits = &c.limits
			b.start()
			_, err := b.js.CreateStream(t.Context(), jetstream.StreamConfig{
				Name: "POSTERN", Subjects: []string{"postern.events"}, MaxBytes: 1 << 20, Storage: c.storage,
			})
			h.Check(t, err)
			b.sendBadThenGood(5)
			s := h.Start(t, b.read)
			b.awaitAnswered(6)
			h.Equal(t, "events", subjects(s.Client, "acme"), []string{"good"})
			h.Equal(t, "dead letters", len(b.deadLetters()), 5)
			dead, err := b.js.Stream(t.Context(), "POSTERN_DEAD")
			h.Check(t, err)
			h.Equal(t, "max_bytes", dead.CachedInfo().Config.MaxBytes, c.want)
			h.Equal(t, "what a full stream discards", dead.CachedInfo().Config.Discard, jetstream.DiscardNew)
		})
	}
}

func TestNATSPassesBadMessagesThatCannotBeSetAside(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const bad = 12
	subject := []string{"postern-dead.POSTERN"}
	for name, obstacle := range map[string]jetstream.StreamConfig{
		"the stream cannot be created": {Name: "OTHER", Subjects: subject, MaxMsgSize: 1},
		"the stream is full":           {Name: "POSTERN_DEAD", Subjects: subject, MaxBytes: 1, Discard: jetstream.DiscardNew},
		"the stream does not answer":   {Name: "POSTERN_DEAD", Subjects: []string{"another"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			b := startBroker(t)
			_, err := b.js.CreateStream(t.Context(), obstacle)
			h.Check(t, err)
			b.sendBadThenGood(bad)
			s := h.Start(t, b.read)
			b.await("the good message", func(c *jetstream.ConsumerInfo) bool { return c.Delivered.Stream == bad+1 })
			awaitLog(t, s.Logs, "cannot be set aside")
			h.Contains(t, "the log", s.Logs.String(), "was skipped")

			h.Check(t, b.js.DeleteStream(t.Context(), obstacle.Name))
			b.awaitAnswered(bad + 1)
			awaitLog(t, s.Logs, "are set aside again")
			h.Equal(t, "events", subjects(s.Client, "acme"), []string{"good"})
			h.Equal(t, "dead letters", len(b.deadLetters()), bad)
			h.Equal(t, "mentions of the problem", strings.Count(s.Logs.String(), "cannot be set aside"), 1)
		})
	}
}

func TestNATSWithMoreBadMessagesThanFitInMemory(t *testing.T) {
	h.Once(t)
	const bad = 72 // of 1 MB each
	start := func(t *testing.T, maxAckPending int) (*broker, *h.Server) {
		b := newBroker(t)
		b.adjust = func(o *natsd.Options) { o.MaxPayload = 1 << 20 }
		b.start()
		b.addStream()
		_, err := b.js.CreateStream(t.Context(), jetstream.StreamConfig{Name: "OTHER", Subjects: []string{"postern-dead.POSTERN"}})
		h.Check(t, err)
		b.addConsumer(jetstream.ConsumerConfig{MaxAckPending: maxAckPending, AckWait: 3 * time.Second})
		b.send(slices.Repeat([]string{strings.Repeat("x", 1_000_000)}, bad)...)
		b.sendEvents("good")
		s := h.Start(t, b.read)
		b.await("the good message", func(c *jetstream.ConsumerInfo) bool { return c.Delivered.Stream == bad+1 })
		return b, s
	}
	t.Run("they are kept while they block nothing", func(t *testing.T) {
		b, s := start(t, 1000)
		b.await("its acknowledgement", func(c *jetstream.ConsumerInfo) bool { return c.NumAckPending <= bad })
		h.Check(t, b.js.DeleteStream(t.Context(), "OTHER"))
		b.awaitAnswered(bad + 1)
		h.Lacks(t, "the log", s.Logs.String(), "was skipped")
		h.Equal(t, "dead letters", len(b.deadLetters()), bad)
	})
	t.Run("they are skipped when they block a good one", func(t *testing.T) {
		_, s := start(t, 2)
		h.Contains(t, "the log", s.Logs.String(), "was skipped")
	})
}

func TestNATSNamesTheSkippedMessagesWhenItStops(t *testing.T) {
	h.Once(t)
	t.Parallel()
	b := newBroker(t)
	b.adjust = func(o *natsd.Options) { o.Users[1].Permissions.Publish.Deny = []string{"postern-dead.>"} }
	b.start()
	b.addStream()
	b.sendBadThenGood(5)
	s := h.Start(t, reading(stream.Config{URL: b.url("mute")}))
	b.awaitAnswered(6)
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"good"})
	awaitLog(t, s.Logs, "lacks a permission")
	s.Stop()
	h.Contains(t, "the log", s.Logs.String(), "count=5 first=1 last=5")
}
