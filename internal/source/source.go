// Package source publishes events that Postern fetches from other systems. Its
// sub-packages read the outbox and NATS. This package stores or rejects each message.
package source

import (
	"errors"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// Limits on what a source reads at once. One message may exceed BatchBytes.
const (
	BatchMessages = 500
	BatchBytes    = 8 << 20
)

// Message is one event from a source. If it is neither stored nor rejected, it must be tried again.
type Message struct {
	Org   string
	Event resource.EventInput

	Stored    bool  // the event is committed, now or by an earlier try
	Rejection error // why the message is invalid; trying again would not help
}

// Item is a source's own type for a message, such as a row of the outbox. It must embed Message.
type Item interface{ message() *Message }

func (m *Message) message() *Message { return m }

// Waiting reports whether the message has no outcome yet.
func (m *Message) Waiting() bool { return !m.Stored && m.Rejection == nil }

// waiting returns the items that have no outcome yet.
func waiting[I Item](items []I) []I {
	return slices.DeleteFunc(slices.Clone(items), func(item I) bool { return !item.message().Waiting() })
}

// isRejection reports whether the message itself caused err. Any other error, such as an
// outage, must be retried, or a valid event would be set aside.
func isRejection(err error) bool {
	e, ok := errors.AsType[*domain.Error](err)
	if !ok {
		return false
	}
	switch e.Kind {
	case domain.KindInvalid, domain.KindTooLarge, domain.KindUnreadable:
		return true
	case domain.KindConflict:
		return e.Field == domain.FieldIdempotencyKey || e.Field == domain.FieldExternalID || e.Field == domain.FieldOrg
	default:
		return false
	}
}

// Reason formats a rejection as one short line, for a database column or a header.
func Reason(rejection error) string {
	const limit = 1000
	text := rejection.Error()
	return domain.CleanText(strings.Join(strings.Fields(text[:min(len(text), limit)]), " "))
}
