package outbox

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/source"
)

// labelBytes is an upper bound on the size of a valid row's columns other than data.
const labelBytes = 8 * domain.MaxLabel

// Rows are listed with their sizes first, and loaded afterwards. octet_length reads only a
// value's header, so a huge row can be rejected without either side loading it into memory.
const (
	listRows = `SELECT id, uid::text, octet_length(data)::bigint + octet_length(org) + octet_length(type) +
			coalesce(octet_length(subject), 0) + coalesce(octet_length(owner), 0) + coalesce(octet_length(idempotency_key), 0)
		FROM postern_outbox WHERE error IS NULL AND org <> ALL($2) ORDER BY id LIMIT $1 FOR UPDATE`
	loadRows = `SELECT id, org, type, data, coalesce(subject, ''), coalesce(owner, ''), coalesce(idempotency_key, '')
		FROM postern_outbox WHERE id = ANY($1)`
	// These match uid as well as id. A row in the overflow queue is not locked, so the table
	// could be truncated meanwhile and its id given to a new row.
	deleteRows = `DELETE FROM postern_outbox WHERE id = ANY($1) AND uid::text = ANY($2)`
	markRow    = `UPDATE postern_outbox SET error = $3, failed_at = now() WHERE id = $1 AND uid::text = $2`
)

type row struct {
	source.Message
	id   int64
	uid  string
	size int64
}

// read locks and returns the oldest waiting rows, up to the limits of a batch. It skips the orgs in except.
func read(ctx context.Context, tx pgx.Tx, maxEventSize int, except []string) ([]*row, error) {
	listed, _ := tx.Query(ctx, listRows, source.BatchMessages, except) // CollectRows returns the error
	rows, err := pgx.CollectRows(listed, func(from pgx.CollectableRow) (*row, error) {
		r := &row{}
		return r, from.Scan(&r.id, &r.uid, &r.size)
	})
	if err != nil {
		return nil, err
	}
	wanted := map[int64]*row{}
	var total int64
	for i, r := range rows {
		if total >= source.BatchBytes {
			rows = rows[:i]
			break
		}
		if r.size > int64(maxEventSize)+labelBytes {
			r.Rejection = domain.Errorf(domain.KindTooLarge, "",
				"the row is %d bytes; the limit on data is %s, so send a reference to the record, or raise --max-event-size",
				r.size, resource.Size(maxEventSize))
		} else {
			wanted[r.id], total = r, total+r.size
		}
	}
	return rows, load(ctx, tx, wanted)
}

func load(ctx context.Context, tx pgx.Tx, rows map[int64]*row) error {
	var (
		id    int64
		org   string
		data  []byte
		event resource.EventInput
	)
	loaded, _ := tx.Query(ctx, loadRows, slices.Collect(maps.Keys(rows))) // ForEachRow returns the error
	columns := []any{&id, &org, &event.Type, &data, &event.Subject, &event.Owner, &event.IdempotencyKey}
	_, err := pgx.ForEachRow(loaded, columns, func() error {
		r := rows[id]
		r.Org, r.Event = org, event
		r.Event.IdempotencyKey = cmp.Or(event.IdempotencyKey, "outbox:"+r.uid)
		if err := resource.Decode(data, &r.Event.Data); err != nil {
			r.Rejection = fmt.Errorf("the data column cannot be read: %w", err)
		}
		return nil
	})
	return err
}

// saveOutcomes deletes the stored rows, marks the rejected ones, and commits.
func (d *Drainer) saveOutcomes(ctx context.Context, tx pgx.Tx, rows []*row) error {
	var ids []int64
	var uids []string
	var changes pgx.Batch
	for _, r := range rows {
		if r.Stored {
			ids, uids = append(ids, r.id), append(uids, r.uid)
		} else if r.Rejection != nil {
			changes.Queue(markRow, r.id, r.uid, source.Reason(r.Rejection))
		}
	}
	changes.Queue(deleteRows, ids, uids)
	if err := tx.SendBatch(ctx, &changes).Close(); err != nil {
		return err
	}
	if err := tx.Commit(ctx); err != nil {
		return err
	}
	for _, r := range rows {
		if r.Rejection != nil {
			d.logger.Warn("a row was set aside; its error column says why", "id", r.id)
		}
	}
	return nil
}
