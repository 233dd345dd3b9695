//go:build slow

package postgres_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestAnOverdueTransactionIsEndedWhateverRoleTheLoginSwitchesTo(t *testing.T) {
	t.Parallel()
	c := pgtest.Start(t, "fsync=off")
	// The login has no rights of its own, so it cannot even see the schema.
	pgtest.Exec(t, c.URL, `CREATE ROLE owner; CREATE SCHEMA AUTHORIZATION owner;
		CREATE ROLE app LOGIN NOINHERIT IN ROLE owner; ALTER ROLE app SET role = owner`)
	url := strings.Replace(c.URL, "postern@", "app@", 1)
	ctx, _ := run(t, join(t, openFixture(t, url), storetest.NoLanes{}))

	conn, err := pgx.Connect(ctx, url)
	check(t, err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, `SELECT pg_advisory_xact_lock_shared(
		(hashtext('owner') & 524287)::int8 << 44 | (extract(epoch FROM now()) * 1000)::int8), pg_sleep(20)`)
	if e, ok := errors.AsType[*pgconn.PgError](err); !ok || e.Code != "57P01" {
		t.Errorf("got %v, want the session to be terminated", err)
	}
}

func TestAMigrationOutlastsTheRolesTimeLimits(t *testing.T) {
	t.Parallel()
	c := pgtest.Start(t, "fsync=off")
	// transaction_timeout exists from PostgreSQL 17.
	pgtest.Exec(t, c.URL, `DO $$ DECLARE setting text; BEGIN
		FOR setting IN SELECT name FROM pg_settings WHERE name IN ('statement_timeout', 'transaction_timeout') LOOP
			EXECUTE format('ALTER ROLE postern SET %I = 2000', setting);
		END LOOP; END $$`)
	db, err := postgres.Open(t.Context(), c.URL)
	check(t, err)
	defer db.Close()
	check(t, db.ChangeSchema(t.Context(), store.SchemaLocks{Wait: time.Second}, func(ctx context.Context, w store.SchemaWriter) error {
		return w.Script(ctx, `SELECT pg_sleep(2.2)`)
	}))
}
