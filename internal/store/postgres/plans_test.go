//go:build slow

package postgres_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

var planEvents = flag.Int("plans.events", 20_000, "events in each half of the history in the test of query plans")

const (
	// mostRows is more rows than any one step of the store should read.
	mostRows    = 2500
	year        = 365 * 24 * time.Hour
	flushCounts = `SELECT pg_stat_force_next_flush()`

	queueColumns = `endpoint_key, id, event_id, event_type, revision, due_at, order_key, order_position`
)

// PostgreSQL's planner assumes that values are spread evenly through a table. In real data, orgs,
// types, subjects and failures each appear only in some periods. So here each of them fills its own
// part of the history.
func TestWorkDoesNotGrowWithSkewedHistory(t *testing.T) {
	t.Parallel()
	c := startExplaining(t)
	f := openFixture(t, c.URL)
	var endpoints []*domain.Endpoint
	for _, names := range [][]string{{"d", "a"}, {"b", "c"}} {
		var together []*domain.Endpoint
		for _, org := range names {
			together = append(together, f.AddEndpoint(f.AddOrg(org), storetest.Ordered))
		}
		fill(f, together...)
		endpoints = append(endpoints, together[0])
	}
	// The last org's events come after a clock was a year ahead, so their ids do not tell their times.
	f.Clock.Advance(year)
	late := f.AddEndpoint(f.AddOrg("late"), storetest.Ordered)
	f.Clock.Advance(-year)
	fillAhead(f, late)
	// The backlog comes after the last vacuum.
	pgtest.Exec(t, c.URL, `CREATE TABLE backlog AS SELECT * FROM queue; DELETE FROM queue; `+flushCounts)
	pgtest.Exec(t, c.URL, `VACUUM ANALYZE`)
	pgtest.Exec(t, c.URL, `INSERT INTO queue (`+queueColumns+`) SELECT `+queueColumns+` FROM backlog; `+flushCounts)
	runReplicaUntil(t, f, `pg_class WHERE oid = 'queue'::regclass AND reltuples > 0`) // it analyses the queue
	check(t, os.Truncate(filepath.Join(c.Dir, "log"), 0))

	lane := f.Lane()
	for _, e := range endpoints {
		browse(t, f, e)
		work(t, f, lane, e)
	}
	// A poll finds the newest deliveries at the end of a long queue.
	f.Exec(`INSERT INTO wakeups (partition, endpoint_key, version, org_key, delivery_id)
		SELECT 0, endpoint_key, 1, $1, id FROM backlog WHERE endpoint_key = $2 ORDER BY id DESC LIMIT 20`, endpoints[0].OrgKey, endpoints[0].Key)
	runReplicaUntil(t, f, `meta WHERE NOT EXISTS (SELECT FROM wakeups)`)
	searchAhead(t, f, late)
	brief := prune(t, f)
	f.RunRetentionStatements(endpoints[0], f.Clock.Now().Sub(endpoints[0].Key.Time())-600*time.Millisecond, year)

	statements := explained(t, c)
	if len(statements) < 100 {
		t.Fatalf("only %d plans were logged", len(statements))
	}
	reported := map[string]bool{}
	for _, s := range statements {
		waste := s.Plan.waste()
		// For an endpoint with one delivery, every index is as good. Only PostgreSQL 17 and later show that as a search by id.
		if strings.Contains(waste, fmt.Sprintf("walked for ((endpoint_key = '%d'::bigint) AND (id = ANY", int64(brief))) {
			continue
		}
		if waste != "" && !reported[s.SQL] {
			reported[s.SQL] = true
			t.Errorf("%s for\n%s", waste, s.SQL)
		}
	}
}

// With many small orgs, the planner expects every org to be small, and would sort all the events of a large one.
func TestAnOrgsLimitsDoNotReadItsYoungEvents(t *testing.T) {
	t.Parallel()
	c := startExplaining(t)
	f := openFixture(t, c.URL)
	fill(f, f.AddEndpoint(f.AddOrg("large")))
	f.Exec(`INSERT INTO orgs (key, id, name, external_id, enabled, default_profile, notify_emails, version, created_at, updated_at)
		SELECT n, n, '', '', TRUE, '', '[]', 1, 1, 1 FROM generate_series(1, 1000) AS n`)
	f.Exec(`UPDATE events SET org_key = 1 + (id >> 23) % 1000 WHERE (id >> 21) % 4 = 0`)
	f.Exec(`UPDATE orgs SET retention = $1, data_retention = $1 WHERE id = 'large'`, time.Hour.Microseconds())
	pgtest.Exec(t, c.URL, `VACUUM ANALYZE`)
	check(t, os.Truncate(filepath.Join(c.Dir, "log"), 0))
	check(t, f.Prune(t.Context(), year))
	seen := false
	for _, s := range explained(t, c) {
		seen = seen || strings.Contains(s.SQL, "data_sweeps")
		if waste := s.Plan.waste(); waste != "" {
			t.Errorf("%s for\n%s", waste, s.SQL)
		}
	}
	if !seen {
		t.Error("the orgs' limits were not read")
	}
}

// A prepared statement keeps its plan until the next ANALYZE, and a table can grow a lot before that.
func TestPlansMadeForEmptyTablesUsePrimaryKeys(t *testing.T) {
	t.Parallel()
	c := startExplaining(t)
	f := openFixture(t, c.URL)
	e := f.AddEndpoint(f.AddOrg("acme"))
	f.Add(e.OrgKey, storetest.Event("", `1`, e))
	pgtest.Exec(t, c.URL, `ANALYZE`)
	check(t, os.Truncate(filepath.Join(c.Dir, "log"), 0))
	check(t, f.Publish(t.Context(), routed(t, f, e, "")))
	runReplicaUntil(t, f, `meta WHERE NOT EXISTS (SELECT FROM wakeups)`)

	seen := map[string]bool{}
	var visit func(sql string, s step)
	visit = func(sql string, s step) {
		if s.Kind != "ModifyTable" && slices.Contains([]string{"orgs", "events", "queue"}, s.Table) {
			if seen[s.Table] = true; s.Index != s.Table+"_pkey" || s.Search == "" {
				t.Errorf("%s of %s %s %s for\n%s", s.Kind, s.Table, s.Index, s.Search, sql)
			}
		}
		for _, child := range s.Plans {
			visit(sql, child)
		}
	}
	for _, s := range explained(t, c) {
		if strings.HasPrefix(s.SQL, store.StablePlan) {
			visit(s.SQL, s.Plan)
		}
	}
	if len(seen) != 3 {
		t.Errorf("prepared statements read only %v", seen)
	}
}

// startExplaining starts a server that logs the plan of every statement.
func startExplaining(t *testing.T) *pgtest.Cluster {
	return pgtest.Start(t, "fsync=off", "autovacuum=off", "shared_preload_libraries=auto_explain", "auto_explain.log_min_duration=0",
		"auto_explain.log_analyze=on", "auto_explain.log_timing=off", "auto_explain.log_format=json")
}

type statement struct {
	SQL  string `json:"Query Text"`
	Plan step
}

// explained returns the statements in the server's log.
func explained(t *testing.T, c *pgtest.Cluster) []statement {
	log, err := os.ReadFile(filepath.Join(c.Dir, "log"))
	check(t, err)
	plans := strings.Split(string(log), " plan:\n")[1:]
	statements := make([]statement, len(plans))
	for i, text := range plans {
		check(t, json.NewDecoder(strings.NewReader(text)).Decode(&statements[i]))
	}
	return statements
}

// runReplicaUntil runs a replica until from has a row. PostgreSQL gives no signal for that, so this polls.
func runReplicaUntil(t *testing.T, f *storetest.Fixture, from string) {
	replica := f.Replica()
	defer replica.Stop()
	ctx, stop := run(t, join(t, replica, storetest.NoLanes{}))
	defer stop()
	for f.Count(from) == 0 {
		if !clock.Wait(ctx, clock.System{}, time.Now().Add(20*time.Millisecond), nil) {
			t.Fatalf("no row in %s", from)
		}
	}
}

// step is a node of a plan that has been run.
type step struct {
	Kind     string  `json:"Node Type"`
	Table    string  `json:"Relation Name"`
	Index    string  `json:"Index Name"`
	Search   string  `json:"Index Cond"`
	Rows     float64 `json:"Actual Rows"`
	Removed  float64 `json:"Rows Removed by Filter"`
	Unpaired float64 `json:"Rows Removed by Join Filter"`
	Loops    float64 `json:"Actual Loops"`
	Plans    []step
}

func (s step) read() float64 {
	if !slices.Contains([]string{"events", "queue", "deliveries", "attempts"}, s.Table) {
		return s.Unpaired * s.Loops
	}
	return (s.Rows + s.Removed) * s.Loops
}

// beforeID names the column that comes before the id in each index. A search by id that leaves this
// column out scans the index, but the plan's row counts do not show that.
var beforeID = map[string]string{
	"queue_by_due": "due_at", "deliveries_by_status": "status", "deliveries_by_type": "event_type", "events_by_type": "type",
	"queue_by_reply": "last_status", "deliveries_by_reply": "last_status",
	"queue_by_reply_class": "last_status", "deliveries_by_reply_class": "last_status",
}

// waste describes a part of the plan that reads too many rows. It returns "" if there is none.
func (s step) waste() string {
	if s.read() > mostRows {
		return fmt.Sprintf("%s of %s %s reads %.0f rows", s.Kind, s.Table, s.Index, s.read())
	}
	if s.Loops > 0 && strings.Contains(s.Search, "(id ") && !strings.Contains(s.Search, beforeID[s.Index]) {
		return fmt.Sprintf("%s is walked for %s", s.Index, s.Search)
	}
	for _, child := range s.Plans {
		if waste := child.waste(); waste != "" {
			return waste
		}
	}
	return ""
}

// fill inserts events a millisecond apart, alternating between the endpoints' orgs. Each event has
// a finished delivery. Those in the later half also have a pending one.
func fill(f *storetest.Fixture, to ...*domain.Endpoint) {
	var keys []domain.Seq
	for _, e := range to {
		keys = append(keys, e.Key)
	}
	f.Exec(`WITH source AS (
			SELECT $1::int8 + (n << 21) AS id, (($1 >> 21) + n) * 1000 AS at, CASE WHEN n <= $2 / 2 THEN 'old' ELSE 'new' END AS era, key, org_key, revision
			FROM generate_series(1, $2::int8) AS n JOIN endpoints ON key = ($3::int8[])[1 + n % cardinality($3)] ORDER BY n
		), made AS (
			INSERT INTO events (id, org_key, type, subject, owner, idempotency_key, internal, delivery_count, created_at, data)
			SELECT id, org_key, era, era, era, 'key' || id, FALSE, 1, at, repeat('1', 500)::bytea FROM source
		), pending AS (
			INSERT INTO queue (`+queueColumns+`)
			SELECT key, id + 2, id, era, revision, at, 'subject' || id, id FROM source WHERE era = 'new'
		), finished AS (
			INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
			SELECT id, id + 1, key, era, revision, CASE era WHEN 'old' THEN 'failed' ELSE 'delivered' END, 1,
				CASE era WHEN 'old' THEN 503 ELSE 200 END, CASE era WHEN 'old' THEN 'http_status' ELSE '' END, at FROM source
		) INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail, response_body)
		SELECT id, id + 1, id + 3, 1, at, 1, 200, '', '', NULL FROM source`,
		domain.SeqAt(f.Clock.Now()), *planEvents, keys)
	f.Clock.Advance(time.Duration(*planEvents)*time.Millisecond + time.Second)
}

// fillAhead inserts events whose ids follow e's key. They were created a second apart, starting a year
// before now.
func fillAhead(f *storetest.Fixture, e *domain.Endpoint) {
	f.Exec(`INSERT INTO events (id, org_key, type, internal, delivery_count, created_at, data)
		SELECT $1::int8 + ((n + 10000) << 9), $2, 'late', FALSE, 0, $3::int8 + n * 1000000, '1' FROM generate_series(1, $4::int8) AS n`,
		e.Key, e.OrgKey, f.Clock.Now().Add(-year).UnixMicro(), *planEvents)
}

// searchAhead searches and replays half a minute in the middle of the events of fillAhead.
func searchAhead(t *testing.T, f *storetest.Fixture, e *domain.Endpoint) {
	ctx, since := t.Context(), f.Clock.Now().Add(time.Duration(*planEvents/2)*time.Second-year)
	until := since.Add(30 * time.Second)
	found, err := f.Events(ctx, store.EventQuery{Org: e.OrgKey, Since: since, Until: until}, store.Page{Limit: 50})
	check(t, err)
	if len(found) != 30 {
		t.Errorf("the search found %d events, want 30", len(found))
	}
	f.Do(func(tx *store.Tx) error {
		_, err := tx.StartReplay(ctx, e, since, until, domain.ReplayUndelivered)
		return err
	})
}

// browse reads the first page of every list, and of a replay.
func browse(t *testing.T, f *storetest.Fixture, e *domain.Endpoint) {
	ctx, page, eras := t.Context(), store.Page{Limit: 50}, []string{"", "old", "new"}
	for _, era := range eras {
		for _, status := range append(domain.Statuses(), "") {
			for _, q := range []store.LogQuery{
				{}, {Subject: "old"}, {Subject: "new", Endpoint: e.Key}, {Until: e.Key.Time().Add(time.Second)},
				{Reply: &domain.ReplyFilter{}}, {Reply: &domain.ReplyFilter{Low: 500, High: 599}}, {Reply: &domain.ReplyFilter{Low: 201, High: 201}},
			} {
				q.Org, q.Status, q.EventType, q.Bounded = e.OrgKey, status, era, true
				_, err := f.SearchLog(ctx, q, page)
				check(t, err)
			}
		}
		for _, q := range []store.EventQuery{{Type: era}, {Subject: era}, {Owner: era}, {ExternalID: era, Owner: era}, {Type: era, Since: time.Unix(1, 0), Until: f.Clock.Now()}} {
			q.Org = e.OrgKey
			_, err := f.Events(ctx, q, page)
			check(t, err)
		}
		replay := &domain.Replay{OrgKey: e.OrgKey, EndpointKey: e.Key, Until: f.Clock.Now(), Before: store.MaxSeq}
		_, err := f.ReplayEvents(ctx, replay, era, 200)
		check(t, err)
	}
	found, err := f.Deliveries(ctx, store.LogQuery{Org: e.OrgKey, Status: domain.Failed}, page)
	check(t, err)
	d, err := f.Delivery(ctx, e.Key, found[0].ID.Seq())
	check(t, err)
	_, err = f.FindDelivery(ctx, d.ID.Seq())
	check(t, err)
	_, err = f.FindEvents(ctx, []domain.Seq{d.EventID.Seq()}, []string{"old", "new"}, 51)
	check(t, err)
	_, err = f.Attempts(ctx, d)
	check(t, err)
	_, err = f.EventDeliveries(ctx, d.EventID.Seq(), "")
	check(t, err)
}

// work publishes to e, and removes deliveries from its queue in every possible way. It handles 20
// at a time. For hundreds, scanning a queue this short would be a reasonable plan.
func work(t *testing.T, f *storetest.Fixture, lane *storetest.Lane, e *domain.Endpoint) {
	ctx, ev := t.Context(), storetest.Event("new", `1`, e)
	ev.IdempotencyKey = "fresh"
	f.Add(e.OrgKey, ev)
	f.Add(e.OrgKey, ev)
	check(t, f.Backlogs(ctx, func(store.Backlog) {}))
	check(t, f.Overdue(ctx, f.Clock.Now().Add(time.Second), slices.Clone, func(store.Backlog) {}))
	deliveries := lane.Due(e, 256).Deliveries[:20]
	lane.End(domain.Pending, deliveries...)
	lane.End(domain.Failed, deliveries...)
	f.Do(func(tx *store.Tx) error { return tx.DeleteEvent(ctx, ev.Receipt().ID.Seq()) })
	check(t, f.CancelPending(ctx, e.Key, deliveries[0].ID.Seq()+80<<domain.SeqBits))
}

// prune expires the oldest 500 events, a revision and a deleted endpoint, and erases a small org. It returns
// that endpoint.
func prune(t *testing.T, f *storetest.Fixture) domain.Seq {
	ctx, org := t.Context(), f.AddOrg("brief")
	e := f.AddEndpoint(org)
	f.Add(org.Key, storetest.Event("", `1`, e))
	f.Exec(`INSERT INTO revisions (id, endpoint_key, sealed) VALUES (1, $1, '')`, e.Key)
	f.Do(func(tx *store.Tx) error { return tx.DeleteEndpoint(ctx, e) })
	f.Exec(`UPDATE endpoints SET deleted_at = 1 WHERE key = $1`, e.Key)
	check(t, f.Prune(ctx, time.Duration(2**planEvents+1500)*time.Millisecond))
	check(t, f.EraseOrg(ctx, org.Key))
	return e.Key
}
