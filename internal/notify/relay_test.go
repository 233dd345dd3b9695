package notify

import (
	"strings"
	"testing"
)

func TestRelayURLDecidesTLS(t *testing.T) {
	for url, want := range map[string]Relay{
		"smtp://mail.example.com":                {port: 587, security: startTLS},
		"smtp://a%40b:p%2Fq@mail.example.com:25": {port: 25, security: startTLS, password: "p/q"},
		"smtp://mail.example.com/?tls=none":      {port: 587, security: noTLS},
		"smtp://[::1]:25":                        {port: 25, security: noTLS},
		"smtp://localhost?tls=required":          {port: 587, security: startTLS},
		"smtp://localhost.example.com":           {port: 587, security: startTLS},
		"smtps://mail.example.com":               {port: 465, security: implicitTLS},
	} {
		got, err := NewRelay(url, "a@example.com", "")
		if err != nil || got.port != want.port || got.security != want.security || got.password != want.password {
			t.Errorf("%s: got %+v, %v; want %+v", url, got, err, want)
		}
	}
}

func TestBadMailFlagsGiveAHintAndNoPassword(t *testing.T) {
	const from = "a@example.com"
	for _, c := range []struct{ url, from, want string }{
		{"", from, "needs --smtp-url"},
		{"smtp://me:s3cret@mail.test", "", "needs --mail-from"},
		{"smtp://me:s3cret@mail.test", "a@example.com\r\nBcc: b@example.com", "is not an address"},
		{"me:s3cret@mail.test", from, "must look like"},
		{"smtp://me:s3cret/x@mail.test", from, "percent-encode"},
		{"smtp://me:25#s3cret@mail.test", from, "percent-encode"},
		{"smtp://s3cret@mail.test", from, "give both"},
		{"smtp://me:s3cret@mail.test:70000", from, "port"},
		{"smtp://me:s3cret@mail.test?tls=off", from, "?tls=none"},
		{"smtps://me:s3cret@mail.test?tls=none", from, "takes none"},
	} {
		_, err := NewRelay(c.url, c.from, "")
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "s3cret") {
			t.Errorf("%s: got %v, want %q and no password", c.url, err, c.want)
		}
	}
}
