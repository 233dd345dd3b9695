package manage_test

import (
	"context"
	"fmt"
	"sync/atomic"
	"testing"

	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// queryCounter counts the queries in transactions. On PostgreSQL each is a round trip, while the other
// statements are sent together.
type queryCounter struct {
	store.Backend
	queries *atomic.Int64
}

type countedWriter struct {
	store.Writer
	queries *atomic.Int64
}

func (b queryCounter) Begin(ctx context.Context) (store.Writer, error) {
	w, err := b.Backend.Begin(ctx)
	return countedWriter{w, b.queries}, err
}

func (w countedWriter) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	w.queries.Add(1)
	return w.Writer.Query(ctx, each, sql, args...)
}

func TestAnImportMakesNoQueryForEachItem(t *testing.T) {
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		var queries atomic.Int64
		f := newFixture(t, func() store.Backend { return queryCounter{open(), &queries} })
		f.service.Publisher.StrictTypes = true
		in := resource.ImportInput{ImportOptions: resource.ImportOptions{GenerateSecrets: true}}
		for i := range resource.MaxImport {
			in.Endpoints = append(in.Endpoints, endpointInput(t, fmt.Sprintf(`"id":"e%d","events":["admin_action.recorded"]`, i)))
		}
		queries.Store(0)
		reply, err := f.service.ImportEndpoints(t.Context(), operator, in)
		storetest.Check(t, err)
		t.Log(queries.Load(), "queries")
		if n := queries.Load(); !reply.Applied || n > 10 {
			t.Errorf("%d queries, want at most 10; the first result is %+v", n, reply.Results[0])
		}
		for _, table := range []string{"endpoints", "audit", "notices"} {
			if n := f.Count(table); n != resource.MaxImport {
				t.Errorf("%s has %d rows, want %d", table, n, resource.MaxImport)
			}
		}
	})
}
