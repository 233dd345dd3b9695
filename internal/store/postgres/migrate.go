package postgres

import (
	"context"
	_ "embed"
	"strings"
)

//go:embed cluster.sql
var clusterSchema string

var dialect = strings.NewReplacer("{key}", "BIGINT PRIMARY KEY", "{blob}", "BYTEA", "{clustered}", "", " TEXT", ` TEXT COLLATE "C"`,
	"{json_value}", "to_json", "{postgres_only}", "", "{sqlite_only}", "--")

// Migration implements store.Backend.
func (*DB) Migration(version int, script string) string {
	if version == 1 {
		script += clusterSchema
	}
	return dialect.Replace(script)
}

// Script first takes an advisory lock for this schema. A table lock would not work, because the
// first migration runs before any table exists.
func (t *tx) Script(ctx context.Context, script string) error {
	t.batch.Queue(`SELECT set_config('statement_timeout', '0', true)`) // a migration may take longer than the role's limit
	t.batch.Queue(`SELECT pg_advisory_xact_lock(hashtext('postern'), hashtext(current_schema()))`)
	if err := t.flush(ctx); err != nil {
		return err
	}
	_, err := t.conn.Conn().PgConn().Exec(ctx, script).ReadAll()
	return t.db.classify(err)
}

// BlockOtherWriters relies on the lock that every replica's transaction takes on its row in
// replicas. Locking the table waits for those transactions and blocks new ones. Deleting the rows
// then makes each replica run the check at the end of flush.
func (t *tx) BlockOtherWriters(ctx context.Context) error {
	t.batch.Queue(`LOCK TABLE replicas IN EXCLUSIVE MODE`)
	t.batch.Queue(`DELETE FROM replicas`)
	return t.flush(ctx)
}
