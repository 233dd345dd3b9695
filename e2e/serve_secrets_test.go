package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestKeysWorkFromVariablesAndFilesWithLineBreaks(t *testing.T) {
	t.Parallel()
	const admin = "an-admin-key-from-a-secret"
	master, dir := strings.Repeat("ab", 32), t.TempDir()
	file := func(name, text string) string {
		h.Check(t, os.WriteFile(filepath.Join(dir, name), []byte("\ufeff"+text+"\r\n"), 0o600))
		return filepath.Join(dir, name)
	}
	// Both servers use one data directory, so the second starts only if it has read the same master key.
	for _, env := range [][]string{
		{"POSTERN_ADMIN_KEY=" + admin + "\n", "POSTERN_MASTER_KEY=" + master + "\n", "POSTERN_KEY=" + admin + "\n"},
		{"POSTERN_ADMIN_KEY_FILE=" + file("admin", admin), "POSTERN_MASTER_KEY_FILE=" + file("master", master), "POSTERN_KEY_FILE=" + file("admin", admin)},
	} {
		server := h.Run(t, append(env, "POSTERN_RETENSION="+admin), "serve", "--listen", "127.0.0.1:0", "--data-dir", dir).Ready()
		if client := h.Run(t, append(env, "POSTERN_URL="+server.URL+"\n"), "keys"); client.Wait() != 0 {
			t.Errorf("the key was refused: %s", client.Stderr)
		}
		server.Stop()
		if log := server.Stderr.String(); !strings.Contains(log, "for --retention") || strings.Contains(log+server.Stdout.String(), admin) {
			t.Errorf("want a warning, and no key, in %s", log)
		}
	}
	if made, _ := filepath.Glob(filepath.Join(dir, "*.key")); len(made) > 0 {
		t.Errorf("keys were generated: %v", made)
	}
}

// The first release ignored the variable, and generated a key.
func TestAMasterKeyFileThatWasIgnoredPointsToTheGeneratedKey(t *testing.T) {
	h.Once(t)
	t.Parallel()
	serve, file := []string{"serve", "--listen", "127.0.0.1:0", "--data-dir", t.TempDir()}, filepath.Join(t.TempDir(), "master")
	h.Check(t, os.WriteFile(file, []byte(strings.Repeat("ab", 32)), 0o600))
	h.Run(t, nil, serve...).Ready().Stop()
	refused := h.Run(t, []string{"POSTERN_MASTER_KEY_FILE=" + file}, serve...)
	h.Equal(t, "exit status", refused.Wait(), 1)
	h.Contains(t, "the error", refused.Stderr.String(), "start without --master-key, POSTERN_MASTER_KEY and POSTERN_MASTER_KEY_FILE")
}

func TestAnAdminKeyOfTwoLinesGetsAWarning(t *testing.T) {
	h.Once(t)
	t.Parallel()
	server := h.Run(t, []string{"POSTERN_ADMIN_KEY=base64-that-openssl\nhas-wrapped"}, "serve", "--listen", "127.0.0.1:0").Ready()
	server.Stop()
	h.Contains(t, "the log", server.Stderr.String(), "the admin key has a line break inside it")
}
