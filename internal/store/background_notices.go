package store

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

// Notice records something that users must be told about, such as a failing endpoint. It is written
// in the same transaction as its cause, so a crash cannot lose it. Announce later turns it into
// events and email. It is stored as JSON, so the tags must not change.
type Notice struct {
	ID  domain.Seq `json:"-"`
	Org domain.Seq `json:"-"` // 0 if it is about the server and not one org

	Type string    `json:"type"` // of the event that announces it
	At   time.Time `json:"at"`
	// MailOnly is set if the cause was a delivery of one of Postern's own events. Such a notice
	// creates no event, because that event's delivery could fail too and start an endless loop.
	MailOnly bool `json:"quiet,omitzero"`

	Audit       *AuditNotice       `json:"audit,omitzero"`
	Endpoint    *EndpointNotice    `json:"endpoint,omitzero"`
	Operational *OperationalNotice `json:"operational,omitzero"`

	// Newest is the highest endpoint key at the time of the notice, and Created lists the endpoints
	// that the change itself created. AppliesTo uses both.
	Newest  domain.Seq   `json:"newest"`
	Created []domain.Seq `json:"made,omitzero"`
}

// AuditNotice describes an audit entry. The entry has the same id as the notice.
type AuditNotice struct {
	Action   domain.AuditAction `json:"action"`
	Actor    string             `json:"actor"`
	TargetID string             `json:"targetId,omitzero"`
	Reason   string             `json:"reason,omitzero"`
}

// EndpointNotice describes an endpoint and the attempt that caused the notice. It contains no
// secret.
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

// AppliesTo reports whether an endpoint already existed before the cause of n. Only such endpoints
// get the notice's event. Otherwise it would depend on timing whether a new endpoint gets an event
// from before it was created.
func (n *Notice) AppliesTo(endpoint domain.Seq) bool {
	return endpoint <= n.Newest && !slices.Contains(n.Created, endpoint)
}

// NoticeSignal returns a signal that is raised after this process commits a notice.
func (s *Store) NoticeSignal() clock.Signal { return s.noticeSignal }

func (tx *Tx) addNotices(ctx context.Context, notices ...*Notice) error {
	if len(notices) == 0 {
		return nil
	}
	operational, err := tx.changeNotices(ctx, notices)
	if err != nil {
		return err
	}
	newest, err := value[domain.Seq](ctx, tx.w, `SELECT COALESCE(MAX(key), 0) FROM endpoints`)
	if err != nil {
		return err
	}
	for _, n := range slices.Concat(notices, operational) {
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

// Notices returns the oldest notices, except those of the given orgs. It does not lock them, so two
// replicas may read the same ones. Announce makes sure that each is used only once.
func (r *Reads) Notices(ctx context.Context, except ...domain.Seq) ([]*Notice, error) {
	return all(ctx, r.db, func(n *Notice) []any { return []any{&n.ID, &n.Org, asJSON(n)} },
		`SELECT id, org_key, body FROM notices WHERE NOT (org_key = ANY($1)) ORDER BY id LIMIT $2`, except, stepRows)
}

// Announcement is a notice with the events to publish for it, and whether to send email about it.
type Announcement struct {
	*Notice
	Events []*NewEvent // each with its Org and Routes
	Mail   bool
	// Versions has the version that each event's org had when the event was routed.
	Versions       map[domain.Seq]int64
	FilterFailures FilterFailures
}

// Announce deletes notices and stores their events and email, in one transaction. It skips a notice
// that another replica has already deleted, so each notice is announced exactly once.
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
	locked := func(err error) {
		// With several notices, it is not known yet whose rows are locked.
		if len(list) == 1 {
			s.noteLockWait(lockWait{since: list[0].At, org: list[0].Org, err: err})
		}
	}
	return s.retry(ctx, lockPatience, locked, func(tx *Tx) error {
		// Lock the orgs, or one could be deleted now and leave the new rows behind.
		live := map[domain.Seq]int64{} // to the org's version
		err := tx.w.Query(ctx, func(row Row) error {
			var key domain.Seq
			var version int64
			err := row.Scan(&key, &version)
			live[key] = version
			return err
		}, `SELECT key, version FROM orgs WHERE key = ANY($1) AND id IS NOT NULL ORDER BY key FOR UPDATE`, orgs)
		if err != nil {
			return err
		}
		claimed, err := column[domain.Seq](ctx, tx.w, `DELETE FROM notices WHERE id = ANY($1) RETURNING id`, ids)
		if err != nil {
			return err
		}
		var events, editedSince []*NewEvent
		mailed := map[domain.Seq][]*Notice{}
		for _, a := range list {
			if !slices.Contains(claimed, a.ID) {
				continue
			}
			if _, exists := live[a.Org]; exists && a.Mail {
				mailed[a.Org] = append(mailed[a.Org], a.Notice)
			}
			for _, e := range a.Events {
				if version, exists := live[e.Org]; exists {
					if events = append(events, e); version != a.Versions[e.Org] {
						editedSince = append(editedSince, e)
					}
				}
			}
		}
		if err := tx.checkRevisions(ctx, editedSince); err != nil {
			return err
		}
		for org, notices := range mailed {
			if err := tx.addToDigest(ctx, org, notices); err != nil {
				return err
			}
		}
		return tx.enqueueInternal(ctx, events)
	})
}

// enqueueInternal stores events that Postern itself publishes. This happens outside the group
// commit, so the lanes are woken to read the deliveries from the queue. Only the committer may pass
// deliveries to them in memory (see Listener).
func (tx *Tx) enqueueInternal(ctx context.Context, events []*NewEvent) error {
	deliveries, err := tx.enqueue(ctx, events)
	tx.wakeUps = append(tx.wakeUps, BacklogsOf(deliveries)...)
	return err
}
