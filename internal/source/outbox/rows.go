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
	"github.com/postern-hooks/postern/internal/tracing"
)

// labelBytes is an upper bound on the size of a valid row's columns other than data.
const labelBytes = 8 * domain.MaxLabel

// Rows are listed with their sizes first, and loaded afterwards. octet_length reads only a
// value's header, so a huge row can be rejected without either side loading it into memory.
const (
	// listRows locks the rows that it can. For any other it returns only the id and the org.
	listRows = `SELECT oldest.id, left(oldest.org, 256), coalesce(locked.uid, ''), coalesce(locked.size, 0)
		FROM (SELECT id, org FROM postern_outbox WHERE error IS NULL AND org <> ALL($2) ORDER BY id LIMIT $1) oldest
		LEFT JOIN LATERAL (
			SELECT uid::text, octet_length(data)::bigint + octet_length(org) + octet_length(type) +
				coalesce(octet_length(subject), 0) + coalesce(octet_length(owner), 0) + coalesce(octet_length(idempotency_key), 0) AS size
			FROM postern_outbox WHERE id = oldest.id AND error IS NULL FOR UPDATE SKIP LOCKED
		) locked ON true ORDER BY oldest.id`
	// loadRows takes the result of optionalColumns.
	loadRows = `SELECT id, org, type, data, coalesce(subject, ''), coalesce(owner, ''), coalesce(idempotency_key, ''), %s
		FROM postern_outbox WHERE id = ANY($1)`
)

type row struct {
	source.Message
	id   int64
	uid  string
	size int64
}

// maxListings limits how often one batch looks past the rows of orgs that are blocked.
const maxListings = 20

// list locks and returns the oldest waiting rows, without their content.
//
// A row cannot be locked while another transaction has it, or if a policy does not let this user
// update it. Waiting for it would delay every org, and skipping only that row would break its org's
// order. So its org's later rows are skipped too.
func (d *Drainer) list(ctx context.Context, tx pgx.Tx) (rows []*row, err error) {
	var stuck error
	var beforeBlocked []*row // from earlier listings, of the orgs that are now excepted
	except := d.publisher.Overflow.Orgs()
	for range maxListings {
		listed, err := tx.Query(ctx, listRows, source.BatchMessages, except)
		if err != nil {
			return nil, err
		}
		rows, err = pgx.CollectRows(listed, func(from pgx.CollectableRow) (*row, error) {
			r := &row{}
			return r, from.Scan(&r.id, &r.Org, &r.uid, &r.size)
		})
		if err != nil {
			return nil, err
		}
		full, blocked := len(rows) == source.BatchMessages, map[string]bool{}
		rows = slices.DeleteFunc(rows, func(r *row) bool {
			if r.uid == "" && !blocked[r.Org] {
				blocked[r.Org] = true
				stuck = cmp.Or(stuck, error(&source.Problem{
					Advice: "end the transaction that has locked the row, or let the user of --outbox-url update it",
					Cause:  fmt.Errorf("row %d cannot be locked", r.id),
				}))
			}
			return blocked[r.Org]
		})
		if !full || len(blocked) == 0 {
			break
		}
		beforeBlocked = append(beforeBlocked, slices.DeleteFunc(rows, func(r *row) bool { return !blocked[r.Org] })...)
		rows, except = nil, slices.AppendSeq(except, maps.Keys(blocked))
	}
	d.stuck.Report("locks", stuck)
	rows = slices.Concat(beforeBlocked, rows)
	return rows[:min(len(rows), source.BatchMessages)], nil
}

// read locks and returns the oldest waiting rows, up to the limits of a batch.
func (d *Drainer) read(ctx context.Context, tx pgx.Tx) ([]*row, error) {
	rows, err := d.list(ctx, tx)
	if err != nil {
		return nil, fmt.Errorf("list rows: %w", err)
	}
	maxEventSize := d.publisher.Service.MaxEventSize
	wanted := map[int64]*row{}
	var total int64
	for i, r := range rows {
		if total >= d.batchBytes {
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
	if err := load(ctx, tx, wanted); err != nil {
		return nil, fmt.Errorf("load rows: %w", err)
	}
	return rows, nil
}

func load(ctx context.Context, tx pgx.Tx, rows map[int64]*row) error {
	var (
		id                         int64
		org                        string
		data, occurredAt, channels []byte
		traceParent, traceState    string
		event                      resource.EventInput
	)
	optional, err := optionalColumns(ctx, tx)
	if err != nil {
		return err
	}
	loaded, err := tx.Query(ctx, fmt.Sprintf(loadRows, optional), slices.Collect(maps.Keys(rows)))
	if err != nil {
		return err
	}
	columns := []any{
		&id, &org, &event.Type, &data, &event.Subject, &event.Owner, &event.IdempotencyKey, &event.ExternalID, &occurredAt, &channels, &event.DataRetention,
		&traceParent, &traceState,
	}
	_, err = pgx.ForEachRow(loaded, columns, func() error {
		r := rows[id]
		r.Org, r.Event = org, event
		r.Event.IdempotencyKey = cmp.Or(event.IdempotencyKey, "outbox:"+r.uid)
		r.Event.Trace = tracing.Parse(traceParent, traceState)
		if err := resource.Decode(data, &r.Event.Data); err != nil {
			r.Rejection = fmt.Errorf("the data column cannot be read: %w", err)
		} else if resource.Decode(channels, &r.Event.Channels) != nil {
			r.Rejection = fmt.Errorf("the channels column holds %.80s; it must be an array of up to %d names, or NULL", channels, domain.MaxChannels)
		} else {
			r.Event.OccurredAt, r.Rejection = parseOccurredAt(occurredAt)
		}
		return nil
	})
	return err
}
