package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Prune finishes deletions that were cut short, and removes history older than retention.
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

func (s *Store) finishOrgDeletions(ctx context.Context) error {
	// A publish that was under way at the deletion may still add rows for this long.
	safeBefore := Micros(s.clock.Now().Add(-2 * txTimeout))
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

// cancelUndeliverable cancels what deleted endpoints still have pending, and what
// has waited on a disabled one since before cutoff.
func (s *Store) cancelUndeliverable(ctx context.Context, cutoff time.Time) error {
	type cancellation struct{ key, before domain.Seq }
	found, err := all(ctx, s.db, func(h *cancellation) []any { return []any{&h.key, &h.before} },
		`SELECT key, CAST($2 AS BIGINT) FROM endpoints e WHERE deleted_at > 0
			AND EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key)
		UNION ALL
		SELECT key, CAST($1 AS BIGINT) FROM endpoints e WHERE key IN (`+disabledEndpoints+`)
			AND EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key AND id < $1)`,
		domain.SeqAt(cutoff), MaxSeq)
	if err != nil {
		return err
	}
	for _, h := range found {
		if err := s.CancelPending(ctx, h.key, h.before); err != nil {
			return err
		}
	}
	return nil
}

const disabledEndpoints = `SELECT key FROM endpoints WHERE NOT enabled
	UNION ALL SELECT x.key FROM orgs o CROSS JOIN endpoints x WHERE x.org_key = o.key AND NOT o.enabled
	UNION ALL SELECT x.key FROM rules r CROSS JOIN endpoints x WHERE x.org_key = r.org_key AND x.rule_id = r.id AND NOT r.enabled`

// expireEvents erases old events with their log. One that has a pending
// delivery, or had one end since cutoff, is spared.
func (s *Store) expireEvents(ctx context.Context, cutoff time.Time) error {
	inUse := `(` + exists(`queue WHERE event_id = e.id`) + ` OR ` + exists(`deliveries WHERE event_id = e.id AND finished_at >= $3`) + `)`
	find := func(after domain.Seq) ([]domain.Seq, error) {
		return column[domain.Seq](ctx, s.db, `SELECT id FROM events e WHERE id > $1 AND id < $2 AND NOT `+inUse+` ORDER BY id LIMIT $4`,
			after, domain.SeqAt(cutoff), Micros(cutoff), stepRows)
	}
	return s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) error {
		unused, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM events e WHERE id >= $1 AND id = ANY($2) AND NOT `+inUse,
			ids[0], ids, Micros(cutoff))
		if err != nil {
			return err
		}
		return tx.eraseEvents(ctx, unused)
	})
}

// eraseOrphans removes redeliveries that were queued just as their event expired.
// No lane reads them, so they would be pending for ever.
func (s *Store) eraseOrphans(ctx context.Context, cutoff time.Time) error {
	ids, err := column[domain.Seq](ctx, s.db, `SELECT DISTINCT event_id FROM queue q WHERE event_id < $1
		AND NOT `+exists(`events WHERE id = q.event_id`)+` LIMIT $2`, domain.SeqAt(cutoff), stepRows)
	if err != nil || len(ids) == 0 {
		return err
	}
	return s.update(ctx, func(tx *Tx) error { return tx.eraseEvents(ctx, ids) })
}

// expireEndpoints erases deleted endpoints that no delivery refers to any more.
func (s *Store) expireEndpoints(ctx context.Context, cutoff time.Time) error {
	keys, err := column[domain.Seq](ctx, s.db, `SELECT key FROM endpoints e WHERE deleted_at > 0 AND deleted_at < $1
		AND NOT EXISTS (SELECT 1 FROM deliveries WHERE endpoint_key = e.key)
		AND NOT EXISTS (SELECT 1 FROM queue WHERE endpoint_key = e.key) LIMIT $2`, Micros(cutoff), stepRows)
	if err != nil || len(keys) == 0 {
		return err
	}
	return s.update(ctx, func(tx *Tx) error { return tx.eraseEndpoints(ctx, keys) })
}

// expireRevisions erases the revisions that endpoints have left behind. An index of deliveries by
// revision would cost every write. But a revision is only ever given to events that are older than
// its replacement, so it is unused once its org has none of those.
func (s *Store) expireRevisions(ctx context.Context, cutoff time.Time) error {
	// This covers replicas' clocks, and events that were routed just before an edit.
	margin := domain.SeqAt(cutoff) - domain.SeqAt(cutoff.Add(-time.Hour))
	find := func(after domain.Seq) ([]domain.Seq, error) {
		// The ">=" on orgs does what conditions.within does.
		return column[domain.Seq](ctx, s.db, `SELECT id FROM (
				SELECT r.id, e.org_key, CAST($3 AS BIGINT) + COALESCE(
					(SELECT MIN(n.id) FROM revisions n WHERE n.endpoint_key = r.endpoint_key AND n.id > r.id + $3), r.id + $3) AS replaced
				FROM revisions r CROSS JOIN endpoints e WHERE e.key = r.endpoint_key AND r.id <> e.revision AND r.id > $1 AND r.id < $2) AS former
			WHERE replaced < $2 AND replaced < COALESCE((SELECT CASE WHEN org_key = former.org_key THEN id END
				FROM events WHERE org_key >= former.org_key ORDER BY org_key, id LIMIT 1), $2)
			ORDER BY id LIMIT $4`, after, domain.SeqAt(cutoff), margin, stepRows)
	}
	return s.findAndErase(ctx, find, func(tx *Tx, ids []domain.Seq) error {
		return tx.w.Exec(ctx, `DELETE FROM revisions WHERE id = ANY($1)`, ids)
	})
}

func (s *Store) expireReplays(ctx context.Context, cutoff time.Time) error {
	return s.deleteInSteps(ctx, "replays", "finished_at > 0 AND finished_at < $1", Micros(cutoff))
}

// auditRetention is the least time that entries are kept: they are few, and are asked for late.
const auditRetention = 400 * 24 * time.Hour

func (s *Store) expireAudit(ctx context.Context, cutoff time.Time) error {
	return s.deleteInSteps(ctx, "audit", `id < $1`, min(domain.SeqAt(cutoff), domain.SeqAt(s.clock.Now().Add(-auditRetention))))
}

// expireGrants leaves expired keys, so that their holders are told why they fail.
func (s *Store) expireGrants(ctx context.Context) error {
	return s.deleteInSteps(ctx, "grants", `kind IN ('link', 'session') AND expires_at < $1`, Micros(s.clock.Now()))
}

// expireStats keeps a day of hours at least, which is what the dashboard opens with.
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
		err := s.findAndErase(ctx, find, func(tx *Tx, keys []domain.Seq) error {
			return tx.w.Exec(ctx, `DELETE FROM stats WHERE endpoint_key = ANY($1) AND width = $2 AND start = $3`, keys, width, start)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
