package pgtest

import (
	"context"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"
)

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
	_, err = conn.Exec(ctx, `BEGIN`)
	check(tb, err)
	_, err = conn.Exec(ctx, sql, args...)
	check(tb, err)
	return release
}
