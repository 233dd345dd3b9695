package harness

import (
	"flag"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"testing"

	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const (
	storageVariable      = "POSTERN_TEST_STORAGE"
	onSQLite, onPostgres = "sqlite", "postgres"
)

// database is the one that the tests are running on now.
var database = onSQLite

// Main is the TestMain of every end-to-end package. It runs the tests with
// [NewStorage] on SQLite. With the build tag slow it then runs them again on
// PostgreSQL, unless POSTERN_TEST_STORAGE chooses one of the two.
func Main(m *testing.M) {
	databases := []string{onSQLite}
	switch only := os.Getenv(storageVariable); {
	case only == "" && pgtest.Enabled():
		databases = append(databases, onPostgres)
	case only == onPostgres && pgtest.Enabled():
		databases = []string{onPostgres}
	case only != "" && only != onSQLite:
		fmt.Fprintf(os.Stderr, "%s is %q; unset it, set it to %s, or set it to %s and add -tags slow\n", storageVariable, only, onSQLite, onPostgres)
		os.Exit(2)
	}
	// These tests spend much of their time waiting for the disk and for other
	// processes, so one test per core would leave the cores idle, except under the
	// race detector. The flags are parsed later, so -parallel still overrides this.
	if !Race {
		_ = flag.Set("test.parallel", strconv.Itoa(2*runtime.GOMAXPROCS(0))) // the value is valid
	}
	// Starting a server makes much garbage while the heap is still small. With the
	// default setting, collecting it takes about a seventh of the tests' CPU time.
	debug.SetGCPercent(400)
	os.Exit(run(m, databases))
}

func run(m *testing.M, databases []string) (status int) {
	var err error
	if binaryDir, err = os.MkdirTemp("", "postern-e2e-"); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(binaryDir) }()
	for _, database = range databases {
		status = max(status, m.Run())
	}
	return status
}

// Once leaves a test out of the second run, on PostgreSQL. It is for tests that
// choose their own database, and for those in which the database plays no part.
func Once(tb testing.TB) {
	tb.Helper()
	if database != onSQLite {
		tb.Skipf("this runs only with %s=%s", storageVariable, onSQLite)
	}
}
