package postgres

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// A replica's row is its lease, by the database's clock. Its partitions pass
// to others only when it lets them go or its row is deleted. Every write takes
// a lock on that row, so none can land once the row is gone.

// join registers under a new fencing number, with a node that no other replica has.
func (m *Member) join(ctx context.Context) error {
	var id, node int64
	err := m.inTx(ctx, func(t *tx) error {
		// Alone, so that an outdated replica hears why before a changed table can fail it.
		if _, err := t.Fence(ctx); err != nil {
			return err
		}
		t.batch.Queue(`SELECT FROM meta FOR UPDATE`) // joiners take turns
		return t.Query(ctx, func(row store.Row) error { return row.Scan(&id, &node) },
			`INSERT INTO replicas (node, session, host, version, expires_at)
			SELECT n % $1, $2, $3, $4, clock_timestamp() + $5 FROM meta, generate_series(starts, starts + $1 - 1) n
			WHERE n % $1 NOT IN (SELECT node FROM replicas) ORDER BY n LIMIT 1 RETURNING id, node`,
			store.MaxNodes, m.db.session, m.Host, m.Version, m.Lease)
	})
	if err == nil && id == 0 {
		err = fmt.Errorf("the database already has %d replicas, which is the limit; stop some", store.MaxNodes)
	}
	if err != nil {
		return err
	}
	m.Store.SetNode(node)
	m.db.replica.Store(id)
	m.announce.Raise()
	return nil
}

func (m *Member) inTx(ctx context.Context, f func(*tx) error) error {
	t, err := m.db.begin(ctx, m.db.control, m.announce)
	if err != nil {
		return err
	}
	defer t.Rollback(ctx)
	if err := f(t); err != nil {
		return err
	}
	return t.Commit(ctx)
}

// roster is the cluster as one heartbeat saw it.
type roster struct {
	sentAt      time.Time
	staying     []int64
	expired     bool // some other replica's lease has run out
	mine, free  partitionSet
	heldByOther map[domain.Seq]domain.Seq
	holding     bool
}

// keepLease renews the lease and takes one step toward an even spread. It reports whether a handover is under way.
func (m *Member) keepLease(ctx context.Context) (busy bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, m.Lease/3)
	defer cancel()
	r, err := m.heartbeat(ctx)
	if errors.Is(err, pgx.ErrNoRows) {
		if m.share.Swap(&share{}).fence != 0 {
			m.Logger.Warn("this replica's lease ran out and its work has moved; joining again")
		}
		m.lanes.DropUnleased()
		return true, m.join(ctx)
	} else if err != nil {
		m.healthySince = time.Time{}
		return false, err
	}
	if m.healthySince.IsZero() {
		m.healthySince = time.Now()
	}
	due := 0
	if rank := slices.Index(r.staying, m.db.replica.Load()); rank >= 0 {
		due = quota(rank, len(r.staying))
	}
	keep := r.mine.lowest(due)
	m.publish(r, keep)
	// A hold lasts as long as its receiver hangs, so it must not put off the steps below.
	releasing := keep != r.mine || r.holding
	if releasing {
		if err := m.release(ctx, r.mine&^keep); err != nil {
			return true, err
		}
	}
	switch {
	case keep.size() < due && r.free != 0:
		return true, m.claim(ctx, due-keep.size())
	// After an outage every lease has run out. Their holders get time to come back.
	case r.expired && time.Since(m.healthySince) > m.Lease/4:
		return true, m.reap(ctx)
	}
	return releasing || len(r.heldByOther) > 0, nil
}

func (m *Member) heartbeat(ctx context.Context) (*roster, error) {
	id := m.db.replica.Load()
	r := &roster{sentAt: time.Now(), heldByOther: map[domain.Seq]domain.Seq{}}
	b := &pgx.Batch{}
	b.Queue(txSettings)
	b.Queue(`UPDATE replicas SET expires_at = clock_timestamp() + $2, leaving = $3 WHERE id = $1 RETURNING id`, id, m.Lease, m.leaving).
		QueryRow(func(row pgx.Row) error { return row.Scan(nil) })
	b.Queue(`SELECT ARRAY(SELECT id FROM replicas WHERE NOT leaving ORDER BY id),
			EXISTS (SELECT FROM replicas WHERE expires_at < clock_timestamp()),
			COALESCE(bit_or(1::int8 << number::int) FILTER (WHERE replica = $1), 0),
			COALESCE(bit_or(1::int8 << number::int) FILTER (WHERE replica IS NULL), 0)
		FROM partitions`, id).QueryRow(func(row pgx.Row) error {
		var mine, free int64
		err := row.Scan(&r.staying, &r.expired, &mine, &free)
		r.mine, r.free = partitionSet(mine), partitionSet(free)
		return err
	})
	// After the partitions, so that none is seen without the holds that came with it.
	b.Queue(`SELECT endpoint_key, org_key, replica FROM holds`).Query(func(rows pgx.Rows) error {
		var endpoint, org domain.Seq
		var holder int64
		_, err := pgx.ForEachRow(rows, []any{&endpoint, &org, &holder}, func() error {
			if holder == id {
				r.holding = true
			} else if r.mine.has(endpoint) {
				r.heldByOther[endpoint] = org
			}
			return nil
		})
		return err
	})
	return r, m.db.control.SendBatch(ctx, b).Close()
}

// publish tells the lanes what they may do.
func (m *Member) publish(r *roster, owned partitionSet) {
	// The margin covers an attempt that has been let through and is about to start.
	next := &share{fence: m.db.replica.Load(), owned: owned, held: r.heldByOther, until: r.sentAt.Add(m.Lease * 4 / 5)}
	last := m.share.Load()
	var freed []store.Backlog
	for endpoint, org := range last.held {
		if _, still := next.held[endpoint]; !still {
			freed = append(freed, store.Backlog{Endpoint: endpoint, Org: org})
		}
	}
	gained := func() bool { return owned&^last.owned != 0 || !time.Now().Before(last.until) }
	if gained() || len(freed) > 0 {
		m.lanes.MarkHandover() // first, since a fresh delivery may start as soon as the share is stored
	}
	m.share.Store(next)
	// Asked again, as lanes are dropped if the last share ran out at any time before this.
	if gained() {
		m.adopt.Store(true)
		m.poll.Raise()
	}
	for _, b := range freed {
		m.lanes.Wake(b)
	}
	if owned != last.owned {
		m.Logger.Debug("partitions", "owned", owned.size(), "replicas", len(r.staying))
	}
}

// release lets partitions go without waiting for their slowest receiver: the
// endpoints with attempts under way stay behind as holds, until those end.
func (m *Member) release(ctx context.Context, set partitionSet) error {
	id := m.db.replica.Load()
	busy := m.lanes.DropUnleased()
	fresh := slices.DeleteFunc(slices.Clone(busy), func(b store.Backlog) bool { return !set.has(b.Endpoint) })
	endpoint := func(b store.Backlog) int64 { return int64(b.Endpoint) }
	return m.inTx(ctx, func(t *tx) error {
		if set != 0 {
			// This waits out the commits that have left no wake-ups, trusting that the partitions are ours.
			t.batch.Queue(`SELECT FROM replicas WHERE id = $1 FOR UPDATE`, id)
			t.batch.Queue(`UPDATE partitions SET replica = NULL WHERE replica = $1 AND $2::int8 >> number::int & 1 = 1`, id, int64(set)).
				Exec(t.newsIfAny)
			t.batch.Queue(`INSERT INTO holds (endpoint_key, org_key, replica)
				SELECT *, $3::int8 FROM unnest($1::int8[], $2::int8[]) ON CONFLICT DO NOTHING`,
				each(fresh, endpoint), each(fresh, func(b store.Backlog) int64 { return int64(b.Org) }), id)
		}
		t.batch.Queue(`DELETE FROM holds WHERE replica = $1 AND endpoint_key <> ALL ($2::int8[])`, id, each(busy, endpoint)).
			Exec(t.newsIfAny)
		return nil
	})
}

func (m *Member) claim(ctx context.Context, n int) error {
	return m.inTx(ctx, func(t *tx) error {
		t.batch.Queue(`UPDATE partitions SET replica = $1 WHERE number = ANY (ARRAY(
			SELECT number FROM partitions WHERE replica IS NULL ORDER BY number LIMIT $2 FOR UPDATE SKIP LOCKED))`, m.db.replica.Load(), n).
			Exec(t.newsIfAny)
		return nil
	})
}

// reap deletes the replicas whose lease has run out, first ending any transaction that one has left open.
func (m *Member) reap(ctx context.Context) error {
	return m.inTx(ctx, func(t *tx) error {
		t.batch.Queue(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
			WHERE usename = current_user AND xact_start < now() - $1::interval
			AND application_name IN (SELECT session FROM replicas WHERE expires_at < clock_timestamp())`, m.Lease/2)
		t.batch.Queue(`DELETE FROM replicas WHERE id IN (
			SELECT id FROM replicas WHERE expires_at < clock_timestamp() FOR UPDATE SKIP LOCKED)`).Exec(t.newsIfAny)
		return nil
	})
}

// Replicas lists the replicas, oldest first.
func (db *DB) Replicas(ctx context.Context) (replicas []domain.Replica, err error) {
	err = db.Query(ctx, func(row store.Row) error {
		var r domain.Replica
		err := row.Scan(&r.ID, &r.Host, &r.Version, &r.JoinedAt, &r.Live, &r.Leaving, &r.Partitions)
		replicas = append(replicas, r)
		return err
	}, `SELECT id, host, version, joined_at, expires_at > clock_timestamp(), leaving,
		(SELECT count(*) FROM partitions WHERE replica = r.id) FROM replicas r ORDER BY id`)
	return replicas, err
}
