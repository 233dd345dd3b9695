package e2e

import (
	"encoding/json"
	"maps"
	"net/http"
	"os/exec"
	"slices"
	"testing"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// mcpAgent is a client that uses the official MCP SDK.
type mcpAgent struct {
	*sdk.ClientSession
	t      *testing.T
	called map[string]bool
}

type mcpDialer func(t *testing.T, url, key string) sdk.Transport

func overHTTP(_ *testing.T, url, key string) sdk.Transport {
	return &sdk.StreamableClientTransport{Endpoint: url + "/mcp", HTTPClient: &http.Client{Transport: roundTripper(func(r *http.Request) (*http.Response, error) {
		r = r.Clone(r.Context())
		r.Header.Set("Authorization", "Bearer "+key)
		return http.DefaultTransport.RoundTrip(r)
	})}}
}

func overStdio(t *testing.T, url, key string) sdk.Transport {
	cmd := exec.Command(h.Binary(t), "mcp")
	cmd.Dir, cmd.Env = t.TempDir(), []string{"POSTERN_URL=" + url, "POSTERN_KEY=" + key}
	return &sdk.CommandTransport{Command: cmd}
}

// onBothTransports runs a test over each transport, with a server of its own.
func onBothTransports(t *testing.T, test func(t *testing.T, s *h.Server, as func(key string) mcpAgent)) {
	h.Once(t)
	t.Parallel()
	for name, over := range map[string]mcpDialer{"http": overHTTP, "stdio": overStdio} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := h.Start(t)
			test(t, s, func(key string) mcpAgent {
				session := must(sdk.NewClient(&sdk.Implementation{Name: "test"}, nil).Connect(t.Context(), over(t, s.URL, key), nil))(t)
				t.Cleanup(func() { _ = session.Close() })
				return mcpAgent{session, t, map[string]bool{}}
			})
		})
	}
}

// try calls a tool with the arguments from all the maps, and returns the text of the result.
func (a mcpAgent) try(tool string, arguments ...h.JSON) (text string, ok bool) {
	merged := h.JSON{}
	for _, some := range arguments {
		maps.Copy(merged, some)
	}
	a.called[tool] = true
	result, err := a.CallTool(a.t.Context(), &sdk.CallToolParams{Name: tool, Arguments: merged})
	if err != nil {
		return err.Error(), false
	}
	text = result.Content[0].(*sdk.TextContent).Text
	if !result.IsError {
		var structure any
		h.Check(a.t, json.Unmarshal([]byte(text), &structure))
		h.Equal(a.t, tool+"'s structured content", result.StructuredContent, structure)
	}
	return text, !result.IsError
}

func (a mcpAgent) call(tool string, arguments ...h.JSON) string {
	a.t.Helper()
	text, ok := a.try(tool, arguments...)
	if !ok {
		a.t.Fatalf("%s: %s", tool, text)
	}
	return text
}

func (a mcpAgent) refused(why, tool string, arguments ...h.JSON) {
	a.t.Helper()
	text, ok := a.try(tool, arguments...)
	h.Equal(a.t, tool+" succeeds", ok, false)
	h.Contains(a.t, "the text", text, why)
}

// tools returns the sorted names of the offered tools for which keep is true. If keep is nil it returns them all.
func (a mcpAgent) tools(keep func(*sdk.ToolAnnotations) bool) (names []string) {
	for _, tool := range collect(a.t, a.Tools(a.t.Context(), nil)) {
		if keep == nil || keep(tool.Annotations) {
			names = append(names, tool.Name)
		}
	}
	slices.Sort(names)
	return names
}

func decodeJSON[T any](t *testing.T, text string) (v T) {
	t.Helper()
	h.Check(t, json.Unmarshal([]byte(text), &v))
	return v
}
