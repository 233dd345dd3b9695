package egress

import (
	"encoding/base64"
	"fmt"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"github.com/postern-hooks/postern/internal/domain"
)

var defaultPorts = map[string]uint16{"http": 80, "https": 443}

// URL is a parsed endpoint URL. Requests may share it.
type URL struct {
	url           url.URL    // as sent; no userinfo
	host          string     // lower case, punycode, no trailing dot
	addr          netip.Addr // valid if the host is a literal
	origin        string
	redacted      string
	masked        bool
	authorization string
	secrets       []string
	// noKeepAlive is set once the receiver has sent a reply that was longer than it declared. From
	// then on each request uses a new connection, so that extra bytes cannot corrupt the next reply.
	// It is a pointer so that copies of the URL share it.
	noKeepAlive *atomic.Bool
}

// ParseURL checks only the syntax of a URL. It does not use url.Parse, which
// rewrites some paths and quotes its input in errors.
func ParseURL(raw string) (*URL, error) {
	raw = strings.TrimFunc(raw, invisible)
	if err := checkCharacters(raw); err != nil {
		return nil, err
	}
	givenScheme, rest, found := strings.Cut(raw, "://")
	scheme := strings.ToLower(givenScheme)
	if err := checkPaste(scheme, rest); err != nil {
		return nil, err
	}
	if !found || defaultPorts[scheme] == 0 {
		return nil, domain.Invalid("url", "must start with https://")
	}
	authority, resource := rest, ""
	if i := strings.IndexAny(rest, "/?"); i >= 0 {
		authority, resource = rest[:i], rest[i:]
	}
	if strings.Contains(authority, `\`) {
		// Browsers read a backslash as a slash, so they would show a different host from the one that
		// Postern calls.
		return nil, domain.Invalid("url", "has a backslash before its path; use / or write it as %%5C")
	}

	u := &URL{url: url.URL{Scheme: scheme}, redacted: raw, noKeepAlive: new(atomic.Bool)}
	if at := strings.LastIndexByte(authority, '@'); at >= 0 {
		user, password, _ := strings.Cut(authority[:at], ":")
		if err := u.setCredentials(user, password); err != nil {
			return nil, err
		}
		if password != "" {
			u.redacted = givenScheme + "://" + user + ":" + passwordMask + rest[at:]
			u.masked = password == passwordMask
		}
		authority = authority[at+1:]
	}
	if err := u.setHost(authority); err != nil {
		return nil, err
	}
	if err := u.setResource(resource); err != nil {
		return nil, err
	}
	return u, nil
}

// Origin returns scheme://host[:port], normalised and without credentials.
func (u *URL) Origin() string { return u.origin }

// Host returns the host, with its port unless that is the scheme's default.
func (u *URL) Host() string { return u.url.Host }

// HostPort returns the host without its port or brackets, and the port, even if that is the scheme's default.
func (u *URL) HostPort() (host string, port int) {
	port, err := strconv.Atoi(u.url.Port())
	if err != nil {
		port = int(defaultPorts[u.url.Scheme])
	}
	return u.url.Hostname(), port
}

// String returns the origin, since the rest of the URL may be a secret.
func (u *URL) String() string { return u.origin }

// Redacted returns the URL as given, with its password masked.
func (u *URL) Redacted() string { return u.redacted }

// Secrets returns the password and its basic-auth encoding, for masking in
// replies. None of them is empty.
func (u *URL) Secrets() []string { return slices.Clone(u.secrets) }

func (u *URL) setCredentials(user, password string) error {
	if user == "" && password == "" {
		return nil
	}
	user, userErr := url.PathUnescape(user)
	password, passwordErr := url.PathUnescape(password)
	if userErr != nil || passwordErr != nil {
		return domain.Invalid("url", "has a stray %% in its user name or password; write it as %%25")
	}
	encoded := base64.StdEncoding.EncodeToString([]byte(user + ":" + password))
	u.authorization = "Basic " + encoded
	if password != "" {
		u.secrets = append(u.secrets, password)
	}
	u.secrets = append(u.secrets, encoded)
	return nil
}

func (u *URL) setHost(hostPort string) error {
	host, port, err := splitPort(hostPort)
	if err != nil {
		return err
	}
	if u.host, u.addr, err = parseHost(host); err != nil {
		return err
	}
	u.url.Host = u.host
	if port != 0 && port != defaultPorts[u.url.Scheme] {
		u.url.Host += ":" + strconv.Itoa(int(port))
	}
	u.origin = u.url.Scheme + "://" + u.url.Host
	return nil
}

// setResource keeps the path and query as given, since a receiver may compare or sign them.
func (u *URL) setResource(resource string) error {
	var path string
	path, u.url.RawQuery, u.url.ForceQuery = strings.Cut(escapeNonASCII(resource), "?")
	if !strings.HasPrefix(path, "//") {
		u.url.Opaque = path
		return nil
	}
	// net/http would send an Opaque that starts with two slashes as an absolute URL, so Path is used
	// instead.
	decoded, err := url.PathUnescape(path)
	u.url.Path, u.url.RawPath = decoded, path
	if err != nil || u.url.EscapedPath() != path {
		return domain.Invalid("url", "has a path that starts with // and holds unescaped characters; percent-encode them, or remove one slash")
	}
	return nil
}

func escapeNonASCII(s string) string {
	out := make([]byte, 0, len(s))
	for _, c := range []byte(s) {
		if c < utf8.RuneSelf {
			out = append(out, c)
		} else {
			out = fmt.Appendf(out, "%%%02X", c)
		}
	}
	return string(out)
}

const passwordMask = "xxxxx"

// Masked reports whether the URL's password is the mask that Redacted uses, which means that someone
// copied a redacted URL.
func (u *URL) Masked() bool { return u.masked }

// Resource returns the path and query as they are sent. They may be a secret.
func (u *URL) Resource() string { return u.url.RequestURI() }
