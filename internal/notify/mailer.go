package notify

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// mailPause is the minimum time between two emails to one org. It is also the length of the
// lease on an email that is being sent. So the limit still holds if a process dies just after
// sending, before it has recorded that.
const mailPause = 15 * time.Minute

// mailRetries are the waits after each failed try.
var mailRetries = []time.Duration{time.Minute, 5 * time.Minute, 15 * time.Minute, time.Hour, 2 * time.Hour, 4 * time.Hour, 8 * time.Hour}

// Mailer sends the queued emails. Any number may run on one database.
type Mailer struct {
	store     *store.Store
	relay     *Relay
	publicURL string
	clock     clock.Clock
	log       *slog.Logger
	wake      clock.Signal
}

// NewMailer returns a Mailer whose emails link to publicURL.
func NewMailer(s *store.Store, relay *Relay, publicURL string, c clock.Clock, log *slog.Logger) *Mailer {
	return &Mailer{store: s, relay: relay, publicURL: publicURL, clock: c, log: log, wake: clock.NewSignal()}
}

// Run sends until ctx ends.
func (m *Mailer) Run(ctx context.Context) {
	poll(ctx, m.clock, m.wake, m.step, m.store.Health(), health.MailQueue)
}

func (m *Mailer) step(ctx context.Context) (bool, error) {
	email, err := m.store.ClaimMail(ctx, mailPause)
	if err == nil {
		err = m.send(ctx, email)
	} else if errors.Is(err, store.ErrNotFound) {
		return false, nil
	}
	return true, err
}

func (m *Mailer) send(ctx context.Context, email *store.Email) error {
	org, err := m.store.OrgByKey(context.WithoutCancel(ctx), email.Org)
	if errors.Is(err, store.ErrNotFound) {
		return nil // the email was deleted with its org
	} else if err != nil {
		return err
	}
	// The addresses are read on every try, so one that has been removed gets no more email.
	to := slices.Compact(slices.Sorted(slices.Values(org.NotifyEmails)))
	to = slices.DeleteFunc(to, func(address string) bool { return slices.Contains(email.Done, address) })
	if len(to) == 0 {
		return m.store.FinishMail(ctx, email, mailPause)
	}
	msg := message{id: m.store.ID(email.ID).String(), date: m.clock.Now()}
	msg.subject, msg.body = compose(org, email.Digest, m.publicURL)

	log := m.log.With("org", org.ID)
	var failure error
	sent := 0
	for i, err := range m.relay.send(ctx, msg, to) {
		switch {
		case err == nil:
			sent++
		case errors.Is(err, errRefused):
			log.Warn("mail refused permanently; check the org's notifyEmails", "error", m.relay.mask(err))
		default:
			failure = err
			continue
		}
		email.Done = append(email.Done, to[i])
	}
	if failure != nil && email.Tries <= len(mailRetries) {
		wait := mailRetries[email.Tries-1]
		defer log.Warn("cannot send mail; it will be retried", "in", wait, "error", m.relay.mask(failure))
		return m.store.RetryMail(ctx, email, wait)
	}
	err = m.store.FinishMail(ctx, email, mailPause)
	if failure != nil {
		log.Error("giving up on a mail; check --smtp-url and --mail-from", "tries", email.Tries, "error", m.relay.mask(failure))
	} else if sent > 0 {
		log.Info("mail sent", "recipients", sent)
	}
	return err
}
