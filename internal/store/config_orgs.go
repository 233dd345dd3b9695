package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	orgColumns = `o.key, o.id, o.name, o.external_id, o.enabled, o.default_profile, o.max_endpoints, o.notify_emails,
		o.version, o.created_at, o.updated_at, COALESCE(o.uid, ''), o.metadata, o.retention, o.data_retention, o.rate_limit`
	selectOrgs = `SELECT ` + orgColumns + ` FROM orgs o`
)

func orgFields(o *domain.Org) []any {
	return []any{
		&o.Key, &o.ID, &o.Name, &o.ExternalID, &o.Enabled, &o.DefaultProfile, &o.MaxEndpoints, asJSON(&o.NotifyEmails),
		&o.Version, asTime(&o.CreatedAt), asTime(&o.UpdatedAt),
		&o.UID, asJSON(&o.Metadata), asDuration(&o.Retention), asDuration(&o.DataRetention), &o.RateLimit,
	}
}

// Org returns the org with this id.
func (r *Reads) Org(ctx context.Context, id string) (*domain.Org, error) {
	return one(ctx, r.db, orgFields, selectOrgs+` WHERE id = $1`, id)
}

// OrgByName returns the org that has name as its id or its uid.
func (r *Reads) OrgByName(ctx context.Context, name string) (*domain.Org, error) {
	return one(ctx, r.db, orgFields, selectOrgs+` WHERE id = $1 UNION ALL `+selectOrgs+` WHERE uid = $1`, name)
}

// OrgPosition returns the key of an org, even if it was deleted in the last hour.
func (r *Reads) OrgPosition(ctx context.Context, id string) (domain.Seq, error) {
	return value[domain.Seq](ctx, r.db, `SELECT key FROM orgs WHERE id = $1 UNION ALL SELECT id FROM deleted_orgs WHERE org_id = $1 ORDER BY 1 DESC`, id)
}

// OrgByKey returns the org with this key.
func (r *Reads) OrgByKey(ctx context.Context, key domain.Seq) (*domain.Org, error) {
	return one(ctx, r.db, orgFields, selectOrgs+` WHERE key = $1 AND id IS NOT NULL`, key)
}

// Orgs lists orgs. If search is not empty, it lists only those whose id, uid, name or
// external id contains it, ignoring case.
func (r *Reads) Orgs(ctx context.Context, search string, p Page) ([]*domain.Org, error) {
	var c conditions
	// The two databases share no function that finds a substring, and LIKE would treat % and _ as
	// wildcards. So this tests whether removing the search text changes the string.
	const text = `lower(id || ' ' || COALESCE(uid, '') || ' ' || name || ' ' || external_id)`
	c.addText(`replace(`+text+`, lower(?), '') <> `+text, search)
	c.add("id <> ?", domain.OperatorOrg)
	sql := selectOrgs + c.page("key", p)
	return all(ctx, r.db, orgFields, sql, c.args...)
}

// EnsureOrg returns the org with this id, and creates it if it does not exist.
func (tx *Tx) EnsureOrg(ctx context.Context, id string) (*domain.Org, error) {
	org, err := tx.OrgByName(ctx, id)
	if err == nil && org.ID != id {
		// A second org would take the events that were meant for this one, and have no endpoint for them.
		return nil, domain.Errorf(domain.KindConflict, domain.FieldOrg, "%q is the uid of another org; use that org's id, %s", id, org.ID)
	} else if !errors.Is(err, ErrNotFound) {
		return org, err
	}
	org = &domain.Org{Key: tx.ids.next(), ID: id, Enabled: true, Version: tx.version, CreatedAt: tx.Now, UpdatedAt: tx.Now}
	return org, tx.w.Exec(ctx, `INSERT INTO orgs (key, id, name, external_id, enabled, default_profile, notify_emails, version, created_at, updated_at)
		VALUES ($1, $2, '', '', TRUE, '', '[]', $3, $4, $4)`, org.Key, id, tx.version, Micros(tx.Now))
}

// Created reports whether EnsureOrg has just created o. Call it before SaveOrg.
func (tx *Tx) Created(o *domain.Org) bool { return o.Version == tx.version }

// SaveOrg stores a change to an org. If the org is disabled or enabled or gets another rate limit, telling its
// lanes is a bulk change. So is revising its endpoints if its public id changes, which templates can use.
func (tx *Tx) SaveOrg(ctx context.Context, o *domain.Org) error {
	was, err := tx.OrgByKey(ctx, o.Key)
	if err != nil {
		return err
	}
	if o.UID != was.UID && o.UID != "" {
		if err := tx.claimUID(ctx, o); err != nil {
			return err
		}
	}
	o.UpdatedAt = tx.Now
	err = tx.w.Exec(ctx, `UPDATE orgs SET name = $2, external_id = $3, enabled = $4, default_profile = $5,
		max_endpoints = $6, notify_emails = $7, version = $8, updated_at = $9,
		uid = NULLIF($10, ''), metadata = $11, retention = $12, data_retention = $13, rate_limit = $14 WHERE key = $1`,
		o.Key, o.Name, o.ExternalID, o.Enabled, o.DefaultProfile, o.MaxEndpoints, toJSON(o.NotifyEmails),
		tx.version, Micros(tx.Now), o.UID, toJSON(o.Metadata), o.Retention.Microseconds(), o.DataRetention.Microseconds(), o.RateLimit)
	if err == nil && (o.Enabled != was.Enabled || o.RateLimit != was.RateLimit) {
		err = tx.startBulk(ctx, bulkChange{org: o.Key, kind: bulkTouch})
	}
	if err == nil && o.PublicID() != was.PublicID() {
		err = tx.startBulk(ctx, bulkChange{org: o.Key, kind: bulkRename})
	}
	return err
}

// claimUID fails if o's uid is the id or uid of another org. It takes the lock that the creation of an org with that
// id would take, so that neither that nor another claim can happen at the same time.
func (tx *Tx) claimUID(ctx context.Context, o *domain.Org) error {
	if err := tx.w.Lock(ctx, o.UID); err != nil {
		return err
	}
	switch other, err := tx.OrgByName(ctx, o.UID); {
	case errors.Is(err, ErrNotFound):
		return nil
	case err != nil || other.Key == o.Key:
		return err
	}
	return domain.Errorf(domain.KindConflict, "uid", "%q is the id or uid of another org; choose another uid", o.UID)
}

// DeleteOrg disables an org, makes it inaccessible and frees its id. Erasing its rows is a bulk change.
func (tx *Tx) DeleteOrg(ctx context.Context, key domain.Seq) error {
	err := tx.w.Exec(ctx, `INSERT INTO deleted_orgs (id, org_id, expires_at) VALUES ($1, (SELECT id FROM orgs WHERE key = $1), $2)`,
		key, Micros(tx.Now.Add(time.Hour)))
	if err != nil {
		return err
	}
	err = tx.w.Exec(ctx, `UPDATE orgs SET id = NULL, uid = NULL, name = '', metadata = 'null', external_id = '', notify_emails = '[]', enabled = FALSE,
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
