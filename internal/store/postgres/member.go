package postgres

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// The default and the minimum length of a lease: how long a replica keeps its partitions after its
// last heartbeat.
const (
	DefaultLease = 10 * time.Second
	MinLease     = time.Second
)

// Lanes is what a Member needs from the dispatcher. BeginTransfer, Wake and Changed mean the same
// as in store.Listener.
type Lanes interface {
	BeginTransfer() (finish func([]*store.PendingDelivery))
	Wake(store.Backlog)
	Changed(store.EndpointVersion)
	// ChangedAll says that any endpoint may have changed.
	ChangedAll()
	// DropUnleased drops the lanes that this replica may no longer run. It returns those that still
	// have attempts in flight or unsaved outcomes.
	DropUnleased() []store.Backlog
	// MarkHandover says that this replica is about to take over endpoints. Their previous owner may
	// have sent a request a moment ago, so a lane with a rate limit must wait before its first one.
	MarkHandover()
	// WakeBacklogs scans the queue and wakes the lanes that have pending deliveries.
	WakeBacklogs(ctx context.Context) error
}

// MemberConfig describes a replica.
type MemberConfig struct {
	Store         *store.Store
	Host, Version string
	Lease         time.Duration
	Logger        *slog.Logger
	Health        *health.Monitor
	Clock         clock.Clock // only compared with the database's
}

// Member is this process in its role as a replica. It keeps a lease, owns some of the partitions,
// and tells the lanes what other replicas have written. The package comment explains how replicas
// work together.
type Member struct {
	MemberConfig
	db         *DB
	lanes      Lanes
	assignment atomic.Pointer[assignment]
	channel    string // the name for NOTIFY and LISTEN

	rebalance    clock.Signal // makes Run send the next heartbeat now
	notifyLeases clock.Signal // tells the other replicas that leases, partitions or holds have changed
	poll         clock.Signal // makes pollLoop poll now
	rescan       atomic.Bool  // the next poll must also scan the queue, because wake-ups may be missing
	listening    atomic.Bool  // LISTEN is working, so polling can be less frequent

	// Only Join and then Run's goroutine use these, so they need no lock.
	healthySince  time.Time // heartbeats have succeeded since then; zero after a failure
	lastHeartbeat *clusterState
	fitness       fitness
	rebalanceErr  error        // of the last call to rebalanceOnce
	locked        partitionSet // what the release at lockedAt had to skip, because of another transaction
	lockedAt      time.Time
	leaving       bool
}

// NewMember returns a Member that owns nothing until it joins.
func NewMember(db *DB, cfg MemberConfig) *Member {
	m := &Member{MemberConfig: cfg, db: db, rebalance: clock.NewSignal(), notifyLeases: clock.NewSignal(), poll: clock.NewSignal()}
	m.assignment.Store(&assignment{})
	return m
}

// Fence reports whether this replica may start an attempt to the endpoint now. It also returns the
// fencing number that the attempt's outcome must carry. It does no I/O.
func (m *Member) Fence(endpoint domain.Seq) (int64, bool) {
	// Read the time before the assignment. In the other order, the goroutine could be paused
	// between the two lines while a heartbeat renews the lease. It would then compare the old
	// assignment with a later time, and wrongly find it expired. The lane would be dropped, and
	// nothing would wake it again, because the queue is scanned only after a real expiry.
	now := time.Now()
	s := m.assignment.Load()
	_, held := s.held[endpoint]
	return s.fence, s.owned.has(endpoint) && !held && now.Before(s.validUntil)
}

// IsLeader is true on at most one replica at a time: the owner of partition 0. Use it for
// background work that only one replica needs to do.
func (m *Member) IsLeader() bool {
	s := m.assignment.Load()
	return s.owned&1 != 0 && time.Now().Before(s.validUntil)
}

// Join makes this process a replica. Call it before the store generates any id, because it sets the
// node number that keeps ids unique. Then call Run.
func (m *Member) Join(ctx context.Context, lanes Lanes) error {
	m.lanes, m.db.replicaStore = lanes, m.Store
	// Channels belong to the whole database, which may hold several installations in different
	// schemas. The OID of the meta table makes the name unique to this installation.
	var err error
	if m.channel, err = one[string](ctx, m.db, `SELECT 'postern_' || 'meta'::regclass::oid`); err != nil {
		return err
	}
	timed, cancel := context.WithTimeout(ctx, store.CallTimeout)
	defer cancel()
	if err := m.join(timed); err != nil {
		return err
	}
	// The first call claims free partitions. The second sees them in its heartbeat and gives them
	// to the lanes. After an error, Run does the same later.
	for range 2 {
		if _, err := m.maintainLease(ctx); err != nil {
			break
		}
	}
	return nil
}

// Run keeps the lease and polls for the other replicas' writes.
//
// When ctx ends, it releases all partitions at once, so that other replicas can take over. It keeps
// renewing the lease until drained is closed, which means that the attempts in flight have ended.
// Without the lease their outcomes would be rejected, and those deliveries would be sent again.
func (m *Member) Run(ctx context.Context, drained <-chan struct{}) {
	live, stop := context.WithCancel(context.WithoutCancel(ctx))
	var loops sync.WaitGroup
	loops.Go(func() { m.pollLoop(live) })
	loops.Go(func() { m.listen(live) })
	loops.Go(func() { m.sendNotifications(live) })
	loops.Go(func() { m.watchQueue(live) })
	loops.Go(func() { m.watchLocks(live) })
	loops.Go(func() {
		<-ctx.Done()
		m.rebalance.Raise()
		<-drained
		stop()
	})
	// Leave as soon as the loop ends. The rest of the shutdown waits for API requests, which may
	// take much longer.
	defer m.Leave()
	for live.Err() == nil {
		m.leaving = ctx.Err() != nil
		began := time.Now()
		busy, err := m.maintainLease(context.WithoutCancel(ctx))
		if err == nil || errors.Is(err, store.ErrOutdated) {
			m.Health.Report(health.Outdated, err)
		}
		if !errors.Is(err, store.ErrOutdated) {
			m.Health.ReportSince(health.Lease, err, began)
		}
		switch {
		case err != nil:
			clock.Sleep(live, m.Lease/10, nil)
		case busy:
			// Each step of a handover takes one heartbeat, so send them more often until it is complete.
			clock.Sleep(live, m.Lease/100, m.rebalance)
		default:
			clock.Sleep(live, m.Lease/10, m.rebalance)
		}
	}
	loops.Wait()
}
