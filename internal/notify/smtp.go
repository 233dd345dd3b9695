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
	// setupTimeout bounds the connection, and then TLS and the login.
	setupTimeout = 30 * time.Second
	// sessionTimeout is within the lease. RFC 5321 gives a relay this long to accept a mail, and to leave sooner would repeat it.
	sessionTimeout = 10 * time.Minute
	// stopGrace lets a mail finish when Postern stops; one cut short might arrive twice.
	stopGrace = 3 * time.Second

	// loginRequired is a reply that blames --smtp-url, whichever command it answers.
	loginRequired = 530
)

// errRefused marks an address that is not worth another try.
var errRefused = errors.New("address refused")

type message struct {
	id, subject, body string
	date              time.Time
}

// send returns what came of the mail for each address.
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
	defer func() { // the outcome is known by then
		_ = session.UpdateDeadline(stopGrace)
		_ = client.CloseWithSMTPClient(session)
	}()

	aboutAddress, err := r.transmit(client, session, msg, to)
	results := slices.Repeat([]error{err}, len(to))
	if aboutAddress && len(to) > 1 {
		// One bad address stops the mail for all, so each gets its own.
		for i := range to {
			_, results[i] = r.transmit(client, session, msg, to[i:i+1])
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
	session.SkipSMTPUTF8(!international) // or every later server would have to offer it too
	m.Subject(msg.subject)
	m.SetDateWithValue(msg.date)
	m.SetMessageIDWithValue(msg.id + r.from.Address[strings.LastIndexByte(r.from.Address, '@'):])
	m.SetGenHeader("Auto-Submitted", "auto-generated") // RFC 3834: no out-of-office replies
	m.SetBodyString(mail.TypeTextPlain, msg.body)
	if err = client.SendWithSMTPClient(session, m); m.IsDelivered() {
		return false, nil
	}
	failure, ok := errors.AsType[*mail.SendError](err)
	// Some relays judge the recipients only once they have the content.
	aboutAddress = ok && failure.ErrorCode() != loginRequired &&
		(failure.Reason == mail.ErrSMTPRcptTo || failure.Reason == mail.ErrSMTPDataClose && failure.ErrorCode()/100 == 5)
	if aboutAddress && failure.ErrorCode()/100 == 5 {
		err = fmt.Errorf("%w: %w", errRefused, err)
	}
	return aboutAddress, err
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII })
}

// asciiDomain writes an international domain in the form that every relay takes.
func asciiDomain(address string) string {
	at := strings.LastIndexByte(address, '@') + 1
	if domain, err := idna.Lookup.ToASCII(address[at:]); err == nil && !isASCII(address[at:]) {
		return address[:at] + domain
	}
	return address
}

// client dials connections that last no longer than session.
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

// login picks a mechanism that the relay offers. Whether TLS is needed was settled by the URL.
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

// mask makes err fit for the log: a relay may quote what it was sent.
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
