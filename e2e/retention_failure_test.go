//go:build slow

package e2e

import (
	"database/sql"
	"path/filepath"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/server"
)

func TestAFailureOfRetentionIsLoggedWithItsPartAndItsEnd(t *testing.T) {
	t.Parallel()
	storage := h.SQLite(t)
	s := h.Start(t, func(cfg *server.Config) { cfg.DataDir, cfg.DatabaseURL = storage.DataDir, "" })
	db, err := sql.Open("sqlite", filepath.Join(storage.DataDir, server.DatabaseFile)+"?_pragma=busy_timeout(10000)")
	h.Check(t, err)
	defer db.Close()
	change := func(statement, logged string) {
		_, err := db.ExecContext(t.Context(), statement)
		h.Check(t, err)
		h.Eventually(t, logged, func() bool {
			s.Clock.Advance(time.Minute)
			return strings.Contains(s.Logs.String(), logged)
		})
	}
	change(`ALTER TABLE audit RENAME TO gone`, "delete old audit entries: ")
	change(`ALTER TABLE gone RENAME TO audit`, health.Retention.Ended)
	h.Equal(t, "lines about the failure", strings.Count(s.Logs.String(), health.Retention.Started), 1)
}
