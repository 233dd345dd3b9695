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

// Message is one event from a source. If it is neither stored nor refused, it must be tried again.
type Message struct {
	Org   string
	Event resource.EventInput

	Stored    bool  // the event is committed, now or by an earlier try
	Rejection error // why trying again would not help
}

// Item is a source's own record, which embeds a Message.
type Item interface{ message() *Message }

func (m *Message) message() *Message { return m }

// Waiting reports whether the message has no outcome yet.
func (m *Message) Waiting() bool { return !m.Stored && m.Rejection == nil }

// waiting returns the items that have no outcome yet.
func waiting[I Item](items []I) []I {
	return slices.DeleteFunc(slices.Clone(items), func(item I) bool { return !item.message().Waiting() })
}

// isRejection holds only for errors that blame the message.
func isRejection(err error) bool {
	e, ok := errors.AsType[*domain.Error](err)
	if !ok {
		return false
	}
	switch e.Kind {
	case domain.KindInvalid, domain.KindTooLarge, domain.KindUnreadable:
		return true
	case domain.KindConflict:
		return e.Field == "idempotencyKey"
	default:
		return false
	}
}

// Reason words a refusal as one short line, fit for a column or a header.
func Reason(rejection error) string {
	const limit = 1000
	text := rejection.Error()
	return domain.CleanText(strings.Join(strings.Fields(text[:min(len(text), limit)]), " "))
}
