package postgres

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Replicas lists the replicas, oldest first.
func (db *DB) Replicas(ctx context.Context) (replicas []domain.Replica, err error) {
	err = db.Query(ctx, func(row store.Row) error {
		var r domain.Replica
		var problems []byte
		err := row.Scan(&r.ID, &r.Host, &r.Version, &r.JoinedAt, &r.RenewedAt, &r.Live, &r.Leaving, &r.Ready, &r.Self, &problems, &r.Partitions)
		if err == nil {
			err = json.Unmarshal(problems, &r.Problems)
		}
		replicas = append(replicas, r)
		return err
	}, `SELECT id, host, version, joined_at, renewed_at, NOT `+leaseExpired+`, leaving, ready, session = $1, problems,
		(SELECT count(*) FROM partitions WHERE replica = r.id) FROM replicas r ORDER BY id`, db.session)
	return replicas, err
}

// CheckIdle returns an error if any replica has a lease that has not expired.
func CheckIdle(ctx context.Context, db store.Reader) error {
	if installed, err := Installed(ctx, db); !installed {
		return err
	}
	hosts, err := one[*string](ctx, db, `SELECT string_agg(DISTINCT host, ', ') FROM replicas WHERE expires_at > clock_timestamp()`)
	if hosts != nil {
		return fmt.Errorf("the PostgreSQL database has live replicas, on %s; stop them all (one that was killed counts as live for another %v)", *hosts, DefaultLease)
	}
	return err
}
