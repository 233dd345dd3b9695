package store

import (
	"context"
	"math"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// An index on every event's created_at would slow down every write. It is not needed, because an
// event's id normally holds the same time, so a range of times is a range of ids.
//
// But ids never go back. After a clock was ahead they stay ahead, by any amount, and by a different
// amount on each replica. An event is "skewed" unless the time in its id is within maxIDDelay after
// its created_at. The partial index events_skewed holds those events, by period and then by id.
const (
	maxIDDelay = time.Second
	periodSize = 15 * time.Minute

	// The database uses the index only if these match its definition exactly.
	isSkewed    = `id / 2097152 - created_at / 1000 NOT BETWEEN 0 AND 999`
	eventPeriod = `(created_at / 900000000)`
)

// idRange is the ids from first to last, inclusive.
type idRange struct{ first, last domain.Seq }

// noIDs is the empty range.
var noIDs = idRange{MaxSeq, 0}

func (a idRange) union(b idRange) idRange { return idRange{min(a.first, b.first), max(a.last, b.last)} }

// skewedPeriod is a period in which skewed events were created, with the range of their ids.
type skewedPeriod struct {
	number int64 // the value of eventPeriod
	idRange
}

func periodOf(t time.Time) int64 { return Micros(t) / periodSize.Microseconds() }

// skewedPeriods returns the periods that overlap the time from since to until and have skewed events.
// A zero time is no bound. It jumps through the index, and reads two entries of each period.
func (r *Reads) skewedPeriods(ctx context.Context, since, until time.Time) ([]*skewedPeriod, error) {
	const (
		from  = ` FROM events WHERE ` + isSkewed + ` AND ` + eventPeriod
		first = ` ORDER BY ` + eventPeriod + `, id LIMIT 1)`
		last  = ` ORDER BY ` + eventPeriod + ` DESC, id DESC LIMIT 1)`
	)
	low, high := periodOf(since), int64(math.MaxInt64)
	if !until.IsZero() {
		high = periodOf(until)
	}
	return all(ctx, r.db, func(p *skewedPeriod) []any { return []any{&p.number, &p.first, &p.last} },
		`WITH RECURSIVE periods (n) AS (
			SELECT (SELECT `+eventPeriod+from+` >= $1`+first+`
			UNION ALL SELECT (SELECT `+eventPeriod+from+` > n`+first+` FROM periods WHERE n < $2)
		SELECT n, (SELECT id`+from+` >= n`+first+`, (SELECT id`+from+` <= n`+last+` FROM periods WHERE n <= $2`, low, high)
}

// eventRanges returns ranges of ids that hold every event that was created from since to until. A zero
// time is no bound. periods is the result of skewedPeriods for these times, or for an earlier since. The
// ranges do not overlap, and the highest comes first. They can hold other events too, so the caller must
// still check created_at.
func eventRanges(periods []*skewedPeriod, since, until time.Time) []idRange {
	usual, skewed := idRange{domain.SeqAt(since), MaxSeq - 1}, noIDs
	if !until.IsZero() {
		usual.last = domain.SeqAt(until.Add(maxIDDelay))
	}
	for _, p := range periods {
		if p.number >= periodOf(since) {
			skewed = skewed.union(p.idRange)
		}
	}
	if skewed != noIDs && skewed.first > usual.last {
		return []idRange{skewed, usual}
	}
	return []idRange{usual.union(skewed)}
}

// eventSpan returns one range, from the org's first event in ranges to its last one, or noIDs.
func (r *Reads) eventSpan(ctx context.Context, org domain.Seq, ranges []idRange) (idRange, error) {
	span := noIDs
	for _, ids := range ranges {
		for _, direction := range []string{"ASC", "DESC"} {
			c := EventQuery{Org: org}.conditions()
			c.add("e.id >= ?", ids.first)
			c.add("e.id <= ?", ids.last)
			sql := `SELECT e.id FROM events e` + c.first(1, "e.id", direction)
			found, err := column[domain.Seq](ctx, r.db, sql, c.args...)
			if err != nil {
				return span, err
			}
			for _, id := range found {
				span = span.union(idRange{id, id})
			}
		}
	}
	return span, nil
}
