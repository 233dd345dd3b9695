package dispatch

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// initialWindow is how many requests a new lane may have in flight. See adjustWindow.
	initialWindow = 4
	// A lane's attempts that are in flight or unsaved are limited to unsavedFactor times the
	// endpoint's maxConcurrency. That is the most that a crash can repeat.
	unsavedFactor = 4
	// deliveryOverhead estimates the memory of a pending delivery without its event's data.
	deliveryOverhead = 512
)

// receiverState says how the lane's last attempt ended. It decides which pool the lane takes
// slots from, and how much memory it may use.
type receiverState int8

const (
	untried    receiverState = iota // the lane has made no attempt yet
	responsive                      // the last attempt ended before its timeout, with any result
	hanging                         // the last attempt timed out
)

// lane holds the sending state of one endpoint. If this process sends to an endpoint that has
// pending deliveries, it always has either a lane or an idleLane for it; otherwise nothing would
// send them. Dispatcher.mu guards every field.
//
// After a restart every endpoint may have a lane at once, so the large fields are pointers and
// maps that stay nil until the lane works.
type lane struct {
	key, org domain.Seq

	// endpoint is the cached configuration. It is nil until it is read, and again after it has
	// changed or been evicted. The lane must read it before it can send.
	endpoint *PreparedEndpoint
	// health is read together with the endpoint.
	health *healthRecord
	// notifiedVersion is the version that Changed was last called with.
	notifiedVersion int64

	// ready holds due deliveries that are in memory, in the order in which to send them.
	ready      []*store.PendingDelivery
	readyBytes int
	// tracked holds the ids of deliveries that are ready, in flight or unsaved. They are all
	// still in the queue table, so reads must skip them or they would be sent twice.
	tracked map[domain.Seq]struct{}
	// reading is the read in progress, if any. A lane has at most one.
	reading *queueRead
	// nextDue is when the next delivery that is not tracked becomes due, or zero if none is
	// known.
	nextDue time.Time
	// missedBefore is set if only CheckQueue has asked for the next read. A delivery that was due before
	// this time, and is not tracked, has been missed.
	missedBefore time.Time
	// oldestDue estimates when the first waiting delivery became due. Only metrics use it.
	oldestDue time.Time

	inFlight int
	// unsaved counts the attempts that have ended and whose outcomes are not yet committed.
	unsaved int
	// blocked counts the unsaved outcomes that wait for a locked row.
	blocked int
	// window is the current limit on requests in flight. See adjustWindow.
	window int
	// bodyGrowth is the most bytes that the template has added to an event's data. It stays 0
	// until a body is too large for the slots that were reserved for it.
	bodyGrowth int
	lastStart  time.Time
	// notBefore is the earliest time of the next attempt or read, because of the rate limit or
	// an internal error.
	notBefore time.Time
	pause     pause
	early     *earlyRetries
	// timeout is the longest timeout of the attempts that started since the lane last had none in flight.
	timeout time.Duration

	// waitingFor is the limit for which the lane is in line, if any.
	waitingFor *urlLimit
	// waitingIn is the pool in which the lane waits for a slot, if any.
	waitingIn *pool
	timer     *timer
	// err is the internal error that keeps the lane from sending, or nil.
	err error

	receiver receiverState
	// moreInStore is true if the queue table may hold due deliveries that are not tracked.
	moreInStore bool
	// attemptedSinceRead is true if an attempt has started since the endpoint was read.
	attemptedSinceRead bool
	// disabled is true if the endpoint, its rule or its org is disabled. The lane then does
	// nothing until the endpoint's version changes.
	disabled bool
}

// healthRecord is an endpoint's record of failures since it was last enabled. Enabling an endpoint
// resets the record and increments its epoch.
type healthRecord struct {
	domain.Health
	epoch int64
	// autoDisabled is true once the profile's policy has decided to disable the endpoint. It
	// stops the lane at once, without waiting for that decision to be saved.
	autoDisabled bool
}

// inactive reports whether the lane has no delivery in memory, no read in progress, and is not
// waiting for a slot.
func (l *lane) inactive() bool { return len(l.tracked) == 0 && l.reading == nil && l.waitingIn == nil }

// hasCapacity reports whether the lane's own limits allow one more attempt.
func (l *lane) hasCapacity() bool {
	if l.blocked > 0 {
		// More outcomes would only wait in memory too.
		return false
	}
	if l.endpoint == nil {
		// The next step is to read the endpoint, which has no limit.
		return true
	}
	limit := l.endpoint.MaxConcurrency
	return l.inFlight < min(l.window, limit) && l.inFlight+l.unsaved < unsavedFactor*limit
}

func (l *lane) canSend() bool { return l.endpoint != nil && len(l.ready) > 0 }

func (l *lane) needsRead() bool {
	return l.reading == nil && !l.canSend() && (l.moreInStore || len(l.ready) > 0)
}

// noteDue records that a delivery becomes due at t. A zero t is ignored.
func (l *lane) noteDue(t time.Time) {
	l.nextDue = domain.Earliest(l.nextDue, t)
}

// pauseAfterError makes the lane wait for internalErrorPause and then read its queue again.
func (l *lane) pauseAfterError(now time.Time) {
	l.moreInStore = true
	if until := now.Add(internalErrorPause); until.After(l.notBefore) {
		l.notBefore = until
	}
}

// untrack allows a delivery to be read again.
//
// If a read is in progress, the id stays tracked until that read ends. The read may have
// fetched the row before the outcome was saved, and the lane would take that old row for new
// work and send it a second time.
func (l *lane) untrack(id domain.Seq) {
	if l.reading != nil {
		l.reading.untracked = append(l.reading.untracked, id)
	} else {
		delete(l.tracked, id)
	}
}

// adjustWindow changes the lane's concurrency after an attempt, much as TCP changes its
// congestion window. A success adds one, up to limit. A timeout or a sign of overload sets it
// to one. It grows only while at least half of it is in use; otherwise light traffic would
// raise it to the limit without showing that the receiver can take that many at once.
func (l *lane) adjustWindow(result *domain.SendResult, limit int) {
	l.receiver = responsive
	switch {
	// After a failed token request, the next attempt holds its slot while it waits to ask again.
	case result.Error == domain.Timeout || result.TimedOut || result.Error == domain.AuthFailed && result.ResponseStatus == 0:
		l.receiver, l.window = hanging, 1
	case profile.Overloaded(result):
		l.window = 1
	case result.Error == "" && 2*l.inFlight >= l.window:
		l.window = min(l.window+1, limit)
	}
}

// memoryCost estimates the bytes that a ready delivery uses. A large event's data is not read
// until its attempt starts.
func memoryCost(delivery *store.PendingDelivery) int {
	fixed := deliveryOverhead + len(delivery.Event.Trace)
	if delivery.Data == nil {
		return fixed + len(delivery.Compressed)
	}
	return fixed + delivery.Size
}

// memoryQuota returns how many bytes of ready deliveries l may keep. It is a quarter of what is
// left of maxReadyBytes, so that one lane can never take all of it. The deliveries of a lane whose
// receiver is untried or hanging may wait for a long time. So such a lane gets at most 16 KiB, and
// nothing once half of maxReadyBytes is in use. The result is then zero or negative.
func (d *Dispatcher) memoryQuota(l *lane) int {
	share := (maxReadyBytes - d.readyBytes) / 4
	if l.receiver != responsive {
		return min((maxReadyBytes/2-d.readyBytes)/4, 16<<10)
	}
	if l.endpoint != nil && l.endpoint.rate > 0 {
		// A rate-limited lane keeps enough for about one second. More would only wait in
		// memory that other lanes could use.
		return int(min(float64(share), (1+l.endpoint.rate)*maxDeliveryBytes))
	}
	return share
}

// addReady appends a delivery to l.ready, unless it is tracked already. A new delivery can
// arrive twice: from a transfer, and from a read of the queue.
func (d *Dispatcher) addReady(l *lane, delivery *store.PendingDelivery) {
	id := delivery.ID.Seq()
	if _, tracked := l.tracked[id]; tracked {
		return
	}
	if l.tracked == nil {
		l.tracked = map[domain.Seq]struct{}{}
	}
	l.tracked[id] = struct{}{}
	l.ready = append(l.ready, delivery)
	d.addReadyBytes(l, memoryCost(delivery))
}

func (d *Dispatcher) addReadyBytes(l *lane, bytes int) {
	l.readyBytes += bytes
	d.readyBytes += bytes
}

// dropReady removes the ready deliveries from memory. Nothing is lost, since they are still in
// the queue table and the lane reads them again.
func (d *Dispatcher) dropReady(l *lane) {
	for _, delivery := range l.ready {
		delete(l.tracked, delivery.ID.Seq())
		// The next read finds it again, which does not mean that it was missed.
		l.moreInStore, l.missedBefore = true, time.Time{}
	}
	l.ready = nil
	d.addReadyBytes(l, -l.readyBytes)
}

// invalidate drops the lane's cached endpoint and ready deliveries, and marks a read in
// progress as stale. Attempts in flight continue.
func (d *Dispatcher) invalidate(l *lane) {
	if l.reading != nil {
		l.reading.stale = true
	}
	l.disabled = false
	d.setEndpoint(l, nil)
	d.dropReady(l)
}

// requireVersion makes the lane read its endpoint again, if a new delivery was routed with another
// version than the cached one. A delivery can arrive before the notification of an edit that another
// replica made earlier. Without this check, it could be sent to the old URL or signed with the old
// secret.
//
// Versions have no order, so the lane cannot tell which of the two is current. It trusts whatever it
// reads after the delivery was committed.
func (d *Dispatcher) requireVersion(l *lane, version int64, now time.Time) {
	if l.endpoint != nil && l.endpoint.Version == version {
		return
	}
	if version != l.pause.version {
		l.recheckPause(now)
	}
	// The other version may be enabled. The next read finds out.
	l.disabled = false
	d.setEndpoint(l, nil)
	if read := l.reading; read != nil {
		read.stale = read.stale || read.version != 0 && read.version != version
		read.version = version
	}
}

func (d *Dispatcher) setEndpoint(l *lane, e *PreparedEndpoint) {
	if l.endpoint != nil {
		d.cachedEndpoints--
	}
	if l.endpoint, l.attemptedSinceRead = e, false; e != nil {
		d.cachedEndpoints++
	}
}
