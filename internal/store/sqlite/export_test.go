package sqlite

import (
	"context"
	"strings"

	"github.com/postern-hooks/postern/internal/store"
)

// Prepared lists the statements that have run outside snapshots.
func (db *DB) Prepared() (queries []string) {
	for _, s := range []*statements{db.reads, db.writes} {
		for query := range s.prepared.Range {
			queries = append(queries, query.(string))
		}
	}
	return queries
}

// Plan returns the steps of a statement's query plan, one a line.
func (db *DB) Plan(ctx context.Context, query string) (string, error) {
	var steps []string
	rows, err := db.writes.db.QueryContext(ctx, "EXPLAIN QUERY PLAN "+translate(query), make([]any, 40)...)
	err = eachRow(query, rows, err, func(r store.Row) error {
		var unused int
		var step string
		err := r.Scan(&unused, &unused, &unused, &step)
		steps = append(steps, step)
		return err
	})
	return strings.Join(steps, "\n"), err
}
