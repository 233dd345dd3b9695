package dispatch

import (
	"errors"
	"log/slog"
	"math/rand/v2"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

// catchUp is how late a timer may fire without costing a rate-limited lane its pace.
const catchUp = 2 * time.Millisecond

// errErased says that an event was erased, with its deliveries, before its data was read.
var errErased = errors.New("the event was erased")

func (d *Dispatcher) startAttempt(l *lane, now time.Time, g grant) {
	job, target := l.ready[0], l.target
	l.ready[0], l.ready = nil, l.ready[1:]
	d.account(l, -cost(job))
	l.inFlight++
	l.lastStart, l.used = now, true
	if gap := target.gap(); gap > 0 {
		if now.Sub(l.notBefore) > catchUp {
			l.notBefore = now
		}
		l.notBefore = l.notBefore.Add(gap)
	}
	room := job.Size + l.added + slotBytes
	d.workers.Go(func() {
		attempt, err := d.attempt(target, job, room)
		d.act(func(now time.Time) {
			switch large, unsent := errors.AsType[outgrown](err); {
			case err == nil:
				l.adapt(&attempt.SendResult, target.MaxConcurrency)
				if l.standing == hanging {
					d.dropReady(l) // they would lie in memory for a timeout each
				}
				decision := target.profile.Decide(attempt.Number, attempt.SendResult, l.health.Health, now, rand.Float64())
				d.record(l, target, job, attempt, decision, g.fence)
			case errors.Is(err, store.ErrDamaged):
				// Trying again would only hold up the lane, and the receiver is not to blame.
				d.logOwnFault("giving up a delivery", err)
				decision := profile.Decision{Status: domain.GaveUp, Health: l.health.Health}
				d.record(l, target, job, d.unsendable(job, err, now), decision, g.fence)
			case unsent:
				// It is read again, and takes slots for what the template makes of it.
				l.added, l.behind = max(l.added, large.size-job.Size), true
				l.lastStart, l.notBefore = l.lastStart.Add(-target.gap()), l.notBefore.Add(-target.gap())
				l.release(job.ID.Seq())
			case errors.Is(err, errErased):
				l.release(job.ID.Seq())
			default:
				// No attempt is counted: the delivery stays in the queue as it was.
				d.logOwnFault("cannot make an attempt", err)
				l.release(job.ID.Seq())
				l.rest(now)
			}
			l.inFlight--
			g.pool.give(l.org, g.slots)
			d.schedule(l, now)
		})
	})
}

func (d *Dispatcher) attempt(t *PreparedEndpoint, job *store.PendingDelivery, room int) (domain.Attempt, error) {
	if job.Damage != nil {
		return domain.Attempt{}, job.Damage
	}
	m := profile.Message{Event: job.Event, Data: job.Data, DeliveryID: job.ID}
	if m.Data == nil {
		ev, err := d.Store.Event(d.ctx, job.Org, job.Event.ID.Seq())
		if errors.Is(err, store.ErrNotFound) {
			err = errErased
		}
		if err != nil {
			return domain.Attempt{}, err
		}
		m.Event, m.Data = ev, expr.NewData(ev.Data)
	}
	a, err := d.Sender.send(d.ctx, t, job.Revision, m, job.AttemptCount+1, room)
	if err == nil && d.Logger.Enabled(d.ctx, slog.LevelDebug) {
		d.Logger.Debug("attempt", "endpoint", t.ID, "origin", t.url.Origin(), "delivery", job.ID.String(),
			"number", a.Number, "status", a.ResponseStatus, "error", string(a.Error), "duration", a.Duration)
	}
	return a, err
}

// unsendable is the attempt that tells the log why no request could be built.
func (d *Dispatcher) unsendable(job *store.PendingDelivery, cause error, now time.Time) domain.Attempt {
	return domain.Attempt{
		ID: d.Store.NewID(), Number: job.AttemptCount + 1, StartedAt: now,
		SendResult: domain.SendResult{Error: domain.TemplateFailed, ErrorDetail: cause.Error()},
	}
}

// record carries out a decision and passes the result to the store. It runs under
// the mutex, so results reach the store in the order in which health changed.
func (d *Dispatcher) record(l *lane, t *PreparedEndpoint, job *store.PendingDelivery, a domain.Attempt, decision profile.Decision, fence int64) {
	r := &store.Outcome{
		Endpoint: l.key, Org: l.org, Delivery: job.ID.Seq(), Event: job.Event.ID.Seq(), EventType: job.Event.Type,
		Revision: job.Revision, Ordered: job.Ordered, Subject: job.Event.Subject,
		Internal: job.Event.Internal, Origin: t.url.Origin(),
		Attempt: a, Status: decision.Status, NextAttemptAt: decision.NextAttemptAt, HealthEpoch: l.health.epoch, Fence: fence,
	}
	// An attempt from before the endpoint was enabled anew does not count against it.
	if t.HealthEpoch == l.health.epoch {
		if decision.Health != l.health.Health {
			l.health.Health, r.Health = decision.Health, new(decision.Health)
		}
		if decision.Disable != "" && !l.health.tripped {
			r.Disable = decision.Disable
			// Without a target the endpoint has changed, perhaps to a new epoch: the next read decides.
			l.health.tripped, l.dormant = true, l.dormant || l.target != nil
			d.dropReady(l)
		}
	}
	l.unstored++
	r.Urgent = job.Ordered || l.unstored >= unstoredFactor*t.MaxConcurrency/2
	d.unstored++
	d.Store.SubmitOutcome(r)
}
