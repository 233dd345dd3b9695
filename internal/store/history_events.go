package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const eventColumns = `e.id, e.type, COALESCE(e.subject, ''), COALESCE(e.owner, ''), COALESCE(e.idempotency_key, ''),
	e.internal, e.created_at`

func (r *Reads) eventFields(e *domain.Event) []any {
	return []any{r.asID(&e.ID), &e.Type, &e.Subject, &e.Owner, &e.IdempotencyKey, &e.Internal, asTime(&e.CreatedAt)}
}

// Event returns an org's event with its data.
func (r *Reads) Event(ctx context.Context, org, id domain.Seq) (*domain.Event, error) {
	return one(ctx, r.db, func(e *domain.Event) []any { return append(r.eventFields(e), &e.Data) },
		`SELECT `+eventColumns+`, e.data FROM events e WHERE id = $1 AND org_key = $2`, id, org)
}

// EventQuery filters an org's events. An empty field matches every event.
type EventQuery struct {
	Org     domain.Seq
	Type    string
	Subject string
	Owner   string
	Since   time.Time
	Until   time.Time // exclusive
}

func (q EventQuery) conditions() *conditions {
	c := &conditions{}
	c.within("e.org_key", q.Org)
	c.addText("e.subject = ?", q.Subject)
	c.addText("e.owner = ?", q.Owner)
	if q.Subject == "" {
		c.addText("e.type = ?", q.Type)
	} else {
		c.addText("e.type || '' = ?", q.Type) // || '' hides the index on type; the one on subject is more selective
	}
	// There is no index on created_at, but ids contain a time, so a range of ids limits the scan.
	// The time in an id is never earlier than created_at and is rarely much later, so the range has
	// one extra second at its end. The conditions on created_at then make the bounds exact.
	if !q.Since.IsZero() {
		c.add("e.id >= ?", domain.SeqAt(q.Since))
		c.add("e.created_at >= ?", q.Since.UnixMicro())
	}
	if !q.Until.IsZero() {
		c.add("e.id < ?", domain.SeqAt(q.Until.Add(time.Second)))
		c.add("e.created_at < ?", q.Until.UnixMicro())
	}
	return c
}

// Events lists events without their data, newest first.
func (r *Reads) Events(ctx context.Context, q EventQuery, p Page) ([]*domain.Event, error) {
	c := q.conditions()
	sql := `SELECT ` + eventColumns + ` FROM events e` + c.page("e.id", p)
	return all(ctx, r.db, r.eventFields, sql, c.args...)
}

// DeleteEvent erases an event, its deliveries and their attempts. That is a bulk change, and the event
// can be read until its last step.
func (tx *Tx) DeleteEvent(ctx context.Context, id domain.Seq) error {
	org, err := value[domain.Seq](ctx, tx.w, `SELECT org_key FROM events WHERE id = $1`, id)
	if err != nil {
		return err
	}
	return tx.startBulk(ctx, bulkChange{org: org, kind: bulkDeleteEvent, target: id})
}
