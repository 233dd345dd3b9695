package infer

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// minDistinct is the length from which a value is unlikely to appear twice by chance.
const minDistinct = 8

// place is where a value stands, which affects what it is likely to be.
type place int

const (
	inBody   place = iota // in the envelope, and so usually about the event
	inHeader              // in a header or a JWT, and so usually about the attempt
	signed                // signed by itself, and so almost surely about the attempt
)

// guesser decides what the values of a request stand for. It gives a value the same placeholder everywhere.
type guesser struct {
	known    map[string]string // templates, by value
	signedAt time.Time
}

func (g *guesser) taken(placeholder string) bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(g.known)), func(t string) bool { return strings.Contains(t, "${"+placeholder+"}") })
}

var (
	notWord     = regexp.MustCompile(`[^a-z0-9]`)
	uuid        = regexp.MustCompile(`[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)
	eventTime   = regexp.MustCompile(`creat|trigger|occur|fired|event`)
	attemptTime = regexp.MustCompile(`webhook|sent|attempt|signed|request`)

	// roles has the placeholders that a name suggests, in lower case and without punctuation. A value gets
	// the first that is still free. For a header, only the end of the name counts.
	roles = []struct {
		name         *regexp.Regexp
		headerOnly   bool
		placeholders []string
	}{
		{regexp.MustCompile(`ruleid$`), false, []string{"rule.id"}},
		{regexp.MustCompile(`rulename$`), false, []string{"rule.name"}},
		{regexp.MustCompile(`(tenant|org|organi[sz]ation|account|team|merchant|workspace)id$`), false, []string{"org.id"}},
		{regexp.MustCompile(`^(webhook|hook|endpoint|subscription|key)id$|^kid$`), false, []string{"endpoint.id"}},
		{regexp.MustCompile(`^(type|event|kind|topic)$|event(type|name)$`), false, []string{"event.type"}},
		{regexp.MustCompile(`(event|topic)$`), true, []string{"event.type"}},
		{regexp.MustCompile(`^subject$`), false, []string{"event.subject"}},
		{regexp.MustCompile(`^(id|uuid|guid)$|(event|notification|delivery)id$`), false, []string{"event.id", "delivery.id"}},
		{regexp.MustCompile(`(id|delivery|idempotency(key|token))$|^jti$`), true, []string{"event.id", "delivery.id", "attempt.id"}},
	}
)

// guess returns the template for a value with this name, or "" if nothing suggests one.
func (g *guesser) guess(name, value string, at place) string {
	name = notWord.ReplaceAllString(strings.ToLower(name), "")
	if t, layout := parseTime(value); layout != "" {
		return g.time(name, value, t, layout, at)
	}
	if template := g.known[value]; template != "" || value == "" {
		return template
	}
	template := g.byName(name, value, at)
	if template != "" {
		g.known[value] = template
	}
	return template
}

func (g *guesser) byName(name, value string, at place) string {
	if strings.Contains(name, "nonce") || at == signed && name == "value" || at == signed && (strings.HasSuffix(name, "token") || strings.HasSuffix(name, "salt")) {
		return nonce(value)
	}
	if at != inBody && name == "webhookid" { // Standard Webhooks has the event's id in this header
		name = "id"
	}
	for _, role := range roles {
		if !role.name.MatchString(name) || role.headerOnly && at == inBody {
			continue
		}
		for _, placeholder := range role.placeholders {
			if g.taken(placeholder) || placeholder == "event.type" && domain.CheckEventType("", value) != nil {
				continue
			}
			// Postern's ids are UUIDs. A publisher can replace only the event's.
			if prefix := uuid.ReplaceAllString(value, ""); prefix != value {
				return literal(prefix) + "${" + placeholder + "}"
			}
			return "${" + placeholder + "}"
		}
		break
	}
	return ""
}

// prefixedKSUID matches an id like Svix's. A KSUID starts with its time, and so with one of these digits from 2018 to 2037.
var prefixedKSUID = regexp.MustCompile(`^([A-Za-z]{1,12}_)[1-5][0-9A-Za-z]{26}$`)

// ksuidPrefix returns the text before the KSUID in the event's id, or "" if the id has another form.
func (g *guesser) ksuidPrefix() string {
	for value, template := range g.known {
		if match := prefixedKSUID.FindStringSubmatch(value); match != nil && template == "${event.id}" {
			return match[1]
		}
	}
	return ""
}

// nonce returns a template for a value that differs in each attempt, of the same length if it can.
func nonce(value string) string {
	if len(value) == len(domain.ID{}.String()) && uuid.MatchString(value) {
		return "${attempt.id}"
	}
	return fmt.Sprintf("${truncate(sha256(attempt.id), %d)}", len(value))
}

// The layouts of Unix times.
const seconds, fractional, milliseconds, microseconds, nanoseconds = "s", "s.f", "ms", "us", "ns"

var unixValue = regexp.MustCompile(`^([1-3][0-9]{9})(\.[0-9]+|(?:[0-9]{3}){0,3})$`)

// timeTemplates has the templates of the event's time and of the attempt's, by layout.
var timeTemplates = map[string][2]string{
	seconds:       {"${int(event.createdAt)}", "${timestamp}"},
	fractional:    {"${unixMillis(event.createdAt) / 1000}", "${timestampMs / 1000}"},
	milliseconds:  {"${unixMillis(event.createdAt)}", "${timestampMs}"},
	microseconds:  {"${unixMillis(event.createdAt) * 1000}", "${timestampMs * 1000}"},
	nanoseconds:   {"${unixMillis(event.createdAt) * 1000000}", "${timestampMs * 1000000}"},
	defaultLayout: {"${event.createdAt}", "${now}"},
}

// defaultLayout is how a template writes a time that has no format().
const defaultLayout = "2006-01-02T15:04:05.000Z"

var layouts = func() []string {
	all := []string{"Mon, 02 Jan 2006 15:04:05 GMT", "20060102T150405Z"}
	for _, zone := range []string{"Z", "-07:00", "-0700", ""} {
		for _, fraction := range []string{"", ".000", ".000000", ".000000000"} {
			all = append(all, "2006-01-02T15:04:05"+fraction+zone, "2006-01-02 15:04:05"+fraction+zone)
		}
	}
	return all
}()

// parseTime returns the time in value, and its layout. The layout is "" if value is no time.
func parseTime(value string) (time.Time, string) {
	if match := unixValue.FindStringSubmatch(value); match != nil {
		whole, _ := strconv.ParseInt(match[1], 10, 64) // it has ten digits
		if strings.HasPrefix(match[2], ".") {
			return time.Unix(whole, 0), fractional
		}
		return time.Unix(whole, 0), []string{seconds, milliseconds, microseconds, nanoseconds}[len(match[2])/3]
	}
	for _, layout := range layouts {
		if t, err := time.Parse(layout, value); err == nil && t.Format(layout) == value {
			return t, layout
		}
	}
	return time.Time{}, ""
}

// time returns the template for a time. The event's time and the attempt's are often the same in a capture, so
// the name and the place decide between them.
func (g *guesser) time(name, value string, t time.Time, layout string, at place) string {
	if layout == seconds && (strings.HasPrefix(name, "exp") || name == "nbf") && !g.signedAt.IsZero() {
		g.known[value] = cmp.Or(g.known[value], strings.Replace(fmt.Sprintf("${timestamp + %d}", t.Unix()-g.signedAt.Unix()), "+ -", "- ", 1))
		return g.known[value]
	}
	ofAttempt := at == signed || attemptTime.MatchString(name) && !eventTime.MatchString(name) || at == inHeader && !eventTime.MatchString(name)
	templates := timeTemplates[layout]
	if templates[0] == "" {
		templates = [2]string{"${event.createdAt.format('" + layout + "')}", "${now.format('" + layout + "')}"}
	}
	if !ofAttempt {
		return templates[0]
	}
	g.known[value], g.signedAt = templates[1], cmp.Or(g.signedAt, t)
	return templates[1]
}

// substitute returns a template for text in which each known value has its placeholder.
func (g *guesser) substitute(text string) string {
	values := slices.SortedFunc(maps.Keys(g.known), func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) })
	pairs := []string{"${", "$${"}
	for _, value := range values {
		if len(value) >= minDistinct {
			pairs = append(pairs, value, g.known[value])
		} else {
			pairs = append(pairs, `"`+value+`"`, `"`+g.known[value]+`"`)
		}
	}
	return strings.NewReplacer(pairs...).Replace(text)
}
