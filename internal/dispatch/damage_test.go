package dispatch

import (
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestDamagedRowFailsAloneAndVisibly(t *testing.T) {
	const revision, event = ` WHERE id = (SELECT revision FROM queue)`, ` WHERE id = (SELECT event_id FROM queue)`
	damages := []struct{ table, sql string }{
		{"revisions", `UPDATE revisions SET sealed = substr(sealed, 1, 40)` + revision},
		{"revisions", `DELETE FROM revisions` + revision},
		{"events", `DELETE FROM events` + event},
		{"events", `UPDATE events SET org_key = 1` + event},
		{"events", `UPDATE events SET created_at = 'never'` + event},
	}
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		r.expectErrors.Store(true)
		for _, damage := range damages {
			if strings.Contains(damage.sql, "'never'") && strings.HasSuffix(t.Name(), "postgres") {
				continue // only SQLite stores a value of the wrong type
			}
			rc := r.receiver(always(200))
			e := r.AddEndpoint(r.org, rc.at, storetest.Ordered, func(e *domain.Endpoint) { e.Enabled = false })
			r.Add(r.org.Key, numbered(e, "s", 0, 1)...)
			r.waitUntilQuiet()
			id := r.pendingID(e)
			r.Exec(damage.sql)
			r.Save(e) // which replaces a damaged revision
			r.Add(r.org.Key, numbered(e, "s", 1, 41)...)
			r.SetEnabled(e, true)
			r.waitUntilQuiet()
			equal(t, damage.sql+": those behind it", rc.got(), numbers(1, 41))

			d, err := r.Delivery(t.Context(), e.Key, id)
			check(t, err)
			equal(t, "status", d.Status, domain.GaveUp)
			attempts, err := r.Attempts(t.Context(), d)
			check(t, err)
			equal(t, "error", attempts[0].Error, domain.TemplateFailed)
			equal(t, attempts[0].ErrorDetail+" names the row", strings.Contains(attempts[0].ErrorDetail, damage.table+"/"), true)
			got, err := r.EndpointByKey(t.Context(), e.Key)
			check(t, err)
			equal(t, "the endpoint's health", got.Health, domain.Health{})
		}
	})
}

// A replica that was paused during a change of master key must leave its deliveries to the others.
func TestRevisionUnderAnotherKeyIsNotGivenUp(t *testing.T) {
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		r.expectErrors.Store(true)
		e := r.AddEndpoint(r.org, r.receiver(always(200)).at)
		var sealed []byte
		check(t, r.Backend.Query(t.Context(), func(row store.Row) error { return row.Scan(&sealed) }, `SELECT sealed FROM revisions`))
		sealed[4]++ // the key's version
		r.Exec(`UPDATE revisions SET sealed = $1`, sealed)
		r.publish(e, 1)
		equal(t, "pending and attempts", []int{r.Count("queue"), r.Count("attempts")}, []int{1, 0})
	})
}

func (r *rig) pendingID(e *domain.Endpoint) (id domain.Seq) {
	r.t.Helper()
	check(r.t, r.Backend.Query(r.t.Context(), func(row store.Row) error { return row.Scan(&id) },
		`SELECT id FROM queue WHERE endpoint_key = $1`, e.Key))
	return id
}
