package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// resent reports whether a resend through Svix's API has succeeded.
func (o *Outcome) resent() bool {
	return o.Trigger == domain.ManualOnce && o.Status == domain.Delivered
}

// cancelRetriesAfter cancels the retries of o's event to o's endpoint, because a receiver that has accepted a resend
// does not get the message from Svix again. It returns the order groups that those deliveries were in. The caller
// must have locked the endpoint.
func (tx *Tx) cancelRetriesAfter(ctx context.Context, o *Outcome) ([]*orderGroup, error) {
	// The "+ 0" keeps the planners on the index by event, and away from the endpoint's backlog.
	ids, err := column[domain.Seq](ctx, tx.w,
		`SELECT id FROM queue WHERE event_id = $1 AND endpoint_key + 0 = $2 AND attempt_count + 0 > 0 FOR UPDATE`, o.Event, o.Endpoint)
	if err != nil || len(ids) == 0 {
		return nil, err
	}
	// The lane must drop these deliveries from memory.
	if err := tx.touchEndpoints(ctx, `key = $2`, o.Endpoint); err != nil {
		return nil, err
	}
	groups, err := tx.orderGroups(ctx, o.Endpoint, ids)
	if err != nil {
		return nil, err
	}
	return groups, tx.cancel(ctx, o.Endpoint, ids)
}
