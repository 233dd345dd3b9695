package store_test

import (
	"testing"

	"github.com/postern-hooks/postern/internal/store"
)

func TestOperationNamesTheStatement(t *testing.T) {
	for sql, want := range map[string]string{
		store.StablePlan + `INSERT INTO events (id) SELECT id FROM unnest($1)`: "insert into events",
		`WITH r AS (SELECT * FROM unnest($1)) DELETE FROM queue q USING r`:     "delete from queue",
		`SELECT key FROM endpoints WHERE key = ANY($1) FOR UPDATE`:             "read endpoints",
		`SELECT e.id FROM unnest($1) AS k, LATERAL (SELECT id FROM events) e`:  "read events",
		`COMMIT`: "commit",
	} {
		equal(t, sql, store.Operation(sql), want)
	}
}
