package e2e

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func readPage(t *testing.T, name string) string {
	t.Helper()
	page, err := os.ReadFile(h.InRepo(name))
	h.Check(t, err)
	return string(page)
}

type codeBlock struct{ language, text string }

func codeBlocks(t *testing.T, name string) (blocks []codeBlock) {
	t.Helper()
	for _, found := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)\n```").FindAllStringSubmatch(readPage(t, name), -1) {
		blocks = append(blocks, codeBlock{found[1], found[2]})
	}
	return blocks
}

func TestConfigurationListsEveryFlagOfServe(t *testing.T) {
	flags := func(pattern, text string) (names []string) {
		for _, found := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
			names = append(names, found[1])
		}
		return names
	}
	listed := flags("(?m)^\\| `(--[a-z-]+)", readPage(t, "docs/configuration.md"))
	h.Equal(t, "the page's flags", listed, flags(`(?m)^ {2,6}(--[a-z-]+)`, offlineCLI(t).run(0, "serve", "--help").out))
}

func TestEveryLinkInTheManualLeadsSomewhere(t *testing.T) {
	pages, err := fs.Glob(os.DirFS(h.InRepo(".")), "docs/*.md")
	h.Check(t, err)
	for _, page := range pages {
		h.Contains(t, "the README", readPage(t, "README.md"), "]("+page+")")
	}
	for _, page := range append(pages, "README.md", "CONTRIBUTING.md") {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]+))?\)`).FindAllStringSubmatch(readPage(t, page), -1) {
			target := path.Join(path.Dir(page), cmp.Or(link[1], path.Base(page)))
			if _, err := os.Stat(h.InRepo(target)); err != nil || link[2] != "" && !slices.Contains(anchors(readPage(t, target)), link[2]) {
				t.Errorf("%s: %s leads nowhere", page, link[0][1:])
			}
		}
	}
}

func anchors(page string) (names []string) {
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(strings.ToLower(page), -1) {
		names = append(names, strings.ReplaceAll(regexp.MustCompile(`[^\w -]`).ReplaceAllString(heading[1], ""), " ", "-"))
	}
	return names
}
