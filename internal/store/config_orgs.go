package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	orgColumns = `o.key, o.id, o.name, o.external_id, o.enabled, o.default_profile, o.max_endpoints, o.notify_emails,
		o.version, o.created_at, o.updated_at`
	selectOrgs = `SELECT ` + orgColumns + ` FROM orgs o`
)

func orgFields(o *domain.Org) []any {
	return []any{
		&o.Key, &o.ID, &o.Name, &o.ExternalID, &o.Enabled, &o.DefaultProfile, &o.MaxEndpoints, asJSON(&o.NotifyEmails),
		&o.Version, asTime(&o.CreatedAt), asTime(&o.UpdatedAt),
	}
}

// Org returns the org with this id.
func (r *Reads) Org(ctx context.Context, id string) (*domain.Org, error) {
	return one(ctx, r.db, orgFields, selectOrgs+` WHERE id = $1`, id)
}

// OrgByKey returns the org with this key.
func (r *Reads) OrgByKey(ctx context.Context, key domain.Seq) (*domain.Org, error) {
	return one(ctx, r.db, orgFields, selectOrgs+` WHERE key = $1 AND id IS NOT NULL`, key)
}

// Orgs lists orgs, newest first. If search is not empty, it lists only those whose id, name or
// external id contains it, ignoring case.
func (r *Reads) Orgs(ctx context.Context, search string, p Page) ([]*domain.Org, error) {
	var c conditions
	// The two databases share no function that finds a substring, and LIKE would treat % and _ as
	// wildcards. So this tests whether removing the search text changes the string.
	c.addText(`replace(lower(id || ' ' || name || ' ' || external_id), lower(?), '') <> lower(id || ' ' || name || ' ' || external_id)`, search)
	c.add("id <> ?", domain.OperatorOrg)
	sql := selectOrgs + c.page("key", p)
	return all(ctx, r.db, orgFields, sql, c.args...)
}

// EnsureOrg returns the org with this id, and creates it if it does not exist.
func (tx *Tx) EnsureOrg(ctx context.Context, id string) (*domain.Org, error) {
	org, err := tx.Org(ctx, id)
	if !errors.Is(err, ErrNotFound) {
		return org, err
	}
	org = &domain.Org{Key: tx.ids.next(), ID: id, Enabled: true, Version: tx.version, CreatedAt: tx.Now, UpdatedAt: tx.Now}
	return org, tx.w.Exec(ctx, `INSERT INTO orgs (key, id, name, external_id, enabled, default_profile, notify_emails, version, created_at, updated_at)
		VALUES ($1, $2, '', '', TRUE, '', '[]', $3, $4, $4)`, org.Key, id, tx.version, Micros(tx.Now))
}

// SaveOrg stores a change to an org. If the org is disabled or enabled, telling its lanes is a bulk
// change. So is revising its endpoints if its public id changes, which templates can use.
func (tx *Tx) SaveOrg(ctx context.Context, o *domain.Org) error {
	was, err := tx.OrgByKey(ctx, o.Key)
	if err != nil {
		return err
	}
	o.UpdatedAt = tx.Now
	err = tx.w.Exec(ctx, `UPDATE orgs SET name = $2, external_id = $3, enabled = $4, default_profile = $5,
		max_endpoints = $6, notify_emails = $7, version = $8, updated_at = $9 WHERE key = $1`,
		o.Key, o.Name, o.ExternalID, o.Enabled, o.DefaultProfile, o.MaxEndpoints, toJSON(o.NotifyEmails),
		tx.version, Micros(tx.Now))
	if err == nil && o.Enabled != was.Enabled {
		err = tx.startBulk(ctx, bulkChange{org: o.Key, kind: bulkTouch})
	}
	if err == nil && o.PublicID() != was.PublicID() {
		err = tx.startBulk(ctx, bulkChange{org: o.Key, kind: bulkRename})
	}
	return err
}

// DeleteOrg disables an org, makes it inaccessible and frees its id. Erasing its rows is a bulk change.
func (tx *Tx) DeleteOrg(ctx context.Context, key domain.Seq) error {
	err := tx.w.Exec(ctx, `UPDATE orgs SET id = NULL, name = '', external_id = '', notify_emails = '[]', enabled = FALSE,
		version = $2, updated_at = $3 WHERE key = $1`, key, tx.version, Micros(tx.Now))
	if err != nil {
		return err
	}
	// The org's mail must not be sent any more, and its unfinished changes no longer matter.
	err = tx.execEach(ctx, []domain.Seq{key}, `DELETE FROM mail WHERE org_key = ANY($1)`, `DELETE FROM bulk_changes WHERE org_key = ANY($1)`)
	if err != nil {
		return err
	}
	if err := tx.deleteGrantsOfOrg(ctx, key); err != nil {
		return err
	}
	if err := tx.startBulk(ctx, bulkChange{org: key, kind: bulkDeleteOrg}); err != nil {
		return err
	}
	// The org's API keys may still be cached. Without this, they could publish to a new org that
	// has the same id. It comes last, because it locks a row that all orgs share.
	return tx.touchPublishVersion(ctx)
}
