package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// LogFinished adds a delivery to the log whose only attempt was made outside its endpoint's lane. No lane
// sees it as pending, because it enters and leaves the queue in one transaction.
func (tx *Tx) LogFinished(ctx context.Context, e *domain.Endpoint, ev *domain.Event, d *domain.Delivery, a domain.Attempt) error {
	pending := &PendingDelivery{
		ID: d.ID, Org: e.OrgKey, Endpoint: EndpointVersion{Key: e.Key}, Revision: d.Revision, Event: ev, DueAt: a.StartedAt,
		Trigger: domain.ManualOnce,
	}
	if err := tx.w.Enqueue(ctx, nil, []*PendingDelivery{pending}); err != nil {
		return err
	}
	return tx.w.SaveOutcomes(ctx, []*Outcome{{
		Endpoint: e.Key, Org: e.OrgKey, Delivery: d.ID.Seq(), Event: ev.ID.Seq(), EventType: ev.Type, Revision: d.Revision,
		Attempt: a, Status: d.Status, Trigger: domain.Manual,
	}})
}
