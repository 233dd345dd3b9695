package publish

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// Event validates the fields of an event that is to be stored, sent as a test or previewed.
func (s *Service) Event(in *resource.EventInput) (domain.Event, error) {
	err := cmp.Or(
		domain.CheckEventType("type", in.Type),
		s.checkData(in.Data),
		domain.CheckText("subject", in.Subject, domain.MaxLabel),
		domain.CheckText("owner", in.Owner, domain.MaxLabel),
		domain.CheckText("idempotencyKey", in.IdempotencyKey, domain.MaxLabel),
	)
	return domain.Event{Type: in.Type, Subject: in.Subject, Owner: in.Owner, IdempotencyKey: in.IdempotencyKey, Data: in.Data}, err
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
			"is %d bytes; the limit is %s, so send a reference to the record, or raise --max-event-size", len(data), resource.Size(s.MaxEventSize))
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
