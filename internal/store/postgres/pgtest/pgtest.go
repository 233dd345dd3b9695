// Package pgtest gives tests a real PostgreSQL server: the one at
// POSTERN_TEST_DATABASE_URL, or a temporary one started with the installed
// programs. Without the build tag slow, a test that asks for one is skipped.
package pgtest

import (
	"context"
	"crypto/rand"
	"net/url"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"
)

// URLVariable is the environment variable that names a server for the tests to share.
const URLVariable = "POSTERN_TEST_DATABASE_URL"

// enabled is set by slow.go.
var enabled bool

// Enabled reports whether tests may use PostgreSQL, which they may with the build tag slow.
func Enabled() bool { return enabled }

// LaunchShared starts a server for many tests to use at once, each in its own schema.
func LaunchShared() (*Cluster, error) {
	// Each running test has its own connection pools, so the usual limit is too low.
	return Launch("fsync=off", "max_connections=1000")
}

// sharedURL is the address of the server that this process's tests share. If
// it has to start that server, the server stops when the process ends.
var sharedURL = sync.OnceValues(func() (string, error) {
	if url := os.Getenv(URLVariable); url != "" {
		return url, nil
	}
	var err error
	if launched, err = LaunchShared(); err != nil {
		return "", err
	}
	return launched.URL, nil
})

// launched keeps the shared cluster reachable. If it were garbage collected, its
// pipe to the watchdog would be closed, and that would stop the server.
var launched *Cluster

// URL returns the address of a new, empty schema on the shared server. The schema is dropped when the test ends.
func URL(tb testing.TB) string {
	tb.Helper()
	skipUnlessEnabled(tb)
	server, err := sharedURL()
	check(tb, err)
	u, err := url.Parse(server)
	check(tb, err)
	schema := "test_" + strings.ToLower(rand.Text())
	Exec(tb, server, "CREATE SCHEMA "+schema)
	tb.Cleanup(func() { Exec(tb, server, "DROP SCHEMA "+schema+" CASCADE") })
	query := u.Query()
	query.Set("search_path", schema)
	u.RawQuery = query.Encode()
	return u.String()
}

// Start starts a server for this test alone. That takes seconds, so use it only
// in a test that stops the server or needs special settings. Others use [URL].
func Start(tb testing.TB, settings ...string) *Cluster {
	tb.Helper()
	skipUnlessEnabled(tb)
	c, err := Launch(settings...)
	check(tb, err)
	tb.Cleanup(c.Close)
	return c
}

// Exec runs statements on a new connection.
func Exec(tb testing.TB, url, sql string) {
	tb.Helper()
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, url)
	check(tb, err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, sql)
	check(tb, err)
}

func skipUnlessEnabled(tb testing.TB) {
	tb.Helper()
	if !enabled {
		tb.Skip("this needs PostgreSQL; run it with -tags slow")
	}
}

// Missing is the error for a program that is not installed.
type Missing string

func (m Missing) Error() string { return string(m) }

// check ends the test on an error. A missing program only skips the test, unless the variable CI is set.
func check(tb testing.TB, err error) {
	tb.Helper()
	if _, missing := err.(Missing); missing && os.Getenv("CI") == "" { //nolint:errorlint // it is never wrapped
		tb.Skip(err)
	} else if err != nil {
		tb.Fatal(err)
	}
}
