package notify

import (
	"errors"
	"io"
	"mime"
	"mime/quotedprintable"
	"net/mail"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/notify/smtptest"
	"github.com/postern-hooks/postern/internal/store"
)

// startRelay returns a client of an SMTP server that offers only the LOGIN
// mechanism, and whose replies depend on the recipient's address.
func startRelay(t *testing.T, from string, utf8 bool) (*Relay, chan smtptest.Email) {
	t.Helper()
	srv := smtptest.Start(t, smtptest.Config{
		Auth: "LOGIN", User: "me", Password: "p/ß", UTF8: utf8,
		RefuseRecipient: func(to string) int {
			return map[string]int{"gone@a.test": 550, "later@a.test": 451, "login@a.test": 530}[to]
		},
		RefuseEmail: func(e smtptest.Email) int {
			switch {
			case slices.Contains(e.To, "unverified@a.test"):
				return 554
			case slices.Contains(e.To, "grey@a.test"):
				return 451
			}
			return 0
		},
	})
	relay, err := NewRelay("smtp://me:p%2F%C3%9F@"+srv.Addr, from, "")
	if err != nil {
		t.Fatal(err)
	}
	return relay, srv.Received
}

// outcomes sends an email, and returns "sent", "refused" or "retry" for each address.
func outcomes(t *testing.T, r *Relay, msg message, to ...string) string {
	t.Helper()
	var words []string
	for _, err := range r.send(t.Context(), msg, to) {
		switch {
		case err == nil:
			words = append(words, "sent")
		case errors.Is(err, errRefused):
			words = append(words, "refused")
		default:
			words = append(words, "retry")
		}
	}
	return strings.Join(words, " ")
}

func TestRepliesDecideWhatIsRetried(t *testing.T) {
	t.Parallel()
	r, _ := startRelay(t, "hooks@a.test", false)
	for to, want := range map[string]string{
		"gone@a.test later@a.test ops@a.test": "refused retry sent",
		"login@a.test":                        "retry",
		"grey@a.test":                         "retry",
		"ops@a.test unverified@a.test":        "sent refused",
	} {
		if got := outcomes(t, r, message{id: "1"}, strings.Fields(to)...); got != want {
			t.Errorf("%s: got %s, want %s", to, got, want)
		}
	}
}

func TestOnlyAnAddressThatNeedsSMTPUTF8UsesIt(t *testing.T) {
	t.Parallel()
	for offered, want := range map[bool]string{true: "sent sent", false: "refused sent"} {
		r, got := startRelay(t, "Bücher <hooks@bücher.test>", offered)
		if outcome := outcomes(t, r, message{id: "1"}, "ops@bücher.test"); outcome != "sent" {
			t.Fatal(outcome)
		}
		if e := <-got; e.UTF8 || e.From != "hooks@xn--bcher-kva.test" || e.To[0] != "ops@xn--bcher-kva.test" || strings.Contains(e.Text, "ü") {
			t.Errorf("got %+v, want it all in ASCII", e)
		}
		if outcome := outcomes(t, r, message{id: "1"}, "jürgen@a.test", "ops@a.test"); outcome != want {
			t.Fatalf("got %s, want %s", outcome, want)
		}
		if e := <-got; e.UTF8 != offered {
			t.Errorf("got %+v", e)
		}
	}
}

func TestAMailIsWellFormedWhateverItsText(t *testing.T) {
	t.Parallel()
	r, got := startRelay(t, "hooks@a.test", false)
	for name, shown := range map[string]string{strings.Repeat("🙂", maxName): strings.Repeat("🙂", maxName), "=?utf-8?q?a=0D=0Ab?=": "= ?utf-8?q?a=0D=0Ab?="} {
		msg := message{id: "1", date: time.Unix(1700000000, 0), body: ".\n..\n" + strings.Repeat("é", 2000) + "\n"}
		msg.subject, _ = compose(&domain.Org{Name: name}, store.Digest{Omitted: 1}, "")
		if outcome := outcomes(t, r, msg, "ops@a.test"); outcome != "sent" {
			t.Fatal(outcome)
		}
		text := (<-got).Text
		for line := range strings.SplitSeq(text, "\r\n") {
			if len(line) > 78 || strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' }) {
				t.Errorf("the line %q is too long, or not plain", line)
			}
		}
		m, err := mail.ReadMessage(strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		subject, _ := new(mime.WordDecoder).DecodeHeader(m.Header.Get("Subject"))
		body, _ := io.ReadAll(quotedprintable.NewReader(m.Body))
		date, _ := m.Header.Date()
		if subject != "Webhook endpoints of "+shown+": and more" || strings.ReplaceAll(string(body), "\r\n", "\n") != msg.body ||
			!date.Equal(msg.date) || m.Header.Get("Message-ID") != "<1@a.test>" || m.Header.Get("Auto-Submitted") != "auto-generated" {
			t.Errorf("got the subject %q in %.600s", subject, text)
		}
	}
}
