//go:build slow

package e2e

import (
	"regexp"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestTheManualsExamplesRun(t *testing.T) {
	u, _ := onlineCLI(t)
	receiver := h.NewReceiver(t)
	var script string
	for _, block := range codeBlocks(t, "docs/cli.md") {
		script += block.text + "\n"
	}
	// Commands that would run for ever are only parsed.
	script = regexp.MustCompile(`(?m)^postern (listen|.*--follow).*$`).ReplaceAllString(script, "$0 --help")
	u.shell(0, strings.ReplaceAll(script, "https://example.com", receiver.URL)).
		says("is completed. Events read: 3. Deliveries queued: 3.", "Revoked key", "Deleted endpoint billing", "The signature is valid")
	if first := receiver.Next(); first.URI != "/v2/hooks" || first.Header.Get("X-Team") != "" {
		t.Errorf("the updates were not applied: %+v", first)
	}
}

func TestHelpAndCompletion(t *testing.T) {
	u := offlineCLI(t)
	for _, command := range []string{
		"send", "events", "endpoints", "endpoints create", "deliveries", "attempts", "redeliver", "retry", "recover", "replay", "orgs", "keys", "portal",
		"event-types", "profiles", "listen", "verify",
	} {
		u.run(0, append(strings.Fields(command), "--help")...).says("Examples:")
	}
	u.shell(0, `eval "$(postern completion bash)"; complete -p postern`).says("-C 'postern' postern")
	u.with("COMP_LINE=postern endpoints rot").run(0, "postern", "rot", "endpoints").says("rotate-secret")
	u.with("COMP_LINE=postern listen --forw").run(0).says("--forward")
}
