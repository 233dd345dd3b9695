package publish

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/webhook"
)

// Event validates the fields of an event that is to be stored, sent as a test or previewed.
func (s *Service) Event(in *resource.EventInput) (domain.Event, error) {
	retention, retentionErr := parseDataRetention(in.DataRetention)
	err := cmp.Or(
		domain.CheckEventType("type", in.Type),
		s.checkData(in.Data),
		domain.CheckText("subject", in.Subject, domain.MaxLabel),
		domain.CheckText("owner", in.Owner, domain.MaxLabel),
		domain.CheckText(domain.FieldIdempotencyKey, in.IdempotencyKey, domain.MaxLabel),
		checkExternalID(in.ExternalID),
		checkOccurredAt(in.OccurredAt.Time),
		domain.CheckChannels("channels", in.Channels),
		retentionErr,
	)
	if err != nil {
		return domain.Event{}, err
	}
	return domain.Event{
		Type: in.Type, Subject: in.Subject, Owner: in.Owner, IdempotencyKey: in.IdempotencyKey,
		ExternalID: in.ExternalID, OccurredAt: in.OccurredAt.UTC(), Data: in.Data,
		Channels: withoutRepeats(in.Channels), DataRetention: retention, Trace: in.Trace,
	}, nil
}

func withoutRepeats(names []string) (distinct []string) {
	for _, name := range names {
		if !slices.Contains(distinct, name) {
			distinct = append(distinct, name)
		}
	}
	return distinct
}

// parseDataRetention accepts a value above the server's retention. The data then goes with the event, and a
// publisher does not break when an operator shortens --retention.
func parseDataRetention(text string) (time.Duration, error) {
	const field = "dataRetention"
	if text == "" {
		return 0, nil
	}
	d, err := domain.ParseDuration(text)
	switch {
	case err != nil:
		return 0, domain.Invalid(field, "%v", err)
	case d < time.Second:
		return 0, domain.Invalid(field, "must be at least 1s; leave it out to keep the data for as long as the event")
	}
	return d.Truncate(time.Microsecond), nil
}

// checkExternalID accepts the ids that a receiver reads from a header exactly as they were signed. That excludes
// everything but ASCII, because Node and Python read a header as Latin-1 and then verify it as UTF-8.
func checkExternalID(id string) error {
	const field = domain.FieldExternalID
	switch {
	case id == "":
		return nil
	case strings.ContainsFunc(id, func(r rune) bool { return r < ' ' || r > '~' }):
		return domain.Invalid(field, "holds a character that a header cannot carry; use only printable ASCII, and percent-encode the rest")
	case strings.TrimSpace(id) != id:
		return domain.Invalid(field, "starts or ends with a space, which a header would lose; remove it")
	case webhook.AmbiguousID(id):
		return domain.Invalid(field, "has a number between two dots that could pass for a Unix time, which would let a signature be reused "+
			"for another body; replace one of those dots with another character, such as _")
	}
	return domain.CheckText(field, id, domain.MaxLabel)
}

// The time is stored as nanoseconds in 64 bits, which reach a little beyond these years.
const firstYear, lastYear = 1700, 2200

func checkOccurredAt(t time.Time) error {
	if !t.IsZero() && (t.Year() < firstYear || t.Year() > lastYear) {
		return domain.Invalid("occurredAt", "is in the year %d; give a time from %d to %d, or leave it out", t.Year(), firstYear, lastYear)
	}
	return nil
}

func checkNotReserved(ev *domain.Event) error {
	if strings.HasPrefix(ev.Type, domain.ReservedPrefix) {
		return domain.Invalid("type", "starts with %q, which is reserved for Postern's own events; choose another name", domain.ReservedPrefix)
	}
	return nil
}

func (s *Service) checkData(data []byte) error {
	switch {
	case len(data) == 0:
		return domain.Invalid("data", "is required; give any JSON value, if only {}")
	case len(data) > s.MaxEventSize:
		return domain.Errorf(domain.KindTooLarge, "data",
			"is %d bytes; the limit is %s, so send a reference to the record%s",
			len(data), resource.Size(s.MaxEventSize), domain.ForOperator("--max-event-size raises the limit"))
	case tooDeep(data):
		return domain.Invalid("data", "is nested more than %d deep; flatten it", domain.MaxDepth)
	}
	return nil
}

// tooDeep reports whether data, which must be valid JSON, is nested deeper than domain.MaxDepth.
func tooDeep(data []byte) bool {
	if bytes.Count(data, []byte("{"))+bytes.Count(data, []byte("[")) <= domain.MaxDepth {
		return false
	}
	depth, quoted := 0, false
	for i := 0; i < len(data) && depth <= domain.MaxDepth; i++ {
		switch c := data[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			depth++
		case c == '}' || c == ']':
			depth--
		}
	}
	return depth > domain.MaxDepth
}
