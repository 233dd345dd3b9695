package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

func (tx *Tx) incrementVersion(ctx context.Context) (err error) {
	if tx.version == 0 {
		tx.version, err = value[int64](ctx, tx.w, `UPDATE meta SET version = version + 1 RETURNING version`)
	}
	return err
}

// touchOrg outdates the routes that publishers hold for an org.
func (tx *Tx) touchOrg(ctx context.Context, key domain.Seq) error {
	return tx.w.Exec(ctx, `UPDATE orgs SET version = $2 WHERE key = $1`, key, tx.version)
}

// PublishVersion grows when the catalog changes or a key is revoked.
func (r *Reads) PublishVersion(ctx context.Context) (int64, error) {
	return value[int64](ctx, r.db, `SELECT publish_version FROM meta`)
}

func (tx *Tx) touchPublishVersion(ctx context.Context) error {
	return tx.w.Exec(ctx, `UPDATE meta SET publish_version = publish_version + 1`)
}
