//go:build slow

package interop

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/oasdiff/oasdiff/checker"
	"github.com/oasdiff/oasdiff/diff"
	"github.com/oasdiff/oasdiff/load"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// describeAPI returns the OpenAPI document, which a test in internal/api keeps equal to the one that is served.
func describeAPI(t *testing.T, root string) string {
	return fileText(t, filepath.Join(root, "docs", "openapi.json"))
}

// apiBreaks asks oasdiff. It rates some changes as harmless that Postern does not allow either: the removal of an optional
// field, and a new name for an operation or schema, which generated clients use.
func apiBreaks(t *testing.T, released, current string) (breaks []string) {
	parse := func(text string) *load.SpecInfo {
		spec, err := openapi3.NewLoader().LoadFromData([]byte(text))
		h.Check(t, err)
		return &load.SpecInfo{Spec: spec}
	}
	report, sources, err := diff.GetWithOperationsSourcesMap(diff.NewConfig(), parse(released), parse(current))
	h.Check(t, err)
	for _, c := range checker.CheckBackwardCompatibilityUntilLevel(checker.NewConfig(checker.GetAllChecks()), report, sources, checker.INFO) {
		if c.GetLevel() > checker.INFO || strings.HasSuffix(c.GetId(), "-removed") {
			breaks = append(breaks, fmt.Sprintf("%s %s: %s", c.GetOperation(), c.GetPath(), c.GetUncolorizedText(checker.NewDefaultLocalizer())))
		}
	}
	return breaks
}
