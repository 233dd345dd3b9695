package store

import (
	"context"
	"errors"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// CallLifetime is how long the idempotency key of a call is remembered.
const CallLifetime = 12 * time.Hour

// RecordedCall is a call with an idempotency key that has succeeded.
//
// Its row is written in the transaction of the change itself, together with the audit entry. So the change cannot
// be made twice, whichever replicas get the repeats and whenever one of them crashes, and no call waits for a lease.
type RecordedCall struct {
	Target string // the id of what the call changed
	Reply  []byte // nil if it has not been saved yet
}

// RecordedCall returns the call with this hash, unless it has expired.
func (s *Store) RecordedCall(ctx context.Context, hash string) (*RecordedCall, error) {
	return s.recordedCall(ctx, hash, s.clock.Now())
}

func (r *Reads) recordedCall(ctx context.Context, hash string, now time.Time) (*RecordedCall, error) {
	return one(ctx, r.db, func(c *RecordedCall) []any { return []any{&c.Target, &c.Reply} },
		`SELECT target, reply FROM calls WHERE hash = $1 AND expires_at > $2`, hash, Micros(now))
}

// recordCall fails if another transaction has recorded the call. If two do so at the same time, the unique index
// makes one of them run again.
func (tx *Tx) recordCall(ctx context.Context, hash, target string) error {
	if hash == "" || tx.hasCall {
		return nil
	}
	if _, err := tx.recordedCall(ctx, hash, tx.Now); err == nil {
		return domain.Errorf(domain.KindConflict, "", "a call with this idempotency key has already been made; repeat it to get its reply")
	} else if !errors.Is(err, ErrNotFound) {
		return err
	}
	tx.hasCall = true
	return tx.insertCall(ctx, hash, &RecordedCall{Target: target})
}

func (tx *Tx) insertCall(ctx context.Context, hash string, c *RecordedCall) error {
	if err := tx.w.Exec(ctx, `DELETE FROM calls WHERE hash = $1 AND expires_at <= $2`, hash, Micros(tx.Now)); err != nil {
		return err
	}
	return tx.w.Exec(ctx, `INSERT INTO calls (id, hash, target, reply, expires_at) VALUES ($1, $2, $3, $4, $5)`,
		tx.ids.next(), hash, c.Target, c.Reply, Micros(tx.Now.Add(CallLifetime)))
}

// SaveReply stores the reply to a call, unless it has one, and returns the one that is stored.
func (s *Store) SaveReply(ctx context.Context, hash string, reply []byte) (stored []byte, err error) {
	err = s.retry(ctx, CallTimeout, nil, func(tx *Tx) error {
		if err := tx.w.Exec(ctx, `UPDATE calls SET reply = $2 WHERE hash = $1 AND reply IS NULL`, hash, reply); err != nil {
			return err
		}
		c, err := tx.recordedCall(ctx, hash, tx.Now)
		if errors.Is(err, ErrNotFound) { // the call changed nothing
			c = &RecordedCall{Reply: reply}
			err = tx.insertCall(ctx, hash, c)
		}
		if err == nil {
			stored = c.Reply
		}
		return err
	})
	return stored, err
}

// EventOfCall returns the event that was published with this idempotency key, for a publisher whose keys expire like
// those of other calls. If the key has expired, it frees it for another event, and returns no event and no error.
func (s *Store) EventOfCall(ctx context.Context, org domain.Seq, key string) (*domain.Event, error) {
	id, err := value[domain.Seq](ctx, s.db, `SELECT id FROM events WHERE org_key = $1 AND idempotency_key = $2`, org, key)
	if err != nil {
		return nil, err
	}
	ev, err := s.Event(ctx, org, id)
	if err != nil || s.clock.Now().Sub(ev.CreatedAt) < CallLifetime {
		return ev, err
	}
	return nil, s.retry(ctx, CallTimeout, nil, func(tx *Tx) error {
		return tx.w.Exec(ctx, `UPDATE events SET idempotency_key = NULL WHERE id = $1`, id)
	})
}
