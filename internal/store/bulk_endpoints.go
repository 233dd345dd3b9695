package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

// endpointBytes is the size of the large columns of an endpoint's row. SQLite writes them again
// whichever column changes.
const endpointBytes = `octet_length(routing) + octet_length(settings)`

// nextEndpoints returns the next endpoints that c applies to, and moves c past them. size is SQL for
// the bytes that the caller will write for each. Deleted endpoints are included, because skipping
// them could mean reading any number of rows.
func (tx *Tx) nextEndpoints(ctx context.Context, c *bulkChange, b *budget, cost int, size string) (keys []domain.Seq, more bool, err error) {
	var where conditions
	where.within("org_key", c.org)
	where.addText(ofRule, c.ruleID)
	where.add("key > ?", c.reached)
	keys, more, err = b.take(ctx, tx.w, cost, `SELECT key, `+size+` FROM endpoints`, &where, "key")
	if len(keys) > 0 {
		c.reached = keys[len(keys)-1]
	}
	return keys, more, err
}

// touchStep makes lanes read their endpoints again, after a change to the org or rule.
func (tx *Tx) touchStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	keys, more, err := tx.nextEndpoints(ctx, c, b, updateCost, endpointBytes)
	if err != nil {
		return false, err
	}
	if err := tx.touchEndpoints(ctx, `key = ANY($2) AND deleted_at = 0`, keys); err != nil || more {
		return more, err
	}
	// Cached routes have the endpoints' old versions. That only costs the lanes a read, so it is not
	// worth making publishers read all routes again after every step.
	return false, tx.touchOrg(ctx, c.org)
}

// deleteEndpointsStep deletes the endpoints of a deleted org or rule. Nothing is routed to them any
// more, because the org or rule is already disabled.
func (tx *Tx) deleteEndpointsStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	keys, more, err := tx.nextEndpoints(ctx, c, b, updateCost, endpointBytes)
	if err != nil {
		return false, err
	}
	return more, tx.markDeleted(ctx, keys)
}

// renameStep gives endpoints revisions that have the current public id of their org and the current
// name of their rule.
func (tx *Tx) renameStep(ctx context.Context, c *bulkChange, b *budget) (more bool, err error) {
	org, err := tx.OrgByKey(ctx, c.org)
	if errors.Is(err, ErrNotFound) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	keys, more, err := tx.nextEndpoints(ctx, c, b, endpointCost,
		endpointBytes+` + COALESCE((SELECT octet_length(r.sealed) FROM revisions r WHERE r.id = endpoints.revision), 0)`)
	if err != nil {
		return false, err
	}
	endpoints, err := all(ctx, tx.w, func(e *namedEndpoint) []any { return []any{&e.key, &e.revision, &e.ruleName} },
		`SELECT key, revision, COALESCE((SELECT r.name FROM rules r WHERE r.org_key = endpoints.org_key AND r.id = endpoints.rule_id), '')
		FROM endpoints WHERE key = ANY($1) AND deleted_at = 0 ORDER BY key`, keys)
	if err != nil {
		return false, err
	}
	for _, e := range endpoints {
		if err := tx.rename(ctx, e, org.PublicID()); err != nil {
			return false, err
		}
	}
	return more, tx.touchOrg(ctx, c.org)
}

type namedEndpoint struct {
	key, revision domain.Seq
	ruleName      string // empty if it is not an action
}

func (tx *Tx) rename(ctx context.Context, e *namedEndpoint, orgID string) error {
	rev, err := tx.Revision(ctx, e.revision)
	if errors.Is(err, ErrDamaged) {
		return nil // its deliveries tell the user to save the endpoint, which also gives it the new names
	} else if err != nil {
		return err
	}
	if rev.OrgID == orgID && (e.ruleName == "" || rev.RuleName == e.ruleName) {
		return nil
	}
	if rev.OrgID = orgID; e.ruleName != "" {
		rev.RuleName = e.ruleName
	}
	id, err := tx.addRevision(ctx, e.key, rev)
	if err != nil {
		return err
	}
	tx.changed = append(tx.changed, EndpointVersion{e.key, tx.version})
	return tx.w.Exec(ctx, `UPDATE endpoints SET revision = $2, version = $3, updated_at = $4 WHERE key = $1`, e.key, id, tx.version, Micros(tx.Now))
}
