package store

import (
	"context"
	"math"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// expireEvents erases the events that are older than the cutoff, with their deliveries and attempts. It
// keeps an event that has a pending delivery, or a delivery that ended after the cutoff.
func (s *Store) expireEvents(ctx context.Context, t pruneTimes) error {
	cutoff := Micros(t.cutoff)
	periods, err := s.skewedPeriods(ctx, time.Time{}, t.cutoff)
	if err != nil {
		return err
	}
	if err := s.expireFutureEvents(ctx, t, periods); err != nil {
		return err
	}
	if err := s.expireEventsOutside(ctx, cutoff, math.MaxInt64, idRange{0, domain.SeqAt(t.cutoff) - 1}, nil); err != nil {
		return err
	}
	for _, p := range periods {
		if p.first = max(p.first, domain.SeqAt(t.cutoff)); p.first > p.last {
			continue // the scan above has read these
		}
		if err := s.expireEventsOutside(ctx, cutoff, math.MaxInt64, p.idRange, &p.number); err != nil {
			return err
		}
	}
	return nil
}

// expireFutureEvents erases events that were created while a clock was far ahead, and so would be kept
// for years. Their true time is not known. But the ids of the events that came after the correction
// continue from theirs, so they have expired once one of those has. periods must end at the cutoff.
func (s *Store) expireFutureEvents(ctx context.Context, t pruneTimes, periods []*skewedPeriod) error {
	future := domain.SeqAt(t.future)
	var firsts []domain.Seq
	for _, p := range periods {
		if p.first > future {
			firsts = append(firsts, p.first)
		}
	}
	if len(firsts) == 0 {
		return nil
	}
	// Only the last period can hold events that are too young, so the last two are enough.
	expired, err := value[domain.Seq](ctx, s.db, `SELECT COALESCE(MAX(CASE WHEN created_at < $2 THEN id END), 0)
		FROM events WHERE id = ANY($1)`, firsts[max(len(firsts)-2, 0):], Micros(t.cutoff))
	if err != nil {
		return err
	}
	return s.expireEventsOutside(ctx, Micros(t.cutoff), Micros(t.future), idRange{future, expired - 1}, nil)
}

// expireEventsOutside erases the events in ids that have no pending delivery, unless they were created
// between the times from and to, or a delivery of theirs ended then. If period is not nil, it reads only
// the skewed events of that period.
func (s *Store) expireEventsOutside(ctx context.Context, from, to int64, ids idRange, period *int64) error {
	expired := `e.created_at NOT BETWEEN $1 AND $2 AND NOT ` + exists(`queue WHERE event_id = e.id`) +
		` AND NOT ` + exists(`deliveries WHERE event_id = e.id AND finished_at BETWEEN $1 AND $2`)
	page := func(after domain.Seq) ([]*scanned, error) {
		c := &conditions{args: []any{from, to}}
		if period != nil {
			c.parts = append(c.parts, isSkewed)
			c.within(eventPeriod, domain.Seq(*period))
		}
		c.add("id > ?", max(after, ids.first-1))
		c.add("id <= ?", ids.last)
		sql := `SELECT id, ` + expired + ` FROM events e` + c.first(scanRows, "id", "ASC")
		return all(ctx, s.db, scannedFields, sql, c.args...)
	}
	return scanExpired(ctx, page, func(found []domain.Seq) error { return s.eraseIfStill(ctx, found, expired, from, to) })
}

// eraseIfStill erases those of the events for which the SQL condition expired, with its args, is still true. An
// event may have been redelivered since it was found.
func (s *Store) eraseIfStill(ctx context.Context, found []domain.Seq, expired string, args ...any) error {
	c := &conditions{parts: []string{expired}, args: args}
	c.add("id = ANY(?)", found)
	return s.inSteps(ctx, func(tx *Tx) (bool, error) {
		if err := tx.lockEvents(ctx, found); err != nil {
			return false, err
		}
		unused, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM events e`+c.where(), c.args...)
		if err == nil {
			err = tx.hideQuotes(ctx, unused)
		}
		if err != nil {
			return false, err
		}
		return tx.eraseEvents(ctx, unused)
	})
}
