package store

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"reflect"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// eventKey is a name that a publisher gave an event, and that no other event of the org can have: an
// idempotency key or an external id. Different orgs may use the same key.
type eventKey struct {
	org   domain.Seq
	field string // domain.FieldIdempotencyKey or domain.FieldExternalID
	value string
}

// keysOf returns an event's keys, of which there may be none.
func keysOf(org domain.Seq, e *domain.Event) (keys []eventKey) {
	if e.IdempotencyKey != "" {
		keys = append(keys, eventKey{org, domain.FieldIdempotencyKey, e.IdempotencyKey})
	}
	if e.ExternalID != "" {
		keys = append(keys, eventKey{org, domain.FieldExternalID, e.ExternalID})
	}
	return keys
}

// KeyLookup is a search for stored events by one kind of key.
type KeyLookup struct {
	Column string       // of the table events; it has a unique index together with org_key
	Orgs   []domain.Seq // the org of each value
	Values []string
}

// KeyLookups returns the searches for the keys of the events in pubs. A kind of key that none of them
// has needs no search.
func KeyLookups(pubs []*Publication) []KeyLookup {
	keys, ids := KeyLookup{Column: "idempotency_key"}, KeyLookup{Column: "external_id"}
	for _, p := range pubs {
		for _, e := range p.Events {
			keys.add(p.Org, e.IdempotencyKey)
			ids.add(p.Org, e.ExternalID)
		}
	}
	return slices.DeleteFunc([]KeyLookup{keys, ids}, func(l KeyLookup) bool { return len(l.Values) == 0 })
}

func (l *KeyLookup) add(org domain.Seq, value string) {
	if value != "" {
		l.Orgs, l.Values = append(l.Orgs, org), append(l.Values, value)
	}
}

// takenKeys maps each key that is in use to the receipt of its event. It starts with the stored
// events, and claim adds the events of the current commit. Without those, a request and its retry
// in the same commit would both look new.
//
// Two replicas can still take the same key at the same moment, because neither sees the other's
// uncommitted rows. A unique index on events then fails one transaction with ErrConflict. That
// transaction runs again, and this time it finds the key.
type takenKeys map[eventKey]*Receipt

// takenKeys loads the stored events that have one of the keys in pubs. It looks up the ids first,
// and reads whole events only for a match, because almost all keys are new.
func (tx *Tx) takenKeys(ctx context.Context, pubs []*Publication) (takenKeys, error) {
	var ids []domain.Seq
	for _, lookup := range KeyLookups(pubs) {
		found, err := tx.w.FindByKey(ctx, lookup)
		if err != nil {
			return nil, err
		}
		ids = append(ids, found...)
	}
	taken := takenKeys{}
	if len(ids) == 0 {
		return taken, nil
	}
	err := tx.w.Query(ctx, func(row Row) error {
		var org domain.Seq
		var stored StoredData
		r := &Receipt{Event: &domain.Event{}}
		err := row.Scan(slices.Concat(tx.eventFields(r.Event), stored.fields(), []any{&r.DeliveryCount, &org})...)
		if err == nil && !r.DataErased() {
			r.Data, err = stored.original(r.ID.Seq())
		}
		for _, key := range keysOf(org, r.Event) {
			taken[key] = r
		}
		return err
	}, `SELECT `+eventColumns+`, `+dataColumns+`, e.delivery_count, e.org_key FROM events e WHERE id = ANY($1)`, ids)
	return taken, err
}

// claim checks the keys of p's events. It sets First on each event that repeats an earlier one, and
// adds the keys of the new events to t.
//
// An event that has the external id of an earlier one repeats it even under a new idempotency key,
// because the Go client and the sources make up a key for each call or message. That key is not stored.
//
// If a key was used for a different event, claim returns an error, and the whole publication is
// rejected. It then adds no key to t. Otherwise a later publication in the same commit could be
// answered as a repeat of an event that was never stored.
func (t takenKeys) claim(p *Publication) error {
	claimed := takenKeys{}
	for _, e := range p.Events {
		e.First = nil
		keys := keysOf(p.Org, &e.Event)
		for _, key := range keys {
			first := cmp.Or(t[key], claimed[key])
			if first == nil {
				continue
			}
			if what := difference(first.Event, &e.Event); what != "" {
				return domain.Errorf(domain.KindConflict, key.field,
					"%.140q was used for an event with a different %s; use a separate one for each event", key.value, what)
			}
			e.First = first
		}
		for _, key := range keys {
			claimed[key] = e.Receipt()
		}
	}
	maps.Copy(t, claimed)
	return nil
}

// difference names the first field in which two events differ. It returns "" if they are the same
// event. Since it compares the external ids, an event whose two keys belong to two events differs
// from one of them. a is the earlier event, and if its data is erased, any data counts as the same.
func difference(a, b *domain.Event) string {
	switch {
	case a.Type != b.Type:
		return "type"
	case a.Subject != b.Subject:
		return "subject"
	case a.Owner != b.Owner:
		return "owner"
	case a.ExternalID != b.ExternalID:
		return domain.FieldExternalID
	case !a.OccurredAt.Equal(b.OccurredAt):
		return "occurredAt"
	case len(a.Channels) != len(b.Channels) || slices.ContainsFunc(a.Channels, func(c string) bool { return !slices.Contains(b.Channels, c) }):
		return "channels"
	case !a.DataErased() && !bytes.Equal(a.Data, b.Data) && !sameJSON(a.Data, b.Data):
		return "data"
	}
	return ""
}

// sameJSON reports whether a and b are the same JSON value. It ignores key order and white space,
// because a publisher that retries may encode its data again. Numbers are compared as text, because
// two large integers can become the same float64.
func sameJSON(a, b []byte) bool {
	var values [2]any
	for i, text := range [][]byte{a, b} {
		d := json.NewDecoder(bytes.NewReader(text))
		d.UseNumber()
		if d.Decode(&values[i]) != nil {
			return false
		}
	}
	return reflect.DeepEqual(values[0], values[1])
}
