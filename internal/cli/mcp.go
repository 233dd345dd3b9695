package cli

import (
	"context"

	"github.com/postern-hooks/postern/internal/mcp"
)

type mcpCmd struct {
	remote `embed:""`
}

func (*mcpCmd) Help() string {
	return `It forwards calls to a running server, with the permissions of the key. In an MCP client's settings:

    {"type": "stdio", "command": "postern", "args": ["mcp"], "env": {"POSTERN_URL": "https://hooks.example.com", "POSTERN_KEY": "pstn_…"}}`
}

func (c *mcpCmd) Run(ctx context.Context) error {
	url, key, err := c.resolve()
	if err != nil {
		return err
	}
	return mcp.Bridge(ctx, url, key, currentVersion())
}
