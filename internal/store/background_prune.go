package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Prune removes the history that is older than retention. It also finishes deletions that were
// interrupted, for example by a restart. If one part fails, the others still run. Rows that another
// transaction has locked are left for the next run, and are not an error.
func (s *Store) Prune(ctx context.Context, retention time.Duration) error {
	t, err := s.pruneTimes(ctx, retention)
	if err != nil {
		return err
	}
	now, cutoff := t.now, t.cutoff
	var errs []error
	part := func(name string, err error) {
		if unlessLocked(err) != nil {
			// Cause is applied to each part, because it would keep only the first of the joined errors.
			errs = append(errs, fmt.Errorf("%s: %w", name, domain.Cause(err)))
		}
	}
	part("erase deleted orgs", s.finishOrgDeletions(ctx, now))
	part("cancel the deliveries of deleted endpoints", s.cancelForDeleted(ctx))
	part("cancel the old deliveries of disabled endpoints", s.cancelForDisabled(ctx, t, 0))
	part("cancel old deliveries by their orgs' retention", s.cancelByOrgRetention(ctx, t))
	part("apply the retention of orgs", s.expireByOrg(ctx, t.now))
	part("erase expired data", s.expireData(ctx, t.now))
	part("delete old events", s.expireEvents(ctx, t))
	part("delete deliveries that have no event", s.eraseOrphans(ctx, cutoff, now))
	part("erase deleted endpoints", s.expireEndpoints(ctx, cutoff))
	part("delete old revisions", s.expireRevisions(ctx, cutoff))
	part("delete old replays", s.expireReplays(ctx, cutoff))
	part("delete old filter failures", s.expireFilterFailures(ctx, cutoff))
	part("delete old audit entries", s.expireAudit(ctx, cutoff, now))
	part("delete expired sessions", s.expireGrants(ctx, now))
	part("delete expired idempotency keys", s.deleteInSteps(ctx, "calls", `expires_at < $1`, Micros(now)))
	part("forget deleted orgs", s.deleteInSteps(ctx, "deleted_orgs", `expires_at < $1`, Micros(now)))
	part("delete old statistics", s.expireStats(ctx, cutoff, now))
	part("shrink the database", s.backend.Shrink(ctx))
	return errors.Join(errs...)
}

// finishOrgDeletions erases the rows of deleted orgs, and finally the orgs' own rows.
func (s *Store) finishOrgDeletions(ctx context.Context, now time.Time) error {
	// A publish that was running during the deletion can still commit its events until its
	// transaction times out. The org's row stays for longer than that, or no later run would find
	// and erase those events.
	safeBefore := Micros(now.Add(-time.Minute))
	keys, err := column[domain.Seq](ctx, s.db, `SELECT key FROM orgs WHERE id IS NULL`)
	if err != nil {
		return err
	}
	return forEach(ctx, keys, func(key domain.Seq) error {
		if err := s.EraseOrg(ctx, key); err != nil {
			return err
		}
		return s.update(ctx, func(tx *Tx) error {
			return tx.w.Exec(ctx, `DELETE FROM orgs WHERE key = $1 AND updated_at < $2`, key, safeBefore)
		})
	})
}

// cancelForDeleted cancels all pending deliveries of deleted endpoints. Otherwise they would stay
// pending for ever, and their events would never expire.
func (s *Store) cancelForDeleted(ctx context.Context) error {
	keys, err := column[domain.Seq](ctx, s.db,
		`SELECT key FROM endpoints e WHERE deleted_at > 0 AND EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key)`)
	if err != nil {
		return err
	}
	return forEach(ctx, keys, func(key domain.Seq) error { return s.CancelPending(ctx, key, MaxSeq) })
}

// cancelForDisabled is like cancelForDeleted, for the deliveries of disabled endpoints that were created
// before the cutoff. It goes in id order and stops at the first younger one. A disabled endpoint is given
// no new events, so that one too is old within a retention period. It does not stop at a delivery from
// the future, which could block it for years. That one is cancelled with the old ones that follow it.
//
// If orgRetention is not 0, it is limited to the orgs that have this retention.
func (s *Store) cancelForDisabled(ctx context.Context, t pruneTimes, orgRetention time.Duration) error {
	// A delivery does not store when it was created. That was not after the time in its id, and not
	// after its due time. A parked delivery has no due time, but was created with its event.
	age := `CASE WHEN q.id < $1 THEN 'old' ELSE COALESCE((SELECT CASE WHEN created_at > $4 THEN 'future'
		WHEN created_at < $2 AND (q.due_at < $2 OR q.due_at = $3) THEN 'old' END FROM events WHERE id = q.event_id), 'young') END`
	args := []any{domain.SeqAt(t.cutoff), Micros(t.cutoff), int64(parked), Micros(t.future)}
	keys, err := column[domain.Seq](ctx, s.db, `SELECT key FROM endpoints e WHERE key IN (`+disabledEndpoints+`)
		AND CAST($5 AS BIGINT) IN (0, (SELECT retention FROM orgs WHERE key = e.org_key))
		AND (SELECT `+age+` FROM queue q WHERE endpoint_key = e.key ORDER BY q.id LIMIT 1) <> 'young'`, append(args, orgRetention.Microseconds())...)
	if err != nil {
		return err
	}
	return forEach(ctx, keys, func(key domain.Seq) error {
		var after, lastOld domain.Seq
		for read, young := scanRows, false; read == scanRows && !young; {
			read = 0
			err := s.db.Query(ctx, func(row Row) error {
				var age string
				err := row.Scan(&after, &age)
				if read, young = read+1, young || age == "young"; age == "old" && !young {
					lastOld = after
				}
				return err
			}, `SELECT q.id, `+age+` FROM queue q WHERE endpoint_key = $5 AND q.id > $6 ORDER BY q.id LIMIT $7`,
				append(args, key, after, scanRows)...)
			if err != nil {
				return err
			}
		}
		if lastOld == 0 {
			return nil
		}
		return s.CancelPending(ctx, key, lastOld+1)
	})
}

// disabledEndpoints selects the endpoints that are disabled, or whose org or rule is.
const disabledEndpoints = `SELECT key FROM endpoints WHERE NOT enabled
	UNION ALL SELECT x.key FROM orgs o CROSS JOIN endpoints x WHERE x.org_key = o.key AND NOT o.enabled
	UNION ALL SELECT x.key FROM rules r CROSS JOIN endpoints x WHERE x.org_key = r.org_key AND x.rule_id = r.id AND NOT r.enabled`

// eraseOrphans removes the pending deliveries whose event no longer exists. Format 1 left one
// when an event was redelivered at the moment when it expired. Such a delivery can never be sent.
func (s *Store) eraseOrphans(ctx context.Context, cutoff, now time.Time) error {
	// The ids between cutoff and now are most of a backlog, so they are not read. An expired event has
	// such an id only if the id was ahead, and then a later run finds it.
	for _, ids := range []idRange{{0, domain.SeqAt(cutoff)}, {domain.SeqAt(now.Add(time.Minute)), MaxSeq}} {
		page := func(after domain.Seq) ([]*scanned, error) {
			return all(ctx, s.db, scannedFields, `SELECT event_id, NOT `+exists(`events WHERE id = q.event_id`)+`
				FROM queue q WHERE event_id > $1 AND event_id <= $2 ORDER BY event_id LIMIT $3`, max(after, ids.first), ids.last, scanRows)
		}
		err := scanExpired(ctx, page, func(events []domain.Seq) error {
			return s.inSteps(ctx, func(tx *Tx) (bool, error) { return tx.eraseEvents(ctx, events) })
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// expireEndpoints erases deleted endpoints that no delivery refers to any more.
func (s *Store) expireEndpoints(ctx context.Context, cutoff time.Time) error {
	find := func(skip int) ([]domain.Seq, error) {
		return column[domain.Seq](ctx, s.db, `SELECT key FROM endpoints e WHERE deleted_at > 0 AND deleted_at < $1
			AND NOT EXISTS (SELECT 1 FROM deliveries WHERE endpoint_key = e.key)
			AND NOT EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key) LIMIT $2 OFFSET $3`, Micros(cutoff), stepRows, skip)
	}
	return findAndErase(ctx, s, find, func(tx *Tx, keys []domain.Seq) error {
		_, err := tx.eraseEndpoints(ctx, tx.newBudget(), keys) // find returns those that are left again
		return err
	})
}

func (s *Store) expireReplays(ctx context.Context, cutoff time.Time) error {
	return s.deleteInSteps(ctx, "replays", "finished_at > 0 AND finished_at < $1", Micros(cutoff))
}

// auditRetention is the shortest time for which audit entries are kept, whatever the retention
// setting is. They take little space, and they are often needed long after the change.
const auditRetention = 400 * 24 * time.Hour

func (s *Store) expireAudit(ctx context.Context, cutoff, now time.Time) error {
	return s.deleteInSteps(ctx, "audit", `created_at < $1`, min(Micros(cutoff), Micros(now.Add(-auditRetention))))
}

// expireGrants deletes expired sign-in links and sessions. It keeps expired API keys, so that a
// caller who uses one is told that it has expired.
func (s *Store) expireGrants(ctx context.Context, now time.Time) error {
	return s.deleteInSteps(ctx, "grants", `kind IN ('link', 'session', 'token') AND expires_at < $1`, Micros(now))
}

// expireStats deletes old statistics. It keeps the hourly ones for at least a day, because that is
// the period that the dashboard shows first.
func (s *Store) expireStats(ctx context.Context, cutoff, now time.Time) error {
	for width, before := range map[int]int64{minute: now.Add(-MinuteStatsRetention).Unix(), hour: min(cutoff.Unix(), now.Unix()-25*hour)} {
		find := func(skip int) ([]*bucket, error) {
			return all(ctx, s.db, func(b *bucket) []any { return []any{&b.endpoint, &b.start} },
				`SELECT endpoint_key, start FROM stats WHERE width = $1 AND start < $2 ORDER BY start LIMIT $3 OFFSET $4`,
				width, before, stepRows, skip)
		}
		err := findAndErase(ctx, s, find, func(tx *Tx, buckets []*bucket) error {
			for _, b := range buckets {
				err := tx.w.Exec(ctx, `DELETE FROM stats WHERE endpoint_key = $1 AND width = $2 AND start = $3`, b.endpoint, width, b.start)
				if err != nil {
					return err
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}
