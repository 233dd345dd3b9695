package domain

import (
	"fmt"
	"slices"
	"strings"
)

const maxSubscription = 1000

// Subscription lists event types: exact ones, prefixes such as "order.*" or "orders/*", or "*".
type Subscription []string

// NewSubscription validates patterns and removes duplicates. If one of them is "*", only that one is kept.
func NewSubscription(patterns []string) (Subscription, error) {
	if len(patterns) == 0 {
		return nil, Invalid("events", `is required; list at least one type, such as "order.paid", "order.*" or "*"`)
	}
	if len(patterns) > maxSubscription {
		return nil, Invalid("events", "lists %d types; the limit is %d, so use a wildcard", len(patterns), maxSubscription)
	}
	var s Subscription
	for i, pattern := range patterns {
		if !validPattern(pattern) {
			return nil, Invalid(fmt.Sprintf("events[%d]", i),
				`%.140q is not a type such as "order.paid", a prefix such as "order.*" with one of _ . : / - before the *, or "*"`, pattern)
		}
		if !slices.Contains(s, pattern) {
			s = append(s, pattern)
		}
	}
	if slices.Contains(s, "*") {
		return Subscription{"*"}, nil
	}
	return s, nil
}

// validPattern allows a * only after a separator. "order*" would also match "orders.paid", which is rarely meant.
func validPattern(pattern string) bool {
	name, wild := strings.CutSuffix(pattern, "*")
	if !wild {
		return CheckEventType("", name) == nil
	}
	last := len(name) - 1
	return name == "" || strings.IndexByte(typeSeparators, name[last]) >= 0 && CheckEventType("", name[:last]) == nil
}

// NextPrefix returns the next longer prefix of an event type after parent, for use before a *, or "" if there is none.
// A name is cut at _ or - only if the rest has no other separator, because those two usually join the words of one
// part, as in pull_request.opened.
func NextPrefix(name, parent string) string {
	start := len(parent) + 1 // a part is never empty
	for _, separators := range []string{".:/", typeSeparators} {
		if i := strings.IndexAny(name[min(start, len(name)):], separators); i >= 0 {
			return name[:start+i+1]
		}
	}
	return ""
}

// Matches reports whether s includes ev. A bare "*" does not match
// Postern's own events, except for the audit events if withAudit is set.
// Svix's operational webhooks match only by their exact names.
func (s Subscription) Matches(ev *Event, withAudit bool) bool {
	if ev.Internal && IsSvixOperational(ev.Type) {
		return slices.Contains(s, ev.Type)
	}
	for _, pattern := range s {
		prefix, wild := strings.CutSuffix(pattern, "*")
		switch {
		case pattern == ev.Type:
			return true
		case pattern == "*":
			if !ev.Internal || withAudit && !strings.HasPrefix(ev.Type, ReservedPrefix) {
				return true
			}
		case wild && strings.HasPrefix(ev.Type, prefix):
			return true
		}
	}
	return false
}
