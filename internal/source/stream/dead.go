package stream

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/postern-hooks/postern/internal/source"
)

// maxHeaderBytes is JetStream's limit on the size of a message's headers.
const maxHeaderBytes = 1<<16 - 1

// deadLetter is a rejected message, on its way to the dead-letter stream.
type deadLetter struct {
	jetstream.Msg
	reason string
}

func (c *Config) deadStream() string  { return c.Stream + "_DEAD" }
func (c *Config) deadSubject() string { return "postern-dead." + c.Stream }

// setAside copies each message to the dead-letter stream, and then tells NATS not to redeliver
// it. A message that cannot be copied is not acknowledged, so NATS redelivers it later and it
// is not lost.
func (s *session) setAside(ctx context.Context, letters []deadLetter) {
	if len(letters) == 0 {
		return
	}
	s.deadMu.Lock()
	defer s.deadMu.Unlock()
	err := s.ensureDeadStream(ctx)
	if err == nil {
		err = s.storeDeadLetters(ctx, letters)
	}
	if err == nil {
		s.deadHealth.MarkHealthy()
	} else if ctx.Err() == nil {
		s.deadHealth.Report(&source.Problem{Cause: err, Advice: fmt.Sprintf(
			"bad messages cannot be set aside, and stay unacknowledged; check that the stream %s exists, accepts the subject %s and is not full",
			s.cfg.deadStream(), s.cfg.deadSubject())})
	}
}

// storeDeadLetters skips a message that the stream rejects, and stops if NATS does not reply.
func (s *session) storeDeadLetters(ctx context.Context, letters []deadLetter) (failure error) {
	for _, l := range letters {
		sequence, err := s.storeDeadLetter(ctx, l)
		if _, refused := errors.AsType[*jetstream.APIError](err); refused || errors.Is(err, nats.ErrMaxPayload) {
			failure = err
			continue
		} else if err != nil {
			return err
		}
		_ = l.Term() // if this is lost, the message is redelivered and set aside again
		s.logger.Warn("a message was set aside; its Postern-Error header says why", "in", s.cfg.deadStream(), "sequence", sequence)
	}
	return failure
}

func (s *session) ensureDeadStream(ctx context.Context) error {
	if _, err := s.js.Stream(ctx, s.cfg.deadStream()); !errors.Is(err, jetstream.ErrStreamNotFound) {
		return err
	}
	origin, err := s.js.Stream(ctx, s.cfg.Stream)
	if err != nil {
		return err
	}
	_, err = s.js.CreateStream(ctx, jetstream.StreamConfig{
		Name: s.cfg.deadStream(), Subjects: []string{s.cfg.deadSubject()},
		Storage: jetstream.FileStorage, Replicas: origin.CachedInfo().Config.Replicas,
	})
	return err
}

// storeDeadLetter stores one message, and returns the sequence number of the message that has its reason.
func (s *session) storeDeadLetter(ctx context.Context, l deadLetter) (uint64, error) {
	content := &nats.Msg{Subject: s.cfg.deadSubject(), Header: nats.Header{}, Data: l.Data()}
	for name, values := range l.Headers() {
		if !strings.HasPrefix(name, "Nats-") { // NATS would act on those headers
			content.Header[name] = values
		}
	}
	why := nats.Header{"Postern-Error": {l.reason}, "Postern-Subject": {l.Subject()}, jetstream.MsgIDHeader: {messageKey(l)}}
	whole := &nats.Msg{Subject: content.Subject, Header: maps.Clone(content.Header), Data: content.Data}
	maps.Copy(whole.Header, why)
	if whole.Size() <= int(s.js.Conn().MaxPayload()) && whole.Size()-len(whole.Data) <= maxHeaderBytes {
		return s.store(ctx, whole)
	}
	// The message would be too large with the reason, so the reason follows in a separate message.
	sequence, err := s.store(ctx, content)
	if err != nil {
		return 0, err
	}
	why.Set("Postern-Content-Sequence", strconv.FormatUint(sequence, 10))
	return s.store(ctx, &nats.Msg{Subject: content.Subject, Header: why})
}

func (s *session) store(ctx context.Context, msg *nats.Msg) (uint64, error) {
	ack, err := s.js.PublishMsg(ctx, msg)
	if err != nil {
		return 0, err
	}
	return ack.Sequence, nil
}
