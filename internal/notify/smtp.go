package notify

import (
	"context"
	"crypto/tls"
	"encoding/base64"
	"errors"
	"fmt"
	"net"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
	"golang.org/x/net/idna"
)

const (
	// setupTimeout limits the time to connect, and then separately the time for TLS and the login.
	setupTimeout = 30 * time.Second
	// sessionTimeout is how long RFC 5321 allows a relay to take to accept an email. Giving up
	// sooner could send the email twice. It must be shorter than the lease, mailPause, or
	// another replica could send the same email meanwhile.
	sessionTimeout = 10 * time.Minute
	// stopGrace lets an email finish when Postern stops. One that is interrupted might arrive twice.
	stopGrace = 3 * time.Second
)

type message struct {
	id, subject, body string
	date              time.Time
}

// send sends the email, and returns an error or nil for each address in to.
func (r *Relay) send(running context.Context, msg message, to []string) []error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(running), sessionTimeout)
	defer cancel() // closes the connection
	defer context.AfterFunc(running, func() { time.AfterFunc(stopGrace, cancel) })()

	var session *smtp.Client
	client, err := r.client(ctx)
	if err == nil {
		session, err = client.DialToSMTPClientWithContext(ctx)
	}
	if err == nil {
		err = mail.WithTimeout(sessionTimeout)(client)
	}
	if err != nil {
		return slices.Repeat([]error{err}, len(to))
	}
	defer func() { // errors here do not matter, because the outcome is already known
		_ = session.UpdateDeadline(stopGrace)
		_ = client.CloseWithSMTPClient(session)
	}()

	aboutAddress, err := r.transmit(client, session, msg, to)
	results := slices.Repeat([]error{err}, len(to))
	if aboutAddress && len(to) > 1 {
		// One bad address fails the email for all of them, so send a separate one to each address.
		for i := range to {
			_, results[i] = r.transmit(client, session, msg, to[i:i+1])
		}
	}
	for i, err := range results {
		if errors.Is(err, errPolicy) && slices.Contains(results, nil) { // the server does accept Postern's email
			results[i] = fmt.Errorf("%w: %w", errRefused, err)
		}
	}
	return results
}

func (r *Relay) transmit(client *mail.Client, session *smtp.Client, msg message, to []string) (aboutAddress bool, err error) {
	m := mail.NewMsg(mail.WithNoDefaultUserAgent())
	m.FromMailAddress(r.from)
	international := !isASCII(r.from.Address)
	offered, _ := session.Extension("SMTPUTF8")
	if international && !offered {
		return false, errors.New("the server does not offer SMTPUTF8; write --mail-from in ASCII before its @")
	}
	for _, address := range to {
		if address = asciiDomain(address); !isASCII(address) {
			if international = true; !offered {
				return true, fmt.Errorf("%w: %q needs SMTPUTF8, which the server does not offer", errRefused, address)
			}
		}
		if err := m.AddTo(address); err != nil {
			return true, fmt.Errorf("%w: %w", errRefused, err)
		}
	}
	session.SkipSMTPUTF8(!international) // otherwise every server on the route would have to support it too
	m.Subject(msg.subject)
	m.SetDateWithValue(msg.date)
	m.SetMessageIDWithValue(msg.id + r.from.Address[strings.LastIndexByte(r.from.Address, '@'):])
	m.SetGenHeader("Auto-Submitted", "auto-generated") // RFC 3834: no out-of-office replies
	m.SetBodyString(mail.TypeTextPlain, msg.body)
	if err = client.SendWithSMTPClient(session, m); m.IsDelivered() {
		return false, nil
	}
	return explainRefusal(err)
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII })
}

// asciiDomain converts an international domain name to Punycode, which every relay accepts.
func asciiDomain(address string) string {
	at := strings.LastIndexByte(address, '@') + 1
	if domain, err := idna.Lookup.ToASCII(address[at:]); err == nil && !isASCII(address[at:]) {
		return address[:at] + domain
	}
	return address
}

// client returns an SMTP client whose connections are closed when session ends.
func (r *Relay) client(session context.Context) (*mail.Client, error) {
	policy := mail.NoTLS
	if r.security == startTLS {
		policy = mail.TLSMandatory
	}
	options := []mail.Option{
		mail.WithPort(r.port), mail.WithTimeout(setupTimeout), mail.WithTLSPolicy(policy), mail.WithTLSConfig(r.tls),
		mail.WithDialContextFunc(func(ctx context.Context, network, address string) (net.Conn, error) {
			conn, err := new(net.Dialer).DialContext(ctx, network, address)
			if err != nil {
				return nil, err
			}
			context.AfterFunc(session, func() { conn.Close() })
			if r.security == implicitTLS {
				return tls.Client(conn, r.tls), nil
			}
			return conn, nil
		}),
	}
	if r.user != "" {
		options = append(options, mail.WithSMTPAuthCustom(&login{relay: r}))
	}
	return mail.NewClient(r.host, options...)
}

// login picks an authentication mechanism that the relay offers. It does not insist on TLS,
// because --smtp-url has already decided whether to use it.
type login struct {
	smtp.Auth
	relay *Relay
}

func (l *login) Start(server *smtp.ServerInfo) (string, []byte, error) {
	switch r := l.relay; {
	case slices.Contains(server.Auth, "PLAIN"):
		l.Auth = smtp.PlainAuth("", r.user, r.password, r.host, true)
	case slices.Contains(server.Auth, "LOGIN"):
		l.Auth = smtp.LoginAuth(r.user, r.password, r.host, true)
	default:
		return "", nil, errors.New("the server offers neither PLAIN nor LOGIN; check whether it wants TLS, or no login")
	}
	return l.Auth.Start(server)
}

// mask returns the text of err without the password, for the log. A relay's reply may quote
// what it was sent.
func (r *Relay) mask(err error) string {
	text := err.Error()
	if r.user != "" {
		encode := func(s string) string { return base64.StdEncoding.EncodeToString([]byte(s)) }
		for _, secret := range []string{encode("\x00" + r.user + "\x00" + r.password), encode(r.password), r.password} {
			text = strings.ReplaceAll(text, secret, "***")
		}
	}
	return fmt.Sprintf("%.500s", text)
}
