package main

import (
	"database/sql"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	_ "github.com/jackc/pgx/v5/stdlib" // the driver "pgx"
	_ "modernc.org/sqlite"             // the driver "sqlite"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	logEndpoints = 200
	logOrgs      = 2000
	logPeriod    = 25 * 24 * time.Hour // within the default retention
)

// logSeed writes the history of the org "big". Event number i has five deliveries: one to endpoint 0, and four
// that go round the other endpoints. Some types, subjects and replies occur only among the oldest events.
//
// A fifth of the newest events also wait for endpoint 1, which is failing, and each endpoint has a few retries.
var logSeed = []string{
	`CREATE TABLE seed_endpoints (n BIGINT PRIMARY KEY, key BIGINT, revision BIGINT)`,
	`INSERT INTO seed_endpoints (n, key, revision) SELECT CAST(substr(id, 2) AS BIGINT), key, revision FROM endpoints`,
	`WITH RECURSIVE numbers (i) AS (SELECT CAST(0 AS BIGINT) UNION ALL SELECT i + 1 FROM numbers WHERE i + 1 < {events})
	INSERT INTO events (id, org_key, type, subject, external_id, internal, delivery_count, created_at, data)
	SELECT ({start} + i * {step}) * 2097152, (SELECT key FROM orgs WHERE id = 'big'),
		CASE WHEN i < {events} / 100 THEN 'type.old' ELSE 'type.' || i % 23 END,
		CASE WHEN i < {events} / 100 THEN 'old' WHEN i % 7 = 0 THEN 'busy' ELSE 'order-' || i / 4 END,
		'ext-' || i, FALSE, 5, ({start} + i * {step}) * 1000, {data} FROM numbers`,
	`INSERT INTO deliveries (event_id, id, endpoint_key, event_type, revision, status, attempt_count, last_status, last_error, finished_at)
	SELECT id, id + 256 * (k + 1), key, type, revision, CASE WHEN reply = 200 THEN 'delivered' WHEN reply = 404 THEN 'gave_up' ELSE 'failed' END,
		1, reply, CASE reply WHEN 200 THEN '' WHEN 0 THEN 'timeout' ELSE 'http_status' END, created_at + 5000
	FROM (SELECT v.id, v.type, v.created_at, five.n AS k, p.key, p.revision,
			CASE WHEN {i} < 2000 THEN 404 WHEN {i} % 101 = 0 THEN 0 WHEN {i} % 31 = 0 THEN 500 + {i} % 4 ELSE 200 END AS reply
		FROM events v CROSS JOIN seed_endpoints five CROSS JOIN seed_endpoints p
		WHERE v.delivery_count = 5 AND five.n < 5 AND p.n = CASE five.n WHEN 0 THEN 0 ELSE 1 + ({i} * 4 + five.n) % 199 END) AS made`,
	`INSERT INTO queue (endpoint_key, id, event_id, event_type, revision, due_at, attempt_count, last_status, last_error)
	SELECT p.key, v.id + 2048, v.id, v.type, p.revision, {tomorrow}, 1, 503, 'http_status' FROM events v CROSS JOIN seed_endpoints p
	WHERE v.delivery_count = 5 AND {i} > {events} * 4 / 5 AND p.n = CASE WHEN {i} % 53 = 0 THEN {i} % 199 ELSE 1 END`,
	`INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail)
	SELECT event_id, id, id + 65536, 1, finished_at - 4000, 4000, last_status, last_error, '' FROM deliveries`,
	`INSERT INTO attempts (event_id, delivery_id, id, number, started_at, duration, response_status, error, error_detail)
	SELECT event_id, id, id + 65536, 1, id / 2097152 * 1000, 4000, last_status, last_error, '' FROM queue`,
	`UPDATE endpoints SET health = '{"failureCount":9,"failingSince":"{outage}","errorCount":9,"lastError":"timeout"}',
		undelivered = '{"first":"{outage}","last":"{now}","oldestEvent":"{outage}"}' WHERE id = 'e1'`,
	`DROP TABLE seed_endpoints`,
}

// seedLog makes the orgs and endpoints through the API. It then stops the server and writes the history with SQL,
// which takes minutes where the API would take an hour. The history starts at start.
func (b *bench) seedLog(t *target, receiverURL string, start time.Time, events int) error {
	if err := t.call(b.ctx, http.MethodPatch, "/v1/orgs/big", []byte(`{"maxEndpoints":1000}`), io.Discard); err != nil {
		return err
	}
	for i := range logEndpoints {
		if err := t.subscribe(b.ctx, "big", endpointSpec{ID: fmt.Sprint("e", i), URL: receiverURL, Events: []string{"*"}}); err != nil {
			return err
		}
	}
	for i := range logOrgs {
		body := []byte(`{"type":"a","data":1,"externalId":"everywhere"}`)
		if err := t.call(b.ctx, http.MethodPost, fmt.Sprintf("/v1/orgs/org%d/events", i), body, io.Discard); err != nil {
			return err
		}
	}
	t.processes[0].end(os.Interrupt)

	driver, source, data, last := "pgx", t.databaseURL, `CAST('"' || repeat('x', 300) || '"' AS BYTEA)`, `VACUUM ANALYZE`
	if t.dataDir != "" {
		driver, source = "sqlite", "file:"+filepath.Join(t.dataDir, "postern.db")+"?_pragma=journal_mode(off)&_pragma=synchronous(off)&_pragma=cache_size(-500000)"
		// The last step syncs the file. The server's first checkpoint would otherwise have to, during the measurement.
		data, last = `CAST('"' || hex(zeroblob(150)) || '"' AS BLOB)`, `PRAGMA synchronous = full; PRAGMA journal_mode = wal`
	}
	db, err := sql.Open(driver, source)
	if err != nil {
		return err
	}
	defer db.Close()
	number := func(n int64) string { return "CAST(" + strconv.FormatInt(n, 10) + " AS BIGINT)" }
	first, step := number(start.UnixMilli()), number(logPeriod.Milliseconds()/int64(events))
	fill := strings.NewReplacer("{events}", number(int64(events)), "{start}", first, "{step}", step, "{data}", data,
		"{outage}", start.Add(logPeriod*4/5).Format(time.RFC3339), "{now}", start.Add(logPeriod).Format(time.RFC3339),
		"{tomorrow}", number(time.Now().Add(24*time.Hour).UnixMicro()), "{i}", fmt.Sprintf("(((v.id >> %d) - %s) / %s)", domain.SeqBits, first, step))
	for _, statement := range append(logSeed, last) {
		if _, err := db.ExecContext(b.ctx, fill.Replace(statement)); err != nil {
			return fmt.Errorf("%.40s: %w", statement, err)
		}
	}
	var finished, pending int
	err = db.QueryRowContext(b.ctx, `SELECT (SELECT count(*) FROM deliveries), (SELECT count(*) FROM queue)`).Scan(&finished, &pending)
	fmt.Printf("%d finished and %d pending deliveries\n", finished, pending)
	return err
}
