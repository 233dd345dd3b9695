package manage

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// maxMatches limits the events that Find returns for an external id, which every org may have used.
const maxMatches = 50

var (
	// anyUUID matches a UUID with any of the separators that profiles give it, or with none.
	anyUUID = regexp.MustCompile(`([0-9a-f]{8})[-_]?([0-9a-f]{4})[-_]?([0-9a-f]{4})[-_]?([0-9a-f]{4})[-_]?([0-9a-f]{12})`)
	// anyKSUID matches a run of letters and digits that may end in a KSUID. A profile's prefix may come directly before it.
	anyKSUID = regexp.MustCompile(`[0-9A-Za-z]*([0-9A-Za-z]{27})`)
	// idLabel matches the name before an id that was copied with its header or its JSON member.
	idLabel = regexp.MustCompile(`^[\w-]+"?(: +|":|=)`)
	// idPrefix matches what a profile puts before an id, such as evt_.
	idPrefix = regexp.MustCompile(`^[A-Za-z]{1,12}_`)
)

// Find looks in every org for an event's id or external id, or a delivery's id.
func (s *Service) Find(ctx context.Context, c auth.Call, q resource.FindQuery) (*resource.MatchList, error) {
	if err := c.Check(auth.ReadServer); err != nil {
		return nil, err
	}
	if err := domain.CheckText("id", q.ID, domain.MaxLabel); err != nil {
		return nil, err
	} else if strings.TrimSpace(q.ID) == "" {
		return nil, domain.Invalid("id", "is required; give an event's id or external id, or a delivery's id")
	}
	var events []domain.Seq
	deliveries := map[domain.Seq]*resource.Delivery{} // by event
	for _, uuid := range append(uuidsIn(q.ID), ksuidsIn(q.ID)...) {
		id, ours := s.Store.ParseID(uuid)
		if !ours {
			continue
		}
		d, err := s.Store.FindDelivery(ctx, id)
		if err == nil {
			id = d.EventID.Seq()
			deliveries[id] = new(resource.DeliveryOf(d))
		} else if !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
		events = append(events, id)
	}
	found, err := s.Store.FindEvents(ctx, events, spellings(q.ID), maxMatches+1)
	list := &resource.MatchList{HasMore: len(found) > maxMatches}
	for _, ev := range found[:min(len(found), maxMatches)] {
		list.Matches = append(list.Matches, resource.Match{Org: ev.Org, Event: resource.EventOf(&ev.Event), Delivery: deliveries[ev.ID.Seq()]})
	}
	return list, err
}

// uuidsIn returns the UUIDs in text, in their usual form.
func uuidsIn(text string) (uuids []string) {
	for _, parts := range anyUUID.FindAllStringSubmatch(strings.ToLower(text), -1) {
		uuids = append(uuids, strings.Join(parts[1:], "-"))
	}
	return uuids
}

// ksuidsIn returns the UUIDs that the KSUIDs in text stand for.
func ksuidsIn(text string) (uuids []string) {
	for _, parts := range anyKSUID.FindAllStringSubmatch(text, -1) {
		if id, err := domain.ParseKSUID(parts[1]); err == nil {
			uuids = append(uuids, id.String())
		}
	}
	return uuids
}

// spellings returns the external ids that text may stand for. An external id can itself have quotes or a prefix,
// so the text counts both with and without them.
func spellings(text string) []string {
	unwrap := func(s string) string {
		return strings.TrimFunc(s, func(r rune) bool {
			return r > unicode.MaxASCII || unicode.IsSpace(r) || strings.ContainsRune("\"'`<>()[]{},;\\", r)
		})
	}
	bare := unwrap(text)
	value := unwrap(idLabel.ReplaceAllString(bare, ""))
	var all []string
	for _, s := range []string{text, strings.TrimSpace(text), bare, value, idPrefix.ReplaceAllString(value, "")} {
		all = append(all, s, strings.ToLower(s))
	}
	for _, uuid := range uuidsIn(text) {
		all = append(all, uuid, strings.ToUpper(uuid), strings.ReplaceAll(uuid, "-", ""))
	}
	slices.Sort(all)
	return slices.Compact(all)
}
