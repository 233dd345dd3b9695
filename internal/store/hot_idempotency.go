package store

import (
	"bytes"
	"context"
	"encoding/json"
	"maps"
	"reflect"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// orgKey is an idempotency key together with its org. Different orgs may use the same key.
type orgKey struct {
	org domain.Seq
	key string
}

// takenKeys maps each idempotency key that is in use to the receipt of its event. It starts with
// the stored events, and claim adds the events of the current commit. Without those, a request and
// its retry in the same commit would both look new.
//
// Two replicas can still take the same key at the same moment, because neither sees the other's
// uncommitted rows. The unique index on events then fails one transaction with ErrConflict. That
// transaction runs again, and this time it finds the key.
type takenKeys map[orgKey]*Receipt

// KeyedEvents returns the events of pubs that have an idempotency key.
func KeyedEvents(pubs []*Publication) (keyed []*NewEvent) {
	for _, p := range pubs {
		for _, e := range p.Events {
			if e.IdempotencyKey != "" {
				keyed = append(keyed, e)
			}
		}
	}
	return keyed
}

// takenKeys loads the stored events that have one of the idempotency keys in pubs. It looks up the
// ids first, and reads whole events only for a match, because almost all keys are new.
func (tx *Tx) takenKeys(ctx context.Context, pubs []*Publication) (takenKeys, error) {
	keyed, taken := KeyedEvents(pubs), takenKeys{}
	if len(keyed) == 0 {
		return taken, nil
	}
	ids, err := tx.w.FindByIdempotencyKey(ctx, keyed)
	if err != nil || len(ids) == 0 {
		return taken, err
	}
	err = tx.w.Query(ctx, func(row Row) error {
		var org domain.Seq
		var stored StoredData
		r := &Receipt{Event: &domain.Event{}}
		err := row.Scan(slices.Concat(tx.eventFields(r.Event), stored.fields(), []any{&r.DeliveryCount, &org})...)
		if err == nil {
			r.Data, err = stored.original(r.ID.Seq())
		}
		taken[orgKey{org, r.IdempotencyKey}] = r
		return err
	}, `SELECT `+eventColumns+`, `+dataColumns+`, e.delivery_count, e.org_key FROM events e WHERE id = ANY($1)`, ids)
	return taken, err
}

// claim checks the idempotency keys of p's events. It sets First on each event that repeats an
// earlier one, and adds the keys of the new events to t.
//
// If a key was used for a different event, claim returns an error, and the whole publication is
// rejected. It then adds no key to t. Otherwise a later publication in the same commit could be
// answered as a repeat of an event that was never stored.
func (t takenKeys) claim(p *Publication) error {
	claimed := takenKeys{}
	for _, e := range p.Events {
		if e.IdempotencyKey == "" {
			continue
		}
		key := orgKey{p.Org, e.IdempotencyKey}
		if e.First = t[key]; e.First == nil {
			e.First = claimed[key]
		}
		if e.First == nil {
			claimed[key] = e.Receipt()
		} else if what := difference(e.First.Event, &e.Event); what != "" {
			return domain.Errorf(domain.KindConflict, "idempotencyKey",
				"%.140q was used for an event with a different %s; use a separate key for each event", e.IdempotencyKey, what)
		}
	}
	maps.Copy(t, claimed)
	return nil
}

// difference names the first field in which two events differ. It returns "" if they are the same
// event.
func difference(a, b *domain.Event) string {
	switch {
	case a.Type != b.Type:
		return "type"
	case a.Subject != b.Subject:
		return "subject"
	case a.Owner != b.Owner:
		return "owner"
	case !bytes.Equal(a.Data, b.Data) && !sameJSON(a.Data, b.Data):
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
