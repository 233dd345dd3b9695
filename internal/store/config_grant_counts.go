package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// CountKeys counts an org's API keys, up to limit.
func (tx *Tx) CountKeys(ctx context.Context, org domain.Seq, limit int) (int, error) {
	return value[int](ctx, tx.w, `SELECT count(*) FROM (SELECT 1 FROM grants WHERE org_key = $1 AND kind = 'key' LIMIT $2) AS found`, org, limit)
}

// CountSignIns counts, up to limit, the valid links, sessions and portal tokens that were created with an org's own
// keys. It returns 0 at once unless key is one of those keys, so that server-wide keys do not pay for the count.
func (tx *Tx) CountSignIns(ctx context.Context, org, key domain.Seq, limit int) (int, error) {
	own, err := value[bool](ctx, tx.w, `SELECT `+exists(`grants WHERE id = $1 AND org_key = $2`), key, org)
	if !own {
		return 0, err
	}
	// "parent > 0" lets the databases use the partial index grants_by_parent.
	return value[int](ctx, tx.w, `SELECT count(*) FROM (SELECT 1 FROM grants
		WHERE parent > 0 AND parent IN (SELECT id FROM grants WHERE org_key = $1 AND kind = 'key')
		AND expires_at > $2 AND session_epoch = (SELECT session_epoch FROM orgs WHERE key = $1) LIMIT $3) AS found`, org, Micros(tx.Now), limit)
}
