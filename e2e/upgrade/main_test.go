// Package upgrade tests this version on databases that earlier ones wrote.
//
// Each directory of testdata is one schema version, and never changes once that version is released.
// To make the directory of a new version, run:
//
//	go test -tags slow ./e2e/upgrade -run TestMakeFixture -make-fixture
package upgrade

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	_ "github.com/jackc/pgx/v5/stdlib"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func TestMain(m *testing.M) { h.Main(m) }

// Every fixture was made with these settings.
const (
	receiverHost = "receiver.test"
	receiverURL  = "http://" + receiverHost + ":8080"
	adminKey     = "the-admin-key-of-the-fixtures"
	masterKey    = "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"
)

// record holds the replies and requests of the version that made a fixture. Later versions must match them.
type record struct {
	Now     time.Time
	Reads   map[string]json.RawMessage // the API's replies, by path
	Keys    map[string]string          // API keys, by role
	Cookie  string                     // of a portal session
	Link    string                     // an unused portal link
	Secrets map[string][]string        // those that sign for each standard endpoint, by its URL's path
	Paused  []string                   // the API paths of disabled endpoints that have work waiting
	Replay  string                     // the API path of a replay under way
	Sent    map[string][]sent          // the requests that the pending work causes, by URI
}

// sent is a request at the receiver.
type sent struct {
	Header map[string]string
	Body   string
}

// fixture is one back end's files in a directory of testdata.
type fixture struct{ dir, backend string }

func fixtureFor(dir string, cfg *server.Config) fixture {
	if cfg.DatabaseURL != "" {
		return fixture{dir, "postgres"}
	}
	return fixture{dir, "sqlite"}
}

func (f fixture) recordFile() string { return filepath.Join(f.dir, f.backend+".json") }

func (f fixture) databaseFile() string {
	return filepath.Join(f.dir, map[string]string{"sqlite": "sqlite.db", "postgres": "postgres.sql"}[f.backend])
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	h.Check(t, err)
	return data
}

// versions lists the fixtures' directories.
func versions(t *testing.T) []string {
	t.Helper()
	dirs, _ := filepath.Glob(filepath.Join("testdata", "v*"))
	if len(dirs) == 0 {
		t.Fatal("there is no fixture")
	}
	return dirs
}

// load puts the fixture into empty storage.
func (f fixture) load(t *testing.T, cfg *server.Config) {
	t.Helper()
	data := read(t, f.databaseFile())
	if cfg.DatabaseURL != "" {
		// Leases use the real clock, which may be earlier than the time when the fixture was made.
		pgtest.Exec(t, cfg.DatabaseURL, string(data)+`UPDATE replicas SET expires_at = now()`)
		return
	}
	h.Check(t, os.MkdirAll(cfg.DataDir, 0o700))
	h.Check(t, os.WriteFile(filepath.Join(cfg.DataDir, server.DatabaseFile), data, 0o600))
}

func connect(t *testing.T, cfg *server.Config) *sql.DB {
	t.Helper()
	driver := "sqlite"
	if cfg.DatabaseURL != "" {
		driver = "pgx"
	}
	db, err := sql.Open(driver, cmp.Or(cfg.DatabaseURL, filepath.Join(cfg.DataDir, server.DatabaseFile)))
	h.Check(t, err)
	t.Cleanup(func() { db.Close() })
	return db
}

func value[T any](t *testing.T, db *sql.DB, query string) (v T) {
	t.Helper()
	h.Check(t, db.QueryRowContext(t.Context(), query).Scan(&v))
	return v
}

// site is a server with the receiver and the SMTP server that a fixture expects.
type site struct {
	*h.Server
	config   server.Config
	receiver *h.Receiver
	mailbox  *mailbox
}

// start runs a server. It first calls prepare, which may fill the empty
// storage and returns the time for the test clock.
func start(t *testing.T, dir string, prepare func(*server.Config) time.Time) *site {
	t.Helper()
	s := &site{receiver: h.NewReceiver(t, accept), mailbox: newMailbox(t)}
	names := &egresstest.Resolver{}
	names.Set(receiverHost, "127.0.0.1")
	s.Server = h.Start(t, func(cfg *server.Config) {
		cfg.AdminKey, cfg.MasterKey, cfg.ProfilesDir = adminKey, masterKey, filepath.Join(dir, "profiles")
		cfg.SMTPURL, cfg.MailFrom = "smtp://"+s.mailbox.Addr, "hooks@example.com"
		cfg.Lease, cfg.Resolver, cfg.TraceHeaders = 5*time.Second, names, true
		cfg.Dial = func(ctx context.Context, network, _ string) (net.Conn, error) {
			return egresstest.DialLoopback(ctx, network, strings.TrimPrefix(s.receiver.URL, "http://"))
		}
		cfg.Clock = clock.NewFake(prepare(cfg))
		s.config = *cfg
	})
	return s
}

// accept is a reply that every built-in profile treats as a success. It is also a token server's.
func accept(w http.ResponseWriter, req *http.Request) {
	w.Header().Set("Content-Type", "application/json")
	h.Text(http.StatusOK, `{"data":{"issueCreate":{"success":true}},"Entries":[{"EventId":"1"}],"access_token":"the-token","token_type":"Bearer"}`)(w, req)
}
