package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// incrementVersion adds one to meta.version, once for each transaction, and keeps the new number in
// tx.version. It also locks the meta row, which makes every other change to configuration wait for
// this transaction. The package comment explains the version counters.
func (tx *Tx) incrementVersion(ctx context.Context) (err error) {
	if tx.version == 0 {
		tx.version, err = value[int64](ctx, tx.w, `UPDATE meta SET version = version + 1 RETURNING version`)
	}
	return err
}

// touchOrg gives an org a new version, which invalidates the routes that publishers have cached for
// it.
func (tx *Tx) touchOrg(ctx context.Context, key domain.Seq) error {
	return tx.w.Exec(ctx, `UPDATE orgs SET version = $2 WHERE key = $1`, key, tx.version)
}

// PublishVersion returns a counter that grows when the event catalog changes, an API key is revoked
// or an org is deleted.
func (r *Reads) PublishVersion(ctx context.Context) (int64, error) {
	return value[int64](ctx, r.db, `SELECT publish_version FROM meta`)
}

// touchPublishVersion invalidates the API keys and the event catalog that publishers have cached.
func (tx *Tx) touchPublishVersion(ctx context.Context) error {
	return tx.w.Exec(ctx, `UPDATE meta SET publish_version = publish_version + 1`)
}
