package notify

import (
	"crypto/tls"
	"errors"
	"fmt"
	"net/mail"
	"net/netip"
	"net/url"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/egress"
)

// security is how the connection to a relay is protected.
type security int

const (
	startTLS security = iota
	implicitTLS
	noTLS
)

// Relay is the operator's SMTP server.
type Relay struct {
	host           string
	port           int
	security       security
	tls            *tls.Config
	user, password string
	from           *mail.Address
}

// NewRelay checks the mail flags, and returns nil if neither is set. It opens
// no connection, and its errors quote no part of the URL.
func NewRelay(smtpURL, from, caFile string) (*Relay, error) {
	switch {
	case smtpURL == "" && from == "":
		return nil, nil
	case smtpURL == "":
		return nil, errors.New("--mail-from needs --smtp-url; set that too, such as smtp://user:password@mail.example.com:587")
	case from == "":
		return nil, errors.New("--smtp-url needs --mail-from; set that too, such as webhooks@example.com")
	}
	r, err := parseRelay(smtpURL)
	if err != nil {
		return nil, err
	}
	if r.from, err = mail.ParseAddress(from); err != nil {
		return nil, fmt.Errorf(`--mail-from: %q is not an address; write it like webhooks@example.com or "Acme <webhooks@example.com>"`, from)
	}
	r.from.Address = asciiDomain(r.from.Address)
	r.tls = &tls.Config{ServerName: r.host, MinVersion: tls.VersionTLS12}
	if caFile != "" {
		r.tls.RootCAs, err = egress.Roots(caFile)
	}
	return r, err
}

func parseRelay(text string) (*Relay, error) {
	u, err := url.Parse(text)
	if err != nil || u.Scheme != "smtp" && u.Scheme != "smtps" || u.Hostname() == "" || len(u.Path) > 1 || u.Fragment != "" {
		return nil, errors.New("--smtp-url must look like smtp://user:password@mail.example.com:587 or smtps://…; " +
			"in the user and password, percent-encode all but ASCII letters and digits")
	}
	r := &Relay{host: u.Hostname(), port: 587, user: u.User.Username()}
	r.password, _ = u.User.Password()
	if (r.user == "") != (r.password == "") {
		return nil, errors.New("--smtp-url has only a user or only a password; give both, as user:password@, or neither")
	}
	switch option := u.RawQuery; {
	case u.Scheme == "smtps" && option == "":
		r.security, r.port = implicitTLS, 465
	case u.Scheme == "smtps" || option != "" && option != "tls=none" && option != "tls=required":
		return nil, errors.New("--smtp-url has an unknown option; smtp:// takes ?tls=none or ?tls=required, and smtps:// takes none")
	case option == "tls=none" || option == "" && isLoopback(r.host):
		r.security = noTLS
	}
	if port := u.Port(); port != "" {
		if r.port, err = strconv.Atoi(port); err != nil || r.port < 1 || r.port > 65535 {
			return nil, errors.New("--smtp-url has a bad port; use one from 1 to 65535, usually 587 or 465")
		}
	}
	return r, nil
}

func isLoopback(host string) bool {
	addr, err := netip.ParseAddr(host)
	return err == nil && addr.IsLoopback() || strings.EqualFold(host, "localhost")
}
