package store

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

const selectOrgs = `SELECT key, id, name, external_id, enabled, default_profile, max_endpoints, notify_emails,
	version, created_at, updated_at FROM orgs`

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

// SaveOrg stores a change to an org.
func (tx *Tx) SaveOrg(ctx context.Context, o *domain.Org) error {
	o.UpdatedAt = tx.Now
	err := tx.w.Exec(ctx, `UPDATE orgs SET name = $2, external_id = $3, enabled = $4, default_profile = $5,
		max_endpoints = $6, notify_emails = $7, version = $8, updated_at = $9 WHERE key = $1`,
		o.Key, o.Name, o.ExternalID, o.Enabled, o.DefaultProfile, o.MaxEndpoints, toJSON(o.NotifyEmails),
		tx.version, Micros(tx.Now))
	if err != nil {
		return err
	}
	return tx.touchEndpoints(ctx, `org_key = $2 AND deleted_at = 0`, o.Key)
}

// orgTables are the tables in which an org has so few rows that one transaction can delete them
// all.
var orgTables = []string{"rules", "grants", "audit", "notices", "mail"}

// DeleteOrg makes an org inaccessible and frees its id. Its history can be large, so EraseOrg
// removes that afterwards, in steps.
func (tx *Tx) DeleteOrg(ctx context.Context, key domain.Seq) error {
	if err := tx.deleteEndpoints(ctx, key, `org_key = $2`, key); err != nil {
		return err
	}
	for _, table := range orgTables {
		if err := tx.w.Exec(ctx, `DELETE FROM `+table+` WHERE org_key = $1`, key); err != nil {
			return err
		}
	}
	// The org's API keys may still be cached. Without this, they could publish to a new org that
	// has the same id.
	if err := tx.touchPublishVersion(ctx); err != nil {
		return err
	}
	return tx.w.Exec(ctx, `UPDATE orgs SET id = NULL, name = '', external_id = '', notify_emails = '[]', updated_at = $2
		WHERE key = $1`, key, Micros(tx.Now))
}
