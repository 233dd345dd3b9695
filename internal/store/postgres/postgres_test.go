package postgres_test

import (
	"context"
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

var check = storetest.Check

func refused(t *testing.T, url, hint string) {
	t.Helper()
	db, err := postgres.Open(t.Context(), url)
	if err == nil {
		check(t, db.Close())
	}
	if !strings.Contains(fmt.Sprint(err), hint) {
		t.Errorf("got %v, want it to say %q", err, hint)
	}
}

func TestNoPartOfAPasswordIsTakenForAName(t *testing.T) {
	t.Parallel()
	for _, password := range []string{"a@hunter2", "12/hunter2", "a@b/hunter2"} {
		cfg, err := postgres.ParseURL("postgres://user:" + password + "@127.0.0.1/postern")
		shown := fmt.Sprint(err)
		if err == nil {
			shown = cfg.ConnConfig.Host + cfg.ConnConfig.User + cfg.ConnConfig.Database
		}
		if strings.Contains(shown, "hunter2") {
			t.Errorf("%s shows as %s", password, shown)
		}
	}
	_, err := postgres.ParseURL("postgres://me%40work:a%40b%2F@127.0.0.1/odd%40name")
	check(t, err)
}

// Background work passes a context without a deadline, so only the transaction's deadline can end
// its statements.
func TestAStatementEndsWithItsTransactionsDeadline(t *testing.T) {
	t.Parallel()
	db, err := postgres.Open(t.Context(), pgtest.URL(t))
	check(t, err)
	defer db.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 500*time.Millisecond)
	defer cancel()
	w, err := db.Begin(ctx)
	if err == nil {
		defer w.Rollback(ctx)
		err = w.Query(context.Background(), func(store.Row) error { return nil }, `SELECT pg_sleep(20)`)
	}
	if err == nil || domain.KindOf(err) != domain.KindUnavailable {
		t.Fatalf("got %v", err)
	}
}

func TestStatementsArePreparedOnlyOnDirectConnections(t *testing.T) {
	t.Parallel()
	prepared := func(url string) (n int) {
		db, err := postgres.Open(t.Context(), url)
		check(t, err)
		defer db.Close()
		w, err := db.Begin(t.Context())
		check(t, err)
		defer w.Rollback(t.Context())
		check(t, w.Exec(t.Context(), store.StablePlan+`SELECT 'mine'`))
		check(t, w.Exec(t.Context(), `SELECT 'mine', 'too'`))
		check(t, w.Query(t.Context(), func(r store.Row) error { return r.Scan(&n) },
			`SELECT COUNT(*) FROM pg_prepared_statements WHERE statement LIKE '%mine%'`))
		return n
	}
	url := pgtest.URL(t)
	if direct, pooled := prepared(url), prepared(pgtest.Pooler(t, url)); direct != 1 || pooled != 0 {
		t.Errorf("prepared %d directly and %d through a pooler, want 1 and 0", direct, pooled)
	}
}

func TestUnsuitableServersAreRefusedWithAHint(t *testing.T) {
	t.Parallel()
	c := pgtest.Start(t, "fsync=off")
	refused(t, c.URL+"&search_path=missing", "create the schema")

	pgtest.Exec(t, c.URL, `CREATE ROLE guest LOGIN`)
	refused(t, c.URL+"&user=guest", "GRANT CREATE")

	check(t, c.Stop("fast"))
	check(t, os.WriteFile(filepath.Join(c.Dir, "data", "standby.signal"), nil, 0o600))
	check(t, c.Resume())
	refused(t, c.URL, "standby")
}

func TestNewConnectionsSkipAHostThatIsSilent(t *testing.T) {
	t.Parallel()
	direct, err := url.Parse(pgtest.URL(t))
	check(t, err)
	silent, err := net.Listen("tcp", "127.0.0.1:0") // nothing ever reads from its connections
	check(t, err)
	defer silent.Close()
	direct.Host = silent.Addr().String() + "," + direct.Host
	db, err := postgres.Open(t.Context(), direct.String()+"&connect_timeout=3")
	check(t, err)
	defer db.Close()

	// Each open transaction needs a connection of its own, and has less time than the first host would take.
	for range 3 {
		ctx, cancel := context.WithTimeout(t.Context(), 2900*time.Millisecond)
		defer cancel()
		w, err := db.Begin(ctx)
		check(t, err)
		defer w.Rollback(ctx)
	}
}
