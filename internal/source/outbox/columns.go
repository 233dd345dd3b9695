package outbox

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// listMarked finds the columns that schema.sql or the operator has marked for Postern. A product may have its
// own external_id or occurred_at, and reading those would reject its rows or drop them as repeats.
const listMarked = `SELECT attname::text FROM pg_attribute
	WHERE attrelid = 'postern_outbox'::regclass AND attnum > 0 AND col_description(attrelid, attnum) LIKE '%postern:read%'`

// optionalColumns returns the SQL that selects a row's external id, time, channels and data retention. It does
// not name a column without the mark, which may be missing, or closed to this user.
//
// Call it after the rows are listed. A row that was written after its column was marked is then never read
// without that column.
func optionalColumns(ctx context.Context, tx pgx.Tx) (string, error) {
	rows, err := tx.Query(ctx, listMarked)
	if err != nil {
		return "", err
	}
	marked, err := pgx.CollectRows(rows, pgx.RowTo[string])
	externalID, occurredAt, channels, dataRetention := `''`, `'null'`, `'null'`, `''`
	if slices.Contains(marked, "external_id") {
		// One character over the limit is enough to reject the row.
		externalID = fmt.Sprintf(`coalesce(left(external_id::text, %d), '')`, domain.MaxLabel+1)
	}
	if slices.Contains(marked, "occurred_at") {
		// As JSON, a value such as infinity rejects its row and not the batch.
		occurredAt = `coalesce(left(to_json(occurred_at)::text, 64), 'null')`
	}
	if slices.Contains(marked, "channels") {
		// Only an invalid list is long enough to be cut.
		channels = fmt.Sprintf(`coalesce(left(to_json(channels)::text, %d), 'null')`, 2*domain.MaxChannels*domain.MaxChannelLength)
	}
	if slices.Contains(marked, "data_retention") {
		dataRetention = `coalesce(left(data_retention::text, 64), '')`
	}
	return strings.Join([]string{externalID, occurredAt, channels, dataRetention}, ", "), err
}

// parseOccurredAt reads the JSON form of occurred_at. A time without a zone is in UTC.
func parseOccurredAt(value []byte) (at resource.Time, err error) {
	if resource.Decode(value, &at) == nil {
		return at, nil
	}
	if at.Time, err = time.Parse(`"2006-01-02T15:04:05"`, string(value)); err != nil {
		return at, fmt.Errorf("the occurred_at column holds %s; it must be a date and time, or NULL", value)
	}
	return at, nil
}
