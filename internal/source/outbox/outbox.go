// Package outbox publishes events from a table in the product's own PostgreSQL database. It
// keeps no cursor, because a cursor would skip a row whose transaction commits late. It keeps
// no state in a database session, so it works behind a transaction-mode pooler.
package outbox

import (
	"context"
	_ "embed"
	"errors"
	"log/slog"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/source"
	"github.com/postern-hooks/postern/internal/store/postgres"
)

// Schema creates the table.
//
//go:embed schema.sql
var Schema string

const (
	firstPoll, lastPoll = 20 * time.Millisecond, 500 * time.Millisecond

	// publishTimeout must be shorter than the idle timeout in lockOutbox. The transaction is
	// idle during publishing, and PostgreSQL would otherwise end it before the outcomes are
	// written.
	publishTimeout = 5 * time.Second
	batchTimeout   = 30 * time.Second
)

// lockOutbox takes an advisory lock, so that only one replica drains the table at a time and
// each org's rows stay in order. The idle timeout releases the lock if that replica is paused
// or loses its connection.
const lockOutbox = `SELECT pg_try_advisory_xact_lock(hashtext('postern_outbox'), 'postern_outbox'::regclass::oid::int),
	current_setting('server_encoding'), set_config('idle_in_transaction_session_timeout', '10s', true)`

// Drainer moves rows from the outbox to the store.
type Drainer struct {
	pool      *pgxpool.Pool
	publisher *source.Publisher[*row]
	logger    *slog.Logger
}

// New validates url but does not connect. Its error does not quote url, which may contain a password.
func New(ctx context.Context, url string, publisher *publish.Service, logger *slog.Logger) (*Drainer, error) {
	cfg, err := postgres.ParseURL(url)
	if err != nil {
		return nil, err
	}
	cfg.MaxConns, cfg.MinConns, cfg.MinIdleConns = 1, 0, 0
	cfg.ConnConfig.RuntimeParams["application_name"] = "postern-outbox"
	pool, err := pgxpool.NewWithConfig(context.WithoutCancel(ctx), cfg)
	if err != nil {
		return nil, err
	}
	logger = logger.With("source", "outbox")
	return &Drainer{pool: pool, publisher: source.NewPublisher[*row](publisher, logger), logger: logger}, nil
}

// Close ends the connection, once Run has returned.
func (d *Drainer) Close() error {
	d.pool.Close()
	return nil
}

// Run drains the table until ctx ends.
func (d *Drainer) Run(ctx context.Context) {
	defer d.publisher.Overflow.Wait()
	health := source.Health{Logger: d.logger}
	for poll := firstPoll; ctx.Err() == nil; {
		found, err := d.drainBatch(ctx)
		if err != nil {
			d.pool.Reset() // the connection may be to a former primary, or have cached statements for an old table
			health.Retry(ctx, diagnose(err))
			continue
		}
		health.MarkHealthy()
		if found {
			poll = firstPoll
		} else if clock.Sleep(ctx, poll, nil) {
			poll = min(2*poll, lastPoll)
		}
	}
}

// drainBatch publishes one batch of rows, unless there are none or another replica has the
// lock. If it fails part of the way, the rows are read again. Their idempotency keys prevent
// duplicate events.
func (d *Drainer) drainBatch(running context.Context) (found bool, err error) {
	ctx, cancel := context.WithTimeout(running, batchTimeout)
	defer cancel()
	// ORDER BY keeps the planner on the index of waiting rows.
	err = d.pool.QueryRow(ctx, `SELECT true FROM postern_outbox WHERE error IS NULL ORDER BY id LIMIT 1`).Scan(&found)
	if errors.Is(err, pgx.ErrNoRows) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	tx, err := d.pool.BeginTx(ctx, pgx.TxOptions{IsoLevel: pgx.ReadCommitted})
	if err != nil {
		return false, err
	}
	defer tx.Rollback(ctx) //nolint:errcheck // a failure closes the connection
	var locked bool
	var encoding string
	if err := tx.QueryRow(ctx, lockOutbox).Scan(&locked, &encoding, nil); err != nil || !locked {
		return false, err
	}
	if encoding != "UTF8" { // with another encoding, one row that cannot be converted would fail every read
		return false, &source.Problem{Advice: "the outbox's database has the encoding " + encoding + "; it needs ENCODING 'UTF8'"}
	}
	rows, err := read(ctx, tx, d.publisher.Service.MaxEventSize, d.publisher.Overflow.Orgs())
	if err != nil {
		return false, err
	}
	publishing, stop := context.WithTimeout(ctx, publishTimeout)
	defer stop()
	costly, publishErr := d.publisher.Publish(publishing, rows)
	if err := d.saveOutcomes(ctx, tx, rows); err != nil {
		return false, err
	}
	// This must come after the commit. PublishLater blocks while the overflow queue is full,
	// and the queued work needs the pool's only connection to finish.
	for _, own := range costly {
		d.publisher.PublishLater(running, own, func() { d.saveCostly(running, own) })
	}
	return len(rows) > 0, publishErr
}

// saveCostly saves the outcomes of rows that went through the overflow queue. Those are
// published without the outbox's lock, so another replica may publish them too. That is
// harmless, because it uses the same order and the same idempotency keys. Errors are ignored,
// because a row that is not deleted is read again.
func (d *Drainer) saveCostly(ctx context.Context, rows []*row) {
	ctx, cancel := context.WithTimeout(ctx, batchTimeout)
	defer cancel()
	if tx, err := d.pool.Begin(ctx); err == nil {
		defer tx.Rollback(ctx) //nolint:errcheck // a failure closes the connection
		_ = d.saveOutcomes(ctx, tx, rows)
	}
}

func diagnose(err error) *source.Problem {
	advice := "the outbox cannot be read; check --outbox-url, and that its database is running"
	if e, ok := errors.AsType[*pgconn.PgError](err); ok {
		switch e.Code {
		case "42P01":
			advice = "there is no table postern_outbox on the search path; create it with the output of: postern outbox schema"
		case "42703", "42883":
			advice = "the table postern_outbox does not have the columns that Postern needs; compare it with: postern outbox schema"
		case "42501":
			advice = "the user of --outbox-url is missing privileges; GRANT SELECT, UPDATE, DELETE ON postern_outbox to it"
		case "25006":
			advice = "the outbox's database is read-only; point --outbox-url at the primary"
		}
	}
	return source.AsProblem(advice, err)
}
