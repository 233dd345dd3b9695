package notify

import (
	"cmp"
	"fmt"
	"net/url"
	"strings"
	"time"
	"unicode"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// maxName is how many characters of a name an email shows.
const maxName = 80

// headings lists the types of notice that are sent by email, with the word for each in the subject.
var headings = map[string]string{
	domain.TypeEndpointDisabled:  "disabled",
	domain.TypeEndpointFailing:   "failing",
	domain.TypeEndpointRecovered: "recovered",
}

// sections are the parts of an email, the most serious first.
var sections = []struct{ eventType, intro string }{
	{domain.TypeEndpointDisabled, "Disabled. Nothing is sent to them, but their events are kept. When you have fixed a receiver,\n" +
		"open its page below. One button there enables it and sends every event that is waiting, failed or missed."},
	{domain.TypeEndpointFailing, "Failing. A delivery has ended without success, and will not be retried."},
	{domain.TypeEndpointRecovered, "Recovered. Deliveries succeed again; if some failed for good, its page offers to send them again."},
}

func compose(org *domain.Org, d store.Digest, publicURL string) (subject, body string) {
	name := oneLine(cmp.Or(org.Name, org.ID))
	var b strings.Builder
	var counts []string
	endpoints := publicURL + "/orgs/" + url.PathEscape(org.ID) + "/settings/webhooks"
	fmt.Fprintf(&b, "These webhook endpoints of %s have changed.\n", name)
	for _, section := range sections {
		n := 0
		for _, item := range d.Items {
			if item.Type != section.eventType {
				continue
			}
			if n++; n == 1 {
				fmt.Fprintf(&b, "\n%s\n", section.intro)
			}
			describe(&b, item)
			fmt.Fprintf(&b, "  %s/%s/deliveries\n", endpoints, url.PathEscape(item.Endpoint.ID))
		}
		if n > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", n, headings[section.eventType]))
		}
	}
	if d.Omitted > 0 {
		counts = append(counts, "and more")
		fmt.Fprintf(&b, "\nChanges to other endpoints, not listed here: %d.\n", d.Omitted)
	}
	fmt.Fprintf(&b, "\nSee their current state:\n%s\n", endpoints)
	name = strings.ReplaceAll(name, "=?", "= ?") // otherwise an email client would decode it (RFC 2047)
	return fmt.Sprintf("Webhook endpoints of %s: %s", name, strings.Join(counts, ", ")), b.String()
}

func describe(b *strings.Builder, item store.DigestItem) {
	e := item.Endpoint
	fmt.Fprintf(b, "\n- %s (%s)\n  %s", oneLine(cmp.Or(e.Name, e.ID)), e.Origin, item.At.UTC().Format(time.DateTime+" UTC"))
	if e.ResponseStatus != 0 {
		fmt.Fprintf(b, ", answered %d", e.ResponseStatus)
	} else if e.Error != "" {
		fmt.Fprintf(b, ", %s", e.Error)
	}
	if item.Changes > 1 {
		fmt.Fprintf(b, ", the last of %d changes", item.Changes)
	}
	b.WriteByte('\n')
}

// oneLine makes a user's text safe to put in an email, and shortens it. A line break could
// start a new header or line, and a bidirectional control character could reverse the text
// around it.
func oneLine(s string) string {
	words := strings.FieldsFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	})
	text := []rune(strings.Join(words, " "))
	if len(text) > maxName {
		return string(text[:maxName]) + "…"
	}
	return string(text)
}
