package store

import (
	"bytes"
	"context"
	"encoding/json"
	"maps"
	"reflect"

	"github.com/postern-hooks/postern/internal/domain"
)

type orgKey struct {
	org domain.Seq
	key string
}

// takenKeys maps idempotency keys to the events that hold them.
type takenKeys map[orgKey]*Receipt

func (tx *Tx) takenKeys(ctx context.Context, pubs []*Publication) (takenKeys, error) {
	var keyed []*NewEvent
	for _, p := range pubs {
		for _, e := range p.Events {
			if e.IdempotencyKey != "" {
				keyed = append(keyed, e)
			}
		}
	}
	taken := takenKeys{}
	if len(keyed) == 0 {
		return taken, nil
	}
	ids, err := tx.w.FindByIdempotencyKey(ctx, keyed)
	if err != nil || len(ids) == 0 {
		return taken, err
	}
	err = tx.w.Query(ctx, func(row Row) error {
		var org domain.Seq
		r := &Receipt{Event: &domain.Event{}}
		err := row.Scan(append(tx.eventFields(r.Event), &r.Data, &r.DeliveryCount, &org)...)
		taken[orgKey{org, r.IdempotencyKey}] = r
		return err
	}, `SELECT `+eventColumns+`, e.data, e.delivery_count, e.org_key FROM events e WHERE id = ANY($1)`, ids)
	return taken, err
}

// claim marks the repeats in p and takes the keys of the rest, or takes none
// and refuses p if one of its keys belongs to another event.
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
				"%.140q was used for an event with another %s; give each event a key of its own", e.IdempotencyKey, what)
		}
	}
	maps.Copy(t, claimed)
	return nil
}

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

// sameJSON overlooks key order and spacing, which a retrying publisher may not keep.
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
