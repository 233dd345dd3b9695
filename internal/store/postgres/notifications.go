package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/clock"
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
	listenCheck = 30 * time.Second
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
		_, _ = m.db.control.Exec(timed, `SELECT pg_notify($1, $2)`, m.channel, payload) // if this fails, the next poll finds the change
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
	cfg := m.db.control.Config().ConnConfig
	cfg.OnNotification = nil
	conn, err := pgx.ConnectConfig(ctx, cfg)
	if err != nil {
		return false
	}
	defer conn.Close(ctx)
	if direct, err := isDirect(ctx, conn); !direct {
		return err == nil
	}
	for err == nil && ctx.Err() == nil {
		timed, cancel := context.WithTimeout(ctx, listenCheck)
		if _, err = conn.Exec(timed, `LISTEN `+m.channel); err == nil {
			m.listening.Store(true)
			m.receive(timed, conn)
		}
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
