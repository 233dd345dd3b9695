package e2e

import (
	"crypto/hmac"
	"crypto/sha256"
	"database/sql"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	_ "github.com/jackc/pgx/v5/stdlib"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

// runCommand runs postern, and returns its output. It requires this exit
// status, and output that contains all the words.
func runCommand(t *testing.T, status int, args []string, words ...string) string {
	t.Helper()
	p := h.Run(t, nil, args...)
	got, said := p.Wait(), p.Stdout.String()+p.Stderr.String()
	if got != status {
		t.Fatalf("postern %s ended with %d, not %d:\n%s", args[0], got, status, said)
	}
	for _, word := range words {
		if !strings.Contains(said, word) {
			t.Errorf("postern %s did not say %q:\n%s", args[0], word, said)
		}
	}
	return said
}

func openDatabase(t *testing.T, driver, name string) *sql.DB {
	t.Helper()
	db, err := sql.Open(driver, name)
	h.Check(t, err)
	t.Cleanup(func() { db.Close() })
	return db
}

func queryColumn[T any](t *testing.T, db *sql.DB, query string) (values []T) {
	t.Helper()
	rows, err := db.QueryContext(t.Context(), query)
	h.Check(t, err)
	defer rows.Close()
	for rows.Next() {
		var v T
		h.Check(t, rows.Scan(&v))
		values = append(values, v)
	}
	h.Check(t, rows.Err())
	return values
}

// installation is a running SQLite installation with some history, and a backlog for an ordered endpoint.
type installation struct {
	*h.Process
	dir, master string
	receiver    *h.Receiver
	endpoint    h.Endpoint
	history     h.Delivery
	release     chan struct{}
	published   int
}

func newInstallation(t *testing.T) *installation { return newInstallationWith(t, 0) }

// newInstallationWith also creates endpoints in another org. It creates them first,
// because the held attempt could time out in the time that takes.
func newInstallationWith(t *testing.T, others int) *installation {
	t.Helper()
	s := &installation{dir: filepath.Join(t.TempDir(), "data"), release: make(chan struct{})}
	s.receiver = h.NewReceiver(t, h.Text(200, "caf\xe9\x00"), h.Hold(s.release))
	s.Process = h.Serve(t, h.Storage{DataDir: s.dir})
	s.master = s.keyFile(t, server.MasterKeyFile)
	for range others {
		s.Org("other").AddEndpoint(s.receiver.URL, nil)
	}
	s.endpoint = s.Org("acme").AddEndpoint(s.receiver.URL, h.JSON{"ordered": true, "description": "tab\t 'é' \\N"})
	s.publish(s.Client)
	s.history = s.endpoint.WaitStatus("delivered")
	for range 5 {
		s.publish(s.Client)
	}
	s.receiver.Next()
	s.receiver.Next() // the first of the backlog, which stays in flight
	return s
}

func (s *installation) keyFile(t *testing.T, name string) string {
	t.Helper()
	key, err := server.ReadKeyFile(filepath.Join(s.dir, name))
	h.Check(t, err)
	return key
}

func (s *installation) sqlite(t *testing.T) *sql.DB {
	return openDatabase(t, "sqlite", filepath.Join(s.dir, server.DatabaseFile))
}

func (s *installation) publish(c *h.Client) {
	c.Post("/v1/orgs/acme/events", h.JSON{"type": "step", "subject": "one", "data": s.published}).Want(202)
	s.published++
}

func serveArgs(flags ...string) []string {
	return append([]string{"serve", "--dev", "--listen", "127.0.0.1:0"}, flags...)
}

// resume starts a server on the data. It requires the delivery log to be unchanged, and the backlog
// and one new event to arrive in order, signed with the endpoint's secret.
func (s *installation) resume(t *testing.T, flags ...string) *h.Process {
	t.Helper()
	p := h.Run(t, []string{"POSTERN_ADMIN_KEY=" + s.Key}, serveArgs(flags...)...).Ready()
	p.Key = s.Key
	s.publish(p.Client)
	close(s.release)
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(s.endpoint.Secret, "whsec_"))
	h.Check(t, err)
	for want := 1; want < s.published; want++ {
		r := s.receiver.Next()
		var body struct{ Data int }
		h.Check(t, json.Unmarshal(r.Body, &body))
		h.Equal(t, "next arrival", body.Data, want)
		mac := hmac.New(sha256.New, key)
		fmt.Fprintf(mac, "%s.%s.%s", r.Header.Get("webhook-id"), r.Header.Get("webhook-timestamp"), r.Body)
		h.Equal(t, "signature", r.Header.Get("webhook-signature"), "v1,"+base64.StdEncoding.EncodeToString(mac.Sum(nil)))
	}
	h.Equal(t, "history", s.endpoint.Via(p.Client).Delivery(s.history.ID), s.history)
	return p
}
