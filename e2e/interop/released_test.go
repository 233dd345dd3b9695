//go:build slow

package interop

import (
	"cmp"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// Each directory of testdata/released records what one release offered to programs, and never changes.
// CONTRIBUTING.md says how to add one.
var (
	recordAs   = flag.String("record", "", "record what this version offers, as the release of this name")
	recordFrom = flag.String("record.from", "", "the source tree to record, if not this one; give its binary as POSTERN_TEST_BINARY")
)

const releasesDir = "testdata/released"

// A contract is one part of what a release promises to keep.
type contract struct {
	file string
	// describe returns the file's content for the source tree at root, and for the binary under test.
	describe func(t *testing.T, root string) string
	// breaks lists the differences that would break a program written against the release.
	breaks func(t *testing.T, released, current string) []string
}

var contracts = []contract{
	{"go.txt", describeGoPackages, missingLines},
	{"cli.txt", describeCommands, commandBreaks},
	{"metrics.txt", describeMetrics, missingLines},
	{"openapi.json", describeAPI, apiBreaks},
}

func TestWhatWasReleasedKeepsWorking(t *testing.T) {
	t.Parallel()
	h.Once(t)
	if *recordAs != "" {
		recordRelease(t)
		return
	}
	releases, err := os.ReadDir(releasesDir)
	h.Check(t, err)
	if len(releases) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, c := range contracts {
		t.Run(c.file, func(t *testing.T) {
			current := c.describe(t, h.InRepo("."))
			for _, release := range releases {
				released := fileText(t, filepath.Join(releasesDir, release.Name(), c.file))
				for _, change := range c.breaks(t, released, current) {
					t.Errorf("a break since %s: %s", release.Name(), change)
				}
			}
		})
	}
}

// The comparisons must notice each kind of break, or the test above could never fail.
func TestABreakIsNoticed(t *testing.T) {
	t.Parallel()
	h.Once(t)
	edits := map[string][][2]string{
		"go.txt": {
			{"func webhook.New func(string, ...string)", "func webhook.New func(string, string)"},
			{"type client.Error ", "type client.Failure "},
		},
		"cli.txt": {
			{"serve: --lease=VALUE\n", ""},
			{"serve: --dev\n", "serve: --dev=VALUE\n"},
			{"send: --subject=VALUE\n", "send: --subject=VALUE\nsend: requires --subject\n"},
		},
		"metrics.txt": {{"postern_queue_depth\n", `postern_queue_depth{org="acme"}` + "\n"}},
		"openapi.json": {
			{`"/v1/api-keys"`, `"/v1/keys"`},
			{`"createdAt"`, `"created"`},
			{`"name": "limit"`, `"name": "size"`},
			{`"type": "integer"`, `"type": "string"`},
		},
	}
	for _, c := range contracts {
		released := fileText(t, filepath.Join(releasesDir, "v1", c.file))
		h.Equal(t, c.file+": breaks without a change", len(c.breaks(t, released, released)), 0)
		for _, edit := range edits[c.file] {
			if len(c.breaks(t, released, strings.ReplaceAll(released, edit[0], edit[1]))) == 0 {
				t.Errorf("%s: changing %q to %q was not noticed", c.file, edit[0], edit[1])
			}
		}
	}
}

func recordRelease(t *testing.T) {
	dir := filepath.Join(releasesDir, *recordAs)
	h.Check(t, os.Mkdir(dir, 0o750)) // fails if it exists, because a release's record never changes
	for _, c := range contracts {
		h.Check(t, os.WriteFile(filepath.Join(dir, c.file), []byte(c.describe(t, cmp.Or(*recordFrom, h.InRepo(".")))), 0o600))
	}
}

func fileText(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	h.Check(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func sortedLines(lines []string) string {
	slices.Sort(lines)
	return strings.Join(slices.Compact(lines), "\n") + "\n"
}

func missingLines(_ *testing.T, released, current string) (breaks []string) {
	kept := strings.Split(current, "\n")
	for line := range strings.SplitSeq(released, "\n") {
		if !slices.Contains(kept, line) {
			breaks = append(breaks, "this is gone or has changed: "+line)
		}
	}
	return breaks
}

// describeMetrics lists the type of each of Postern's metrics, and each series with its labels.
func describeMetrics(t *testing.T, _ string) string {
	server := h.Launch(t, h.SQLite(t)).Ready()
	var lines []string
	for line := range strings.SplitSeq(string(server.Get("/metrics").Body), "\n") {
		switch {
		case strings.HasPrefix(line, "# TYPE postern_"):
			lines = append(lines, strings.TrimPrefix(line, "# TYPE "))
		case strings.HasPrefix(line, "postern_build_info{version="):
			lines = append(lines, "postern_build_info{version}")
		case strings.HasPrefix(line, "postern_"):
			lines = append(lines, line[:strings.LastIndex(line, " ")])
		}
	}
	return sortedLines(lines)
}
