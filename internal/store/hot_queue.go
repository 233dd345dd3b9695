package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// MaxInlineData is the largest event data, in bytes, that DueDeliveries reads together with a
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
	Ordered      bool // it must wait for earlier deliveries with the same subject

	Event *domain.Event
	Size  int        // of the event's data, in bytes
	Data  *expr.Data // nil if the data has not been read; see MaxInlineData
	// EventErr is an ErrDamaged error if the event's row is missing or unreadable. The event's ID
	// and type are still set, and so is the subject of an ordered delivery, because the queue has a
	// copy of them.
	EventErr error
}

// LaneEndpoint is an endpoint with what its lane needs to know about its rule and its org.
type LaneEndpoint struct {
	*domain.Endpoint
	// Active is false if the endpoint is deleted, or if it, its rule or its org is disabled. The
	// lane then sends nothing.
	Active bool
}

// LaneEndpoint returns the endpoint with this key.
func (r *Reads) LaneEndpoint(ctx context.Context, key domain.Seq) (*LaneEndpoint, error) {
	e, err := r.EndpointByKey(ctx, key)
	if err != nil {
		return nil, err
	}
	lane := &LaneEndpoint{Endpoint: e}
	if e.Enabled && !e.Deleted {
		lane.Active, err = value[bool](ctx, r.db, `SELECT enabled AND NOT EXISTS (
			SELECT 1 FROM rules WHERE org_key = $1 AND id = $2 AND NOT enabled) FROM orgs WHERE key = $1`, e.OrgKey, e.RuleID)
	}
	return lane, err
}

// Due is the front of an endpoint's queue.
type Due struct {
	Deliveries []*PendingDelivery
	// More is true if more deliveries may be due, for example because the read reached its limit.
	More bool
	// Next is the earliest due time that is still in the future, or zero if there is none.
	Next time.Time
	// Version is the endpoint's version. It is read after the deliveries, so it includes every edit
	// that any of them was routed with. If the lane's copy of the endpoint has another
	// version, the lane must reload it before it sends.
	Version int64
}

// DueDeliveries returns up to limit deliveries of b's endpoint that may be attempted at now, the
// earliest first. skip lists the deliveries that the lane already has in memory. Ordered deliveries
// that must wait are left out, and may be parked (see hot_order.go).
func (s *Store) DueDeliveries(ctx context.Context, b Backlog, now time.Time, skip []domain.Seq, limit int) (Due, error) {
	var due Due
	blocked := 0
	err := s.db.Query(ctx, func(row Row) error {
		delivery, mustWait, err := s.scanPending(row, b)
		if mustWait {
			blocked++
		} else {
			due.Deliveries = append(due.Deliveries, delivery)
		}
		return err
	}, `SELECT q.id, q.revision, q.due_at, q.attempt_count, q.order_key IS NOT NULL, q.order_key IS NOT NULL AND `+hasPredecessor+`,
			q.event_id, q.event_type, COALESCE(q.order_key, e.subject, ''),
			e.org_key, COALESCE(e.owner, ''), COALESCE(e.idempotency_key, ''), COALESCE(e.internal, FALSE), e.created_at,
			COALESCE(length(e.data), 0), CASE WHEN length(e.data) <= $5 THEN e.data END
		FROM queue q LEFT JOIN events e ON e.id = q.event_id
		WHERE q.endpoint_key = $1 AND q.due_at <= $2 AND NOT (q.id = ANY($3)) ORDER BY q.due_at, q.id LIMIT $4`,
		b.Endpoint, Micros(now), skip, limit, MaxInlineData)
	if err != nil {
		return Due{}, err
	}
	due.More = len(due.Deliveries)+blocked == limit
	var postdated bool
	err = s.db.Query(ctx, func(row Row) error { return row.Scan(&due.Version, asTime(&due.Next), &postdated) },
		`SELECT version, (SELECT MIN(due_at) FROM queue WHERE endpoint_key = $1 AND due_at > $2), `+hasPostdated("$1")+`
		FROM endpoints WHERE key = $1`, append([]any{b.Endpoint, Micros(now)}, postdatedArgs(s.clock.Now())...)...)
	if err != nil {
		return Due{}, err
	}
	// Park the waiting deliveries if there are many, or if they took places in a full read. The
	// next read would otherwise find the same rows again.
	if blocked >= parkAtLeast || due.More && blocked > 0 {
		err = s.park(ctx, b.Endpoint, now, skip)
	}
	if postdated && err == nil {
		due.More, err = true, s.correctPostdated(ctx, b.Endpoint)
	}
	if len(due.Deliveries) > 0 && errors.Is(err, ErrLocked) {
		due.More, err = true, nil // these can be sent meanwhile
	}
	return due, err
}

// scanPending scans one row of DueDeliveries, and reports whether the delivery must wait for a
// predecessor.
//
// The queue's columns come first. If Scan fails after it has set the event's type, the problem is
// in the event's row, and only this delivery is marked as damaged. Returning the error would let
// one damaged event block the endpoint's whole queue.
func (s *Store) scanPending(row Row, b Backlog) (delivery *PendingDelivery, mustWait bool, err error) {
	e := &domain.Event{}
	delivery = &PendingDelivery{Org: b.Org, Endpoint: EndpointVersion{Key: b.Endpoint}, Event: e}
	var org domain.Seq
	err = row.Scan(s.asID(&delivery.ID), &delivery.Revision, asTime(&delivery.DueAt), &delivery.AttemptCount, &delivery.Ordered, &mustWait,
		s.asID(&e.ID), &e.Type, &e.Subject,
		intScanner(func(n int64) { org = domain.Seq(n) }), &e.Owner, &e.IdempotencyKey, &e.Internal, asTime(&e.CreatedAt),
		&delivery.Size, &e.Data)
	switch {
	case err != nil && e.Type == "":
		return nil, false, err
	case err != nil || org != b.Org:
		delivery.EventErr = damaged("events", e.ID.Seq(), "publish the event again")
	case e.Data != nil:
		delivery.Data = expr.NewData(e.Data)
	}
	return delivery, mustWait, nil
}
