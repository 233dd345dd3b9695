package interop

import (
	"crypto/tls"
	"io"
	"log"
	"net"
	"net/http"
	"net/mail"
	"testing"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/server"
)

const relayPassword = "hunter2-relay"

// smtpArrival says how an email reached the server.
type smtpArrival struct {
	encrypted bool
	user      string
}

type smtpSession struct {
	conn     *smtp.Conn
	user     string
	arrivals chan<- smtpArrival
}

func (*smtpSession) Reset()                               {}
func (*smtpSession) Logout() error                        { return nil }
func (*smtpSession) Mail(string, *smtp.MailOptions) error { return nil }
func (*smtpSession) Rcpt(string, *smtp.RcptOptions) error { return nil }
func (*smtpSession) AuthMechanisms() []string             { return []string{sasl.Plain} }

func (s *smtpSession) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		if s.user = user; password != relayPassword {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (s *smtpSession) Data(r io.Reader) error {
	if _, err := mail.ReadMessage(r); err != nil {
		return err
	}
	_, encrypted := s.conn.TLSConnectionState()
	s.arrivals <- smtpArrival{encrypted, s.user}
	return nil
}

// startSMTP runs an SMTP server. With a config it offers STARTTLS, or with implicitTLS speaks TLS from the first byte.
func startSMTP(t *testing.T, config *tls.Config, implicitTLS bool) (addr string, arrivals chan smtpArrival) {
	t.Helper()
	l, err := net.Listen("tcp", "127.0.0.1:0")
	h.Check(t, err)
	arrivals = make(chan smtpArrival, 100)
	srv := smtp.NewServer(smtp.BackendFunc(func(c *smtp.Conn) (smtp.Session, error) { return &smtpSession{conn: c, arrivals: arrivals}, nil }))
	srv.AllowInsecureAuth, srv.TLSConfig, srv.ErrorLog = true, config, log.New(io.Discard, "", 0)
	if implicitTLS {
		l = tls.NewListener(l, config)
	}
	go func() { _ = srv.Serve(l) }() // it ends with Close
	t.Cleanup(func() { srv.Close(); l.Close() })
	return l.Addr().String(), arrivals
}

func TestMailOverTLS(t *testing.T) {
	t.Parallel()
	ca := egresstest.NewCA(t)
	config := &tls.Config{Certificates: []tls.Certificate{ca.Issue(t, "127.0.0.1")}}
	for name, c := range map[string]struct {
		scheme, option, caFile string
		config                 *tls.Config
		refusal                string
	}{
		"STARTTLS":    {"smtp", "?tls=required", ca.File, config, ""},
		"implicit":    {"smtps", "", ca.File, config, ""},
		"no STARTTLS": {"smtp", "?tls=required", ca.File, nil, "STARTTLS"},
		"unknown CA":  {"smtps", "", "", config, "certificate"},
	} {
		t.Run(name, func(t *testing.T) {
			addr, arrivals := startSMTP(t, c.config, c.scheme == "smtps")
			s := h.Start(t, func(cfg *server.Config) {
				cfg.SMTPURL, cfg.MailFrom, cfg.CAFile = c.scheme+"://me:"+relayPassword+"@"+addr+c.option, "Hooks <hooks@example.com>", c.caFile
			})
			// A reply of 410 disables the endpoint, and that sends an email.
			org := s.Org("acme")
			s.Patch(org.Path, h.JSON{"notifyEmails": []string{"ops@example.com"}}).Want(http.StatusOK)
			ep := org.AddEndpoint(h.NewReceiver(t, h.Status(http.StatusGone)).URL, nil)
			org.Publish("order.paid", "{}")
			ep.WaitStatus("gave_up")
			if c.refusal != "" {
				awaitLog(t, s.Logs, "it will be retried")
				h.Contains(t, "log", s.Logs.String(), c.refusal)
			} else if m := h.Await(t, "an email", arrivals); !m.encrypted || m.user != "me" {
				t.Errorf("got %+v, want it encrypted and from the user me", m)
			}
		})
	}
}
