// Package smtptest runs a small SMTP server on loopback for tests. It has no
// TLS: e2e/interop tests that against a complete, third-party server.
package smtptest

import (
	"cmp"
	"encoding/base64"
	"net"
	"net/textproto"
	"strings"
	"testing"
)

// Email is what the server received in one SMTP transaction.
type Email struct {
	From string
	To   []string
	UTF8 bool   // the sender used SMTPUTF8
	Text string // headers and body, with the line endings that were sent
}

// Config says how the server behaves. With the zero value it accepts everything.
type Config struct {
	Auth           string // the one mechanism on offer: "PLAIN", "LOGIN", or "" for none
	User, Password string
	UTF8           bool // offer SMTPUTF8

	// These return the SMTP code to refuse with, or 0 to accept. Either may be nil.
	RefuseRecipient func(address string) int
	RefuseEmail     func(Email) int
	// RecipientReply returns a whole reply to refuse with, or "" to accept. It may be nil.
	RecipientReply func(address string) string
}

// Server is a running SMTP server.
type Server struct {
	Addr     string
	Received chan Email // the emails that it accepted
}

// Start runs a server until the test ends.
func Start(tb testing.TB, config Config) *Server {
	tb.Helper()
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { l.Close() })
	s := &Server{Addr: l.Addr().String(), Received: make(chan Email, 100)}
	go func() {
		for {
			conn, err := l.Accept()
			if err != nil {
				return
			}
			go (&session{Config: config, conn: textproto.NewConn(conn), received: s.Received}).serve()
		}
	}()
	return s
}

// session is one client's connection.
type session struct {
	Config
	conn     *textproto.Conn
	received chan<- Email
	email    Email
}

// reply ignores errors, because the next read fails too and ends the session.
func (s *session) reply(code int, text string) { _ = s.conn.PrintfLine("%d %s", code, text) }

func (s *session) serve() {
	defer s.conn.Close()
	s.reply(220, "smtptest")
	for {
		line, err := s.conn.ReadLine()
		if err != nil {
			return
		}
		command, argument, _ := strings.Cut(line, " ")
		_, address, _ := strings.Cut(argument, "<")
		address, options, _ := strings.Cut(address, ">")
		switch command {
		case "EHLO":
			s.hello()
		case "AUTH":
			s.authenticate(argument)
		case "MAIL":
			s.email = Email{From: address, UTF8: strings.Contains(options, "SMTPUTF8")}
			s.reply(250, "ok")
		case "RCPT":
			s.recipient(address)
		case "DATA":
			s.data()
		case "RSET":
			s.email = Email{}
			s.reply(250, "ok")
		case "NOOP":
			s.reply(250, "ok")
		case "QUIT":
			s.reply(221, "bye")
			return
		default:
			s.reply(502, "unknown command")
		}
	}
}

func (s *session) hello() {
	lines := "250-smtptest\r\n"
	if s.Auth != "" {
		lines += "250-AUTH " + s.Auth + "\r\n"
	}
	if s.UTF8 {
		lines += "250-SMTPUTF8\r\n"
	}
	_ = s.conn.PrintfLine("%s250 8BITMIME", lines)
}

func (s *session) authenticate(argument string) {
	var user, password string
	switch mechanism, initial, _ := strings.Cut(argument, " "); {
	case mechanism != s.Auth:
		s.reply(504, "that mechanism is not on offer")
		return
	case mechanism == "PLAIN":
		_, login, _ := strings.Cut(decode(initial), "\x00")
		user, password, _ = strings.Cut(login, "\x00")
	default:
		user, password = s.ask("Username:"), s.ask("Password:")
	}
	if user != s.User || password != s.Password {
		// The reply quotes the password, so that tests can check that it is kept out of the log.
		s.reply(535, "wrong password "+password)
		return
	}
	s.reply(235, "ok")
}

func (s *session) ask(prompt string) string {
	s.reply(334, base64.StdEncoding.EncodeToString([]byte(prompt)))
	answer, _ := s.conn.ReadLine()
	return decode(answer)
}

// decode needs no error result, because malformed text fails as a wrong login.
func decode(text string) string {
	decoded, _ := base64.StdEncoding.DecodeString(text)
	return string(decoded)
}

func (s *session) recipient(address string) {
	if s.RecipientReply != nil {
		if reply := s.RecipientReply(address); reply != "" {
			_ = s.conn.PrintfLine("%s", reply)
			return
		}
	}
	refusal := 0
	if s.RefuseRecipient != nil {
		refusal = s.RefuseRecipient(address)
	}
	if refusal == 0 {
		s.email.To = append(s.email.To, address)
	}
	s.reply(cmp.Or(refusal, 250), "recipient")
}

// data reads the lines itself, because textproto's DotReader would hide wrong line endings.
func (s *session) data() {
	if s.email.From == "" || len(s.email.To) == 0 {
		s.reply(503, "send MAIL and RCPT first")
		return
	}
	s.reply(354, "go ahead")
	for {
		line, err := s.conn.R.ReadString('\n')
		if err != nil {
			return
		}
		if line == ".\r\n" {
			break
		}
		s.email.Text += strings.TrimPrefix(line, ".")
	}
	refusal := 0
	if s.RefuseEmail != nil {
		refusal = s.RefuseEmail(s.email)
	}
	if refusal == 0 {
		s.received <- s.email
	}
	s.email = Email{}
	s.reply(cmp.Or(refusal, 250), "message")
}
