package store

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const eventColumns = `e.id, e.type, COALESCE(e.subject, ''), COALESCE(e.owner, ''), COALESCE(e.idempotency_key, ''),
	e.internal, e.created_at, COALESCE(e.external_id, ''), e.occurred_at, e.channels, e.data_retention, e.data_erased_at,
	e.example IS NOT NULL, COALESCE(e.trace_context, '')`

func (r *Reads) eventFields(e *domain.Event) []any {
	return []any{
		r.asID(&e.ID), &e.Type, &e.Subject, &e.Owner, &e.IdempotencyKey,
		&e.Internal, asTime(&e.CreatedAt), &e.ExternalID, nanosScanner{&e.OccurredAt},
		channelsScanner{&e.Channels}, asDuration(&e.DataRetention), asTime(&e.DataErasedAt), &e.Example, (*string)(&e.Trace),
	}
}

// Event returns an org's event with its data, unless that is erased.
func (r *Reads) Event(ctx context.Context, org, id domain.Seq) (*domain.Event, error) {
	e, stored, err := r.storedEvent(ctx, org, id)
	if err == nil && !e.DataErased() {
		e.Data, err = stored.original(id)
	}
	return e, err
}

func (r *Reads) storedEvent(ctx context.Context, org, id domain.Seq) (*domain.Event, StoredData, error) {
	var stored StoredData
	e, err := one(ctx, r.db, func(e *domain.Event) []any { return append(r.eventFields(e), stored.fields()...) },
		`SELECT `+eventColumns+`, `+dataColumns+` FROM events e WHERE id = $1 AND org_key = $2`, id, org)
	return e, stored, err
}

// ErasedEvents returns those of an org's events with these ids whose data is erased.
func (r *Reads) ErasedEvents(ctx context.Context, org domain.Seq, ids []domain.Seq) ([]domain.Seq, error) {
	// The addition keeps the database from reading the index of the org's whole history.
	return column[domain.Seq](ctx, r.db, `SELECT id FROM events WHERE id = ANY($1) AND org_key + 0 = $2 AND data_erased_at IS NOT NULL`, ids, org)
}

// EventQuery filters an org's events. An empty field matches every event.
type EventQuery struct {
	Org        domain.Seq
	Type       string
	Subject    string
	Owner      string
	ExternalID string
	Since      time.Time
	Until      time.Time // exclusive
}

func (q EventQuery) conditions() *conditions {
	c := &conditions{}
	if q.ExternalID == "" {
		c.within("e.org_key", q.Org)
	} else {
		// The subquery can only use the unique index, whatever the other conditions are.
		c.add("e.id = (SELECT id FROM events WHERE org_key = "+c.bind(q.Org)+" AND external_id = ?)", q.ExternalID)
	}
	c.addText("e.subject = ?", q.Subject)
	c.addText("e.owner = ?", q.Owner)
	if q.Subject == "" {
		c.addText("e.type = ?", q.Type)
	} else {
		c.addText("e.type || '' = ?", q.Type) // || '' hides the index on type; the one on subject is more selective
	}
	if !q.Since.IsZero() {
		c.add("e.created_at >= ?", q.Since.UnixMicro())
	}
	if !q.Until.IsZero() {
		c.add("e.created_at < ?", q.Until.UnixMicro())
	}
	return c
}

// indexHint names the index for q. Given both ends of a range of ids, SQLite would otherwise read all of the
// org's events in it.
func (q EventQuery) indexHint() string {
	switch {
	case q.ExternalID != "":
		return ""
	case q.Subject != "":
		return " /* INDEXED BY events_by_subject */"
	case q.Owner != "":
		return " /* INDEXED BY events_by_owner */"
	case q.Type != "":
		return " /* INDEXED BY events_by_type */"
	}
	return ""
}

// Events lists events without their data, in the order of their ids.
func (r *Reads) Events(ctx context.Context, q EventQuery, p Page) ([]*domain.Event, error) {
	read := func(p Page) ([]*domain.Event, error) {
		c := q.conditions()
		sql := `SELECT ` + eventColumns + ` FROM events e` + q.indexHint() + c.page("e.id", p)
		return all(ctx, r.db, r.eventFields, sql, c.args...)
	}
	if q.Since.IsZero() && q.Until.IsZero() {
		return read(p)
	}
	periods, err := r.skewedPeriods(ctx, q.Since, q.Until)
	if err != nil {
		return nil, err
	}
	var events []*domain.Event
	ranges := eventRanges(periods, q.Since, q.Until)
	if p.Ascending {
		slices.Reverse(ranges)
	}
	for _, ids := range ranges {
		// The cursor and the range make one bound on each side. Of two, SQLite might use the wrong one.
		rest := Page{
			Before: min(cmp.Or(p.Before, MaxSeq), ids.last+1), After: max(p.After, ids.first-1), Ascending: p.Ascending, Limit: p.Limit - len(events),
		}
		if rest.Limit <= 0 {
			break
		}
		found, err := read(rest)
		if err != nil {
			return nil, err
		}
		events = append(events, found...)
	}
	return events, nil
}

// AddExample stores an event that was made up for one endpoint, with no delivery. It sets the event's ID and CreatedAt.
func (tx *Tx) AddExample(ctx context.Context, org domain.Seq, ev *domain.Event) error {
	ev.Example = true
	stored := &NewEvent{Event: *ev, Org: org}
	if _, err := tx.enqueue(ctx, []*NewEvent{stored}); err != nil {
		return err
	}
	ev.ID, ev.CreatedAt = stored.ID, stored.CreatedAt
	return tx.w.Exec(ctx, `UPDATE events SET example = TRUE WHERE id = $1`, ev.ID.Seq())
}

// DeleteEvent erases an event, its deliveries and their attempts. That is a bulk change, and the event
// can be read until its last step.
func (tx *Tx) DeleteEvent(ctx context.Context, id domain.Seq) error {
	org, err := value[domain.Seq](ctx, tx.w, `SELECT org_key FROM events WHERE id = $1`, id)
	if err != nil {
		return err
	}
	// A filter's error may quote the event. Those that still fail are soon stored again. The lock keeps any
	// replica from storing one of this event afterwards: see saveFilterFailures.
	if err := tx.w.Exec(ctx, `SELECT key FROM orgs WHERE key = $1 FOR UPDATE`, org); err != nil {
		return err
	}
	if err := tx.w.Exec(ctx, `DELETE FROM filter_failures WHERE org_key = $1`, org); err != nil {
		return err
	}
	if err := tx.hideQuotes(ctx, []domain.Seq{id}); err != nil {
		return err
	}
	return tx.startBulk(ctx, bulkChange{org: org, kind: bulkDeleteEvent, target: id})
}
