//go:build slow

package sqlite_test

import (
	"context"
	"errors"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// withoutSnapshots runs snapshots as plain reads, so that their statements are prepared too.
type withoutSnapshots struct{ *sqlite.DB }

func (db withoutSnapshots) Snapshot(_ context.Context, f func(store.Reader) error) error {
	return f(db)
}

// exercise runs the statements whose cost must not grow with history or backlog.
func exercise(t *testing.T, f *storetest.Fixture) {
	ctx, lane, org := t.Context(), f.Lane(), f.AddOrg("acme")
	e := f.AddEndpoint(org, storetest.Ordered)
	list := events(30, e)
	list[0].IdempotencyKey = "k"
	f.Add(org.Key, list...)
	delivery := lane.Due(e, 30).Deliveries[0]
	lane.End(domain.Pending, delivery)
	lane.RunRecoveryStatements(e)
	lane.End(domain.Delivered, delivery)
	check(t, f.Backlogs(ctx, func(store.Backlog) {}))

	page := store.Page{Before: store.MaxSeq, Limit: 10}
	for _, q := range []store.LogQuery{
		{}, {Endpoint: e.Key, EventType: delivery.Event.Type}, {Reply: &domain.ReplyFilter{Low: 500, High: 599}},
		{Reply: &domain.ReplyFilter{Low: 200, High: 200}, Since: time.Unix(1, 0)}, {Subject: delivery.Event.Subject, Endpoint: e.Key, Status: domain.Delivered},
		{Subject: delivery.Event.Subject, Endpoint: e.Key, EventType: "t"},
	} {
		q.Org = org.Key
		_, err := f.Deliveries(ctx, q, page)
		check(t, err)
	}
	for _, q := range []store.EventQuery{
		{}, {Type: "t"}, {Type: "t", Subject: "s"}, {Owner: "o"}, {ExternalID: "x"}, {Since: f.Clock.Now()},
		{Subject: "s", Since: f.Clock.Now()}, {Type: "t", Since: f.Clock.Now()}, {Owner: "o", Since: f.Clock.Now()},
	} {
		q.Org = org.Key
		_, err := f.Events(ctx, q, page)
		check(t, err)
	}
	d, err := f.Delivery(ctx, e.Key, delivery.ID.Seq())
	check(t, err)
	_, err = f.FindDelivery(ctx, d.ID.Seq())
	check(t, err)
	_, err = f.FindEvents(ctx, []domain.Seq{d.EventID.Seq()}, []string{"x"}, 10)
	check(t, err)
	_, err = f.Attempts(ctx, d)
	check(t, err)
	_, err = f.EventDeliveries(ctx, d.EventID.Seq(), "")
	check(t, err)
	_, err = f.ReplayEvents(ctx, &domain.Replay{OrgKey: org.Key, EndpointKey: e.Key}, "", 10)
	check(t, err)
	_, err = f.AuditEntries(ctx, org.Key, page)
	check(t, err)

	f.Clock.Advance(time.Minute)
	f.RunRetentionStatements(e, time.Second, time.Hour)
	f.Do(func(tx *store.Tx) error {
		_, err := tx.StartReplay(ctx, e, time.Unix(1, 0), f.Clock.Now(), domain.ReplayFailed)
		return err
	})

	f.Do(func(tx *store.Tx) error {
		return errors.Join(tx.DeleteEvent(ctx, list[1].ID.Seq()), tx.DeleteEndpoint(ctx, e))
	})
	// After this the ids are ahead of the clock.
	f.Clock.Advance(48 * time.Hour)
	disabled := f.AddEndpoint(org)
	f.Clock.Advance(-48 * time.Hour)
	f.Add(org.Key, events(2, disabled)...)
	disabled.Template = `1`
	f.SetEnabled(disabled, false)
	for range 2 {
		f.Clock.Advance(2 * time.Hour)
		check(t, f.Prune(ctx, time.Hour))
	}
	f.Add(org.Key, storetest.Event("", storetest.Incompressible(3<<20))) // too large for one step, so its rows are erased by table
	check(t, f.EraseOrg(ctx, org.Key))
}

func TestHotStatementsUseIndexes(t *testing.T) {
	db, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "postern.db"))
	check(t, err)
	exercise(t, storetest.New(t, func() store.Backend { return withoutSnapshots{db} }))

	// A search that uses only the first column of an index also shows as indexed. So these list the
	// columns that each search must use.
	wanted := map[string]string{
		"idempotency_key = $2":                     "events_by_key (org_key=? AND idempotency_key=?)",
		"ORDER BY q.due_at, q.id":                  "queue_by_due (endpoint_key=? AND due_at<?)",
		"p.order_position < q.order_position":      "queue_by_order (endpoint_key=? AND order_key=? AND order_position>? AND order_position<?)",
		"ORDER BY order_position LIMIT 1":          "queue_by_order (endpoint_key=? AND order_key=? AND order_position",
		"attempt_count > 0 AND id + 0 > $2":        "queue_retries (endpoint_key=? AND <expr>>?)",
		"due_at = $4 AND id > $2":                  "queue_by_due (endpoint_key=? AND due_at=? AND id>?)",
		"x.subject = q.order_key":                  "events_by_subject (org_key=? AND subject=? AND id>? AND id<?)",
		"SELECT MIN(due_at)":                       "queue_by_due (endpoint_key=?",
		"d.status IN (":                            "deliveries_by_status (endpoint_key=? AND status=? AND id=?)",
		"org_key <= o.key":                         "events_by_org (org_key<?)",
		"e.data_due_at <= $1":                      "events_by_data_due (data_due_at>? AND data_due_at<?)",
		"e.org_key = ANY($1) AND e.id > $":         "events_by_org (org_key=? AND id>? AND id<?)",
		"WITH RECURSIVE periods":                   "events_skewed (<expr>>?)",
		"900000000) = ANY":                         "events_skewed (<expr>=? AND id>? AND id<?)",
		"FROM audit WHERE created_at":              "audit_by_age (created_at<?)",
		"created_at FROM audit WHERE org_key":      "audit_by_org (org_key=? AND id<?)",
		"org_key >= former.org_key":                "events_by_org (org_key>?)",
		"DELETE FROM attempts WHERE (":             "(event_id=? AND delivery_id=? AND id=?)",
		"DELETE FROM queue WHERE (":                "(endpoint_key=? AND id=?)",
		"e.subject = $":                            "events_by_subject (org_key=? AND subject=? AND id",
		"AND external_id = $":                      "events_by_external_id (external_id=? AND org_key=?)",
		"e.owner = $":                              "events_by_owner (org_key=? AND owner=? AND id",
		"e.type = $":                               "events_by_type (org_key=? AND type=? AND id",
		"WHERE endpoint_key = $1 AND id = ANY($2)": "(endpoint_key=? AND id=?)",

		"d.status = $3 AND d.event_type": "deliveries_by_type (endpoint_key=? AND event_type=? AND status=? AND id>? AND id<?)",
		"300) AND d.last_status = $3":    "queue_by_reply (endpoint_key=? AND last_status=? AND <expr>>? AND <expr><?)",
		"300) AND d.last_status = $4":    "COVERING INDEX deliveries_by_reply (endpoint_key=? AND status=? AND last_status=? AND id>? AND id<?)",
		"d.last_status / 100 = $3":       "queue_by_reply_class (endpoint_key=? AND <expr>=? AND <expr>>? AND <expr><?)",
		"d.last_status / 100 = $4":       "COVERING INDEX deliveries_by_reply_class (endpoint_key=? AND status=? AND <expr>=? AND id>? AND id<?)",
		"d.event_id = ANY($1) AND CASE":  "(event_id=?)",
		"d.id + 0 = $1":                  "deliveries_late (id=?)",
		"d.event_id >= $2":               "PRIMARY KEY (event_id>? AND event_id<?)",
		"e.external_id = ANY":            "events_by_external_id (external_id=?)",
		"d.event_id = k.parent":          "PRIMARY KEY (event_id=? AND id=?)",
	}
	growing := regexp.MustCompile(`(FROM|UPDATE) (events|queue|deliveries|attempts|audit)\b`)
	scan := regexp.MustCompile(`(?m)^SCAN (events|queue|deliveries|attempts|[dpq])\b|AUTOMATIC`)
	seen := map[string]bool{}
	for _, query := range db.Prepared() {
		if !growing.MatchString(query) {
			continue
		}
		plan, err := db.Plan(t.Context(), query)
		check(t, err)
		if strings.Contains(plan, "CO-ROUTINE q") { // q is then the few rows of a subquery
			plan = strings.ReplaceAll(plan, "SCAN q", "")
		}
		scansEvents := strings.Contains(query, " events e") && strings.Contains(plan, "SCAN e")
		sortsAll := strings.Contains(query, "LIMIT") && strings.Contains(plan, "TEMP B-TREE FOR ORDER BY")
		if scan.MatchString(plan) || scansEvents || sortsAll {
			t.Errorf("scan or sort in\n%s\n%s", query, plan)
		}
		for part, step := range wanted {
			if strings.Contains(query, part) {
				if seen[part] = true; !strings.Contains(plan, step) {
					t.Errorf("no %s in\n%s\n%s", step, query, plan)
				}
			}
		}
	}
	for part := range wanted {
		if !seen[part] {
			t.Errorf("no statement holds %q", part)
		}
	}
}
