package store

import (
	"context"
	"errors"
	"fmt"
	"log/slog"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/seal"
)

// These errors are returned while a change of master key is unfinished.
var (
	ErrRekeying    = errors.New("a change of master key is unfinished")
	ErrOtherNewKey = errors.New("an unfinished change of master key was begun with another new key")
)

const rekeyBatch = 200

// sealedTable is a table that has encrypted values in a column named sealed. key is the column that
// binds each value to its row.
type sealedTable struct{ name, key string }

var sealedTables = []sealedTable{{"endpoints", "key"}, {"revisions", "id"}}

// Progress is called to report how many of a table's rows a long job has processed.
type Progress func(table string, done, total int64)

// Rekey is a change of master key. It uses many short transactions, and it can be interrupted at
// any point. Every encrypted value records the version of its key, so the next run can tell which
// rows are left to do.
type Rekey struct {
	Old, New seal.Key
	// CheckIdle returns an error if a server is using the database. It is called in every
	// transaction.
	CheckIdle func(context.Context, Reader) error
	Progress  Progress
	Logger    *slog.Logger // shows the progress of a migration; may be nil
}

type rekeyRun struct {
	Rekey
	db   Backend
	keys *seal.Keyring
}

// Run encrypts everything in db with the new key. It is safe to run it again, whether or not the
// last run finished.
func (r Rekey) Run(ctx context.Context, db Backend) error {
	if err := r.CheckIdle(ctx, db); err != nil {
		return err
	}
	if err := Migrate(ctx, db, Migrations(), r.Logger); err != nil {
		return err
	}
	if err := CheckKnown(ctx, db); err != nil {
		return err
	}
	run := &rekeyRun{Rekey: r, db: db}
	if err := run.step(ctx, run.begin); err != nil {
		return err
	}
	for _, table := range sealedTables {
		if err := run.reencrypt(ctx, table); err != nil {
			return err
		}
	}
	return run.step(ctx, func(ctx context.Context, w Writer) error {
		return w.Exec(ctx, `UPDATE meta SET key_check = next_key_check, next_key_check = NULL WHERE next_key_check IS NOT NULL`)
	})
}

// step runs f in a transaction. It locks the meta row, so no server can start and no other run can
// write until the transaction ends.
func (r *rekeyRun) step(ctx context.Context, f func(context.Context, Writer) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	w, err := r.db.Begin(ctx)
	if err != nil {
		return err
	}
	defer w.Rollback(ctx)
	if err := r.CheckIdle(ctx, w); err != nil {
		return err
	}
	// A replica that has been paused for longer than its lease passes CheckIdle. It could resume
	// later and write with the old key, so it must be blocked as well.
	if err := w.BlockOtherWriters(ctx); err != nil {
		return err
	}
	if _, err := value[int64](ctx, w, `SELECT version FROM meta FOR UPDATE`); err != nil {
		return err
	}
	if err := f(ctx, w); err != nil {
		return err
	}
	return w.Commit(ctx)
}

// begin checks both keys and stores next_key_check. No server starts while that is set, because a
// server has only one key and could not decrypt all rows.
func (r *rekeyRun) begin(ctx context.Context, w Writer) error {
	var check, next []byte
	err := w.Query(ctx, func(row Row) error { return row.Scan(&check, &next) }, `SELECT key_check, next_key_check FROM meta`)
	if err != nil {
		return err
	}
	from, _ := seal.Version(check)
	finished := next == nil && encryptedWith(r.New, check)
	switch {
	case finished:
		from--
	case !encryptedWith(r.Old, check):
		return ErrWrongKey
	case next != nil && !encryptedWith(r.New, next):
		return ErrOtherNewKey
	}
	if r.keys, err = seal.NewKeyring(from+1, map[uint32]seal.Key{from: r.Old, from + 1: r.New}); err != nil || finished {
		return err
	}
	return w.Exec(ctx, `UPDATE meta SET next_key_check = $1`, newKeyCheck(r.keys))
}

// encryptedWith reports whether check was encrypted with key.
func encryptedWith(key seal.Key, check []byte) bool {
	version, _ := seal.Version(check)
	keys, err := seal.NewKeyring(version, map[uint32]seal.Key{version: key})
	if err == nil {
		_, err = keys.Open(check, keyCheckBinding)
	}
	return err == nil
}

type sealedRow struct {
	key    domain.Seq
	sealed []byte
}

func (r *rekeyRun) reencrypt(ctx context.Context, t sealedTable) error {
	// A step has no time limit, unlike a plain read. If a large table made the count time out, every run
	// would fail here, and no server could start again.
	var total int64
	err := r.step(ctx, func(ctx context.Context, w Writer) (err error) {
		total, err = value[int64](ctx, w, `SELECT count(*) FROM `+t.name+` WHERE sealed IS NOT NULL`)
		return err
	})
	if err != nil {
		return err
	}
	next := fmt.Sprintf(`SELECT %[2]s, sealed FROM %[1]s WHERE %[2]s > $1 AND sealed IS NOT NULL ORDER BY %[2]s LIMIT $2`, t.name, t.key)
	var after domain.Seq
	for done := int64(0); ; {
		r.Progress(t.name, done, total)
		var rows []*sealedRow
		err := r.step(ctx, func(ctx context.Context, w Writer) (err error) {
			if rows, err = all(ctx, w, func(s *sealedRow) []any { return []any{&s.key, &s.sealed} }, next, after, rekeyBatch); err != nil {
				return err
			}
			return r.reencryptRows(ctx, w, t, rows)
		})
		if err != nil || len(rows) == 0 {
			return err
		}
		after, done = rows[len(rows)-1].key, done+int64(len(rows))
	}
}

func (r *rekeyRun) reencryptRows(ctx context.Context, w Writer, t sealedTable, rows []*sealedRow) error {
	for _, row := range rows {
		if version, _ := seal.Version(row.sealed); version == r.keys.Current() {
			continue
		}
		rowBinding := binding(t.name, row.key)
		plain, err := r.keys.Open(row.sealed, rowBinding)
		if err != nil {
			return fmt.Errorf("decrypt %s: %w; restore that row from a backup, or delete it", rowBinding, err)
		}
		if err := w.Exec(ctx, `UPDATE `+t.name+` SET sealed = $1 WHERE `+t.key+` = $2`, r.keys.Seal(plain, rowBinding), row.key); err != nil {
			return err
		}
	}
	return nil
}
