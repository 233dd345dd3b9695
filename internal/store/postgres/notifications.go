package postgres

import (
	"context"
	"strconv"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// leasesChanged is the payload that makes replicas send a heartbeat. Any other payload is
	// a partitionSet in hexadecimal, and makes the owners of those partitions poll.
	leasesChanged = "leases"
	// listenCheck is how often LISTEN is repeated to test the connection. A dead connection looks
	// the same as one that has no notifications.
	listenCheck = 10 * time.Second
)

// pauseAfter returns how long to wait after a notification or a poll that covered n wake-ups. Each costs
// about as much for one wake-up as for fifty, and a NOTIFY also takes a lock that is global to the
// PostgreSQL server. So the pause grows with the load, and makes many commits share the next one.
// After a single wake-up there is none.
func pauseAfter(n int) time.Duration { return time.Duration(min(3*(n-1), 25)) * time.Millisecond }

// woken sums up some wake-ups. partitions may include some that got none.
type woken struct {
	partitions partitionSet
	count      int
}

// unannounced collects the wake-ups for the next notification.
type unannounced struct {
	added clock.Signal
	mu    sync.Mutex
	woken woken
}

func (u *unannounced) add(w woken) {
	if w.count == 0 {
		return
	}
	u.mu.Lock()
	defer u.mu.Unlock()
	u.woken = woken{u.woken.partitions | w.partitions, u.woken.count + w.count}
	u.added.Raise()
}

func (u *unannounced) take() (w woken) {
	u.mu.Lock()
	defer u.mu.Unlock()
	w, u.woken = u.woken, woken{}
	return w
}

// sendNotifications sends a NOTIFY after commits that other replicas need to know about. The NOTIFY
// is not part of those transactions, because they would hold its global lock until their commit is
// on disk. All replicas would then commit one at a time.
func (m *Member) sendNotifications(ctx context.Context) {
	for {
		payload, covered := leasesChanged, 1
		select {
		case <-m.db.unannounced.added:
			w := m.db.unannounced.take()
			others := w.partitions &^ m.assignment.Load().owned
			if others == 0 {
				continue
			}
			payload, covered = strconv.FormatUint(uint64(others), 16), w.count
		case <-m.notifyLeases:
		case <-ctx.Done():
			return
		}
		timed, cancel := context.WithTimeout(ctx, m.Lease/3)
		// If this fails, the next poll finds the change.
		_, _ = one[bool](timed, reader{m.db, m.db.pool.control}, store.StablePlan+`SELECT pg_notify($1, $2) IS NULL`, m.channel, payload)
		cancel()
		clock.Sleep(ctx, pauseAfter(covered), nil)
	}
}

// listen receives notifications until ctx ends, and reconnects after an error. It stops if it
// detects a pooler. LISTEN belongs to a session, and a pooler gives that session, with its
// notifications, to other clients.
func (m *Member) listen(ctx context.Context) {
	for pooled := false; !pooled && ctx.Err() == nil; clock.Sleep(ctx, time.Second, nil) {
		pooled = m.listenOnce(ctx)
		m.listening.Store(false)
	}
	if ctx.Err() == nil {
		m.Logger.Info("connected through a pooler; polling for other replicas' events", "every", pollWithoutListen)
	}
}

// listenOnce listens on a new connection until that connection fails. It reports whether it found a
// pooler.
func (m *Member) listenOnce(ctx context.Context) (pooled bool) {
	cfg := m.db.pool.conns.Config().ConnConfig
	cfg.OnNotification = nil
	_ = m.db.pool.lastHost.prefer(ctx, cfg) // it returns an error only to fit pgx's hook
	conn, err := pgx.ConnectConfig(ctx, cfg)
	if err != nil {
		return false
	}
	defer func() {
		m.db.pool.abandon(conn.PgConn().PID())
		timed, cancel := context.WithTimeout(ctx, pingTimeout)
		defer cancel()
		_ = conn.Close(timed) // it is not used again
	}()
	for ctx.Err() == nil {
		timed, cancel := context.WithTimeout(ctx, pingTimeout)
		direct, err := isDirect(timed, conn)
		if direct {
			_, err = conn.Exec(timed, `LISTEN `+m.channel)
		}
		cancel()
		if err != nil || !direct {
			return err == nil
		}
		m.listening.Store(true)
		timed, cancel = context.WithTimeout(ctx, listenCheck)
		m.receive(timed, conn)
		cancel()
	}
	return false
}

func (m *Member) receive(ctx context.Context, conn *pgx.Conn) {
	for {
		n, err := conn.WaitForNotification(ctx)
		switch {
		case err != nil:
			return
		case n.Payload == leasesChanged:
			m.rebalance.Raise()
		default:
			// A later version may send another payload, so poll if in doubt.
			if set, err := strconv.ParseUint(n.Payload, 16, 64); err != nil || partitionSet(set)&m.assignment.Load().owned != 0 {
				m.poll.Raise()
			}
		}
	}
}
