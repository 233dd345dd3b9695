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
	"github.com/postern-hooks/postern/internal/store"
)

// A lease is how long a silent replica keeps its partitions.
const (
	DefaultLease = 10 * time.Second
	MinLease     = time.Second
)

// Leases run on real time, whatever clock the rest of the server has.
func wait(ctx context.Context, d time.Duration, wake clock.Signal) bool {
	return clock.Wait(ctx, clock.System{}, time.Now().Add(d), wake)
}

// Lanes is the dispatcher as a Member sees it.
type Lanes interface {
	Wake(store.Backlog)
	Changed(store.EndpointVersion)
	// DropUnleased drops the lanes that are no longer leased, and returns those with attempts still under way.
	DropUnleased() []store.Backlog
	// MarkHandover says that lanes are about to come from another replica.
	MarkHandover()
	// WakeBacklogs reads the queue for lanes that are newly leased.
	WakeBacklogs(ctx context.Context) error
}

// MemberConfig describes a replica.
type MemberConfig struct {
	Store         *store.Store
	Host, Version string
	Lease         time.Duration
	Logger        *slog.Logger
}

// Member is this process as one of the replicas. It leases partitions of the
// endpoints, and tells its lanes what the other replicas have done.
type Member struct {
	MemberConfig
	db         *DB
	lanes      Lanes
	assignment atomic.Pointer[assignment]
	channel    string // for NOTIFY

	rebalance    clock.Signal
	notifyLeases clock.Signal // the leases have changed
	poll         clock.Signal
	rescan       atomic.Bool // the queue must be read afresh
	listening    atomic.Bool
	seenVersion  int64 // of the last change that the lanes have heard of

	// Only the loop that keeps the lease uses these.
	healthySince time.Time
	leaving      bool
}

// NewMember returns a Member that owns nothing until it joins.
func NewMember(db *DB, cfg MemberConfig) *Member {
	m := &Member{MemberConfig: cfg, db: db, rebalance: clock.NewSignal(), notifyLeases: clock.NewSignal(), poll: clock.NewSignal()}
	m.assignment.Store(&assignment{})
	return m
}

// Fence returns the fencing number under which this replica may attempt the
// endpoint's deliveries now, and whether it may.
func (m *Member) Fence(endpoint domain.Seq) (int64, bool) {
	now := time.Now() // first, or a share that was renewed in time could seem to have run out
	s := m.assignment.Load()
	_, held := s.held[endpoint]
	return s.fence, s.owned.has(endpoint) && !held && now.Before(s.validUntil)
}

// IsLeader is true on one replica at a time, for chores that need only one.
func (m *Member) IsLeader() bool {
	s := m.assignment.Load()
	return s.owned&1 != 0 && time.Now().Before(s.validUntil)
}

// Join makes this process a replica. Call it before the store makes any id, and then call Run.
func (m *Member) Join(ctx context.Context, lanes Lanes) error {
	m.lanes, m.db.replicaStore = lanes, m.Store
	// The name is shared by the replicas of one installation and by no other in the database.
	err := m.db.control.QueryRow(ctx, `SELECT 'postern_' || 'meta'::regclass::oid, version FROM meta`).Scan(&m.channel, &m.seenVersion)
	if err != nil {
		return err
	}
	if err := m.join(ctx); err != nil {
		return err
	}
	// Once to claim what is free, and once to take it up.
	for range 2 {
		if _, err := m.maintainLease(ctx); err != nil {
			m.Leave()
			return err
		}
	}
	return nil
}

// Run takes part until ctx ends. Then it hands its partitions on at once, and
// keeps only the endpoints with attempts in flight until drained is closed.
func (m *Member) Run(ctx context.Context, drained <-chan struct{}) {
	live, stop := context.WithCancel(context.WithoutCancel(ctx))
	var loops sync.WaitGroup
	loops.Go(func() { m.pollLoop(live) })
	loops.Go(func() { m.listen(live) })
	loops.Go(func() { m.sendNotifications(live) })
	loops.Go(func() { m.watchQueue(live) })
	loops.Go(func() {
		<-ctx.Done()
		m.rebalance.Raise()
		<-drained
		stop()
	})
	defer m.Leave() // now, since requests to the API may take longer to end
	for last := error(nil); live.Err() == nil; {
		m.leaving = ctx.Err() != nil
		busy, err := m.maintainLease(context.WithoutCancel(ctx))
		switch {
		case errors.Is(err, store.ErrOutdated) && !errors.Is(last, store.ErrOutdated):
			m.Logger.Error("this replica can no longer write or deliver", "error", cause(err))
		case err != nil && last == nil:
			m.Logger.Error("cannot renew this replica's lease; it stops delivering if that goes on", "error", cause(err))
		case err == nil && last != nil:
			m.Logger.Info("this replica's lease is renewed")
		}
		last = err
		pause := m.Lease / 10
		if busy && !errors.Is(err, store.ErrOutdated) {
			pause /= 10
		}
		wait(live, pause, m.rebalance)
	}
	loops.Wait()
}
