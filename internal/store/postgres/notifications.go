package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// leasesChanged is the payload that makes replicas send a heartbeat. Any other payload makes
	// them poll. It is the sender's session name, so that the sender can ignore it.
	leasesChanged = "leases"
	// notifyGap is the shortest time between two notifications, so that under load many commits
	// share one. Each NOTIFY takes a lock that is global to the PostgreSQL server.
	notifyGap = 3 * time.Millisecond
	// listenCheck is how often LISTEN is repeated to test the connection. A dead connection looks
	// the same as one that has no notifications.
	listenCheck = 10 * time.Second
)

// sendNotifications sends a NOTIFY after commits that other replicas need to know about. The NOTIFY
// is not part of those transactions, because they would hold its global lock until their commit is
// on disk. All replicas would then commit one at a time.
func (m *Member) sendNotifications(ctx context.Context) {
	for {
		payload := m.db.session
		select {
		case <-m.db.notifyWrites:
		case <-m.notifyLeases:
			payload = leasesChanged
		case <-ctx.Done():
			return
		}
		timed, cancel := context.WithTimeout(ctx, m.Lease/3)
		// If this fails, the next poll finds the change.
		_, _ = one[bool](timed, reader{m.db, m.db.pool.control}, store.StablePlan+`SELECT pg_notify($1, $2) IS NULL`, m.channel, payload)
		cancel()
		clock.Sleep(ctx, notifyGap, nil)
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
		case n.Payload != m.db.session:
			m.poll.Raise()
		}
	}
}
