package store

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// sweepOverlap is how far an org's sweep stays behind the present. An event can be committed after its
// created_at, or by a replica whose clock is a little behind, and the sweep must not have passed it by then.
const sweepOverlap = 5 * time.Minute

// orgLimits is an org that has a retention or a data retention of its own.
type orgLimits struct {
	key                      domain.Seq
	retention, dataRetention time.Duration
	sweptTo                  time.Time  // the data of older events is erased, or has a data_due_at
	first, last              domain.Seq // the ids of its first and last events, or 0
	nextEvent                domain.Seq // no event from sweptTo on has a lower id
}

// firstUnswept returns a lower bound of the ids that the sweep has not passed, or 0 if there are none.
func (o *orgLimits) firstUnswept() domain.Seq {
	if o.last < o.nextEvent {
		return 0
	}
	return max(o.first, o.nextEvent)
}

// orgsWithLimits returns the next such orgs. It forgets a sweep that a wrong clock has taken into the future.
func (r *Reads) orgsWithLimits(ctx context.Context, now time.Time, after domain.Seq) ([]*orgLimits, error) {
	// The ">=" and "<=" on org_key force the use of the org's index, for the reason that conditions.within gives.
	const ownID = `SELECT CASE WHEN org_key = o.key THEN id END FROM events`
	return all(ctx, r.db, func(o *orgLimits) []any {
		return []any{&o.key, asDuration(&o.retention), asDuration(&o.dataRetention), asTime(&o.sweptTo), asSeq(&o.nextEvent), asSeq(&o.first), asSeq(&o.last)}
	}, `SELECT o.key, o.retention, o.data_retention, w.swept_to, w.next_event,
			(`+ownID+` WHERE org_key >= o.key ORDER BY org_key, id LIMIT 1),
			(`+ownID+` WHERE org_key <= o.key ORDER BY org_key DESC, id DESC LIMIT 1)
		FROM orgs o LEFT JOIN data_sweeps w ON w.org_key = o.key AND w.swept_to <= $1
		WHERE o.key > $2 AND o.id IS NOT NULL AND (o.retention > 0 OR o.data_retention > 0) ORDER BY o.key LIMIT $3`, Micros(now), after, stepRows)
}

// orgCutoff is the time before which the history of the event e's org has expired at the time $1. It is NULL if
// the org has no retention.
const orgCutoff = `(SELECT $1 - NULLIF(o.retention, 0) FROM orgs o WHERE o.key = e.org_key)`

// expiredForOrg is the rule of expireEvents, with the org's cutoff.
var expiredForOrg = `COALESCE(e.created_at < ` + orgCutoff + ` AND NOT ` + exists(`queue WHERE event_id = e.id`) +
	` AND NOT ` + exists(`deliveries WHERE event_id = e.id AND finished_at >= `+orgCutoff) + `, FALSE)`

// expireByOrg applies the retention and the data retention of each org. An org with nothing to erase costs no
// query of its own, and orgs with little share a transaction.
func (s *Store) expireByOrg(ctx context.Context, now time.Time) (first error) {
	var periods []*skewedPeriod
	for after := domain.Seq(0); ; {
		orgs, err := s.orgsWithLimits(ctx, now, after)
		if err == nil && len(orgs) > 0 && after == 0 {
			periods, err = s.skewedPeriods(ctx, time.Time{}, now)
		}
		if err != nil || len(orgs) == 0 {
			return cmp.Or(first, err)
		}
		first = cmp.Or(first, s.expireOrgEvents(ctx, now, periods, orgs), s.sweepOrgData(ctx, now, periods, orgs))
		after = orgs[len(orgs)-1].key
	}
}

// rangesFrom returns the ranges of eventRanges that have ids from first on. periods may go beyond until.
func rangesFrom(first domain.Seq, periods []*skewedPeriod, since, until time.Time) []idRange {
	if first == 0 || !since.Before(until) {
		return nil
	}
	end, _ := slices.BinarySearchFunc(periods, periodOf(until)+1, func(p *skewedPeriod, n int64) int { return cmp.Compare(p.number, n) })
	return slices.DeleteFunc(eventRanges(periods[:end], since, until), func(ids idRange) bool { return ids.last < first })
}

func (s *Store) expireOrgEvents(ctx context.Context, now time.Time, periods []*skewedPeriod, orgs []*orgLimits) error {
	b := &orgBatch{erase: func(ids []domain.Seq) error { return s.eraseIfStill(ctx, ids, expiredForOrg, Micros(now)) }}
	for _, o := range orgs {
		if o.retention > 0 {
			s.scanOrg(ctx, b, o.key, rangesFrom(o.first, periods, time.Time{}, now.Add(-o.retention)), expiredForOrg, now)
		}
	}
	b.flush()
	return b.err
}

func (s *Store) sweepOrgData(ctx context.Context, now time.Time, periods []*skewedPeriod, orgs []*orgLimits) error {
	b := &orgBatch{erase: func(ids []domain.Seq) error { return s.eraseOrMarkData(ctx, now, ids) }}
	// An event whose data_due_at has come is left to expireData.
	const unswept = `e.created_at <= $1 AND e.data_erased_at IS NULL AND COALESCE(e.data_due_at > $2, TRUE)`
	var swept []*orgLimits
	for _, o := range orgs {
		cutoff := now.Add(-o.dataRetention)
		if ranges := rangesFrom(o.firstUnswept(), periods, o.sweptTo, cutoff); o.dataRetention > 0 && len(ranges) > 0 {
			s.scanOrg(ctx, b, o.key, ranges, unswept, cutoff, now)
			b.note(s.moveSweep(ctx, o, now), o.key)
			swept = append(swept, o)
		}
	}
	b.flush()
	if swept = slices.DeleteFunc(swept, func(o *orgLimits) bool { return slices.Contains(b.failed, o.key) }); len(swept) == 0 {
		return b.err
	}
	return cmp.Or(b.err, s.update(ctx, func(tx *Tx) error {
		for _, o := range swept {
			err := tx.w.Exec(ctx, `INSERT INTO data_sweeps (org_key, swept_to, next_event)
				SELECT key, CAST($2 AS BIGINT), CAST($3 AS BIGINT) FROM orgs WHERE key = $1 AND id IS NOT NULL
				ON CONFLICT (org_key) DO UPDATE SET swept_to = $2, next_event = $3`, o.key, Micros(o.sweptTo), o.nextEvent)
			if err != nil {
				return err
			}
		}
		return nil
	}))
}

// moveSweep sets o's position after a sweep at now. With nextEvent, later runs skip the org until that event expires.
func (r *Reads) moveSweep(ctx context.Context, o *orgLimits, now time.Time) error {
	o.sweptTo, o.nextEvent = now.Add(-max(o.dataRetention, sweepOverlap)), domain.SeqAt(now.Add(-sweepOverlap))
	c := EventQuery{Org: o.key}.conditions()
	c.add("e.id >= ?", domain.SeqAt(o.sweptTo))
	sql := `SELECT e.id FROM events e` + c.first(1, "e.id", "ASC")
	next, err := column[domain.Seq](ctx, r.db, sql, c.args...)
	o.nextEvent = slices.Min(append(next, o.nextEvent))
	return err
}

// scanOrg adds to b the org's events in ranges for which the SQL condition wanted is true. times are its parameters.
func (s *Store) scanOrg(ctx context.Context, b *orgBatch, org domain.Seq, ranges []idRange, wanted string, times ...time.Time) {
	for _, ids := range ranges {
		page := func(after domain.Seq) ([]*scanned, error) {
			c := &conditions{}
			for _, t := range times {
				c.bind(Micros(t))
			}
			c.within("e.org_key", org)
			c.add("e.id > ?", max(after, ids.first-1))
			c.add("e.id <= ?", ids.last)
			sql := `SELECT e.id, ` + wanted + ` FROM events e /* INDEXED BY events_by_org */` + c.first(scanRows, "e.id", "ASC")
			return all(ctx, s.db, scannedFields, sql, c.args...)
		}
		b.note(scanExpired(ctx, page, func(found []domain.Seq) error {
			b.add(org, found)
			return nil
		}), org)
	}
}

// orgBatch collects the events of several orgs, and erases about stepRows of them at a time.
type orgBatch struct {
	erase        func([]domain.Seq) error
	events, orgs []domain.Seq
	failed       []domain.Seq // the orgs that have events left for the next run
	err          error        // the first error other than ErrLocked
}

func (b *orgBatch) add(org domain.Seq, events []domain.Seq) {
	if len(b.events)+len(events) > stepRows {
		b.flush()
	}
	b.events, b.orgs = append(b.events, events...), append(b.orgs, org)
}

func (b *orgBatch) flush() {
	if len(b.events) > 0 {
		b.note(b.erase(b.events), b.orgs...)
	}
	b.events, b.orgs = nil, nil
}

func (b *orgBatch) note(err error, orgs ...domain.Seq) {
	if err != nil {
		b.failed, b.err = append(b.failed, orgs...), cmp.Or(b.err, unlessLocked(err))
	}
}

// cancelByOrgRetention is cancelForDisabled for the orgs that have a retention. Otherwise a disabled endpoint
// would keep their events for as long as the server's retention.
func (s *Store) cancelByOrgRetention(ctx context.Context, t pruneTimes) error {
	retentions, err := all(ctx, s.db, func(d *time.Duration) []any { return []any{asDuration(d)} },
		`SELECT DISTINCT o.retention FROM endpoints e CROSS JOIN orgs o WHERE e.key IN (`+disabledEndpoints+`)
		AND o.key = e.org_key AND o.retention > 0 AND (SELECT id FROM queue WHERE endpoint_key = e.key ORDER BY id LIMIT 1) IS NOT NULL`)
	for _, retention := range retentions {
		if t.cutoff = t.now.Add(-*retention); err == nil {
			err = s.cancelForDisabled(ctx, t, *retention)
		}
	}
	return err
}
