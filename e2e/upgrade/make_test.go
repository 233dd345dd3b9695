package upgrade

import (
	"bufio"
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

var makeFixture = flag.Bool("make-fixture", false, "write the fixture of the present schema version")

// TestMakeFixture fills a server through its API and saves the database. It then
// records what this version does when it starts on that database.
func TestMakeFixture(t *testing.T) {
	if !*makeFixture {
		t.Skip("this runs with -make-fixture")
	}
	version, sums := schemaSums(t)
	dir := versionDir(version)
	var f fixture
	s := start(t, dir, func(cfg *server.Config) time.Time {
		f, cfg.SvixAPI = fixtureFor(dir, cfg), true
		if _, err := os.Stat(f.recordFile()); err == nil {
			t.Fatalf("%s exists, and a fixture is never replaced; add a migration first", f.recordFile())
		}
		keep(t, filepath.Join(cfg.ProfilesDir, "house.yaml"), []byte(houseProfile))
		keep(t, filepath.Join(cfg.ProfilesDir, "once.yaml"), []byte(onceProfile))
		keep(t, filepath.Join(dir, sumsFile), []byte(strings.Join(sums, "")))
		return time.Date(2026, 1, 5, 10, 0, 0, 0, time.UTC)
	})
	m := &maker{site: s, t: t, record: record{Reads: map[string]json.RawMessage{}, Secrets: map[string][]string{}}}
	m.fill()
	h.Check(t, os.WriteFile(f.databaseFile(), m.stopDuringWork(), 0o600))

	next := start(t, dir, func(cfg *server.Config) time.Time {
		f.load(t, cfg)
		noTableIsEmpty(t, cfg)
		return m.Now
	})
	if m.Sent = next.resume(t, &m.record); !t.Failed() {
		keep(t, f.recordFile(), m.text(t))
	}
}

// keep writes a file, which must not exist yet.
func keep(t *testing.T, path string, data []byte) {
	t.Helper()
	if _, err := os.Stat(path); err != nil {
		h.Check(t, os.MkdirAll(filepath.Dir(path), 0o750))
		h.Check(t, os.WriteFile(path, data, 0o600))
	}
}

// text is JSON with a line for each reply and each URI.
func (r *record) text(t *testing.T) []byte {
	t.Helper()
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	h.Check(t, encoder.Encode(r))
	return regexp.MustCompile(`([{,])("/[^"]*":)`).ReplaceAll(out.Bytes(), []byte("$1\n$2"))
}

// stopDuringWork returns the database at a moment when it has short-lived rows: a notice that
// has not been sent, an unfinished bulk change, and on PostgreSQL a replica, a hold and a wake-up.
func (m *maker) stopDuringWork() []byte {
	t, org, db := m.t, m.Org("late"), connect(m.t, &m.config)
	m.add(org, "own", h.JSON{"events": []string{"postern.*"}})
	m.add(org, "lost", h.JSON{"events": []string{"last"}})
	m.add(org, "slow", h.JSON{"events": []string{"last"}})
	m.add(org, "woken", h.JSON{"events": []string{"very.last"}})
	m.readAll()
	await := func(condition string) {
		h.Eventually(t, condition, func() bool { return value[bool](t, db, `SELECT `+condition) })
	}
	await(`NOT EXISTS (SELECT 1 FROM notices)`)

	inFlight, lose, end := make(chan bool, 2), make(chan struct{}), make(chan struct{})
	m.receiver.Script(func(w http.ResponseWriter, req *http.Request) {
		release, status := end, http.StatusInternalServerError
		if req.URL.Path == "/lost" {
			release, status = lose, http.StatusGone
		}
		inFlight <- true
		h.Hold(release)(w, req)
		w.WriteHeader(status)
	})
	org.Publish("last", `{}`)
	h.Await(t, "an attempt", inFlight)
	h.Await(t, "another attempt", inFlight)
	var finishPublish func()
	if m.config.DatabaseURL != "" {
		finishPublish = m.beginPublish(late+"/events", h.EventJSON("very.last", `{}`))
	}

	stopped := make(chan struct{})
	go func() { defer close(stopped); m.Stop() }()
	h.Eventually(t, "the port to close", func() bool { _, err := m.Try(http.MethodGet, "/healthz", nil); return err != nil })
	close(lose)
	await(`EXISTS (SELECT 1 FROM notices)`)
	// A real one would need an org too large for a fixture.
	_, err := db.ExecContext(t.Context(), `INSERT INTO bulk_changes (id, org_key, kind, target, rule_id, phase, reached, steps)
		SELECT key, key, 'touch_endpoints', 0, '', 0, 0, 1 FROM orgs WHERE id = 'late'`)
	h.Check(t, err)
	var dump []byte
	if finishPublish != nil {
		await(`NOT EXISTS (SELECT 1 FROM partitions WHERE replica IS NOT NULL)`)
		finishPublish()
		dump = dumpPostgres(t, m.config.DatabaseURL, value[string](t, db, `SELECT current_schema()`))
	}
	h.Check(t, db.Close())
	close(end)
	h.Await(t, "the server to stop", stopped)
	if dump != nil {
		return dump
	}
	return read(t, filepath.Join(m.config.DataDir, server.DatabaseFile))
}

// beginPublish returns once the server is waiting for the body, which finish sends.
func (m *maker) beginPublish(path, body string) (finish func()) {
	conn, err := net.Dial("tcp", strings.TrimPrefix(m.URL, "http://"))
	h.Check(m.t, err)
	replies := bufio.NewReader(conn)
	exchange := func(text string, status int) {
		_, err := conn.Write([]byte(text))
		h.Check(m.t, err)
		reply, err := http.ReadResponse(replies, nil)
		h.Check(m.t, err)
		defer reply.Body.Close()
		h.Equal(m.t, "status", reply.StatusCode, status)
	}
	exchange(fmt.Sprintf("POST %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n",
		path, adminKey, len(body)), http.StatusContinue)
	return func() {
		defer conn.Close()
		exchange(body, http.StatusAccepted)
	}
}

// dumpPostgres returns plain SQL that loads into any schema, as any role.
func dumpPostgres(t *testing.T, url, schema string) []byte {
	t.Helper()
	url = strings.Replace(url, "search_path=", "application_name=", 1) // pg_dump takes no such parameter
	cmd := exec.Command("pg_dump", "--no-owner", "--no-privileges", "--rows-per-insert=1000", "--schema", schema, url)
	cmd.Stderr = os.Stderr
	dump, err := cmd.Output()
	h.Check(t, err)
	dump = regexp.MustCompile(`(?m)^(--|\\|SET |CREATE SCHEMA |SELECT pg_catalog.set_config|$).*\n`).ReplaceAll(dump, nil)
	return bytes.ReplaceAll(dump, []byte(schema+"."), nil)
}
