package mcp

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"time"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"
)

// callTimeout stops a server that does not answer from blocking the
// agent forever. It is long enough for a test of a slow endpoint.
const callTimeout = 2 * time.Minute

// Bridge serves MCP on standard input and output. It forwards each tool call to the server at baseURL, using key.
func Bridge(ctx context.Context, baseURL, key, version string) error {
	baseURL, key = strings.TrimSuffix(baseURL, "/"), strings.TrimSpace(key)
	baseURL = strings.TrimSuffix(strings.TrimSuffix(baseURL, "/v1"), Path)
	connect := func(ctx context.Context) (*sdk.ClientSession, error) {
		transport := &sdk.StreamableClientTransport{
			Endpoint: baseURL + Path, DisableStandaloneSSE: true,
			HTTPClient: &http.Client{
				Transport:     bearer(key),
				Timeout:       callTimeout,
				CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }, // otherwise the key would go to the redirect's target
			},
		}
		session, err := sdk.NewClient(&sdk.Implementation{Name: "postern", Version: version}, nil).Connect(ctx, transport, nil)
		if err != nil {
			return nil, fmt.Errorf("cannot use the server (%w); check its URL, and that the key is an admin, read or member key", err)
		}
		return session, nil
	}
	// Each call opens a new session, so the bridge keeps working after the server restarts.
	forward := func(ctx context.Context, req *sdk.CallToolRequest) (*sdk.CallToolResult, error) {
		session, err := connect(ctx)
		if err != nil {
			return errorResult(err.Error()), nil
		}
		defer session.Close()
		params := &sdk.CallToolParams{Name: req.Params.Name}
		if len(req.Params.Arguments) > 0 {
			params.Arguments = req.Params.Arguments
		}
		reply, err := session.CallTool(ctx, params)
		if err != nil {
			return errorResult(fmt.Sprintf("no result came back (%v); check whether the call took effect before repeating it", err)), nil
		}
		return rebuildResult(reply), nil
	}

	session, err := connect(ctx)
	if err != nil {
		return err
	}
	defer session.Close()
	local := newServer(version)
	for tool, err := range session.Tools(ctx, nil) {
		if err != nil {
			return err
		}
		local.AddTool(tool, forward)
	}
	if err := local.Run(ctx, &sdk.StdioTransport{}); ctx.Err() == nil {
		return err
	}
	return nil
}

// rebuildResult rebuilds a result from its text, because the
// SDK's client rounds large numbers in the structured content.
func rebuildResult(reply *sdk.CallToolResult) *sdk.CallToolResult {
	if len(reply.Content) == 1 && reply.StructuredContent != nil {
		if only, ok := reply.Content[0].(*sdk.TextContent); ok && json.Valid([]byte(only.Text)) {
			return result(only.Text)
		}
	}
	return &sdk.CallToolResult{Content: reply.Content, StructuredContent: reply.StructuredContent, IsError: reply.IsError}
}

type bearer string

func (key bearer) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.Header.Set("Authorization", "Bearer "+string(key))
	return http.DefaultTransport.RoundTrip(r)
}
