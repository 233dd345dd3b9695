package upgrade

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

// An operator may run one of these commands with the new binary before a server has migrated the database.
func TestCommandsKeepTheEndpointsAndEventsOfAnOldDatabase(t *testing.T) {
	t.Parallel()
	for _, dir := range versions(t) {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			t.Parallel()
			checkCommands(t, dir)
		})
	}
}

func checkCommands(t *testing.T, dir string) {
	newKey := strings.Repeat("1a", 32)
	for _, command := range []string{"rekey", "backup or copy"} {
		t.Run(command, func(t *testing.T) {
			t.Parallel()
			var r record
			s := start(t, dir, func(cfg *server.Config) time.Time {
				source := cfg
				if command != "rekey" {
					source = &server.Config{DataDir: t.TempDir()}
				}
				f := fixtureFor(dir, source)
				h.Check(t, json.Unmarshal(read(t, f.recordFile()), &r))
				f.load(t, source)
				var args []string
				switch {
				case command == "rekey":
					args, cfg.MasterKey = []string{"rekey", "--new-master-key", newKey}, newKey
				case cfg.DatabaseURL != "":
					args = []string{"copy", "--to", cfg.DatabaseURL}
				default:
					h.Check(t, os.MkdirAll(cfg.DataDir, 0o700))
					args = []string{"backup", filepath.Join(cfg.DataDir, server.DatabaseFile)}
				}
				env := []string{"POSTERN_DATA_DIR=" + source.DataDir, "POSTERN_DATABASE_URL=" + source.DatabaseURL, "POSTERN_MASTER_KEY=" + masterKey}
				p := h.Run(t, env, args...)
				if p.Wait() != 0 {
					t.Fatalf("postern %s failed: %s", args[0], p.Stderr.String())
				}
				if args[0] != "backup" && dir == versionDir(1) {
					h.Contains(t, args[0]+"'s log", p.Stderr.String(), `msg="migrating the database" from_version=1`)
				}
				return r.Now
			})
			for _, path := range []string{acme + "/webhook-endpoints", formats + "/webhook-endpoints", acme + "/events"} {
				var want any
				h.Check(t, json.Unmarshal(r.Reads[path], &want))
				includes(t, path, h.As[any](s.Get(path), http.StatusOK), want)
			}
			if dir != versionDir(1) {
				db := connect(t, &s.config)
				defer db.Close()
				h.Equal(t, "an event's trace", value[string](t, db, `SELECT trace_context FROM events WHERE external_id = 'evt.42'`), traceParent+" "+traceState)
			}
		})
	}
}

// The other tests compare the endpoints with the recorded replies. That proves
// nothing about a field unless the fixture gives it more than one value.
func TestTheFirstFixtureUsesEveryEndpointField(t *testing.T) {
	t.Parallel()
	for _, backend := range []string{"sqlite", "postgres"} {
		var r record
		var list struct{ Endpoints []map[string]json.RawMessage }
		h.Check(t, json.Unmarshal(read(t, fixture{versionDir(1), backend}.recordFile()), &r))
		h.Check(t, json.Unmarshal(r.Reads[acme+"/webhook-endpoints"], &list))
		for name := range list.Endpoints[0] {
			values := map[string]bool{}
			for _, e := range list.Endpoints {
				values[string(e[name])] = true
			}
			if len(values) < 2 && name != "hasSecret" { // all of this org's endpoints sign
				t.Errorf("%s: every endpoint has the same %s", backend, name)
			}
		}
	}
}
