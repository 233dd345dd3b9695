package interop

import (
	"encoding/json"
	"strconv"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// oddData is JSON that would change if it were stored as jsonb, or decoded and encoded again.
const oddData = `{"z": 1.50,  "a":"\u0000é\ud800", "z":12345678901234567890123}`

// subjects returns the subjects of an org's events, oldest first.
func subjects(c *h.Client, org string) []string {
	var all []string
	for query := ""; ; {
		page := c.Get("/v1/orgs/" + org + "/events?limit=200" + query).Want(200)
		for _, e := range page.Events {
			all, query = append([]string{e.Subject}, all...), "&before="+e.ID
		}
		if !page.HasMore {
			return all
		}
	}
}

func numbers(from, to, step int) (all []string) {
	for n := from; n <= to; n += step {
		all = append(all, strconv.Itoa(n))
	}
	return all
}

func deliveredData(t *testing.T, rcv *h.Receiver) string {
	t.Helper()
	var body struct{ Data json.RawMessage }
	h.Check(t, json.Unmarshal(rcv.Next().Body, &body))
	return string(body.Data)
}

// onPostgres gives servers one store, which makes them replicas.
func onPostgres(url string) h.Option {
	return func(cfg *server.Config) {
		h.RealClock(cfg)
		cfg.DatabaseURL, cfg.AdminKey, cfg.MasterKey = url, "an-admin-key-for-tests", strings.Repeat("ab", 32)
	}
}

// fillDisk makes a store refuse events as it does on a full disk.
func fillDisk(t *testing.T, url string) (free func()) {
	t.Helper()
	pgtest.Exec(t, url, `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
		CREATE TRIGGER no_room BEFORE INSERT ON events EXECUTE FUNCTION no_room()`)
	return func() { pgtest.Exec(t, url, `DROP TRIGGER no_room ON events`) }
}
