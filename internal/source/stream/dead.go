package stream

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/postern-hooks/postern/internal/source"
)

const (
	// maxHeaderBytes is JetStream's limit on the size of a message's headers.
	maxHeaderBytes = 1<<16 - 1

	// If the account requires max_bytes, the dead-letter stream gets the largest size in this range
	// that NATS accepts. NATS reserves it from the account's storage, so it is modest.
	maxDeadBytes, minDeadBytes = 64 << 20, 64 << 10
)

// sizeErrors are JetStream's codes for a stream that might be created with another size or storage type.
var sizeErrors = []jetstream.ErrorCode{
	10005, // no server of the cluster has the space
	10023, // insufficient resources
	10028, // insufficient memory
	10047, // insufficient storage
	10113, // the account requires max_bytes
	10122, // max_bytes is over the account's limit
}

// deadLetter is a rejected message, on its way to the dead-letter stream.
type deadLetter struct {
	msg         *nats.Msg
	key, reason string
	// contentSequence is set once the content is stored without its reason, so that a retry does not store it again.
	contentSequence uint64
	terminated      bool
}

func (l *deadLetter) size() int { return source.MessageOverhead + len(l.msg.Data) }

// sequence returns the message's position in the source stream.
func (l *deadLetter) sequence() uint64 {
	meta, err := l.msg.Metadata()
	if err != nil {
		return 0
	}
	return meta.Sequence.Stream
}

func (c *Config) deadStream() string  { return c.Stream + "_DEAD" }
func (c *Config) deadSubject() string { return "postern-dead." + c.Stream }

func (s *session) ensureDeadStream(ctx context.Context) error {
	if _, err := s.js.Stream(ctx, s.cfg.deadStream()); !errors.Is(err, jetstream.ErrStreamNotFound) {
		return err
	}
	origin, err := s.js.Stream(ctx, s.cfg.Stream)
	if err != nil {
		return err
	}
	for _, config := range s.cfg.deadStreamConfigs(origin.CachedInfo().Config) {
		_, err = s.js.CreateStream(ctx, config)
		if refusal, ok := errors.AsType[*jetstream.APIError](err); !ok || !slices.Contains(sizeErrors, refusal.ErrorCode) {
			break
		}
	}
	if err != nil && !errors.Is(err, jetstream.ErrStreamNameAlreadyInUse) { // another replica may have been faster
		return fmt.Errorf("create the stream: %w", err)
	}
	return nil
}

// deadStreamConfigs lists the ways to create the dead-letter stream, the best first. It uses memory only if
// the source stream does.
func (c *Config) deadStreamConfigs(origin jetstream.StreamConfig) (configs []jetstream.StreamConfig) {
	for _, storage := range slices.Compact([]jetstream.StorageType{jetstream.FileStorage, origin.Storage}) {
		config := jetstream.StreamConfig{
			Name: c.deadStream(), Subjects: []string{c.deadSubject()}, Storage: storage, Replicas: origin.Replicas,
			Discard: jetstream.DiscardNew, // by default, a full stream silently drops its oldest messages
		}
		if storage == jetstream.FileStorage {
			configs = append(configs, config)
		}
		for config.MaxBytes = maxDeadBytes; config.MaxBytes >= minDeadBytes; config.MaxBytes /= 4 {
			configs = append(configs, config)
		}
	}
	return configs
}

// isRefusal reports whether NATS works, but does not accept one message.
func isRefusal(err error) bool {
	_, refused := errors.AsType[*jetstream.APIError](err)
	return refused || errors.Is(err, nats.ErrMaxPayload)
}

// storeDeadLetter copies one message to the dead-letter stream, and terminates the original.
func (s *session) storeDeadLetter(ctx context.Context, l *deadLetter) error {
	sequence, err := s.copyDeadLetter(ctx, l)
	if err != nil {
		return err
	}
	_ = l.msg.Term() // if this is lost, the message is redelivered and set aside again
	s.logger.Warn("a message was set aside; its Postern-Error header says why", "in", s.cfg.deadStream(), "sequence", sequence)
	return nil
}

// copyDeadLetter returns the sequence number of the stored message that has the reason.
func (s *session) copyDeadLetter(ctx context.Context, l *deadLetter) (_ uint64, err error) {
	content := &nats.Msg{Subject: s.cfg.deadSubject(), Header: nats.Header{}, Data: l.msg.Data}
	for name, values := range l.msg.Header {
		if !strings.HasPrefix(name, "Nats-") { // NATS would act on those headers
			content.Header[name] = values
		}
	}
	why := nats.Header{"Postern-Error": {l.reason}, "Postern-Subject": {l.msg.Subject}, jetstream.MsgIDHeader: {l.key}}
	whole := &nats.Msg{Subject: content.Subject, Header: maps.Clone(content.Header), Data: content.Data}
	maps.Copy(whole.Header, why)
	if whole.Size() <= int(s.js.Conn().MaxPayload()) && whole.Size()-len(whole.Data) <= maxHeaderBytes {
		return s.store(ctx, whole)
	}
	// The message would be too large with the reason, so the reason follows in a separate message.
	if l.contentSequence == 0 {
		if l.contentSequence, err = s.store(ctx, content); err != nil {
			return 0, err
		}
	}
	why.Set("Postern-Content-Sequence", strconv.FormatUint(l.contentSequence, 10))
	return s.store(ctx, &nats.Msg{Subject: content.Subject, Header: why})
}

func (s *session) store(ctx context.Context, msg *nats.Msg) (uint64, error) {
	ack, err := s.js.PublishMsg(ctx, msg)
	if err != nil {
		return 0, err
	}
	return ack.Sequence, nil
}
