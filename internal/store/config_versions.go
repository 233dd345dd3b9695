package store

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/postern-hooks/postern/internal/domain"
)

// newVersion returns a version for an org, an endpoint or the publish version. It is random and never
// 0. The package comment explains why versions are not counters.
func newVersion() int64 { return 1 + rand.Int64N(math.MaxInt64) }

// touchOrg gives an org a new version, which invalidates the routes that publishers have cached for
// it.
func (tx *Tx) touchOrg(ctx context.Context, key domain.Seq) error {
	return tx.w.Exec(ctx, `UPDATE orgs SET version = $2 WHERE key = $1`, key, tx.version)
}

// PublishVersion returns a version that changes when the event catalog changes, an API key is revoked
// or an org is deleted.
func (r *Reads) PublishVersion(ctx context.Context) (int64, error) {
	return value[int64](ctx, r.db, `SELECT publish_version FROM meta`)
}

// touchPublishVersion invalidates the API keys and the event catalog that publishers have cached.
func (tx *Tx) touchPublishVersion(ctx context.Context) error {
	return tx.w.Exec(ctx, `UPDATE meta SET publish_version = $1`, tx.version)
}
