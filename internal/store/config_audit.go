package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// Audit writes an audit entry for a change that tx makes, and a notice that will announce it.
func (tx *Tx) Audit(ctx context.Context, e domain.AuditEntry) error {
	if err := tx.recordCall(ctx, e.Once, e.TargetID); err != nil {
		return err
	}
	created, err := tx.createdEndpoints(ctx, &e)
	if err != nil {
		return err
	}
	notice, err := tx.addAuditEntry(ctx, e, created)
	if err != nil {
		return err
	}
	return tx.addNotices(ctx, notice)
}

// AuditCreated is like one call of Audit after each of the endpoints was created, but it needs no query
// for each. e has the fields that the entries share.
func (tx *Tx) AuditCreated(ctx context.Context, e domain.AuditEntry, endpoints []*domain.Endpoint) (err error) {
	keys, notices := make([]domain.Seq, len(endpoints)), make([]*Notice, len(endpoints))
	for i, endpoint := range endpoints {
		keys[i] = endpoint.Key
	}
	for i, endpoint := range endpoints {
		e.TargetID = endpoint.ID
		// The later endpoints did not exist yet, so they do not receive the event either.
		if notices[i], err = tx.addAuditEntry(ctx, e, keys[i:]); err != nil {
			return err
		}
	}
	return tx.addNotices(ctx, notices...)
}

// addAuditEntry stores e, and returns the notice for it.
func (tx *Tx) addAuditEntry(ctx context.Context, e domain.AuditEntry, created []domain.Seq) (*Notice, error) {
	e.ID, e.CreatedAt = tx.NewID(), tx.Now
	err := tx.w.Exec(ctx, `INSERT INTO audit (id, org_key, org_id, action, actor, target_id, reason, created_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
		e.ID.Seq(), e.OrgKey, e.OrgID, e.Action, e.Actor, e.TargetID, e.Reason, Micros(e.CreatedAt))
	return &Notice{
		ID: e.ID.Seq(), Org: e.OrgKey, Type: domain.TypeAdminAction, Created: created,
		Audit: &AuditNotice{Action: e.Action, Actor: e.Actor, TargetID: e.TargetID, Reason: e.Reason},
	}, err
}

// createdEndpoints returns the endpoints that were created by the change that e records. They must
// not receive the event about their own creation.
func (tx *Tx) createdEndpoints(ctx context.Context, e *domain.AuditEntry) ([]domain.Seq, error) {
	const selectKeys = `SELECT key FROM endpoints WHERE org_key = $1 AND deleted_at = 0 AND `
	switch e.Action {
	case domain.EndpointCreated:
		return column[domain.Seq](ctx, tx.w, selectKeys+`id = $2`, e.OrgKey, e.TargetID)
	case domain.RuleCreated:
		return column[domain.Seq](ctx, tx.w, selectKeys+`rule_id = $2 AND rule_id <> ''`, e.OrgKey, e.TargetID)
	}
	return nil, nil
}

// AuditEntries lists an org's audit entries, newest first. If org is 0, it lists those of the whole
// server.
func (r *Reads) AuditEntries(ctx context.Context, org domain.Seq, p Page) ([]*domain.AuditEntry, error) {
	var c conditions
	if org != 0 {
		c.within("org_key", org)
	}
	sql := `SELECT id, org_key, org_id, action, actor, target_id, reason, created_at FROM audit` + c.page("id", p)
	return all(ctx, r.db, func(e *domain.AuditEntry) []any {
		return []any{r.asID(&e.ID), &e.OrgKey, &e.OrgID, &e.Action, &e.Actor, &e.TargetID, &e.Reason, asTime(&e.CreatedAt)}
	}, sql, c.args...)
}
