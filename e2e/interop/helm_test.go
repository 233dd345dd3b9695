//go:build slow

package interop

import (
	"os"
	"regexp"
	"strings"
	"testing"

	corev1 "k8s.io/api/core/v1"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const everyValue = `
image: {pullPolicy: Always}
imagePullSecrets: [{name: registry}]
database: postgres
replicas: 5
publicUrl: https://App.example.com:8443/webhooks/
secrets:
  master-key: {value: the-master-key}
  database-url: {secretName: pg-app, key: uri}
  smtp-url: {key: mail}
flags: {max-timeout: 2m, log-format: null, portal-name: "A: $(POSTERN_URL)"}
existingProfilesConfigMap: ours
service: {type: LoadBalancer, port: 80, annotations: {a: "true"}}
ingress: {enabled: true, className: nginx, annotations: {b: "0"}, tlsSecretName: tls}
startTimeoutSeconds: 7200
shutdownDelaySeconds: 30
stopTimeoutSeconds: 135
resources: {limits: {memory: 1Gi}}
podSecurityContext: {runAsUser: null, runAsGroup: null, fsGroup: null}
extraEnv: [{name: OTEL_EXPORTER_OTLP_HEADERS, valueFrom: {secretKeyRef: {name: otel, key: headers}}}]
extraVolumes: [{name: ca, configMap: {name: ca}}]
extraVolumeMounts: [{name: ca, mountPath: /etc/ca}]
podAnnotations: {c: "1"}
podLabels: {team: payments}
nodeSelector: {pool: general}
tolerations: [{key: spot, operator: Exists}]
affinity: {podAntiAffinity: {}}
priorityClassName: high
topologySpreadConstraints: [{topologyKey: topology.kubernetes.io/zone, maxSkew: 1, whenUnsatisfiable: DoNotSchedule}]
`

func TestChartPassesLint(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for _, values := range []string{"", "database: postgres", everyValue} {
		if out, err := helm(t, values, "lint", "--strict"); err != nil {
			t.Errorf("helm lint: %v\n%s", err, out)
		}
	}
}

func TestChartOnSQLite(t *testing.T) {
	h.Once(t)
	t.Parallel()
	m := renderChart(t, "postern", "")
	h.Equal(t, "pods", *m.statefulSet.Spec.Replicas, 1)
	h.Equal(t, "the claim", m.volume(t, "data").PersistentVolumeClaim.ClaimName, m.claim.Name)
	h.Equal(t, "what an uninstall does to the claim", m.claim.Annotations["helm.sh/resource-policy"], "keep")
	h.Equal(t, "a budget, a Secret or an Ingress", m.budget != nil || m.secret != nil || m.ingress != nil, false)
	h.Equal(t, "the time to stop", *m.pod.Spec.TerminationGracePeriodSeconds, 75)

	m = renderChart(t, "v1.2-"+strings.Repeat("x", 48), "{replicas: 0, persistence: {existingClaim: old}}")
	h.Equal(t, "pods, for maintenance", *m.statefulSet.Spec.Replicas, 0)
	h.Equal(t, "an existing claim", m.volume(t, "data").PersistentVolumeClaim.ClaimName, "old")
	h.Equal(t, "a second claim", m.claim, nil)
}

func TestChartOnPostgreSQL(t *testing.T) {
	h.Once(t)
	t.Parallel()
	m := renderChart(t, "hooks", "database: postgres")
	h.Equal(t, "replicas", *m.deployment.Spec.Replicas, 3)
	h.Equal(t, "unavailable in a deploy", m.deployment.Spec.Strategy.RollingUpdate.MaxUnavailable.String(), "0")
	h.Equal(t, "unavailable in a drain", m.budget.Spec.MaxUnavailable.String(), "1")
	h.Equal(t, "spread over", m.pod.Spec.TopologySpreadConstraints[0].TopologyKey, corev1.LabelHostname)
	h.Equal(t, "the time to stop", *m.pod.Spec.TerminationGracePeriodSeconds, 85)
	h.Equal(t, "a claim", m.claim, nil)
	h.Equal(t, "the budget of one pod", renderChart(t, "hooks", "{database: postgres, replicas: 1}").budget, nil)
}

func TestChartWithEveryValue(t *testing.T) {
	h.Once(t)
	t.Parallel()
	m := renderChart(t, "hooks", everyValue)
	rule, pod, start := m.ingress.Spec.Rules[0], m.pod.Spec, m.container.StartupProbe
	path := rule.HTTP.Paths[0]
	h.Equal(t, "the Ingress", []string{rule.Host, m.ingress.Spec.TLS[0].Hosts[0], path.Path, path.Backend.Service.Name, path.Backend.Service.Port.Name},
		[]string{"app.example.com", "app.example.com", "/webhooks", m.service.Name, m.service.Spec.Ports[0].Name})
	h.Equal(t, "arguments, which Kubernetes must not expand", m.container.Args, []string{"serve", "--max-timeout=2m", "--portal-name=A: $$(POSTERN_URL)"})
	h.Equal(t, "the time to start", start.PeriodSeconds*start.FailureThreshold, 7200)
	h.Equal(t, "a deploy waits longer than that", *m.deployment.Spec.ProgressDeadlineSeconds > 7200, true)
	h.Equal(t, "the time to stop", *pod.TerminationGracePeriodSeconds, 165)
	h.Equal(t, "a user that the cluster assigns", pod.SecurityContext.RunAsUser, nil)
	h.Equal(t, "copied values",
		[]string{pod.ImagePullSecrets[0].Name, pod.NodeSelector["pool"], pod.Tolerations[0].Key, pod.PriorityClassName, m.pod.Labels["team"],
			pod.TopologySpreadConstraints[0].TopologyKey, m.volume(t, "profiles").ConfigMap.Name, m.container.Env[len(m.container.Env)-1].Name},
		[]string{"registry", "general", "spot", "high", "payments", corev1.LabelTopologyZone, "ours", "OTEL_EXPORTER_OTLP_HEADERS"})
	sources := map[string]string{}
	for _, source := range m.volume(t, "secrets").Projected.Sources {
		sources[source.Secret.Items[0].Path] = source.Secret.Name + "/" + source.Secret.Items[0].Key
	}
	h.Equal(t, "secrets", sources, map[string]string{
		"admin-key": "postern/admin-key", "master-key": m.secret.Name + "/master-key", "database-url": "pg-app/uri", "smtp-url": "postern/mail",
	})
	h.Equal(t, "what an uninstall does to the master key", m.secret.Annotations["helm.sh/resource-policy"], "keep")
}

func TestChartWithTheManualsValues(t *testing.T) {
	h.Once(t)
	t.Parallel()
	page, err := os.ReadFile(h.InRepo("docs/kubernetes.md"))
	h.Check(t, err)
	_, values, _ := strings.Cut(string(page), "```yaml\n")
	values, _, _ = strings.Cut(values, "```")
	h.Equal(t, "the Ingress's host", renderChart(t, "postern", values).ingress.Spec.Rules[0].Host, "hooks.example.com")
}

func TestChartReplacesPodsOnlyForAChange(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const values = "{secrets: {admin-key: {value: one}}, profiles: {a.yaml: first}}"
	m := renderChart(t, "postern", values)
	h.Equal(t, "a second rendering", renderChart(t, "postern", values).text, m.text)
	for _, old := range []string{"one", "first"} {
		changed := renderChart(t, "postern", strings.Replace(values, old, "other", 1))
		if changed.pod.String() == m.pod.String() {
			t.Errorf("the pod is the same after a change to the file that held %q", old)
		}
	}
}

func TestChartExplainsBadValues(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for values, want := range map[string]string{
		`image: {tag: ""}`:   "no image is published",
		`existingSecret: ""`: "admin-key is missing",
		`{database: postgres, existingSecret: "", secrets: {admin-key: {value: a}, master-key: {value: b}}}`: "database-url is missing",
		`replicas: 2`:                                               "only one pod",
		`replicaCount: 2`:                                           "replicaCount",
		`database: mysql`:                                           "postgres",
		`secrets: {database-url: {key: a}}`:                         "set database to postgres",
		`secrets: {smpt-url: {key: a}}`:                             "not a secret flag",
		`secrets: {proxy: {value: a, key: b}}`:                      "remove one",
		`flags: {admin-key: a}`:                                     "use the value secrets.admin-key",
		`flags: {listen: ":80"}`:                                    "use the value service.port",
		`flags: {max-timeout: 2m30s}`:                               "set stopTimeoutSeconds to 165",
		`extraEnv: [{name: POSTERN_DATA_DIR}]`:                      "use the value persistence",
		`ingress: {enabled: true}`:                                  "host from publicUrl",
		`publicUrl: hooks.example.com`:                              "publicUrl",
		`profiles: {acme: text}`:                                    "acme",
		`podLabels: {app.kubernetes.io/name: a}`:                    "remove it from podLabels",
		`persistence: {accessMode: ReadWriteMany}`:                  "ReadWriteOnce",
		`{database: postgres, persistence: {existingClaim: a}}`:     "use no volume",
		`{profiles: {a.yaml: b}, existingProfilesConfigMap: c}`:     "remove one",
		`{publicUrl: "http://a.test", ingress: {tlsSecretName: b}}`: "https://",
	} {
		if out, err := helm(t, values, "template"); err == nil || !strings.Contains(out, want) {
			t.Errorf("%s: want an error with %q, got %v: %.400s", values, want, err, out)
		}
	}
}

func TestChartKnowsEverySecretFlag(t *testing.T) {
	h.Once(t)
	t.Parallel()
	page, err := os.ReadFile(h.InRepo("docs/configuration.md"))
	h.Check(t, err)
	flags := regexp.MustCompile("--([a-z-]+)").FindAllStringSubmatch(regexp.MustCompile("(?m)^\\| `serve` .*").FindString(string(page)), -1)
	if len(flags) == 0 {
		t.Fatal("docs/configuration.md does not list the secret flags of serve")
	}
	values := "database: postgres\nsecrets:\n"
	for _, flag := range flags {
		values += "  " + flag[1] + ": {value: a}\n"
	}
	h.Equal(t, "secrets", len(renderChart(t, "postern", values).secret.Data), len(flags))
}
