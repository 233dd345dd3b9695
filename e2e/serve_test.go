package e2e

import (
	"encoding/json"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
)

var curlCommand = regexp.MustCompile(`(?m)^ +curl (?:.*\\\n)*.*$`)

// paste runs a printed command as a user would, in another directory, and returns the API's reply.
func paste(t *testing.T, command string, env ...string) h.Body {
	t.Helper()
	h.Need(t, "curl")
	var stderr h.Output
	shell := exec.CommandContext(t.Context(), "sh", "-c", command)
	shell.Dir, shell.Stderr = t.TempDir(), &stderr
	shell.Env = append([]string{"PATH=" + os.Getenv("PATH")}, env...)
	out, err := shell.Output()
	var body h.Body
	if err != nil || json.Unmarshal(out, &body) != nil {
		t.Fatalf("%s\ngave %v (it needs sh and curl):\n%s\n%s", command, err, out, &stderr)
	}
	return body
}

// takePort holds a port until the test ends.
func takePort(t *testing.T) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { listener.Close() })
	return listener.Addr().String()
}

func TestFirstStart(t *testing.T) {
	h.Once(t)
	t.Parallel()
	p := h.Run(t, nil, "serve", "--listen", "127.0.0.1:0").Ready()
	dir := filepath.Join(p.Dir, "postern-data")
	for _, name := range []string{".", "postern.db", "admin.key", "master.key"} {
		if info, err := os.Stat(filepath.Join(dir, name)); err != nil {
			t.Error(err)
		} else if info.Mode().Perm()&0o077 != 0 {
			t.Errorf("%s has mode %v, want it for the owner only", name, info.Mode())
		}
	}
	h.Contains(t, "the greeting", p.Stdout.String(), filepath.Join(dir, "admin.key"))
	event := paste(t, curlCommand.FindString(p.Stdout.String())).Event
	h.Equal(t, "the pasted command's event", event.Type, "order.paid")
	p.Stop()

	again := h.Serve(t, h.Storage{DataDir: dir})
	h.Equal(t, "the admin key at the second start", again.Key, p.Key)
	again.Get("/v1/orgs/acme/events/" + event.ID).Want(200)
}

func TestConfiguredByEnvironment(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const adminKey = "POSTERN_ADMIN_KEY=an-operators-own-key"
	dir := filepath.Join(t.TempDir(), "it's here")
	p := h.Run(t, []string{adminKey, "POSTERN_MASTER_KEY=" + strings.Repeat("ab", 32),
		"POSTERN_LISTEN=127.0.0.1:0", "POSTERN_DATA_DIR=" + dir}, "serve").Ready()
	h.Equal(t, "the pasted command's event", paste(t, curlCommand.FindString(p.Stdout.String()), adminKey).Event.Type, "order.paid")
	for name, want := range map[string]bool{"postern.db": true, "admin.key": false, "master.key": false} {
		_, err := os.Stat(filepath.Join(dir, name))
		h.Equal(t, name+" exists", err == nil, want)
	}
}

// refusesToStart requires `postern serve` to fail with one line that has all the words.
func refusesToStart(t *testing.T, storage h.Storage, flags []string, words ...string) string {
	t.Helper()
	p := h.Run(t, []string{"POSTERN_LISTEN=127.0.0.1:0"}, slices.Concat([]string{"serve"}, storage.Flags(), flags)...)
	h.Eventually(t, "postern to exit or start", func() bool { return p.Exited() || p.Stdout.String() != "" })
	if out := p.Stdout.String(); out != "" {
		t.Fatalf("with %v it started", flags)
	}
	h.Equal(t, "exit status", p.Wait(), 1)
	reason := p.Stderr.String()
	h.Equal(t, "lines in "+reason, strings.Count(reason, "\n"), 1)
	for _, word := range words {
		h.Contains(t, "the reason", reason, word)
	}
	return reason
}

func TestStartIsRefusedInOneLine(t *testing.T) {
	t.Parallel()
	storage := h.SQLite(t)
	first := h.Serve(t, storage)
	refusesToStart(t, storage, nil, storage.DataDir, "--data-dir")
	first.Org("acme").Publish("still.works", "1")
	first.Stop()

	taken := takePort(t)
	refusesToStart(t, storage, []string{"--listen", taken}, taken, "--listen")
	wrong := strings.Repeat("5a", 32)
	h.Lacks(t, "the reason", refusesToStart(t, storage, []string{"--master-key", wrong}, "master key"), wrong)
	refusesToStart(t, storage, []string{"--master-key", "short"}, "master", "32")
	refusesToStart(t, storage, []string{"--admin-key", "short"}, "admin", "16")
	refusesToStart(t, storage, []string{"--default-profile", "nonesuch"}, "nonesuch")
	broken := h.WriteFiles(t, map[string]string{"acme.yaml": "name: acme\nextends: standard\ntimeout: soon\n"})
	refusesToStart(t, storage, []string{"--profiles", broken}, "acme.yaml:3", "timeout")

	// If the key file is lost, the server must not generate a new key, which could decrypt nothing.
	keyFile := filepath.Join(storage.DataDir, "master.key")
	key, err := os.ReadFile(keyFile)
	if err != nil || os.Remove(keyFile) != nil {
		t.Fatalf("cannot move the master key away: %v", err)
	}
	refusesToStart(t, storage, nil, "master")
	last := h.Serve(t, storage, "--master-key", strings.TrimSpace(string(key)))
	h.Equal(t, "events after all that", len(last.Get("/v1/orgs/acme/events").Want(200).Events), 1)
}

func TestOperatorsOwnProfile(t *testing.T) {
	t.Parallel()
	storage, rcv := h.NewStorage(t), h.NewReceiver(t)
	dir := h.WriteFiles(t, map[string]string{"acme.yaml": `
name: acme
body: '{"kind": "${event.type}", "payload": "${data}"}'
headers:
  X-Acme-Signature: ${signatures}
signature: {algorithm: hmac-sha256, secret: hex, content: "${body}", encoding: hex, format: "v1=${signature}"}
timeout: 10s
`})
	p := h.Serve(t, storage, "--profiles", dir, "--default-profile", "acme")
	ep := p.Org("acme").AddEndpoint(rcv.URL, nil)
	p.Org("acme").Publish("a.b", "[1]")
	got := rcv.Next()
	h.Equal(t, "body", string(got.Body), `{"kind":"a.b","payload":[1]}`)
	h.Equal(t, "signature", got.Header.Get("X-Acme-Signature"), "v1="+hexMAC(ep.Secret, "", got.Body))
	p.Stop()
	refusesToStart(t, storage, nil, "acme", "--profiles")
}

func TestPrivateCA(t *testing.T) {
	t.Parallel()
	storage, ca := h.NewStorage(t), egresstest.NewCA(t)
	rcv := h.NewTLSReceiver(t, ca.Issue(t, "127.0.0.1"))
	p := h.Serve(t, storage)
	ep := p.Org("acme").AddEndpoint(rcv.URL, nil)
	refused := p.Post(ep.Path+"/test", nil).Want(200).Attempt
	h.Equal(t, "error", refused.Error, "tls_failed")
	h.Contains(t, "errorDetail", refused.ErrorDetail, "--ca-file")
	p.Stop()

	h.Serve(t, storage, "--ca-file", ca.File).Org("acme").Publish("a", "1")
	h.Equal(t, "signed", verifyStandard(rcv.Next(), ep.Secret, time.Now()), true)
}

func waitUntilStopping(t *testing.T, p *h.Process) {
	t.Helper()
	h.Eventually(t, "postern to stop being ready", func() bool {
		r, err := p.Try(http.MethodGet, "/readyz", nil)
		return err != nil || r.Status != 200
	})
}

func TestSIGTERMDrainsAttemptsInFlight(t *testing.T) {
	t.Parallel()
	release := make(chan struct{})
	storage, rcv := h.NewStorage(t), h.NewReceiver(t, h.Hold(release))
	p := h.Serve(t, storage)
	ep := p.Org("acme").AddEndpoint(rcv.URL, nil)
	const events = 20 // more than are sent at once, so some are still queued
	p.Org("acme").PublishMany("a", events)
	rcv.Next()

	// As timeout does. Two signals of one kind could be merged before the process sees them.
	p.Signal(syscall.SIGTERM)
	p.Signal(syscall.SIGINT)
	waitUntilStopping(t, p)
	h.Equal(t, "exited with attempts in flight", p.Exited(), false)
	close(release)
	h.Equal(t, "exit status", p.Wait(), 0)

	ep = ep.Via(h.Serve(t, storage).Client)
	ep.WaitIdle()
	h.Equal(t, "delivered", len(ep.Deliveries("status=delivered")), events)
	h.Equal(t, "requests, as a clean stop repeats none", len(rcv.Requests()), events)
}

func TestSecondSignalStopsAtOnceAndLosesNothing(t *testing.T) {
	t.Parallel()
	storage, rcv := h.NewStorage(t), h.NewReceiver(t, h.Hold(nil), h.Status(200))
	p := h.Serve(t, storage, "--lease", "2s")
	ep := p.Org("acme").AddEndpoint(rcv.URL, nil)
	p.Org("acme").Publish("a", "1")
	first := rcv.Next()
	p.Signal(syscall.SIGTERM)
	waitUntilStopping(t, p)
	process := must(os.FindProcess(p.PID()))(t)
	h.Eventually(t, "a signal that is late enough to be a second request", func() bool { return p.Exited() || process.Signal(syscall.SIGTERM) != nil })
	h.Equal(t, "exit status", p.Wait(), 1)

	ep.Via(h.Serve(t, storage, "--lease", "2s").Client).WaitStatus("delivered")
	h.Equal(t, "the repeated body", rcv.Next().Body, first.Body)
}

func TestDemo(t *testing.T) {
	h.Once(t)
	t.Parallel()
	tmp := t.TempDir()
	p := h.Run(t, []string{"TMPDIR=" + tmp}, "demo", "--listen", takePort(t)).Ready()
	p.WaitOutput(`(?s)customer.created.*signature ok, answered 200.*order.shipped.*answered 500.*order.shipped.*200 to the retry.*Ctrl-C`)

	commands := curlCommand.FindAllString(p.Stdout.String(), -1)
	if len(commands) != 3 {
		t.Fatalf("the demo suggests %d commands, want 3", len(commands))
	}
	paste(t, commands[0])
	p.WaitOutput(`order.paid +\{"id":42\} +signature ok`)
	paste(t, commands[1])
	p.WaitOutput(`order.refunded.*200 to the retry`)
	h.Equal(t, "deliveries in the log", len(paste(t, commands[2]).Deliveries), 5)
	recoverInDemo(t, p)

	p.Stop()
	h.Equal(t, "errors", p.Stderr.String(), "")
	for _, dir := range []string{tmp, p.Dir} {
		if left, err := os.ReadDir(dir); err != nil || len(left) > 0 {
			t.Errorf("the demo left %v behind (%v)", left, err)
		}
	}
}
