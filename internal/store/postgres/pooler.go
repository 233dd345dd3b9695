package postgres

import (
	"context"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/store"
)

// isDirect reports whether conn has a session to itself. A pooler makes up the process id that it gives at login.
func isDirect(ctx context.Context, conn *pgx.Conn) (bool, error) {
	const key = "direct"
	cache := conn.PgConn().CustomData()
	if direct, asked := cache[key].(bool); asked {
		return direct, nil
	}
	var pid uint32
	if err := conn.QueryRow(ctx, `SELECT pg_backend_pid()`).Scan(&pid); err != nil {
		return false, err
	}
	direct := pid == conn.PgConn().PID()
	cache[key] = direct
	return direct, nil
}

// prepareStable has the session keep the batch's routine statements, where a session lasts.
// Keeping the others too costs more than it saves: a plan for an empty queue is slow on a full one.
func prepareStable(ctx context.Context, conn *pgx.Conn, batch *pgx.Batch) error {
	if direct, err := isDirect(ctx, conn); !direct {
		return err
	}
	for _, q := range batch.QueuedQueries {
		if strings.HasPrefix(q.SQL, store.StablePlan) {
			if _, err := conn.Prepare(ctx, q.SQL, q.SQL); err != nil { // a repeat sends nothing
				return err
			}
		}
	}
	return nil
}
