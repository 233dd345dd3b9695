package store_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// version1Endpoints returns endpoints with values that a conversion to JSON could damage.
func version1Endpoints() []domain.Endpoint {
	texts := []string{"", "null", `{"a": 1.50}`, "\"'\\ \\u0000 <&> {key} $1", "\t\r\n\x01\x1f\x7f", "é 日本 😀 \u2028\ufeff\uffff"}
	rates := []float64{0, 0.001, 0.1 + 0.2, 1.0 / 3, 12.5, 1e6, math.Nextafter(1e6, 0)}
	for random := rand.New(rand.NewPCG(1, 2)); len(rates) < 200; {
		rates = append(rates, math.Pow(10, 9*random.Float64()-3))
	}
	endpoints := make([]domain.Endpoint, len(rates))
	for i, rate := range rates {
		text := func(shift int) string { return texts[(i+shift)%len(texts)] }
		e := &endpoints[i]
		e.Key = domain.Seq(i + 1)
		e.Settings, e.Routing = domain.DefaultSettings(), domain.Routing{Filter: text(2), Owner: text(3), Ordered: i%2 == 0}
		e.Description, e.Template, e.RateLimit, e.MaxConcurrency = text(0), text(1), rate, i+1
		if i%5 > 0 { // the others are stored as null
			e.Metadata, e.Params = map[string]string{text(4): text(5)}, map[string]string{"p": text(4) + "\x00"}
			e.Events = domain.Subscription{"order.*", "refund.sent"}
		}
	}
	return endpoints
}

// The rows are deleted endpoints, which have no encrypted part and so can be written without a key.
// The rates need 17 digits, and older versions of SQLite write only 15 in JSON.
func TestMigrationKeepsEndpointSettingsExactly(t *testing.T) {
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		ctx, db, endpoints := t.Context(), open(), version1Endpoints()
		asJSON := func(v any) string {
			text, err := json.Marshal(v)
			check(t, err)
			return string(text)
		}
		check(t, store.MigrateTo(ctx, db, 1))
		w, err := db.Begin(ctx)
		check(t, err)
		defer w.Rollback(ctx)
		for _, e := range endpoints {
			check(t, w.Exec(ctx, `INSERT INTO endpoints (key, description, metadata, template, params, rate_limit, max_concurrency,
					events, filter, owner, ordered, org_key, id, name, managed_by, rule_id, profile, profile_fingerprint,
					revision, enabled, disabled_reason, health, health_epoch, version, created_at, updated_at, deleted_at)
				VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, 1, '', '', '', '', '', '', 0, TRUE, '', '{}', 0, 0, 1, 1, 1)`,
				e.Key, e.Description, asJSON(e.Metadata), e.Template, asJSON(e.Params), e.RateLimit, e.MaxConcurrency,
				asJSON(e.Events), e.Filter, e.Owner, e.Ordered))
		}
		check(t, w.Commit(ctx))
		check(t, db.Close())

		f := storetest.New(t, open)
		for _, want := range endpoints {
			got, err := f.EndpointByKey(ctx, want.Key)
			check(t, err)
			equal(t, fmt.Sprint("settings of endpoint ", want.Key), got.Settings, want.Settings)
			equal(t, fmt.Sprint("routing of endpoint ", want.Key), got.Routing, want.Routing)
		}
	})
}

func TestASettingThatWasNeverStoredHasItsDefault(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		w.Exec(`UPDATE endpoints SET settings = '{}'`)
		got, err := w.EndpointByKey(t.Context(), e.Key)
		check(t, err)
		equal(t, "settings", got.Settings, domain.DefaultSettings())
	})
}
