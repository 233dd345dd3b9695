package dispatch

import (
	"errors"
	"log/slog"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

// timerSlack is how late an attempt may start and still count as on time for the rate limit.
// Timers always fire a little late. If each interval were counted from the actual start, the
// delays would add up and the lane would stay below its allowed rate.
const timerSlack = 2 * time.Millisecond

// nextStart returns the earliest time of the next attempt, after one that was allowed from notBefore and starts now.
func nextStart(notBefore, now time.Time, interval time.Duration) time.Time {
	if now.Sub(notBefore) > timerSlack {
		notBefore = now
	}
	return notBefore.Add(interval)
}

// errErased means that an event and its deliveries were erased before its data was read.
var errErased = errors.New("the event was erased")

// startAttempt sends l's first ready delivery in a new goroutine.
func (d *Dispatcher) startAttempt(l *lane, now time.Time, res reservation) {
	delivery, endpoint := l.ready[0], l.endpoint
	l.ready[0], l.ready = nil, l.ready[1:]
	d.addReadyBytes(l, -memoryCost(delivery))
	if l.inFlight++; l.inFlight == 1 || endpoint.profile.Timeout > l.timeout {
		l.timeout = endpoint.profile.Timeout
	}
	l.lastStart, l.attemptedSinceRead = now, true
	if interval := endpoint.interval(); interval > 0 {
		l.notBefore = nextStart(l.notBefore, now, interval)
	}
	d.countForURL(l, now)
	pass := l.early.start(delivery)
	// The number of slots was chosen from the size of the event's data, but a template can make the
	// body much larger. Sending such a body would break the limit on memory, so Sender.send refuses
	// one that is over maxBody.
	maxBody := delivery.Size + l.bodyGrowth + slotBytes
	d.workers.Go(func() {
		attempt, err := d.attempt(endpoint, delivery, maxBody)
		d.update(func(now time.Time) {
			switch large, unsent := errors.AsType[bodyTooLargeError](err); {
			case err == nil:
				l.adjustWindow(&attempt.SendResult, endpoint.MaxConcurrency)
				if l.receiver == hanging {
					// Each ready delivery could wait in memory for a whole timeout.
					d.dropReady(l)
				}
				d.adjustEarly(l, delivery, attempt.Error == "", endpoint.MaxConcurrency, now)
				d.submitOutcome(l, endpoint, delivery, attempt, decide(endpoint.profile, delivery, &attempt, l.health.Health, now), res.fence, now)
			case errors.Is(err, store.ErrDamaged):
				// A retry cannot repair a damaged row, and would block the deliveries behind
				// it. The receiver did nothing wrong, so its health stays as it is.
				d.Logger.Error("giving up a delivery", "error", err)
				giveUp := decision{Decision: profile.Decision{Status: domain.GaveUp, Health: l.health.Health}}
				d.submitOutcome(l, endpoint, delivery, d.unsendable(delivery, err, now), giveUp, res.fence, now)
			case unsent:
				// Nothing was sent, so the attempt does not count toward the rate limit. The
				// delivery is read again, and next time reserves enough slots for its body.
				l.bodyGrowth, l.moreInStore = max(l.bodyGrowth, large.size-delivery.Size), true
				l.lastStart, l.notBefore = l.lastStart.Add(-endpoint.interval()), l.notBefore.Add(-endpoint.interval())
				l.untrack(delivery.ID.Seq())
			case errors.Is(err, errErased), errors.Is(err, expr.ErrBusy):
				// The delivery is gone, or a shutdown stopped its render and leaves it in the queue.
				l.untrack(delivery.ID.Seq())
			default:
				// No attempt is counted: the delivery stays in the queue as it was.
				l.untrack(delivery.ID.Seq())
				d.failInternally(l, now, "make an attempt", err)
			}
			l.inFlight--
			pass.end(err == nil, now)
			res.pool.release(l.org, res.slots)
			d.schedule(l, now)
		})
	})
}

// attempt reads or decompresses the event's data if that is still needed, and sends the delivery.
func (d *Dispatcher) attempt(e *PreparedEndpoint, delivery *store.PendingDelivery, maxBody int) (domain.Attempt, error) {
	if delivery.EventErr != nil {
		return domain.Attempt{}, delivery.EventErr
	}
	m := profile.Message{Event: delivery.Event, Data: delivery.Data, DeliveryID: delivery.ID}
	if m.Data == nil {
		ev, err := d.Store.EventOf(d.ctx, delivery)
		if errors.Is(err, store.ErrNotFound) {
			err = errErased
		}
		if err != nil {
			return domain.Attempt{}, err
		}
		m.Event, m.Data = ev, expr.NewData(ev.Data)
	}
	a, err := d.Sender.send(d.ctx, d.rendering, e, delivery.Revision, m, delivery.AttemptCount+1, maxBody)
	if err == nil && d.Logger.Enabled(d.ctx, slog.LevelDebug) {
		d.Logger.Debug("attempt", "endpoint", e.ID, "origin", e.url.Origin(), "delivery", delivery.ID.String(),
			"number", a.Number, "status", a.ResponseStatus, "error", string(a.Error), "duration", a.Duration)
	}
	return a, err
}

// unsendable returns a failed attempt that explains in the delivery log why no request could
// be built.
func (d *Dispatcher) unsendable(delivery *store.PendingDelivery, cause error, now time.Time) domain.Attempt {
	return domain.Attempt{
		ID: d.Store.NewID(), Number: delivery.AttemptCount + 1, StartedAt: now,
		SendResult: domain.SendResult{Error: domain.TemplateFailed, ErrorDetail: cause.Error()},
	}
}

// submitOutcome applies the profile's decision to the lane and passes the outcome to the
// store. It runs under the mutex, so outcomes reach the store in the order in which they
// changed the lane's health. Otherwise an older health record could overwrite a newer one.
func (d *Dispatcher) submitOutcome(l *lane, e *PreparedEndpoint, delivery *store.PendingDelivery, a domain.Attempt, decision decision, fence int64, now time.Time) {
	o := &store.Outcome{
		Endpoint: l.key, Org: l.org, Delivery: delivery.ID.Seq(), Event: delivery.Event.ID.Seq(), EventType: delivery.Event.Type,
		Revision: delivery.Revision, Ordered: delivery.Ordered, Subject: delivery.Event.Subject,
		Internal: delivery.Event.Internal, Origin: e.url.Origin(), EventAt: delivery.Event.CreatedAt, Early: decision.early,
		Attempt: a, Status: decision.Status, NextAttemptAt: decision.NextAttemptAt, HealthEpoch: l.health.epoch, Fence: fence,
		Trigger: delivery.Trigger,
	}
	// An attempt that began before the endpoint was last enabled does not affect its health.
	if e.HealthEpoch == l.health.epoch {
		if decision.Health != l.health.Health {
			l.health.Health, o.Health = decision.Health, new(decision.Health)
		}
		if decision.Disable != "" && !l.health.autoDisabled {
			o.Disable = decision.Disable
			// Stop the lane, unless it is about to read its endpoint again. A user may just have
			// enabled the endpoint, and a disabled lane would never make the read that finds this
			// out.
			l.health.autoDisabled, l.disabled = true, l.disabled || l.endpoint != nil
			d.dropReady(l)
		}
	}
	d.followPause(l, now)
	l.unsaved++
	// The store delays outcomes to make fuller commits. It must not delay this one if the next
	// delivery of the subject waits for it, or the lane is near its limit of unsaved ones. A
	// pause is stored at once too, so that a crash does not forget it.
	o.Urgent = delivery.Ordered || l.paused(now) || l.unsaved >= unsavedFactor*e.MaxConcurrency/2
	d.unsaved++
	d.Store.SubmitOutcome(o)
}
