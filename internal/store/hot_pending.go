package store

import (
	"context"
	"strconv"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// MaxInlineData is the largest stored size of event data, in bytes, that is read together with a
// delivery. Larger data is read separately when it is needed, so that one read of the queue uses
// little memory.
const MaxInlineData = 8 << 10

// PendingDelivery is a row of the queue together with its event: what a lane needs to make an
// attempt.
type PendingDelivery struct {
	ID           domain.ID
	Org          domain.Seq
	Endpoint     EndpointVersion // the version that it was routed with, or 0; see Dispatcher.requireVersion
	Revision     domain.Seq
	DueAt        time.Time
	AttemptCount int
	Trigger      domain.Trigger
	Early        domain.Early
	Automatic    bool // it comes from EarlyRetries
	Ordered      bool // it must wait for earlier deliveries with the same subject
	// Position, if it is not 0, is the order position to store a new delivery with. Otherwise it goes last.
	Position int64

	Event *domain.Event
	Size  int        // of the event's data as it was published, in bytes
	Data  *expr.Data // nil if the data has not been read or is still compressed; see Reads.EventOf
	// Compressed is the event's data, if it was read with the delivery and is compressed. It stays so
	// until the attempt, which saves memory.
	Compressed []byte
	// EventErr is an ErrDamaged error if the event's row is missing or unreadable. The event's ID
	// and type are still set, and so is the subject of an ordered delivery, because the queue has a
	// copy of them.
	EventErr error
}

// EventOf returns a delivery's event with its data, for a delivery whose Data is nil.
func (r *Reads) EventOf(ctx context.Context, d *PendingDelivery) (_ *domain.Event, err error) {
	if d.Compressed == nil {
		return r.eventToSend(ctx, d.Org, d.Event.ID.Seq())
	}
	e := *d.Event
	e.Data, err = StoredData{d.Compressed, d.Size}.original(e.ID.Seq())
	return &e, err
}

// PendingColumns selects what ScanPending needs from the queue row q and its event e. Either may be missing.
var PendingColumns = `q.id, q.revision, q.due_at, COALESCE(q.attempt_count, 0), q.order_key IS NOT NULL,
	q.scheduled_at, COALESCE(q.early_attempts, 0), COALESCE(q.early_automatic, 0), COALESCE(q.trigger_kind, 0),
	q.event_id, COALESCE(q.event_type, ''), COALESCE(q.order_key, e.subject, ''),
	e.org_key, COALESCE(e.owner, ''), COALESCE(e.idempotency_key, ''), COALESCE(e.internal, FALSE), e.created_at,
	COALESCE(e.external_id, ''), e.occurred_at, e.channels, COALESCE(e.trace_context, ''),
	COALESCE(` + dataSize + `, 0), e.original_size IS NOT NULL, CASE WHEN length(e.data) <= ` + strconv.Itoa(MaxInlineData) + ` THEN e.data END`

// ScanPending scans a row that ends with PendingColumns into d. The columns before those go to first,
// and must set d.Org and d.Endpoint unless the caller has. d.ID stays zero if the queue row is missing.
//
// The queue's columns come before the event's. If Scan fails after it has set the event's type, the
// problem is in the event's row, and only this delivery is marked as damaged. Returning the error would
// let one damaged event block the endpoint's whole queue.
func (r *Reads) ScanPending(row Row, d *PendingDelivery, first ...any) error {
	e := &domain.Event{}
	var org domain.Seq
	var compressed bool
	var data []byte
	d.Event = e
	err := row.Scan(append(first, r.asID(&d.ID), asSeq(&d.Revision), asTime(&d.DueAt), &d.AttemptCount, &d.Ordered,
		asTime(&d.Early.ScheduledAt), &d.Early.Attempts, &d.Early.Automatic, (*int64)(&d.Trigger),
		r.asID(&e.ID), &e.Type, &e.Subject,
		asSeq(&org), &e.Owner, &e.IdempotencyKey, &e.Internal, asTime(&e.CreatedAt),
		&e.ExternalID, nanosScanner{&e.OccurredAt}, channelsScanner{&e.Channels}, (*string)(&e.Trace),
		&d.Size, &compressed, &data)...)
	switch {
	case err != nil && e.Type == "":
		return err
	case err != nil || org != d.Org:
		d.EventErr = damagedEvent(e.ID.Seq())
	case compressed:
		d.Compressed = data
	case len(data) > 0: // EventOf refuses data that is erased
		e.Data, d.Data = data, expr.NewData(data)
	}
	return nil
}
