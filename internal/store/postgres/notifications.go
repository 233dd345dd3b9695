package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

const (
	// A notification's payload is leasesChanged, or else its sender's session.
	leasesChanged = "leases"
	// notifyGap merges hints under load: NOTIFY takes a lock that is global to the server.
	notifyGap = 3 * time.Millisecond
	// listenCheck is how long a silent connection is trusted.
	listenCheck = 30 * time.Second
)

// sendNotifications sends hints, outside the transactions that caused them.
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
		_, _ = m.db.control.Exec(timed, `SELECT pg_notify($1, $2)`, m.channel, payload) // polling makes up for a lost one
		cancel()
		wait(ctx, notifyGap, nil)
	}
}

// listen hears hints, unless a pooler stands between, which would give them to other clients.
func (m *Member) listen(ctx context.Context) {
	for pooled := false; !pooled && ctx.Err() == nil; wait(ctx, time.Second, nil) {
		pooled = m.listenOnce(ctx)
		m.listening.Store(false)
	}
	if ctx.Err() == nil {
		m.Logger.Info("connected through a pooler; polling for other replicas' events", "every", pollWithoutListen)
	}
}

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
	for ctx.Err() == nil {
		timed, cancel := context.WithTimeout(ctx, listenCheck)
		if _, err = conn.Exec(timed, `LISTEN `+m.channel); err == nil {
			m.listening.Store(true)
			m.receive(timed, conn)
		}
		cancel()
		if err != nil {
			break
		}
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
