package cli

import (
	"cmp"
	"context"
	"net/http"

	"github.com/postern-hooks/postern/client"
)

// readyCmd is the health check for the container image, which has no curl.
type readyCmd struct {
	remote `embed:""`
}

func (*readyCmd) Help() string {
	return "It needs no key.\n\n" + examples("postern ready --url http://127.0.0.1:8470")
}

func (c *readyCmd) Run(ctx context.Context, term console) error {
	c.Key = cmp.Or(c.Key, "none") // the route ignores it
	api, err := c.client(client.WithRetries(0))
	if err != nil {
		return err
	}
	if err := api.Do(ctx, http.MethodGet, "/readyz", nil, &struct{}{}); err != nil {
		return err
	}
	term.printLine("The server is ready.")
	return nil
}
