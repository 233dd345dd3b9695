package store

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// revisionMargin allows for events that were routed just before an edit and stored just after it.
const revisionMargin = time.Hour

// expireRevisions erases the revisions that are no longer used by their endpoint or by any
// delivery.
//
// An index of deliveries by revision would slow down every write. So times select the revisions that
// are probably unused, and eraseUnusedRevisions makes sure. A revision is only given to events that are
// older than the revision that replaced it. So it is probably unused once the org has no event that
// old. If the ids are ahead of the clock, the endpoint's last change is used as that time instead.
func (s *Store) expireRevisions(ctx context.Context, cutoff time.Time) error {
	margin := domain.Seq(revisionMargin.Milliseconds() << domain.SeqBits)
	page := func(after domain.Seq) ([]*scanned, error) {
		// The ">=" on org_key forces the use of the org's index, for the reason that
		// conditions.within gives.
		return all(ctx, s.db, scannedFields, `SELECT id, CASE WHEN id = revision THEN FALSE
				WHEN replaced < $2 THEN replaced < COALESCE((SELECT CASE WHEN org_key = former.org_key THEN id END
					FROM events WHERE org_key >= former.org_key ORDER BY org_key, id LIMIT 1), $2)
				ELSE updated_at < $5 END
			FROM (SELECT r.id, e.revision, e.org_key, e.updated_at, CAST($3 AS BIGINT) + COALESCE(
					(SELECT MIN(n.id) FROM revisions n WHERE n.endpoint_key = r.endpoint_key AND n.id > r.id + $3), r.id + $3) AS replaced
				FROM revisions r CROSS JOIN endpoints e WHERE e.key = r.endpoint_key AND r.id > $1) AS former
			ORDER BY id LIMIT $4`, after, domain.SeqAt(cutoff), margin, scanRows, Micros(cutoff.Add(-revisionMargin)))
	}
	return scanExpired(ctx, page, func(ids []domain.Seq) error {
		byEndpoint := map[domain.Seq][]domain.Seq{}
		err := s.db.Query(ctx, func(row Row) error {
			var id, endpoint domain.Seq
			err := row.Scan(&id, &endpoint)
			byEndpoint[endpoint] = append(byEndpoint[endpoint], id)
			return err
		}, `SELECT id, endpoint_key FROM revisions WHERE id = ANY($1)`, ids)
		if err != nil {
			return err
		}
		return s.eraseUnusedRevisions(ctx, byEndpoint)
	})
}

// eraseUnusedRevisions erases those of each endpoint's revisions that none of its deliveries has. Times
// cannot prove that, because an event and a revision may come from replicas with different clocks.
func (s *Store) eraseUnusedRevisions(ctx context.Context, byEndpoint map[domain.Seq][]domain.Seq) error {
	var unused []domain.Seq
	for _, endpoint := range slices.Sorted(maps.Keys(byEndpoint)) {
		left := byEndpoint[endpoint]
		// The queue comes first, so a delivery that moves to history meanwhile is not missed. The
		// largest group comes last, because the search ends once every revision is found.
		for _, status := range []domain.Status{domain.Pending, domain.Cancelled, domain.GaveUp, domain.Failed, domain.Delivered} {
			var err error
			if left, err = s.withoutUsed(ctx, left, endpoint, status); err != nil {
				return err
			}
		}
		unused = append(unused, left...)
	}
	for n := 0; len(unused) > 0; unused = unused[n:] {
		err := s.update(ctx, func(tx *Tx) error {
			n = tx.rowsInStep(len(unused))
			return tx.w.Exec(ctx, `DELETE FROM revisions WHERE id = ANY($1)`, unused[:n])
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// withoutUsed removes from revisions those that an endpoint's deliveries with this status have.
func (r *Reads) withoutUsed(ctx context.Context, revisions []domain.Seq, endpoint domain.Seq, status domain.Status) ([]domain.Seq, error) {
	table := "deliveries"
	if status == domain.Pending {
		table = "queue"
	}
	for after, read := domain.Seq(0), scanRows; read == scanRows && len(revisions) > 0; {
		c := &conditions{}
		if status != domain.Pending {
			c.add("d.status = ?", status)
		}
		c.add("d.endpoint_key = ?", endpoint)
		c.add("d.id > ?", after)
		sql := `SELECT d.id, d.revision FROM ` + table + ` d` + c.first(scanRows, "d.id", "ASC")
		read = 0
		err := r.db.Query(ctx, func(row Row) error {
			var used domain.Seq
			err := row.Scan(&after, &used)
			revisions = slices.DeleteFunc(revisions, func(id domain.Seq) bool { return id == used })
			read++
			return err
		}, sql, c.args...)
		if err != nil {
			return nil, err
		}
	}
	return revisions, nil
}
