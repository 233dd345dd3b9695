//go:build slow

package interop

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// localPod runs a rendered pod's container as a local process. Its volumes are directories under root.
type localPod struct {
	*manifest
	t    *testing.T
	root string
	env  []string
}

// newLocalPod writes the pod's volumes. secrets holds the Secrets that the chart does not make, by name/key.
func newLocalPod(t *testing.T, values string, secrets map[string]string) *localPod {
	t.Helper()
	p := &localPod{manifest: renderChart(t, "postern", values), t: t, root: t.TempDir()}
	if p.secret != nil {
		for key, value := range p.secret.Data {
			secrets[p.secret.Name+"/"+key] = string(value)
		}
	}
	for _, mount := range p.container.VolumeMounts {
		dir := filepath.Join(p.root, mount.MountPath)
		h.Check(t, os.MkdirAll(dir, 0o770))
		switch volume := p.volume(t, mount.Name); {
		case volume.ConfigMap != nil:
			h.Equal(t, "the ConfigMap", volume.ConfigMap.Name, p.configMap.Name)
			for name, text := range p.configMap.Data {
				p.project(dir, name, text)
			}
		case volume.Projected != nil:
			for _, source := range volume.Projected.Sources {
				for _, item := range source.Secret.Items {
					p.project(dir, item.Path, secrets[source.Secret.Name+"/"+item.Key])
				}
			}
		}
	}
	for _, variable := range p.container.Env {
		if strings.HasPrefix(variable.Value, "/") {
			variable.Value = filepath.Join(p.root, variable.Value)
		}
		p.env = append(p.env, variable.Name+"="+variable.Value)
	}
	port := p.container.Ports[0].ContainerPort
	for _, want := range []string{fmt.Sprint("POSTERN_LISTEN=:", port), fmt.Sprint("POSTERN_URL=http://127.0.0.1:", port)} {
		h.Equal(t, want, slices.Contains(p.env, want), true)
	}
	return p
}

// project writes a file as the kubelet does: in a hidden directory, with a link to it.
func (p *localPod) project(dir, name, text string) {
	h.Check(p.t, os.MkdirAll(filepath.Join(dir, "..data"), 0o700))
	h.Check(p.t, os.WriteFile(filepath.Join(dir, "..data", name), []byte(text), 0o440))
	h.Check(p.t, os.Symlink(filepath.Join("..data", name), filepath.Join(dir, name)))
}

func (p *localPod) start() *h.Process {
	p.t.Helper()
	server := h.Run(p.t, slices.Concat(p.env, []string{"POSTERN_LISTEN=127.0.0.1:0"}), p.container.Args...).Ready()
	h.Equal(p.t, "the start-up, liveness and readiness probes", p.probe(server), [3]bool{true, true, true})
	return server
}

// exec is kubectl exec. It returns what the command printed.
func (p *localPod) exec(server *h.Process, args ...string) string {
	p.t.Helper()
	command := h.Run(p.t, slices.Concat(p.env, []string{"POSTERN_URL=" + server.URL}), args...)
	h.Equal(p.t, "the command's exit status", command.Wait(), 0)
	return command.Stdout.String()
}

// probe reports which of the three probes pass.
func (p *localPod) probe(server *h.Process) (passed [3]bool) {
	for i, probe := range p.probes() {
		passed[i] = server.WithKey("").Get(probe.HTTPGet.Path).Status == http.StatusOK
	}
	return passed
}

func checkNoStrayOutput(t *testing.T, server *h.Process) {
	t.Helper()
	files, err := os.ReadDir(server.Dir)
	h.Check(t, err)
	h.Equal(t, "files in the working directory, which is read-only in a pod", len(files), 0)
	h.Lacks(t, "the log", server.Stderr.String(), "POSTERN_") // a warning about a variable that nothing reads
}

func TestChartPodOnSQLite(t *testing.T) {
	h.Once(t)
	t.Parallel()
	keys := h.Postgres("")
	pod := newLocalPod(t, `
publicUrl: https://app.example.com/webhooks
flags: {dev: true, default-profile: acme, max-event-size: 2000000, egress-ips: [192.0.2.1, 192.0.2.2]}
profiles:
  acme.yaml: |
    name: acme
    extends: standard
    body: '{"kind": "${event.type}", "note": "{{ .Release.Name }} <é>"}'
`, map[string]string{"postern/admin-key": keys.AdminKey + "\n", "postern/master-key": keys.MasterKey + "\n"})
	server, rcv := pod.start(), h.NewReceiver(t)
	h.Equal(t, "the admin key", server.Key, keys.AdminKey)
	server.Org("acme").AddEndpoint(rcv.URL, nil)
	h.Contains(t, "the command in the chart's notes", pod.exec(server, "keys", "create", "backend", "--role", "publish"), "pstn_")
	server.Stop()
	checkNoStrayOutput(t, server)
	dir, err := os.Stat(filepath.Join(pod.root, "data", "postern"))
	h.Check(t, err)
	h.Equal(t, "the data directory's mode", dir.Mode().Perm(), 0o700)

	pod.start().Org("acme").Publish("a", "1")
	h.Equal(t, "the body, from the next pod", string(rcv.Next().Body), `{"kind":"a","note":"{{ .Release.Name }} <é>"}`)
}

func TestChartPodOnPostgreSQL(t *testing.T) {
	h.Once(t)
	t.Parallel()
	network := pgtest.NewProxy(t, pgtest.URL(t))
	db := h.Postgres(network.URL)
	pod := newLocalPod(t, fmt.Sprintf(`
database: postgres
existingSecret: ""
secrets: {admin-key: {value: %q}, master-key: {value: %q}, database-url: {secretName: pg-app, key: uri}}
flags: {dev: true}
shutdownDelaySeconds: 3600
`, db.AdminKey, db.MasterKey), map[string]string{"pg-app/uri": db.DatabaseURL})
	server, rcv := pod.start(), h.NewReceiver(t)
	server.Org("acme").AddEndpoint(rcv.URL, nil)
	awaitProbes := func(what string, ready bool) {
		t.Helper()
		h.Eventually(t, what, func() bool { return pod.probe(server) == [3]bool{true, true, ready} })
	}

	network.Refuse()
	network.CutAll()
	awaitProbes("only readiness to fail without the database", false)
	network.Restore()
	h.Eventually(t, "a publish to work again", func() bool {
		return server.Post("/v1/orgs/other/events", h.EventJSON("a", "1")).Status == http.StatusAccepted
	})
	awaitProbes("the pod to be ready again", true)

	server.Signal(syscall.SIGTERM)
	awaitProbes("only readiness to fail after SIGTERM", false)
	server.Org("acme").Publish("a", `"late"`)
	h.Contains(t, "the delivery", string(rcv.Next().Body), `"late"`)
	checkNoStrayOutput(t, server)
}
