package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Prune removes the history that is older than retention. It also finishes deletions that were
// interrupted, for example by a restart. If one part fails, the others still run.
func (s *Store) Prune(ctx context.Context, retention time.Duration) error {
	cutoff := s.clock.Now().Add(-retention)
	return errors.Join(
		s.finishOrgDeletions(ctx),
		s.cancelUndeliverable(ctx, cutoff),
		s.expireEvents(ctx, cutoff),
		s.eraseOrphans(ctx, cutoff),
		s.expireEndpoints(ctx, cutoff),
		s.expireRevisions(ctx, cutoff),
		s.expireReplays(ctx, cutoff),
		s.expireAudit(ctx, cutoff),
		s.expireGrants(ctx),
		s.expireStats(ctx, cutoff),
		s.backend.Shrink(ctx),
	)
}

// finishOrgDeletions erases the rows of deleted orgs, and finally the orgs' own rows.
func (s *Store) finishOrgDeletions(ctx context.Context) error {
	// A publish that was running during the deletion can still commit its events until its
	// transaction times out. The org's row stays for longer than that, or no later run would find
	// and erase those events.
	safeBefore := Micros(s.clock.Now().Add(-time.Minute))
	keys, err := column[domain.Seq](ctx, s.db, `SELECT key FROM orgs WHERE id IS NULL`)
	if err != nil {
		return err
	}
	for _, key := range keys {
		if err := s.EraseOrg(ctx, key); err != nil {
			return err
		}
		err := s.update(ctx, func(tx *Tx) error {
			return tx.w.Exec(ctx, `DELETE FROM orgs WHERE key = $1 AND updated_at < $2`, key, safeBefore)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// cancelUndeliverable cancels all pending deliveries of deleted endpoints, and those of disabled
// endpoints that were created before cutoff. Otherwise they would stay pending for ever, and their
// events would never expire.
func (s *Store) cancelUndeliverable(ctx context.Context, cutoff time.Time) error {
	type cancellation struct{ key, before domain.Seq }
	found, err := all(ctx, s.db, func(c *cancellation) []any { return []any{&c.key, &c.before} },
		`SELECT key, CAST($2 AS BIGINT) FROM endpoints e WHERE deleted_at > 0
			AND EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key)
		UNION ALL
		SELECT key, CAST($1 AS BIGINT) FROM endpoints e WHERE key IN (`+disabledEndpoints+`)
			AND EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key AND id < $1)`,
		domain.SeqAt(cutoff), MaxSeq)
	if err != nil {
		return err
	}
	for _, c := range found {
		if err := s.CancelPending(ctx, c.key, c.before); err != nil {
			return err
		}
	}
	return nil
}

// disabledEndpoints selects the endpoints that are disabled, or whose org or rule is.
const disabledEndpoints = `SELECT key FROM endpoints WHERE NOT enabled
	UNION ALL SELECT x.key FROM orgs o CROSS JOIN endpoints x WHERE x.org_key = o.key AND NOT o.enabled
	UNION ALL SELECT x.key FROM rules r CROSS JOIN endpoints x WHERE x.org_key = r.org_key AND x.rule_id = r.id AND NOT r.enabled`

// expireEvents erases the events that are older than cutoff, with their deliveries and attempts. It
// keeps an event that has a pending delivery, or a delivery that ended after cutoff.
func (s *Store) expireEvents(ctx context.Context, cutoff time.Time) error {
	inUse := `(` + exists(`queue WHERE event_id = e.id`) + ` OR ` + exists(`deliveries WHERE event_id = e.id AND finished_at >= $3`) + `)`
	find := func(after domain.Seq) ([]domain.Seq, error) {
		return column[domain.Seq](ctx, s.db, `SELECT id FROM events e WHERE id > $1 AND id < $2 AND NOT `+inUse+` ORDER BY id LIMIT $4`,
			after, domain.SeqAt(cutoff), Micros(cutoff), stepRows)
	}
	return s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) (bool, error) {
		// Check again inside the transaction, because an event may have been redelivered since it
		// was found.
		unused, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM events e WHERE id >= $1 AND id = ANY($2) AND NOT `+inUse,
			ids[0], ids, Micros(cutoff))
		if err != nil {
			return false, err
		}
		return tx.eraseEvents(ctx, unused)
	})
}

// eraseOrphans removes the pending deliveries whose event no longer exists. That happens when an
// event is redelivered at the moment when it expires. Such a delivery can never be sent.
func (s *Store) eraseOrphans(ctx context.Context, cutoff time.Time) error {
	ids, err := column[domain.Seq](ctx, s.db, `SELECT DISTINCT event_id FROM queue q WHERE event_id < $1
		AND NOT `+exists(`events WHERE id = q.event_id`)+` LIMIT $2`, domain.SeqAt(cutoff), stepRows)
	if err != nil || len(ids) == 0 {
		return err
	}
	return s.inSteps(ctx, func(tx *Tx) (bool, error) { return tx.eraseEvents(ctx, ids) })
}

// expireEndpoints erases deleted endpoints that no delivery refers to any more.
func (s *Store) expireEndpoints(ctx context.Context, cutoff time.Time) error {
	keys, err := column[domain.Seq](ctx, s.db, `SELECT key FROM endpoints e WHERE deleted_at > 0 AND deleted_at < $1
		AND NOT EXISTS (SELECT 1 FROM deliveries WHERE endpoint_key = e.key)
		AND NOT EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key) LIMIT $2`, Micros(cutoff), stepRows)
	if err != nil || len(keys) == 0 {
		return err
	}
	return s.inSteps(ctx, func(tx *Tx) (bool, error) { return tx.eraseEndpoints(ctx, keys) })
}

// expireRevisions erases the revisions that are no longer used by their endpoint or by any
// delivery.
//
// Looking for a revision's deliveries would need another index, which would slow down every write.
// It uses time instead. A revision is only given to events that are older than the revision that
// replaced it. So once the org has no event that old, the revision is unused.
func (s *Store) expireRevisions(ctx context.Context, cutoff time.Time) error {
	// The margin of one hour allows for differences between replicas' clocks, and for events that
	// were routed just before an edit and stored just after it.
	margin := domain.SeqAt(cutoff) - domain.SeqAt(cutoff.Add(-time.Hour))
	find := func(after domain.Seq) ([]domain.Seq, error) {
		// The ">=" on org_key forces the use of the org's index, for the reason that
		// conditions.within gives.
		return column[domain.Seq](ctx, s.db, `SELECT id FROM (
				SELECT r.id, e.org_key, CAST($3 AS BIGINT) + COALESCE(
					(SELECT MIN(n.id) FROM revisions n WHERE n.endpoint_key = r.endpoint_key AND n.id > r.id + $3), r.id + $3) AS replaced
				FROM revisions r CROSS JOIN endpoints e WHERE e.key = r.endpoint_key AND r.id <> e.revision AND r.id > $1 AND r.id < $2) AS former
			WHERE replaced < $2 AND replaced < COALESCE((SELECT CASE WHEN org_key = former.org_key THEN id END
				FROM events WHERE org_key >= former.org_key ORDER BY org_key, id LIMIT 1), $2)
			ORDER BY id LIMIT $4`, after, domain.SeqAt(cutoff), margin, stepRows)
	}
	return s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) (bool, error) {
		return false, tx.w.Exec(ctx, `DELETE FROM revisions WHERE id = ANY($1)`, ids)
	})
}

func (s *Store) expireReplays(ctx context.Context, cutoff time.Time) error {
	return s.deleteInSteps(ctx, "replays", "finished_at > 0 AND finished_at < $1", Micros(cutoff))
}

// auditRetention is the shortest time for which audit entries are kept, whatever the retention
// setting is. They take little space, and they are often needed long after the change.
const auditRetention = 400 * 24 * time.Hour

func (s *Store) expireAudit(ctx context.Context, cutoff time.Time) error {
	return s.deleteInSteps(ctx, "audit", `id < $1`, min(domain.SeqAt(cutoff), domain.SeqAt(s.clock.Now().Add(-auditRetention))))
}

// expireGrants deletes expired sign-in links and sessions. It keeps expired API keys, so that a
// caller who uses one is told that it has expired.
func (s *Store) expireGrants(ctx context.Context) error {
	return s.deleteInSteps(ctx, "grants", `kind IN ('link', 'session') AND expires_at < $1`, Micros(s.clock.Now()))
}

// expireStats deletes old statistics. It keeps the hourly ones for at least a day, because that is
// the period that the dashboard shows first.
func (s *Store) expireStats(ctx context.Context, cutoff time.Time) error {
	now := s.clock.Now()
	for width, before := range map[int]int64{minute: now.Add(-MinuteStatsRetention).Unix(), hour: min(cutoff.Unix(), now.Unix()-25*hour)} {
		var start int64
		find := func(domain.Seq) (keys []domain.Seq, err error) {
			err = s.db.Query(ctx, func(row Row) error {
				keys = append(keys, 0)
				return row.Scan(&start, &keys[len(keys)-1])
			}, `SELECT start, endpoint_key FROM stats WHERE width = $1
				AND start = (SELECT MIN(start) FROM stats WHERE width = $1 AND start < $2) LIMIT $3`, width, before, stepRows)
			return keys, err
		}
		err := s.findAndErase(ctx, find, func(tx *Tx, keys []domain.Seq) (bool, error) {
			return false, tx.w.Exec(ctx, `DELETE FROM stats WHERE endpoint_key = ANY($1) AND width = $2 AND start = $3`, keys, width, start)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
