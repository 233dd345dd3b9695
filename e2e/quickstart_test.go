package e2e

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// TestQuickStart types each sh block of the page, and waits for each text block to appear in a terminal.
func TestQuickStart(t *testing.T) {
	u := offlineCLI(t).with("POSTERN_LISTEN=127.0.0.1:0")
	var screens []*h.Output
	open := func() *terminal {
		screens = append(screens, &h.Output{})
		return u.terminal(screens[len(screens)-1])
	}
	shown := func() string { return fmt.Sprint(screens) }
	main := open()
	address := func(text string) string {
		if found := regexp.MustCompile(`listening on (\S+)\n`).FindStringSubmatch(shown()); found != nil {
			return strings.ReplaceAll(text, "http://127.0.0.1:8470", found[1])
		}
		return text
	}
	blocks := codeBlocks(t, "docs/quick-start.md")
	if len(blocks) < 10 {
		t.Fatalf("found only %d blocks", len(blocks))
	}
	for _, block := range blocks {
		switch {
		case block.language == "text":
			h.Eventually(t, block.text, func() bool {
				return regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(address(block.text)), "…", ".*")).MatchString(shown())
			})
		case strings.HasPrefix(block.text, "postern serve"), strings.HasPrefix(block.text, "postern listen"):
			open().enter("exec " + block.text)
		default:
			if strings.Contains(block.text, "deliveries show") { // a person types slowly enough for the outcome to be saved, but the test must wait
				main.enter(`until postern deliveries --org acme | grep -E ' (500|200)'; do :; done`)
			}
			main.enter(strings.ReplaceAll(address(block.text), "https://example.com", h.NewReceiver(t).URL))
		}
	}
	main.finish()
}
