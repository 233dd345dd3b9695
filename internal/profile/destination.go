package profile

import (
	"net/url"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// Destination describes a profile that calls one named service. Only the endpoint form uses it, so it changes
// neither a request nor the profile's fingerprint.
type Destination struct {
	Summary      string   // what an event does there, in a few words
	Instructions []string // the steps to take in the service
	URL          DestinationURL
	Auth         string // the type of auth that the service needs, or ""
}

// DestinationURL describes the form's control for the URL.
type DestinationURL struct {
	Label, Hint string
	Example     string
	Default     string // for a service that has the same URL for every account
}

// own returns the value of a key that is not inherited, or nil.
func (n *node) own(key string) *node {
	if child := n.child(key); child != nil && child.file == n.file {
		return child
	}
	return nil
}

func (b *builder) line(n *node) string { return strings.TrimSpace(b.text(n, "")) }

// readDestination reads n, which is nil unless the profile's own file has the key. Otherwise every file that
// extends slack would be offered to all customers as a second Slack. Under that key, values are inherited as usual.
func (b *builder) readDestination(n *node) {
	if n == nil {
		return
	}
	address := n.child("url")
	b.entries(n, "summary", "instructions", "url", "auth")
	b.entries(address, "label", "hint", "example", "default")
	d := &Destination{
		Summary:      b.line(n.child("summary")),
		Instructions: readList(&b.reader, n.child("instructions"), "[Create a token., Paste it below.]", func(n *node, _ string) string { return b.line(n) }),
		URL: DestinationURL{
			Label: b.line(address.child("label")), Hint: b.line(address.child("hint")),
			Example: b.line(address.child("example")), Default: b.line(address.child("default")),
		},
	}
	if auth := n.child("auth"); auth != nil {
		d.Auth = b.choice(auth, domain.AuthTypes()...)
	}
	if d.URL.Default != "" && !isPlainURL(d.URL.Default) {
		b.fail(address.child("default"), "must be a URL such as https://api.example.com/events, without a password, because every customer sees it")
	}
	b.Destination = d
}

func isPlainURL(text string) bool {
	u, err := url.Parse(text)
	return err == nil && (u.Scheme == "https" || u.Scheme == "http") && u.Host != "" && u.User == nil
}
