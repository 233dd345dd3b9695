package store

import (
	"context"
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
	Endpoint     EndpointVersion // the lane must have this version of the endpoint, or a newer one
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

// Backlog says that an endpoint has pending deliveries.
type Backlog struct {
	Endpoint domain.Seq
	Org      domain.Seq
	DueAt    time.Time // when the earliest one is due; zero if unknown
}

// BacklogsOf returns one Backlog for each endpoint that the deliveries go to.
func BacklogsOf(deliveries []*PendingDelivery) (backlogs []Backlog) {
	seen := map[domain.Seq]bool{}
	for _, delivery := range deliveries {
		if key := delivery.Endpoint.Key; !seen[key] {
			seen[key], backlogs = true, append(backlogs, Backlog{Endpoint: key, Org: delivery.Org})
		}
	}
	return backlogs
}

// Backlogs calls each for every endpoint that has pending deliveries. It does one index lookup for
// each endpoint, so its cost does not grow with the length of the queue.
func (r *Reads) Backlogs(ctx context.Context, each func(Backlog)) error {
	const step = 2000
	for after := domain.Seq(0); ; {
		page, err := all(ctx, r.db, func(b *Backlog) []any { return []any{&b.Endpoint, &b.Org, asTime(&b.DueAt)} },
			`SELECT key, org_key, (SELECT MIN(due_at) FROM queue WHERE endpoint_key = e.key)
			FROM endpoints e WHERE key > $1 AND deleted_at = 0 ORDER BY key LIMIT $2`, after, step)
		if err != nil {
			return err
		}
		for _, b := range page {
			if after = b.Endpoint; !b.DueAt.IsZero() {
				each(*b)
			}
		}
		if len(page) < step {
			return nil
		}
	}
}

// Due is the front of an endpoint's queue.
type Due struct {
	Deliveries []*PendingDelivery
	// More is true if the read reached its limit, so more deliveries may be due.
	More bool
	// Next is the earliest due time that is still in the future, or zero if there is none.
	Next time.Time
	// Version is the endpoint's version. It is read after the deliveries, so it is at least the
	// version that any of them was routed with. If the lane's copy of the endpoint has another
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
	// Park the waiting deliveries if there are many, or if they took places in a full read. The
	// next read would otherwise find the same rows again.
	if blocked >= parkAtLeast || due.More && blocked > 0 {
		if err := s.park(ctx, b.Endpoint, now, skip); err != nil {
			return Due{}, err
		}
	}
	err = s.db.Query(ctx, func(row Row) error { return row.Scan(&due.Version, asTime(&due.Next)) },
		`SELECT version, (SELECT MIN(due_at) FROM queue WHERE endpoint_key = $1 AND due_at > $2)
		FROM endpoints WHERE key = $1`, b.Endpoint, Micros(now))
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
