package dispatch

import (
	"net/http"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	initialWindow = 4
	// unsavedFactor times maxConcurrency bounds the attempts that a crash can repeat.
	unsavedFactor = 4
	// deliveryOverhead is what a job takes in memory besides its data.
	deliveryOverhead = 512
)

// receiverState is what a lane's last attempt showed of its receiver.
type receiverState int8

const (
	untried receiverState = iota
	responsive
	hanging
)

// lane is one endpoint's share of the work. While the endpoint has pending
// deliveries it has a lane or a sleeper. The dispatcher's mutex guards all of it.
// Every endpoint's may be in line at once, so what only a working lane needs is behind pointers.
type lane struct {
	key, org domain.Seq

	endpoint        *PreparedEndpoint // nil until it is read
	health          *health           // likewise
	minVersion      int64
	notifiedVersion int64 // the newest version that Changed has named

	// The queue as far as the lane knows it.
	ready      []*store.PendingDelivery
	readyBytes int
	tracked    map[domain.Seq]struct{} // ready, in flight or unstored: not to be read again
	reading    *queueRead              // the read under way
	nextDue    time.Time               // when one that is not held falls due
	oldestDue  time.Time               // when the first that waits fell due, as near as is known; zero if none waits

	inFlight   int
	unsaved    int
	window     int
	bodyGrowth int // the most bytes that its template has added to an event, once that is over a slot
	lastStart  time.Time
	notBefore  time.Time // from the rate limit, or a rest

	waitingIn *pool
	timer     *timer

	receiver           receiverState
	moreInStore        bool // the store may have due deliveries that are not held
	attemptedSinceRead bool // an attempt has been made since the target was read
	disabled           bool // disabled, so nothing moves until the endpoint changes
}

// health is an endpoint's record since it was last enabled.
type health struct {
	domain.Health
	epoch        int64
	autoDisabled bool // the policy has disabled the endpoint
}

func (l *lane) inactive() bool { return len(l.tracked) == 0 && l.reading == nil && l.waitingIn == nil }

// hasCapacity reports whether the lane's own limits allow one more attempt.
func (l *lane) hasCapacity() bool {
	if l.endpoint == nil {
		return true // it is read first
	}
	limit := l.endpoint.MaxConcurrency
	return l.inFlight < min(l.window, limit) && l.inFlight+l.unsaved < unsavedFactor*limit
}

func (l *lane) canSend() bool { return l.endpoint != nil && len(l.ready) > 0 }

func (l *lane) needsRead() bool {
	return l.reading == nil && !l.canSend() && (l.moreInStore || len(l.ready) > 0)
}

// noteDue notes that a delivery falls due at t.
func (l *lane) noteDue(t time.Time) {
	if !t.IsZero() && (l.nextDue.IsZero() || t.Before(l.nextDue)) {
		l.nextDue = t
	}
}

// pauseAfterError makes the lane pause after Postern's own trouble, and then read its queue again.
func (l *lane) pauseAfterError(now time.Time) {
	l.moreInStore = true
	if until := now.Add(internalErrorPause); until.After(l.notBefore) {
		l.notBefore = until
	}
}

// untrack lets a delivery be read again. A read under way may have seen it
// before its result was stored, and must still know to pass it over.
func (l *lane) untrack(id domain.Seq) {
	if l.reading != nil {
		l.reading.untracked = append(l.reading.untracked, id)
	} else {
		delete(l.tracked, id)
	}
}

// overloaded are the statuses that ask a sender to slow down.
var overloaded = []int{http.StatusTooManyRequests, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout}

// adjustWindow widens the window while it is used and the receiver keeps up, and
// shuts it to one when the receiver is overwhelmed.
func (l *lane) adjustWindow(o *domain.SendResult, limit int) {
	l.receiver = responsive
	switch {
	case o.Error == domain.Timeout:
		l.receiver, l.window = hanging, 1
	case slices.Contains(overloaded, o.ResponseStatus):
		l.window = 1
	case o.Error == "" && 2*l.inFlight >= l.window:
		l.window = min(l.window+1, limit)
	}
}

func memoryCost(delivery *store.PendingDelivery) int {
	if delivery.Data == nil {
		return deliveryOverhead
	}
	return deliveryOverhead + delivery.Size
}

// memoryQuota is how many bytes l may keep ready: a share of what is free, so
// that some is always left for others, and little until its receiver answers.
func (d *Dispatcher) memoryQuota(l *lane) int {
	share := (maxReadyBytes - d.readyBytes) / 4
	if l.receiver != responsive {
		return min((maxReadyBytes/2-d.readyBytes)/4, 16<<10)
	}
	if l.endpoint != nil && l.endpoint.rate > 0 {
		// A second's worth: more would lie idle at the expense of other lanes.
		return int(min(float64(share), (1+l.endpoint.rate)*maxDeliveryBytes))
	}
	return share
}

func (d *Dispatcher) addReady(l *lane, delivery *store.PendingDelivery) {
	id := delivery.ID.Seq()
	if _, held := l.tracked[id]; held {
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

// dropReady leaves the waiting deliveries to the store.
func (d *Dispatcher) dropReady(l *lane) {
	for _, delivery := range l.ready {
		delete(l.tracked, delivery.ID.Seq())
		l.moreInStore = true
	}
	l.ready = nil
	d.addReadyBytes(l, -l.readyBytes)
}

// invalidate drops all that l has read, and outdates a read under way.
func (d *Dispatcher) invalidate(l *lane) {
	if l.reading != nil {
		l.reading.stale = true
	}
	l.disabled = false
	d.setEndpoint(l, nil)
	d.dropReady(l)
}

// requireVersion keeps l from sending by a version of its endpoint older than this.
func (d *Dispatcher) requireVersion(l *lane, version int64) {
	if version <= l.minVersion {
		return
	}
	l.minVersion = version
	if l.endpoint == nil || l.endpoint.Version < version {
		l.disabled = false // the next read decides
		d.setEndpoint(l, nil)
	}
}

func (d *Dispatcher) setEndpoint(l *lane, t *PreparedEndpoint) {
	if l.endpoint != nil {
		d.cachedEndpoints--
	}
	if l.endpoint, l.attemptedSinceRead = t, false; t != nil {
		d.cachedEndpoints++
	}
}
