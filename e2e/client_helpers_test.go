package e2e

import (
	"iter"
	"os/exec"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// oddData would not survive decoding and encoding.
const oddData = `{"z": 1.50,  "a":"<é\u00e9>", "n":12345678901234567890123}`

// must is used as must(call())(t).
func must[T any](v T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		h.Check(t, err)
		return v
	}
}

func collect[T any](t *testing.T, list iter.Seq2[T, error]) (records []T) {
	t.Helper()
	for record, err := range list {
		h.Check(t, err)
		records = append(records, record)
	}
	return records
}

func TestThePublicPackagesImportOnlyTheStandardLibrary(t *testing.T) {
	h.Once(t)
	t.Parallel()
	public := []string{"github.com/postern-hooks/postern/client", "github.com/postern-hooks/postern/webhook"}
	list := exec.Command("go", append([]string{"list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}"}, public...)...)
	h.Equal(t, "other packages", strings.Fields(string(must(list.Output())(t))), public)
}
