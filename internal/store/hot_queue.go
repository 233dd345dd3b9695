package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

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
		var waits bool
		delivery := &PendingDelivery{Org: b.Org, Endpoint: EndpointVersion{Key: b.Endpoint}}
		err := s.ScanPending(row, delivery, &waits)
		if waits {
			blocked++
		} else {
			due.Deliveries = append(due.Deliveries, delivery)
		}
		return err
	}, `SELECT `+mustWait+`, `+PendingColumns+`
		FROM queue q LEFT JOIN events e ON e.id = q.event_id
		WHERE q.endpoint_key = $1 AND q.due_at <= $2 AND NOT (q.id = ANY($3)) ORDER BY q.due_at, q.id LIMIT $4`,
		b.Endpoint, Micros(now), skip, limit)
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
