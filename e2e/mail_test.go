package e2e

import (
	"io"
	"mime/quotedprintable"
	"net/http"
	"net/mail"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/notify/smtptest"
	"github.com/postern-hooks/postern/internal/server"
)

// receivedMail is a parsed email.
type receivedMail struct {
	mail.Header
	to   []string
	body string
}

// mailbox is an SMTP server. It always refuses nobody@ with a permanent error,
// and refuses slow@ with a temporary one while busy is set.
type mailbox struct {
	*smtptest.Server
	busy atomic.Bool
}

func newMailbox(t *testing.T) *mailbox {
	box := &mailbox{}
	box.Server = smtptest.Start(t, smtptest.Config{Auth: "PLAIN", User: "me", Password: "hunter2-relay", RefuseRecipient: func(to string) int {
		switch {
		case to == "nobody@example.com":
			return 550
		case to == "slow@example.com" && box.busy.Load():
			return 451
		}
		return 0
	}})
	return box
}

// next waits for an email.
func (b *mailbox) next(t *testing.T) receivedMail {
	t.Helper()
	email := h.Await(t, "an email", b.Received)
	m := must(mail.ReadMessage(strings.NewReader(email.Text)))(t)
	return receivedMail{m.Header, email.To, string(must(io.ReadAll(quotedprintable.NewReader(m.Body)))(t))}
}

func mailVia(url string) h.Option {
	return func(cfg *server.Config) {
		cfg.SMTPURL, cfg.MailFrom, cfg.PublicURL = url, "Hooks <hooks@example.com>", "https://hooks.example.com"
	}
}

// loseEndpoint sets the org's notification addresses, and then makes one
// of its endpoints fail so that it is disabled.
func loseEndpoint(t *testing.T, s *h.Server, org h.Org, to ...string) {
	t.Helper()
	s.Patch(org.Path, h.JSON{"notifyEmails": to}).Want(http.StatusOK)
	ep := org.AddEndpoint(h.NewReceiver(t, h.Status(http.StatusGone)).URL, nil)
	org.Publish("order.paid", "{}")
	ep.WaitStatus("gave_up")
}

func awaitLogged(t *testing.T, s *h.Server, text string, times int) {
	t.Helper()
	h.Eventually(t, "the log to say "+text, func() bool { return strings.Count(s.Logs.String(), text) >= times })
}

func TestMailIsADigestAndNeverAFlood(t *testing.T) {
	t.Parallel()
	box := newMailbox(t)
	s, org := acme(t, mailVia("smtp://"+box.Addr))
	s.Patch(org.Path, h.JSON{"name": "Acme\r\nBcc: x@example.com", "notifyEmails": []string{"a@example.com", "b@example.com"}}).Want(http.StatusOK)
	rcv := h.NewReceiver(t)
	ep := org.AddEndpoint(rcv.URL+"/private", h.JSON{"profile": "stech", "name": "Or\nders", "events": []string{"flap"}})
	answer := func(code int, status string) {
		rcv.Script(h.Status(code))
		org.Publish("flap", "{}")
		ep.WaitStatus(status)
	}
	answer(400, "gave_up")
	m := box.next(t)
	h.Equal(t, "recipients", m.to, []string{"a@example.com", "b@example.com"})
	h.Equal(t, "subject", m.Get("Subject"), "Webhook endpoints of Acme Bcc: x@example.com: 1 failing")
	h.Equal(t, "Bcc", m.Get("Bcc"), "")
	h.Contains(t, "body", m.body, "- Or ders ("+rcv.URL+")")
	h.Contains(t, "body", m.body, "https://hooks.example.com/orgs/acme/settings/webhooks")
	h.Lacks(t, "body", m.body, "private")
	awaitLogged(t, s, "mail sent", 1)

	for range 3 {
		answer(200, "delivered")
		answer(400, "gave_up")
	}
	answer(200, "delivered")
	gone := h.NewReceiver(t, h.Status(http.StatusGone))
	var lost []h.Endpoint
	for range 60 {
		lost = append(lost, org.AddEndpoint(gone.URL, h.JSON{"events": []string{"outage"}}))
	}
	org.Publish("outage", "{}")
	for _, e := range lost {
		e.WaitStatus("gave_up")
	}
	s.Clock.Advance(15*time.Minute - time.Second)
	// Emails are sent one at a time. If the other org's email arrives next, then none was due before it.
	loseEndpoint(t, s, s.Org("other"), "other@example.com")
	h.Equal(t, "recipients during the pause", box.next(t).to, []string{"other@example.com"})

	s.Restart()
	s.Clock.Advance(10 * time.Second)
	m = box.next(t)
	h.Contains(t, "subject", m.Get("Subject"), "49 disabled, 1 recovered, and more")
	h.Contains(t, "body", m.body, "the last of 7 changes")
	h.Contains(t, "body", m.body, "One button there enables it and sends every event")
	h.Contains(t, "body", m.body, "https://hooks.example.com/orgs/acme/settings/webhooks/"+ep.ID+"/deliveries")
	h.Contains(t, "body", m.body, "not listed here: 22.")
	s.Stop()
	h.Equal(t, "further mails", len(box.Received), 0)
}

func TestMailIsRetriedOnlyForThoseWhoLackIt(t *testing.T) {
	t.Parallel()
	box := newMailbox(t)
	box.busy.Store(true)
	s, org := acme(t, mailVia("smtp://"+box.Addr))
	loseEndpoint(t, s, org, "nobody@example.com", "ops@example.com", "slow@example.com")
	first := box.next(t)
	h.Equal(t, "recipients", first.to, []string{"ops@example.com"})

	s.Restart()
	box.busy.Store(false)
	s.Clock.Advance(time.Minute)
	second := box.next(t)
	h.Equal(t, "recipients", second.to, []string{"slow@example.com"})
	h.Equal(t, "Message-ID", second.Get("Message-ID"), first.Get("Message-ID"))
	h.Equal(t, "refusals", strings.Count(s.Logs.String(), "refused permanently"), 1)
}

func TestMailGivesUpAndLogsNoPassword(t *testing.T) {
	t.Parallel()
	s, org := acme(t, mailVia("smtp://me:mistyped-secret@"+newMailbox(t).Addr))
	loseEndpoint(t, s, org, "ops@example.com")
	for try := 1; try < 8; try++ {
		awaitLogged(t, s, "it will be retried", try)
		s.Clock.Advance(8 * time.Hour)
	}
	awaitLogged(t, s, "giving up on a mail", 1)
	h.Contains(t, "log", s.Logs.String(), "wrong password ***")
	h.Lacks(t, "log", s.Logs.String(), "mistyped-secret")
}

func TestMailIsNotKeptWithoutARelayOrAnOrg(t *testing.T) {
	t.Parallel()
	box := newMailbox(t)
	s, org := acme(t)
	loseEndpoint(t, s, org, "early@example.com")
	awaitNotices(t, s)
	s.Restart(mailVia("smtp://" + box.Addr))

	box.busy.Store(true)
	loseEndpoint(t, s, s.Org("other"), "slow@example.com")
	awaitLogged(t, s, "it will be retried", 1)
	s.Delete(s.Org("other").Path).Want(http.StatusNoContent)
	box.busy.Store(false)
	s.Clock.Advance(time.Minute)
	loseEndpoint(t, s, s.Org("other"), "new@example.com")
	h.Equal(t, "recipients", box.next(t).to, []string{"new@example.com"})
	s.Stop()
	h.Equal(t, "further mails", len(box.Received), 0)
}
