package postgres

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	minVersion     = 150000
	connectTimeout = 5 * time.Second
)

// DB is one process's connections to a database.
type DB struct {
	pool *pool
	url  string // it may hold a password

	session      string       // an application_name that only this process uses
	replicaID    atomic.Int64 // the id of its row in replicas, which is its fencing number; 0 before it joins
	replicaStore *store.Store // set by Member.Join; nil if this process is not a replica
	unannounced  unannounced  // the committed wake-ups that no NOTIFY has told of yet
	releasing    atomic.Bool  // see ConcurrentWrites
}

// ParseURL parses a connection URL. Its error does not include the URL, which may contain a
// password.
func ParseURL(url string) (*pgxpool.Config, error) {
	cfg, err := pgxpool.ParseConfig(url)
	if err != nil || !strings.HasPrefix(url, "postgres://") && !strings.HasPrefix(url, "postgresql://") || leaksPassword(url, cfg.ConnConfig) {
		return nil, errors.New("it is not a PostgreSQL URL; write it like postgres://user:password@host:5432/database, " +
			"percent-encode the password, and check that any files it names exist")
	}
	conn := cfg.ConnConfig
	// This mode uses unnamed statements. They work through a pooler, and PostgreSQL plans them on
	// every call, for the current size of the tables.
	conn.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	conn.OnNotification = func(*pgconn.PgConn, *pgconn.Notification) {} // discard those that a pooler forwards by mistake
	conn.RuntimeParams["client_encoding"] = "UTF8"
	conn.ConnectTimeout = cmp.Or(conn.ConnectTimeout, connectTimeout)
	if conn.ValidateConnect == nil {
		// Connect only to the primary. A standby would return old data, and if the URL lists
		// several hosts, pgx would stop at the standby and never try the primary.
		conn.ValidateConnect = pgconn.ValidateConnectTargetSessionAttrsPrimary
	}
	return cfg, nil
}

// leaksPassword reports whether an unescaped @ or / made the parser read part of the password as
// the host or the database name. Connection errors print both of those.
func leaksPassword(url string, conn *pgx.ConnConfig) bool {
	return strings.Contains(conn.Host, "@") && !strings.HasPrefix(conn.Host, "/") ||
		strings.Contains(conn.Database, "@") && strings.Contains(url, conn.Database)
}

// Open connects to the database at url.
func Open(ctx context.Context, url string) (*DB, error) {
	cfg, err := ParseURL(url)
	if err != nil {
		return nil, err
	}
	db := &DB{url: url, session: "postern-" + rand.Text()[:12], unannounced: unannounced{added: clock.NewSignal()}}
	cfg.ConnConfig.RuntimeParams["application_name"] = db.session
	db.pool = newPool(ctx, cfg)
	if err := db.checkServer(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func (db *DB) checkServer(ctx context.Context) error {
	var version int
	var encoding string
	var schema *string
	var mayCreate *bool
	var readOnly bool
	// Connecting has a timeout of its own for each host in the URL.
	c, err := db.pool.acquire(ctx, db.pool.reads)
	if err == nil {
		defer db.pool.release(c, db.pool.reads)
		timed, cancel := context.WithTimeout(ctx, readTimeout)
		defer cancel()
		err = c.QueryRow(timed, `SELECT current_setting('server_version_num')::int, current_setting('server_encoding'),
			current_schema(), has_schema_privilege(current_schema(), 'CREATE'), current_setting('transaction_read_only')::bool`).
			Scan(&version, &encoding, &schema, &mayCreate, &readOnly)
	}
	switch {
	case err != nil:
		return fmt.Errorf("%w; check the URL, and that the server is running and is the primary", err)
	case readOnly:
		return errors.New("the database is read-only; " + readOnlyAdvice)
	case version < minVersion:
		return fmt.Errorf("the server runs PostgreSQL %d; Postern needs %d or later", version/10000, minVersion/10000)
	case encoding != "UTF8" && encoding != "SQL_ASCII":
		return fmt.Errorf("the database's encoding is %s; create it with ENCODING 'UTF8'", encoding)
	case schema == nil:
		return errors.New("search_path names no schema that exists and that this role may use; create the schema, owned by the role")
	case !*mayCreate:
		return fmt.Errorf("this role may not create tables in the schema %s; make it the owner of the database, or GRANT CREATE on the schema", *schema)
	}
	return nil
}

// Shrink implements store.Backend. It does nothing, because autovacuum frees the space.
func (*DB) Shrink(context.Context) error { return nil }

// Close implements store.Backend.
func (db *DB) Close() error {
	db.pool.close()
	return nil
}
