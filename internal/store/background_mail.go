package store

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// maxDigest is the most endpoints that one email lists.
const maxDigest = 50

// Digest collects an org's notices for one email. Its size is limited, however many notices are
// added.
type Digest struct {
	Items []DigestItem `json:"items,omitzero"`
	// Omitted counts the notices about endpoints that did not fit into Items.
	Omitted int `json:"omitted,omitzero"`
}

// DigestItem is the latest notice about one endpoint. Changes counts all the notices about it.
type DigestItem struct {
	Notice   domain.Seq     `json:"notice"`
	Type     string         `json:"type"`
	At       time.Time      `json:"at"`
	Endpoint EndpointNotice `json:"endpoint"`
	Changes  int            `json:"changes"`
}

func (d *Digest) add(n *Notice) {
	item := DigestItem{Notice: n.ID, Type: n.Type, At: n.At, Endpoint: *n.Endpoint, Changes: 1}
	i := slices.IndexFunc(d.Items, func(old DigestItem) bool { return old.Endpoint.Key == n.Endpoint.Key })
	switch {
	case i >= 0 && d.Items[i].Notice > n.ID: // replicas may announce out of order
		d.Items[i].Changes++
	case i >= 0:
		item.Changes += d.Items[i].Changes
		d.Items[i] = item
	case len(d.Items) < maxDigest:
		d.Items = append(d.Items, item)
	default:
		d.Omitted++
	}
}

// Email is a digest that is being sent. Its content stays the same on every try, and newer notices
// go into the org's next digest. It is stored as JSON in the column named letter.
type Email struct {
	Org    domain.Seq `json:"-"`
	ID     domain.Seq `json:"id"`
	Digest Digest     `json:"digest"`
	Tries  int        `json:"tries"` // including the current one
	// Done lists the recipients that need no more tries, because the mail server accepted or
	// permanently rejected them.
	Done []string `json:"done,omitzero"`

	// lease is the due_at that ClaimMail stored. If the row has another value now, the lease has
	// expired and the email was claimed again.
	lease int64
}

// addToDigest adds notices to the digest for the org's next email, which is in the column named
// gathered.
func (tx *Tx) addToDigest(ctx context.Context, org domain.Seq, notices []*Notice) error {
	// The upsert also locks the row. Otherwise claimMail could take the digest between this read
	// and the write below, and its notices would be sent twice.
	digest, err := one(ctx, tx.w, func(d *Digest) []any { return []any{asJSON(d)} },
		`INSERT INTO mail (org_key, gathered, letter, waiting, due_at) VALUES ($1, '{}', 'null', TRUE, 0)
		ON CONFLICT (org_key) DO UPDATE SET waiting = TRUE RETURNING gathered`, org)
	if err != nil {
		return err
	}
	for _, n := range notices {
		digest.add(n)
	}
	return tx.w.Exec(ctx, `UPDATE mail SET gathered = $2 WHERE org_key = $1`, org, toJSON(digest))
}

// maxMailWait is longer than any lease, pause or wait for a retry.
const maxMailWait = 9 * time.Hour

// mailIsDue is true for mail that is due at time $1. That includes mail whose due time is too far ahead
// to have come from a correct clock. Without a letter it only waits for the pause between emails,
// which is as long as the lease, $2. $3 is maxMailWait.
const mailIsDue = `waiting AND (due_at <= $1 OR due_at - $1 > CASE letter WHEN 'null' THEN 2 * CAST($2 AS BIGINT) ELSE $3 END)`

// ClaimMail returns an email that is due, and stops every replica from claiming it again for the
// duration of lease. If no email is due, it returns ErrNotFound and writes nothing.
func (s *Store) ClaimMail(ctx context.Context, lease time.Duration) (*Email, error) {
	for {
		org, err := value[domain.Seq](ctx, s.db,
			`SELECT org_key FROM mail WHERE `+mailIsDue+` ORDER BY due_at LIMIT 1`,
			Micros(s.clock.Now()), lease.Microseconds(), maxMailWait.Microseconds())
		if err != nil {
			return nil, err
		}
		var email *Email
		err = s.update(ctx, func(tx *Tx) (err error) {
			email, err = tx.claimMail(ctx, org, lease)
			return err
		})
		if !errors.Is(err, ErrNotFound) { // ErrNotFound means that another replica claimed it first
			return email, err
		}
	}
}

func (tx *Tx) claimMail(ctx context.Context, org domain.Seq, lease time.Duration) (*Email, error) {
	until := Micros(tx.Now.Add(lease))
	type row struct {
		digest Digest
		email  *Email
	}
	r, err := one(ctx, tx.w, func(r *row) []any { return []any{asJSON(&r.digest), asJSON(&r.email)} },
		`UPDATE mail SET due_at = $5 WHERE org_key = $4 AND `+mailIsDue+` RETURNING gathered, letter`,
		Micros(tx.Now), lease.Microseconds(), maxMailWait.Microseconds(), org, until)
	if err != nil {
		return nil, err
	}
	if r.email == nil {
		r.email, r.digest = &Email{ID: tx.ids.next(), Digest: r.digest}, Digest{}
	}
	r.email.Org, r.email.lease = org, until
	r.email.Tries++
	return r.email, tx.w.Exec(ctx, `UPDATE mail SET gathered = $2, letter = $3 WHERE org_key = $1`,
		org, toJSON(r.digest), toJSON(r.email))
}

// RetryMail schedules another try of a claimed email. It does nothing if the email has been claimed
// again since.
func (s *Store) RetryMail(ctx context.Context, email *Email, after time.Duration) error {
	return s.update(ctx, func(tx *Tx) error {
		return tx.w.Exec(ctx, `UPDATE mail SET letter = $3, due_at = $4 WHERE org_key = $1 AND due_at = $2`,
			email.Org, email.lease, toJSON(email), Micros(tx.Now.Add(after)))
	})
}

// FinishMail deletes a claimed email, and delays the org's next one by pause. It does nothing if
// the email has been claimed again since.
func (s *Store) FinishMail(ctx context.Context, email *Email, pause time.Duration) error {
	return s.update(ctx, func(tx *Tx) error {
		return tx.w.Exec(ctx, `UPDATE mail SET letter = 'null', waiting = (gathered <> '{}'), due_at = $3
			WHERE org_key = $1 AND due_at = $2`, email.Org, email.lease, Micros(tx.Now.Add(pause)))
	})
}
