package interop

import (
	"fmt"
	"testing"

	natsd "github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const maxPayload = 16 << 10

// broker is a NATS server on loopback. Its user "mute" may not acknowledge.
type broker struct {
	t    *testing.T
	dir  string
	port int
	js   jetstream.JetStream
	stop func()

	adjust func(*natsd.Options)          // may be nil
	limits *natsd.JetStreamAccountLimits // of the account; may be nil
	login  []nats.Option                 // for the test's own connection
}

// newBroker returns a broker that has not been started.
func newBroker(t *testing.T) *broker {
	port, err := pgtest.FreePort()
	h.Check(t, err)
	b := &broker{t: t, dir: t.TempDir(), port: port, stop: func() {}, login: []nats.Option{nats.UserInfo("app", "hunter2")}}
	t.Cleanup(func() { b.stop() })
	return b
}

func startBroker(t *testing.T) *broker {
	b := newBroker(t)
	b.start()
	b.addStream()
	return b
}

func (b *broker) start() {
	options := &natsd.Options{
		Host: "127.0.0.1", Port: b.port, JetStream: true, StoreDir: b.dir, NoLog: true, NoSigs: true, MaxPayload: maxPayload,
		AuthTimeout: h.Timeout.Seconds(),
		Users: []*natsd.User{
			{Username: "app", Password: "hunter2"},
			{Username: "mute", Password: "hunter2", Permissions: &natsd.Permissions{Publish: &natsd.SubjectPermission{Deny: []string{"$JS.ACK.>"}}}},
		},
	}
	if b.adjust != nil {
		b.adjust(options)
	}
	srv, err := natsd.NewServer(options)
	h.Check(b.t, err)
	srv.Start()
	if !srv.ReadyForConnections(h.Timeout) {
		b.t.Fatal("NATS did not start")
	}
	if b.limits != nil {
		h.Check(b.t, srv.GlobalAccount().UpdateJetStreamLimits(map[string]natsd.JetStreamAccountLimits{"": *b.limits}))
	}
	conn, err := nats.Connect(b.addr(), append(b.login, nats.Timeout(h.Timeout))...)
	h.Check(b.t, err)
	b.stop = func() {
		conn.Close()
		srv.Shutdown()
		srv.WaitForShutdown()
	}
	b.js, err = jetstream.New(conn, jetstream.WithDefaultTimeout(h.Timeout))
	h.Check(b.t, err)
}

func (b *broker) addr() string { return fmt.Sprintf("127.0.0.1:%d", b.port) }

func (b *broker) url(user string) string { return "nats://" + user + ":hunter2@" + b.addr() }

func (b *broker) read(cfg *server.Config) { cfg.NATS.URL = b.url("app") }

func (b *broker) addStream() {
	_, err := b.js.CreateStream(b.t.Context(), jetstream.StreamConfig{Name: "POSTERN", Subjects: []string{"postern.events"}})
	h.Check(b.t, err)
}

func (b *broker) addConsumer(cfg jetstream.ConsumerConfig) {
	cfg.Durable = "postern"
	_, err := b.js.CreateOrUpdateConsumer(b.t.Context(), "POSTERN", cfg)
	h.Check(b.t, err)
}

func (b *broker) send(bodies ...string) {
	for _, body := range bodies {
		_, err := b.js.Publish(b.t.Context(), "postern.events", []byte(body))
		h.Check(b.t, err)
	}
}

func (b *broker) sendEvents(subjects ...string) {
	for _, subject := range subjects {
		b.send(event(subject, "1"))
	}
}

func event(subject, data string) string {
	return `{"org":"acme","type":"order.paid","subject":"` + subject + `","data":` + data + `}`
}

func (b *broker) await(what string, done func(*jetstream.ConsumerInfo) bool) {
	b.t.Helper()
	h.Eventually(b.t, what, func() bool {
		c, err := b.js.Consumer(b.t.Context(), "POSTERN", "postern")
		return err == nil && done(c.CachedInfo())
	})
}

// awaitAnswered waits until the stream's first n messages have been acknowledged or terminated.
func (b *broker) awaitAnswered(n uint64) {
	b.t.Helper()
	b.await("answers", func(c *jetstream.ConsumerInfo) bool { return c.Delivered.Stream == n && c.NumAckPending == 0 })
}

func (b *broker) deadLetters() (letters []*jetstream.RawStreamMsg) {
	dead, err := b.js.Stream(b.t.Context(), "POSTERN_DEAD")
	h.Check(b.t, err)
	for i := range dead.CachedInfo().State.LastSeq {
		msg, err := dead.GetMsg(b.t.Context(), i+1)
		h.Check(b.t, err)
		letters = append(letters, msg)
	}
	return letters
}
