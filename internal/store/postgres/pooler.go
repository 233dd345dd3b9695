package postgres

import (
	"context"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/store"
)

// isDirect reports whether conn goes straight to PostgreSQL, and not through a pooler. At login a
// pooler reports an invented process id, which differs from the one that pg_backend_pid returns.
// The answer is cached on the connection.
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

// prepareStable prepares the statements in batch that start with store.StablePlan, so that
// PostgreSQL does not plan them again in every commit. It does nothing behind a pooler, where the
// next transaction may run in a session that does not have them. With an error, it returns the
// statement that caused it.
//
// Other statements are not prepared on purpose. PostgreSQL could keep a plan that it made for an
// empty queue, and that plan would be very slow once a backlog builds up.
func prepareStable(ctx context.Context, conn *pgx.Conn, batch *pgx.Batch) (failed string, err error) {
	if direct, err := isDirect(ctx, conn); !direct {
		return "", err
	}
	for _, q := range batch.QueuedQueries {
		if strings.HasPrefix(q.SQL, store.StablePlan) {
			if _, err := conn.Prepare(ctx, q.SQL, q.SQL); err != nil { // pgx sends nothing if it is already prepared
				return q.SQL, err
			}
		}
	}
	return "", nil
}
