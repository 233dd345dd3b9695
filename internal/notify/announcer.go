// Package notify turns what happens in Postern into its own events, and into mail.
package notify

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// pollEvery finds the work of other replicas, and work that has fallen due.
	pollEvery = 5 * time.Second
	// maxRows ends a transaction early, since publishers wait while it runs.
	maxRows = 1024
)

// Announcer drains the store's notices. Any number may run on one database.
type Announcer struct {
	Store     *store.Store
	Publisher *publish.Service
	Mailer    *Mailer // nil: no mail is queued
	Wake      clock.Signal
	Clock     clock.Clock
	Logger    *slog.Logger

	overflow *expr.Overflow[domain.Seq]
}

// Run announces until ctx ends.
func (a *Announcer) Run(ctx context.Context) {
	a.overflow = expr.NewOverflow[domain.Seq](a.Wake)
	defer a.overflow.Wait()
	poll(ctx, a.Clock, a.Wake, a.step, a.report)
}

func (a *Announcer) report(err error) {
	a.Logger.Error("cannot publish Postern's own events; trying again soon", "error", err)
}

// poll repeats step until it finds nothing to do, at every signal and every poll.
func poll(ctx context.Context, c clock.Clock, wake clock.Signal, step func(context.Context) (bool, error), report func(error)) {
	for next := c.Now(); clock.Wait(ctx, c, next, wake); {
		next = c.Now().Add(pollEvery)
		var err error
		for more := true; more && err == nil && ctx.Err() == nil; {
			more, err = step(ctx)
		}
		if err != nil && ctx.Err() == nil {
			report(err)
		}
	}
}

const (
	fewNotices  = 100
	gatherPause = 50 * time.Millisecond
)

func (a *Announcer) step(ctx context.Context) (bool, error) {
	notices, err := a.Store.Notices(ctx, a.overflow.Orgs()...)
	if err != nil || len(notices) == 0 {
		return false, err
	}
	operator, err := a.Publisher.Routing(ctx, domain.OperatorOrg)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return false, err
	}
	routings := map[domain.Seq]*publish.Routing{0: nil}
	var list []*store.Announcement
	costly := map[domain.Seq]*store.Notice{} // each org's first; its others stay in the store
	deadline, rows := time.Now().Add(expr.BatchTimeout), 0
	for _, n := range notices {
		if costly[n.Org] != nil {
			continue
		}
		own, known := routings[n.Org]
		if !known {
			if own, err = a.routing(ctx, n.Org); err != nil {
				return false, err
			}
			routings[n.Org] = own
		}
		next, err := a.prepare(ctx, deadline, n, own, operator)
		if err != nil {
			costly[n.Org] = n
			continue
		}
		list = append(list, next)
		for _, e := range next.Events {
			rows += 1 + len(e.Routes)
		}
		if rows >= maxRows {
			break
		}
	}
	if err := a.announce(ctx, list...); err != nil {
		return false, err
	}
	for org, n := range costly {
		a.overflow.Add(org, 0, func() { a.announceCostly(ctx, n, routings[org], operator) })
	}
	if len(notices) < fewNotices && rows < maxRows {
		// During a run of changes, such as an import, this keeps each from costing a round of its own.
		clock.Wait(ctx, clock.System{}, time.Now().Add(gatherPause), nil)
	}
	return true, nil
}

func (a *Announcer) announce(ctx context.Context, list ...*store.Announcement) error {
	err := a.Store.Announce(ctx, list)
	if slices.ContainsFunc(list, func(one *store.Announcement) bool { return one.Mail }) {
		a.Mailer.wake.Raise()
	}
	return err
}

// announceCostly takes as long as the org's filters do. A notice that it leaves is read again.
func (a *Announcer) announceCostly(ctx context.Context, n *store.Notice, own, operator *publish.Routing) {
	next, err := a.prepare(ctx, time.Time{}, n, own, operator)
	if err == nil {
		err = a.announce(ctx, next)
	}
	if err != nil && ctx.Err() == nil {
		a.report(err)
		clock.Wait(ctx, a.Clock, a.Clock.Now().Add(pollEvery), nil)
	}
}

// routing returns nil for an org that is gone, even if another has taken its id.
func (a *Announcer) routing(ctx context.Context, key domain.Seq) (*publish.Routing, error) {
	var r *publish.Routing
	org, err := a.Store.OrgByKey(ctx, key)
	if err == nil {
		r, err = a.Publisher.Routing(ctx, org.ID)
	}
	if errors.Is(err, store.ErrNotFound) || err == nil && r.Org.Key != key {
		return nil, nil
	}
	return r, err
}

// prepare decides who hears of n. own is nil for a notice about the server, and operator until that org exists.
// It fails only if filters are given up.
func (a *Announcer) prepare(ctx context.Context, deadline time.Time, n *store.Notice, own, operator *publish.Routing) (*store.Announcement, error) {
	out := &store.Announcement{Notice: n}
	var orgID string
	var audiences []*publish.Routing
	if own != nil {
		orgID, audiences = own.Org.ID, append(audiences, own)
		out.Mail = a.Mailer != nil && len(own.Org.NotifyEmails) > 0 && headings[n.Type] != ""
	} else if n.Org != 0 {
		return out, nil
	}
	if operator != nil && orgID != domain.OperatorOrg {
		audiences = append(audiences, operator)
	}
	for _, r := range audiences {
		for _, ev := range a.events(n, orgID, r.Org.ID) {
			// A disabled subscriber is reason enough to store it: it can be replayed later.
			if !slices.ContainsFunc(r.Matchers, func(m *publish.Matcher) bool { return n.AppliesTo(m.Key) && m.Subscribes(&ev) }) {
				continue
			}
			e := &store.NewEvent{Event: ev, Org: r.Org.Key, Parsed: expr.NewData(ev.Data)}
			if err := r.Route(ctx, deadline, e); err != nil {
				return nil, err
			}
			e.Routes = slices.DeleteFunc(e.Routes, func(to *store.Route) bool { return !n.AppliesTo(to.Key) })
			out.Events = append(out.Events, e)
		}
	}
	return out, nil
}
