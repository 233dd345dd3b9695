// Package stream reads events from a NATS JetStream stream, through a durable
// consumer that the replicas share.
package stream

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/source"
)

const (
	ackWait       = 10 * time.Second // how long NATS waits before it redelivers the messages of a replica that has died
	maxAckPending = 20 * source.BatchMessages

	// overAckLimit is JetStream's code for a max_ack_pending above the server's, the account's or the stream's limit.
	overAckLimit jetstream.ErrorCode = 10121
)

// Reader moves messages from a stream to the store.
type Reader struct {
	cfg       Config
	options   []nats.Option
	publisher *source.Publisher[*item]
	logger    *slog.Logger
	dead      deadQueue

	problems, deadProblems *source.Reporter

	// Only Run's goroutine uses these.
	pause    source.Backoff
	denial   error // the last permission that NATS denied
	deniedAt time.Time
}

// New validates cfg but does not connect. Its error does not quote the URL, which may contain a password.
func New(cfg Config, publisher *publish.Service, logger *slog.Logger) (*Reader, error) {
	options, err := cfg.options()
	if err != nil {
		return nil, err
	}
	logger = logger.With("source", "nats", "stream", cfg.Stream)
	return &Reader{
		cfg: cfg, options: options, publisher: source.NewPublisher[*item](publisher, health.NATSStore, logger), logger: logger,
		dead:         deadQueue{added: clock.NewSignal(), byKey: map[string]*deadLetter{}},
		problems:     source.NewReporter(publisher.Store.Health(), health.NATS, logger),
		deadProblems: source.NewReporter(publisher.Store.Health(), health.DeadLetters, logger),
	}, nil
}

// Run reads until ctx ends. After any error it makes a new connection. So recovering from an
// outage, or from a stream that was created again, uses the same code as starting.
func (r *Reader) Run(ctx context.Context) {
	defer r.logUncopied()
	defer r.publisher.Overflow.Wait()
	for err := r.connect(ctx); ctx.Err() == nil; err = r.connect(ctx) {
		if r.problems.Report("reading", diagnose(err)); !r.pause.Wait(ctx) {
			return
		}
	}
}

// diagnose gives each cause its own advice. A Reporter logs each text only once, so with a single
// text a login error that follows an outage would never be logged.
func diagnose(err error) *source.Problem {
	advice := "check --nats-url, the user's permissions, and that NATS is running with JetStream"
	switch {
	case errors.Is(err, nats.ErrAuthorization), errors.Is(err, nats.ErrAuthExpired), errors.Is(err, nats.ErrAuthRevoked):
		advice = "NATS refuses the login; check the password or token in --nats-url, or --nats-creds"
	case errors.Is(err, nats.ErrTLS), errors.Is(err, nats.ErrSecureConnWanted):
		advice = "TLS with NATS fails; check that the server offers it with a certificate for the host in --nats-url, and for a private authority give tls:// and --ca-file"
	}
	return source.AsProblem(advice, err)
}

// session is one connection's use of the consumer.
type session struct {
	*Reader
	js       jetstream.JetStream
	consumer jetstream.Consumer
	boundAt  time.Time
}

// connect reads through one connection, and returns why that ended.
func (r *Reader) connect(ctx context.Context) error {
	connected, lost := context.WithCancelCause(ctx)
	defer lost(nil)
	conn, err := nats.Connect(r.cfg.URL, append([]nats.Option{
		nats.Name("postern"), nats.NoReconnect(), nats.PingInterval(10 * time.Second), nats.FlusherTimeout(5 * time.Second),
		nats.ClosedHandler(func(*nats.Conn) { lost(nats.ErrConnectionClosed) }),
		nats.ErrorHandler(func(*nats.Conn, *nats.Subscription, error) {}), // connect reads these from LastError; the default handler prints them
	}, r.options...)...)
	if err != nil {
		return err
	}
	defer func() {
		if ctx.Err() != nil {
			// The overflow queue must return its messages to NATS before the connection closes.
			// Otherwise they would wait for ackWait, and newer messages would overtake them.
			r.publisher.Overflow.Wait()
		}
		conn.Close()
	}()
	s := &session{Reader: r}
	if s.js, err = jetstream.New(conn); err != nil {
		return err
	}
	var retrying sync.WaitGroup
	retries, stopRetries := context.WithCancel(connected)
	retrying.Go(func() { s.retryDeadLetters(retries) })
	defer retrying.Wait()
	defer stopRetries()
	for err = s.bind(connected); err == nil && r.publisher.AwaitStore(connected); {
		var batch []*nats.Msg
		batch, err = s.fetch(connected)
		// Store the batch even if the connection was lost. Waiting for redelivery would let
		// newer messages overtake it.
		s.handle(ctx, batch)
		r.checkPermissions(conn)
		if err == nil {
			r.problems.Report("reading", nil)
			r.pause.Reset()
		}
		if err == nil && (len(batch) == 0 || time.Since(s.boundAt) > idleWait) {
			err = s.bind(connected) // the operator may have changed the consumer
		}
	}
	if connected.Err() != nil {
		err = context.Cause(connected)
	}
	return errors.Join(err, conn.LastError())
}

// checkPermissions reports a permission that NATS has denied. NATS does not confirm an
// acknowledgement, so the problem ends when nothing has been denied for a while.
func (r *Reader) checkPermissions(conn *nats.Conn) {
	if err := conn.LastError(); errors.Is(err, nats.ErrPermissionViolation) && !errors.Is(err, r.denial) {
		r.denial, r.deniedAt = err, time.Now()
		r.problems.Report("permissions", &source.Problem{Advice: "the NATS user lacks a permission; grant it", Cause: err})
	} else if r.denial != nil && time.Since(r.deniedAt) > idleWait {
		r.problems.Report("permissions", nil)
	}
}

// bind finds or creates the consumer. It never changes an existing one, because the operator
// may have configured it.
func (s *session) bind(ctx context.Context) (err error) {
	s.consumer, err = s.js.Consumer(ctx, s.cfg.Stream, s.cfg.Consumer)
	if errors.Is(err, jetstream.ErrConsumerNotFound) {
		s.consumer, err = s.create(ctx)
	}
	s.boundAt = time.Now()
	if errors.Is(err, jetstream.ErrStreamNotFound) {
		return &source.Problem{Advice: fmt.Sprintf(
			"there is no stream %[1]s; name yours with --nats-stream, or create it: nats stream add %[1]s --subjects postern.events", s.cfg.Stream)}
	} else if err != nil {
		return err
	}
	if c := s.consumer.CachedInfo().Config; c.AckPolicy != jetstream.AckExplicitPolicy || c.MaxDeliver > 0 || c.HeadersOnly {
		return &source.Problem{Advice: fmt.Sprintf("the consumer %s could lose events; it needs explicit acknowledgement, "+
			"no limit on deliveries and whole messages, so change it, or delete it for Postern to make", s.cfg.Consumer)}
	}
	return nil
}

func (s *session) create(ctx context.Context) (jetstream.Consumer, error) {
	config := jetstream.ConsumerConfig{Durable: s.cfg.Consumer, AckPolicy: jetstream.AckExplicitPolicy, AckWait: ackWait, MaxAckPending: maxAckPending}
	consumer, err := s.js.CreateConsumer(ctx, s.cfg.Stream, config)
	if refusal, ok := errors.AsType[*jetstream.APIError](err); ok && refusal.ErrorCode == overAckLimit {
		config.MaxAckPending = 0 // NATS chooses one within the limit
		return s.js.CreateConsumer(ctx, s.cfg.Stream, config)
	}
	return consumer, err
}
