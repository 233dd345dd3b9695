package store

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

// Notice is something that happened and is yet to be announced. It is stored as JSON.
type Notice struct {
	ID  domain.Seq `json:"-"`
	Org domain.Seq `json:"-"` // 0: the server itself

	Type string    `json:"type"` // of the event that announces it
	At   time.Time `json:"at"`
	// MailOnly marks what came of delivering Postern's own event: it is mailed, but raises no event.
	MailOnly bool `json:"quiet,omitzero"`

	Audit    *AuditNotice    `json:"audit,omitzero"`
	Endpoint *EndpointNotice `json:"endpoint,omitzero"`

	// Newest is the last endpoint that existed then, and Made those that the change itself created.
	Newest  domain.Seq   `json:"newest"`
	Created []domain.Seq `json:"made,omitzero"`
}

// AuditNotice tells of the audit entry that has the notice's id.
type AuditNotice struct {
	Action   domain.AuditAction `json:"action"`
	Actor    string             `json:"actor"`
	TargetID string             `json:"targetId,omitzero"`
	Reason   string             `json:"reason,omitzero"`
}

// EndpointNotice tells of an endpoint and the attempt that caused the notice. It holds no secret.
type EndpointNotice struct {
	Key            domain.Seq            `json:"key"`
	ID             string                `json:"id"`
	Name           string                `json:"name,omitzero"`
	Origin         string                `json:"origin"`
	DisabledReason domain.DisabledReason `json:"disabledReason,omitzero"`

	Delivery       domain.Seq     `json:"delivery"`
	Event          domain.Seq     `json:"event"`
	EventType      string         `json:"eventType"`
	Status         domain.Status  `json:"status"`
	AttemptCount   int            `json:"attemptCount"`
	ResponseStatus int            `json:"responseStatus,omitzero"`
	Error          domain.Failure `json:"error,omitzero"`
}

// AppliesTo reports whether an endpoint was there to hear of n, however late n is announced.
func (n *Notice) AppliesTo(endpoint domain.Seq) bool {
	return endpoint <= n.Newest && !slices.Contains(n.Created, endpoint)
}

// NoticeSignal returns a signal that is raised after this process commits a notice.
func (s *Store) NoticeSignal() clock.Signal { return s.noticeSignal }

func (tx *Tx) addNotices(ctx context.Context, notices ...*Notice) error {
	if len(notices) == 0 {
		return nil
	}
	newest, err := value[domain.Seq](ctx, tx.w, `SELECT COALESCE(MAX(key), 0) FROM endpoints`)
	if err != nil {
		return err
	}
	for _, n := range notices {
		if n.At, n.Newest = tx.Now, newest; n.ID == 0 {
			n.ID = tx.ids.next()
		}
		if err := tx.w.Exec(ctx, `INSERT INTO notices (id, org_key, body) VALUES ($1, $2, $3)`, n.ID, n.Org, toJSON(n)); err != nil {
			return err
		}
	}
	tx.addedNotices = true
	return nil
}

// Notices returns the oldest notices, but not those of the given orgs. It claims none.
func (r *Reads) Notices(ctx context.Context, except ...domain.Seq) ([]*Notice, error) {
	return all(ctx, r.db, func(n *Notice) []any { return []any{&n.ID, &n.Org, asJSON(n)} },
		`SELECT id, org_key, body FROM notices WHERE NOT (org_key = ANY($1)) ORDER BY id LIMIT $2`, except, stepRows)
}

// Announcement is what a notice turns into.
type Announcement struct {
	*Notice
	Events []*NewEvent // each with its Org and Routes
	Mail   bool
}

// Announce replaces notices with their events and mail, in one transaction.
// It passes over those that another replica has taken.
func (s *Store) Announce(ctx context.Context, list []*Announcement) error {
	var ids, orgs []domain.Seq
	for _, a := range list {
		ids = append(ids, a.ID)
		if a.Mail {
			orgs = append(orgs, a.Org)
		}
		for _, e := range a.Events {
			orgs = append(orgs, e.Org)
		}
	}
	return s.update(ctx, func(tx *Tx) error {
		// The lock keeps an org from being deleted under its new rows. DeleteOrg too takes it before the notices.
		live, err := column[domain.Seq](ctx, tx.w, `SELECT key FROM orgs WHERE key = ANY($1) AND id IS NOT NULL ORDER BY key FOR UPDATE`, orgs)
		if err != nil {
			return err
		}
		claimed, err := column[domain.Seq](ctx, tx.w, `DELETE FROM notices WHERE id = ANY($1) RETURNING id`, ids)
		if err != nil {
			return err
		}
		var events []*NewEvent
		mailed := map[domain.Seq][]*Notice{}
		for _, a := range list {
			if !slices.Contains(claimed, a.ID) {
				continue
			}
			if a.Mail && slices.Contains(live, a.Org) {
				mailed[a.Org] = append(mailed[a.Org], a.Notice)
			}
			for _, e := range a.Events {
				if slices.Contains(live, e.Org) {
					events = append(events, e)
				}
			}
		}
		for org, notices := range mailed {
			if err := tx.addToDigest(ctx, org, notices); err != nil {
				return err
			}
		}
		return tx.enqueueInternal(ctx, events)
	})
}

// enqueueInternal bypasses the committer, so lanes are told to read and are not handed jobs.
func (tx *Tx) enqueueInternal(ctx context.Context, events []*NewEvent) error {
	deliveries, err := tx.enqueue(ctx, events)
	tx.wakeUps = append(tx.wakeUps, BacklogsOf(deliveries)...)
	return err
}
