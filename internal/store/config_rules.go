package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

const selectRules = `SELECT key, org_key, id, name, events, filter, enabled, created_at, updated_at FROM rules`

func ruleFields(r *domain.Rule) []any {
	return []any{&r.Key, &r.OrgKey, &r.ID, &r.Name, asJSON(&r.Events), &r.Filter, &r.Enabled, asTime(&r.CreatedAt), asTime(&r.UpdatedAt)}
}

// Rule returns an org's rule.
func (r *Reads) Rule(ctx context.Context, org domain.Seq, id string) (*domain.Rule, error) {
	return one(ctx, r.db, ruleFields, selectRules+` WHERE org_key = $1 AND id = $2`, org, id)
}

// Rules lists an org's rules, newest first.
func (r *Reads) Rules(ctx context.Context, org domain.Seq, p Page) ([]*domain.Rule, error) {
	var c conditions
	c.add("org_key = ?", org)
	sql := selectRules + c.page("key", p)
	return all(ctx, r.db, ruleFields, sql, c.args...)
}

// CountRules counts an org's rules.
func (r *Reads) CountRules(ctx context.Context, org domain.Seq) (int, error) {
	return value[int](ctx, r.db, `SELECT COUNT(*) FROM rules WHERE org_key = $1`, org)
}

// SaveRule inserts r if its Key is 0, and updates it otherwise.
func (tx *Tx) SaveRule(ctx context.Context, r *domain.Rule) error {
	if r.Key == 0 {
		r.Key, r.CreatedAt = tx.ids.next(), tx.Now
	}
	if r.ID == "" {
		r.ID = tx.ID(r.Key).String()
	}
	r.UpdatedAt = tx.Now
	err := tx.w.Exec(ctx, `INSERT INTO rules (key, org_key, id, name, events, filter, enabled, created_at, updated_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
		ON CONFLICT (key) DO UPDATE SET name = $4, events = $5, filter = $6, enabled = $7, updated_at = $9`,
		r.Key, r.OrgKey, r.ID, r.Name, toJSON(r.Events), r.Filter, r.Enabled, Micros(r.CreatedAt), Micros(r.UpdatedAt))
	if err != nil {
		return err
	}
	if err := tx.touchEndpoints(ctx, `org_key = $2 AND rule_id = $3 AND deleted_at = 0`, r.OrgKey, r.ID); err != nil {
		return err
	}
	return tx.touchOrg(ctx, r.OrgKey)
}

// DeleteRule deletes a rule and the endpoints that are its actions. Call CancelPending afterwards
// to cancel their pending deliveries.
func (tx *Tx) DeleteRule(ctx context.Context, r *domain.Rule) error {
	if err := tx.deleteEndpoints(ctx, r.OrgKey, `org_key = $2 AND rule_id = $3`, r.OrgKey, r.ID); err != nil {
		return err
	}
	return tx.w.Exec(ctx, `DELETE FROM rules WHERE key = $1`, r.Key)
}
