package store_test

import (
	"context"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
)

// largeTables makes the plain reads of endpoints and revisions time out, as a scan of very large ones would.
type largeTables struct{ store.Backend }

func (b largeTables) Query(ctx context.Context, each func(store.Row) error, sql string, args ...any) error {
	if strings.Contains(sql, "FROM endpoints") || strings.Contains(sql, "FROM revisions") {
		return context.DeadlineExceeded
	}
	return b.Backend.Query(ctx, each, sql, args...)
}

func TestRekeyDoesNotDependOnTheTimeLimitOfReads(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		w.AddEndpoint(w.org)
		totals := map[string]int64{}
		rekey := store.Rekey{
			Old: w.Options().MasterKey, New: seal.NewKey(),
			CheckIdle: func(context.Context, store.Reader) error { return nil },
			Progress:  func(table string, _, total int64) { totals[table] = total },
		}
		check(t, rekey.Run(t.Context(), largeTables{w.Backend}))
		equal(t, "totals", totals, map[string]int64{"endpoints": 1, "revisions": 1})
	})
}
