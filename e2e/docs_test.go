package e2e

import (
	"os"
	"regexp"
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
