package pgtest

import (
	"context"
	"errors"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const deadlockDetected = "40P01"

// Hold runs a statement in a transaction and leaves that open, as a person with psql might. The returned function
// rolls it back. That also happens when the test ends.
func Hold(tb testing.TB, url, sql string, args ...any) (release func()) {
	tb.Helper()
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, url)
	check(tb, err)
	release = sync.OnceFunc(func() {
		_, _ = conn.Exec(ctx, `ROLLBACK`) // the server may have stopped
		conn.Close(ctx)
	})
	tb.Cleanup(release)
	for {
		_, err = conn.Exec(ctx, `BEGIN`)
		check(tb, err)
		_, err = conn.Exec(ctx, sql, args...)
		// A statement that takes several locks can deadlock with a server's background work, which may take them in any order.
		if failure, ok := errors.AsType[*pgconn.PgError](err); !ok || failure.Code != deadlockDetected {
			check(tb, err)
			return release
		}
		_, err = conn.Exec(ctx, `ROLLBACK`)
		check(tb, err)
	}
}
