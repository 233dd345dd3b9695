package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

const selectGrants = `SELECT g.id, g.kind, g.hash, g.name, g.hint, g.role, g.org_key, COALESCE(o.id, ''), g.user_id, g.parent,
	g.ends_by, g.created_at, g.expires_at, g.feature_flags FROM grants g LEFT JOIN orgs o ON o.key = g.org_key`

// notEnded is true for a grant unless its org is deleted, its parent key is revoked, or its org's
// sessions were ended. Each of those can end any number of grants, so some rows may stay: see deleteEnded.
// Without this condition, the key of a deleted org would be read as a key of the whole server.
const notEnded = `(g.org_key = 0 OR o.id IS NOT NULL AND (g.kind = 'key' OR g.session_epoch = o.session_epoch))
	AND (g.parent = 0 OR EXISTS (SELECT 1 FROM grants parent WHERE parent.id = g.parent))`

func (r *Reads) grantFields(g *domain.Grant) []any {
	return []any{
		r.asID(&g.ID), &g.Kind, &g.Hash, &g.Name, &g.Hint, &g.Role, &g.OrgKey, &g.OrgID, &g.User, &g.Parent,
		asTime(&g.EndsBy), asTime(&g.CreatedAt), asTime(&g.ExpiresAt), asJSON(&g.FeatureFlags),
	}
}

// GrantByHash returns the grant whose token has this hash, even if it has expired.
func (r *Reads) GrantByHash(ctx context.Context, kind domain.GrantKind, hash string) (*domain.Grant, error) {
	return one(ctx, r.db, r.grantFields, selectGrants+` WHERE g.hash = $1 AND g.kind || '' = $2 AND `+notEnded, hash, kind)
}

// Key returns an API key.
func (r *Reads) Key(ctx context.Context, id domain.Seq) (*domain.Grant, error) {
	return one(ctx, r.db, r.grantFields, selectGrants+` WHERE g.id = $1 AND g.kind = 'key' AND `+notEnded, id)
}

// HoldKey stops an API key from being revoked until the transaction ends. It returns ErrNotFound if
// that has already happened.
func (tx *Tx) HoldKey(ctx context.Context, id domain.Seq) error {
	_, err := value[domain.Seq](ctx, tx.w, `SELECT id FROM grants g WHERE id = $1 AND kind = 'key'
		AND (org_key = 0 OR `+exists(`orgs WHERE key = g.org_key AND id IS NOT NULL`)+`) FOR SHARE`, id)
	return err
}

// Keys lists an org's API keys, newest first. If org is 0, it lists those of the whole server.
func (r *Reads) Keys(ctx context.Context, org domain.Seq, p Page) ([]*domain.Grant, error) {
	c := conditions{parts: []string{"g.kind = 'key'", notEnded}}
	c.addSeq("g.org_key = ?", org)
	sql := selectGrants + c.page("g.id", p)
	return all(ctx, r.db, r.grantFields, sql, c.args...)
}

// AddGrant stores g and sets its ID.
func (tx *Tx) AddGrant(ctx context.Context, g *domain.Grant) error {
	g.ID, g.CreatedAt = tx.NewID(), tx.Now
	return tx.w.Exec(ctx, `INSERT INTO grants (id, kind, hash, name, hint, role, org_key, user_id, parent, ends_by, created_at, expires_at,
			feature_flags, session_epoch)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, COALESCE((SELECT session_epoch FROM orgs WHERE key = $7), 0))`,
		g.ID.Seq(), g.Kind, g.Hash, g.Name, g.Hint, g.Role, g.OrgKey, g.User, g.Parent,
		Micros(g.EndsBy), Micros(g.CreatedAt), Micros(g.ExpiresAt), toJSON(g.FeatureFlags))
}

// deleteEnded deletes as many of the grants that match where as the transaction's budget allows, and
// leaves only the rest of that budget for later work. where has one parameter. notEnded covers the
// grants that stay, but replicas of schema version 1 do not have that check, and they still serve reads
// during a rolling deploy.
func (tx *Tx) deleteEnded(ctx context.Context, where string, arg domain.Seq) error {
	b := tx.newBudget()
	if *b <= 0 {
		return nil
	}
	ids, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM grants WHERE `+where+` LIMIT $2`, arg, b.rows(deleteCost))
	if err != nil || len(ids) == 0 {
		return err
	}
	tx.budget -= budget(len(ids) * deleteCost)
	return tx.execEach(ctx, ids, `DELETE FROM grants WHERE id = ANY($1)`)
}

const sessionsOfOrg = `org_key = $1 AND kind IN ('link', 'session', 'token')`

// DeleteGrant deletes g. If g is an API key, that also ends the sign-in links and sessions that
// were created with it.
func (tx *Tx) DeleteGrant(ctx context.Context, g *domain.Grant) error {
	if err := tx.w.Exec(ctx, `DELETE FROM grants WHERE id = $1`, g.ID.Seq()); err != nil || g.Kind != domain.GrantKey {
		return err
	}
	// The second condition lets the databases use the partial index grants_by_parent.
	if err := tx.deleteEnded(ctx, `parent = $1 AND parent > 0`, g.ID.Seq()); err != nil {
		return err
	}
	return tx.touchPublishVersion(ctx)
}

// DeleteSessions ends an org's sessions and unused sign-in links.
func (tx *Tx) DeleteSessions(ctx context.Context, org domain.Seq) error {
	if err := tx.w.Exec(ctx, `UPDATE orgs SET session_epoch = session_epoch + 1 WHERE key = $1`, org); err != nil {
		return err
	}
	return tx.deleteEnded(ctx, sessionsOfOrg, org)
}

// deleteGrantsOfOrg deletes grants of a deleted org. Keys come first, because they may never expire.
func (tx *Tx) deleteGrantsOfOrg(ctx context.Context, org domain.Seq) error {
	if err := tx.deleteEnded(ctx, `org_key = $1 AND kind = 'key'`, org); err != nil {
		return err
	}
	return tx.deleteEnded(ctx, sessionsOfOrg, org)
}
