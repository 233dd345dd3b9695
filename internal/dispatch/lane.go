package dispatch

import (
	"net/http"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	firstWindow = 4
	// unstoredFactor times maxConcurrency bounds the attempts that a crash can repeat.
	unstoredFactor = 4
	// jobOverhead is what a job takes in memory besides its data.
	jobOverhead = 512
)

// standing is what a lane's last attempt showed of its receiver.
type standing int8

const (
	untried standing = iota
	answering
	hanging
)

// lane is one endpoint's share of the work. While the endpoint has pending
// deliveries it has a lane or a sleeper. The dispatcher's mutex guards all of it.
// Every endpoint's may be in line at once, so what only a working lane needs is behind pointers.
type lane struct {
	key, org domain.Seq

	target     *PreparedEndpoint // nil until it is read
	health     *health           // likewise
	minVersion int64
	heard      int64 // the newest version that Changed has named

	// The queue as far as the lane knows it.
	ready      []*store.PendingDelivery
	readyBytes int
	held       map[domain.Seq]struct{} // ready, in flight or unstored: not to be read again
	loading    *load                   // the read under way
	nextDue    time.Time               // when one that is not held falls due
	front      time.Time               // when the first that waits fell due, as near as is known; zero if none waits

	inFlight  int
	unstored  int
	window    int
	added     int // the most bytes that its template has added to an event, once that is over a slot
	lastStart time.Time
	notBefore time.Time // from the rate limit, or a rest

	waitingIn *pool
	alarm     *alarm

	standing standing
	behind   bool // the store may have due deliveries that are not held
	used     bool // an attempt has been made since the target was read
	dormant  bool // disabled, so nothing moves until the endpoint changes
}

// health is an endpoint's record since it was last enabled.
type health struct {
	domain.Health
	epoch   int64
	tripped bool // the policy has disabled the endpoint
}

func (l *lane) idle() bool { return len(l.held) == 0 && l.loading == nil && l.waitingIn == nil }

// hasRoom reports whether the lane's own limits allow one more attempt.
func (l *lane) hasRoom() bool {
	if l.target == nil {
		return true // it is read first
	}
	limit := l.target.MaxConcurrency
	return l.inFlight < min(l.window, limit) && l.inFlight+l.unstored < unstoredFactor*limit
}

func (l *lane) canSend() bool { return l.target != nil && len(l.ready) > 0 }

func (l *lane) needsLoad() bool {
	return l.loading == nil && !l.canSend() && (l.behind || len(l.ready) > 0)
}

// expect notes that a delivery falls due at t.
func (l *lane) expect(t time.Time) {
	if !t.IsZero() && (l.nextDue.IsZero() || t.Before(l.nextDue)) {
		l.nextDue = t
	}
}

// rest makes the lane pause after Postern's own trouble, and then read its queue again.
func (l *lane) rest(now time.Time) {
	l.behind = true
	if until := now.Add(ownFaultPause); until.After(l.notBefore) {
		l.notBefore = until
	}
}

// release lets a delivery be read again. A read under way may have seen it
// before its result was stored, and must still know to pass it over.
func (l *lane) release(id domain.Seq) {
	if l.loading != nil {
		l.loading.released = append(l.loading.released, id)
	} else {
		delete(l.held, id)
	}
}

// overloaded are the statuses that ask a sender to slow down.
var overloaded = []int{http.StatusTooManyRequests, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout}

// adapt widens the window while it is used and the receiver keeps up, and
// shuts it to one when the receiver is overwhelmed.
func (l *lane) adapt(o *domain.SendResult, limit int) {
	l.standing = answering
	switch {
	case o.Error == domain.Timeout:
		l.standing, l.window = hanging, 1
	case slices.Contains(overloaded, o.ResponseStatus):
		l.window = 1
	case o.Error == "" && 2*l.inFlight >= l.window:
		l.window = min(l.window+1, limit)
	}
}

func cost(job *store.PendingDelivery) int {
	if job.Data == nil {
		return jobOverhead
	}
	return jobOverhead + job.Size
}

// allowance is how many bytes l may keep ready: a share of what is free, so
// that some is always left for others, and little until its receiver answers.
func (d *Dispatcher) allowance(l *lane) int {
	share := (readyBudget - d.readyBytes) / 4
	if l.standing != answering {
		return min((readyBudget/2-d.readyBytes)/4, 16<<10)
	}
	if l.target != nil && l.target.rate > 0 {
		// A second's worth: more would lie idle at the expense of other lanes.
		return int(min(float64(share), (1+l.target.rate)*loadCost))
	}
	return share
}

func (d *Dispatcher) hold(l *lane, job *store.PendingDelivery) {
	id := job.ID.Seq()
	if _, held := l.held[id]; held {
		return
	}
	if l.held == nil {
		l.held = map[domain.Seq]struct{}{}
	}
	l.held[id] = struct{}{}
	l.ready = append(l.ready, job)
	d.account(l, cost(job))
}

func (d *Dispatcher) account(l *lane, bytes int) {
	l.readyBytes += bytes
	d.readyBytes += bytes
}

// dropReady leaves the waiting deliveries to the store.
func (d *Dispatcher) dropReady(l *lane) {
	for _, job := range l.ready {
		delete(l.held, job.ID.Seq())
		l.behind = true
	}
	l.ready = nil
	d.account(l, -l.readyBytes)
}

// forget drops all that l has read, and outdates a read under way.
func (d *Dispatcher) forget(l *lane) {
	if l.loading != nil {
		l.loading.outdated = true
	}
	l.dormant = false
	d.setTarget(l, nil)
	d.dropReady(l)
}

// require keeps l from sending by a version of its endpoint older than this.
func (d *Dispatcher) require(l *lane, version int64) {
	if version <= l.minVersion {
		return
	}
	l.minVersion = version
	if l.target == nil || l.target.Version < version {
		l.dormant = false // the next read decides
		d.setTarget(l, nil)
	}
}

func (d *Dispatcher) setTarget(l *lane, t *PreparedEndpoint) {
	if l.target != nil {
		d.warm--
	}
	if l.target, l.used = t, false; t != nil {
		d.warm++
	}
}
