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
//
// It leaves out a trace column that this user may not read, because an event is better published without its trace
// than not at all. Without one of the others the event would be wrong, so the read fails and names the missing grant.
const listMarked = `SELECT attname::text FROM pg_attribute
	WHERE attrelid = 'postern_outbox'::regclass AND attnum > 0 AND col_description(attrelid, attnum) LIKE '%postern:read%'
		AND (attname NOT IN ('traceparent', 'tracestate') OR has_column_privilege(attrelid, attnum, 'SELECT'))`

// optionalColumns returns the SQL that selects a row's external id, time, channels, data retention, traceparent and
// tracestate. It does not name a column without the mark, which may be missing, or closed to this user.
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
	columns := []string{externalID, occurredAt, channels, dataRetention}
	for _, name := range []string{"traceparent", "tracestate"} {
		column := `''`
		if slices.Contains(marked, name) {
			// With one character over the limit, tracing.Parse knows to drop the entry that is cut.
			column = fmt.Sprintf(`coalesce(left(%s::text, %d), '')`, name, domain.MaxTraceState+1)
		}
		columns = append(columns, column)
	}
	return strings.Join(columns, ", "), err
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
