package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// MaxInlineData is the largest event whose data is read together with its job.
const MaxInlineData = 8 << 10

// PendingDelivery is a pending delivery.
type PendingDelivery struct {
	ID           domain.ID
	Org          domain.Seq
	Endpoint     EndpointVersion // the job must not be sent by an older version
	Revision     domain.Seq
	DueAt        time.Time
	AttemptCount int
	Ordered      bool // it has a place in the order of its event's subject

	Event *domain.Event
	Size  int        // of the event's data
	Data  *expr.Data // nil if it is too large to have been read yet
	// Damage is ErrDamaged if the event cannot be read. Its ID, type and subject are known even so.
	Damage error
}

// LaneEndpoint is an endpoint as its lane needs it.
type LaneEndpoint struct {
	*domain.Endpoint
	// Active is false while anything holds its deliveries back: it, its rule or its org.
	Active bool
}

// LaneEndpoint returns the endpoint with this key.
func (r *Reads) LaneEndpoint(ctx context.Context, key domain.Seq) (*LaneEndpoint, error) {
	e, err := r.EndpointByKey(ctx, key)
	if err != nil {
		return nil, err
	}
	t := &LaneEndpoint{Endpoint: e}
	if e.Enabled && !e.Deleted {
		t.Active, err = value[bool](ctx, r.db, `SELECT enabled AND NOT EXISTS (
			SELECT 1 FROM rules WHERE org_key = $1 AND id = $2 AND NOT enabled) FROM orgs WHERE key = $1`, e.OrgKey, e.RuleID)
	}
	return t, err
}

// Backlog says that an endpoint has pending deliveries.
type Backlog struct {
	Endpoint domain.Seq
	Org      domain.Seq
	DueAt    time.Time // of the first; zero if unknown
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

// Backlogs calls each for every endpoint that has pending deliveries.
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
	// More is set if further deliveries may be due already.
	More bool
	// Next is when the first of those that are not due yet will be; zero if there is none.
	Next time.Time
	// Version is the endpoint's, read after the jobs.
	Version int64
}

// DueDeliveries returns up to limit deliveries that may be attempted at now, leaving out those in skip.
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

// scanPending reads a row of DueJobs, and whether the job must wait its turn. The
// queue's columns come first, so that a damaged event spoils only its own job.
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
		delivery.Damage = damaged("events", e.ID.Seq(), "publish the event again")
	case e.Data != nil:
		delivery.Data = expr.NewData(e.Data)
	}
	return delivery, mustWait, nil
}
