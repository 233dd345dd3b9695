//go:build slow

package interop

import (
	"bufio"
	"errors"
	"io"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	appsv1 "k8s.io/api/apps/v1"
	corev1 "k8s.io/api/core/v1"
	networkingv1 "k8s.io/api/networking/v1"
	policyv1 "k8s.io/api/policy/v1"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/apimachinery/pkg/runtime/serializer/json"
	"k8s.io/apimachinery/pkg/util/validation"
	"k8s.io/apimachinery/pkg/util/yaml"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// leastValues is what every installation must set.
const leastValues = `{image: {repository: registry.test/postern, tag: "1.0"}, existingSecret: postern}`

// helm runs a command that needs no cluster on the chart, with values on top of leastValues.
func helm(t *testing.T, values string, command ...string) (string, error) {
	t.Helper()
	h.Need(t, "helm")
	dir := h.WriteFiles(t, map[string]string{"least.yaml": leastValues, "values.yaml": values})
	cmd := exec.CommandContext(t.Context(), "helm", append(command, h.InRepo("deploy/helm/postern"), "-f", "least.yaml", "-f", "values.yaml")...)
	cmd.Dir, cmd.Env = dir, []string{"HOME=" + dir, "KUBECONFIG=" + filepath.Join(dir, "none")}
	out, err := cmd.CombinedOutput()
	return string(out), err
}

// manifest is what the chart renders. A field is nil if it rendered no such object.
type manifest struct {
	text        string
	statefulSet *appsv1.StatefulSet
	deployment  *appsv1.Deployment
	budget      *policyv1.PodDisruptionBudget
	claim       *corev1.PersistentVolumeClaim
	service     *corev1.Service
	secret      *corev1.Secret
	configMap   *corev1.ConfigMap
	ingress     *networkingv1.Ingress

	pod       corev1.PodTemplateSpec
	container corev1.Container
}

// renderChart decodes the chart as an API server with strict field validation does: an unknown or repeated field is an
// error. It also checks what must hold for any values.
func renderChart(t *testing.T, release, values string) *manifest {
	t.Helper()
	text, err := helm(t, values, "template", release)
	if err != nil {
		t.Fatalf("helm template: %v\n%s", err, text)
	}
	scheme := runtime.NewScheme()
	h.Check(t, errors.Join(appsv1.AddToScheme(scheme), corev1.AddToScheme(scheme), networkingv1.AddToScheme(scheme), policyv1.AddToScheme(scheme)))
	decoder := json.NewSerializerWithOptions(json.DefaultMetaFactory, scheme, scheme, json.SerializerOptions{Yaml: true, Strict: true})
	m := &manifest{text: text}
	for documents := yaml.NewYAMLReader(bufio.NewReader(strings.NewReader(text))); ; {
		document, err := documents.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		h.Check(t, err)
		object, _, err := decoder.Decode(document, nil, nil)
		if err != nil {
			t.Fatalf("%v\n%s", err, document)
		}
		m.add(t, object)
	}
	if (m.statefulSet == nil) == (m.deployment == nil) {
		t.Fatalf("want either a StatefulSet or a Deployment:\n%s", text)
	}
	m.container = m.pod.Spec.Containers[0]
	m.checkReferences(t)
	m.checkConfinement(t)
	return m
}

func (m *manifest) add(t *testing.T, object runtime.Object) {
	switch o := object.(type) {
	case *appsv1.StatefulSet:
		m.statefulSet, m.pod = o, o.Spec.Template
	case *appsv1.Deployment:
		m.deployment, m.pod = o, o.Spec.Template
	case *policyv1.PodDisruptionBudget:
		m.budget = o
	case *corev1.PersistentVolumeClaim:
		m.claim = o
	case *corev1.Service:
		m.service = o
	case *corev1.Secret:
		m.secret = o
	case *corev1.ConfigMap:
		m.configMap = o
	case *networkingv1.Ingress:
		m.ingress = o
	default:
		t.Fatalf("the chart renders an unexpected %T", o)
	}
}

// checkReferences requires that the objects find each other, which their types cannot show.
func (m *manifest) checkReferences(t *testing.T) {
	t.Helper()
	selectors := []*metav1.LabelSelector{{MatchLabels: m.service.Spec.Selector}}
	if m.statefulSet != nil {
		selectors = append(selectors, m.statefulSet.Spec.Selector)
	} else {
		selectors = append(selectors, m.deployment.Spec.Selector)
	}
	if m.budget != nil {
		selectors = append(selectors, m.budget.Spec.Selector)
	}
	for _, s := range selectors {
		selector, err := metav1.LabelSelectorAsSelector(s)
		h.Check(t, err)
		if selector.Empty() || !selector.Matches(labels.Set(m.pod.Labels)) {
			t.Errorf("the selector %q does not pick out the pod, whose labels are %v", selector, m.pod.Labels)
		}
	}
	h.Equal(t, "faults in the Service's name", len(validation.IsDNS1035Label(m.service.Name)), 0)
	port := m.container.Ports[0].Name
	h.Equal(t, "the Service's target", m.service.Spec.Ports[0].TargetPort.String(), port)
	for _, probe := range m.probes() {
		h.Equal(t, "a probe's port", probe.HTTPGet.Port.String(), port)
	}
	for _, mount := range m.container.VolumeMounts {
		m.volume(t, mount.Name)
	}
}

func (m *manifest) checkConfinement(t *testing.T) {
	t.Helper()
	pod, container := m.pod.Spec, m.container.SecurityContext
	h.Equal(t, "the container's security context", container, &corev1.SecurityContext{
		AllowPrivilegeEscalation: new(false), ReadOnlyRootFilesystem: new(true), Capabilities: &corev1.Capabilities{Drop: []corev1.Capability{"ALL"}},
	})
	h.Equal(t, "runAsNonRoot", pod.SecurityContext.RunAsNonRoot, new(true))
	h.Equal(t, "automountServiceAccountToken", pod.AutomountServiceAccountToken, new(false))
	h.Equal(t, "enableServiceLinks", pod.EnableServiceLinks, new(false))
}

func (m *manifest) probes() []*corev1.Probe {
	return []*corev1.Probe{m.container.StartupProbe, m.container.LivenessProbe, m.container.ReadinessProbe}
}

func (m *manifest) volume(t *testing.T, name string) corev1.Volume {
	t.Helper()
	i := slices.IndexFunc(m.pod.Spec.Volumes, func(v corev1.Volume) bool { return v.Name == name })
	if i < 0 {
		t.Fatalf("the pod has no volume %s", name)
	}
	return m.pod.Spec.Volumes[i]
}
