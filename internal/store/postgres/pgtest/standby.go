package pgtest

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
)

// StartStandby starts a streaming standby of c, and returns once it is connected. It is
// asynchronous until [Cluster.SetSynchronous]. A promoted standby can have a standby of its own.
func (c *Cluster) StartStandby(tb testing.TB) *Cluster {
	tb.Helper()
	s, err := prepare(c.options)
	check(tb, err)
	tb.Cleanup(s.Close)
	check(tb, s.run("pg_basebackup", "-D", "data", "-d", c.URL, "--write-recovery-conf", "--checkpoint=fast", "--no-sync", "--no-manifest"))
	// The copy has the primary's ALTER SYSTEM settings. With synchronous_standby_names among them,
	// it would confirm no commit after its promotion.
	settings := "primary_conninfo = 'host=127.0.0.1 user=postern port=" + strconv.Itoa(c.port) + "'\n"
	check(tb, os.WriteFile(filepath.Join(s.Dir, "data", "postgresql.auto.conf"), []byte(settings), 0o600))
	check(tb, s.Resume())
	c.await(tb, `SELECT EXISTS (SELECT FROM pg_stat_replication WHERE state = 'streaming')`)
	return s
}

// Set changes a setting of the running server, in its open sessions too.
func (c *Cluster) Set(tb testing.TB, name, value string) {
	tb.Helper()
	Exec(tb, c.URL, fmt.Sprintf(`ALTER SYSTEM SET %s = '%s'`, name, value))
	Exec(tb, c.URL, `SELECT pg_reload_conf()`)
	c.await(tb, `SELECT current_setting($1) = $2`, name, value)
}

// SetSynchronous chooses whether commits on the primary c wait for its standby.
func (c *Cluster) SetSynchronous(tb testing.TB, on bool) {
	tb.Helper()
	if !on {
		c.Set(tb, "synchronous_standby_names", "")
		return
	}
	c.Set(tb, "synchronous_standby_names", "*")
	c.await(tb, `SELECT EXISTS (SELECT FROM pg_stat_replication WHERE sync_state = 'sync')`)
}

// StopReplication waits until standby has all that c has committed so far, and then disconnects
// it. If the standby is promoted, the commits after this call are lost.
func (c *Cluster) StopReplication(tb testing.TB, standby *Cluster) {
	tb.Helper()
	var position string
	c.query(tb, &position, `SELECT pg_current_wal_flush_lsn()::text`)
	standby.await(tb, `SELECT pg_last_wal_receive_lsn() >= $1::text::pg_lsn`, position)
	standby.Set(tb, "primary_conninfo", "")
	c.await(tb, `SELECT NOT EXISTS (SELECT FROM pg_stat_replication)`)
}

// Promote makes the standby c a primary, and returns once it takes writes.
func (c *Cluster) Promote(tb testing.TB) {
	tb.Helper()
	// Without an address, the standby does not first wait to try its old primary again.
	c.Set(tb, "primary_conninfo", "")
	check(tb, c.run("pg_ctl", "promote", "-D", "data"))
}

func (c *Cluster) query(tb testing.TB, result any, sql string, args ...any) {
	tb.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	conn, err := pgx.Connect(ctx, c.URL)
	check(tb, err)
	defer conn.Close(ctx)
	check(tb, conn.QueryRow(ctx, sql, args...).Scan(result))
}

// await repeats the query until it gives true, because PostgreSQL sends no signal for these changes.
func (c *Cluster) await(tb testing.TB, sql string, args ...any) {
	tb.Helper()
	deadline := time.Now().Add(time.Minute)
	for retry := time.Tick(50 * time.Millisecond); time.Now().Before(deadline); <-retry {
		var done bool
		if c.query(tb, &done, sql, args...); done {
			return
		}
	}
	tb.Fatalf("waited a minute for %s %v", sql, args)
}
