package cli

import (
	"context"
	"fmt"
	"log/slog"

	"github.com/postern-hooks/postern/internal/demo"
)

// demoCmd ignores the POSTERN_* variables, so that it never uses a real server's settings.
type demoCmd struct {
	Listen string `default:"${listen}" env:"-" placeholder:"HOST:PORT" help:"Address to listen on. If it is in use, any free port is used. Default: ${default}."`
}

func (c *demoCmd) Run(ctx context.Context, term console) error {
	return demo.Run(ctx, demo.Config{
		Listen:      c.Listen,
		Version:     currentVersion(),
		Logger:      slog.New(slog.NewTextHandler(term.err, &slog.HandlerOptions{Level: slog.LevelError})),
		Out:         term.out,
		Suggestions: suggestions,
	})
}

func suggestions(url, keyPath string) string {
	try := curl{url + demo.OrgPath, keyPath}
	return fmt.Sprintf(`
One customer's receiver was down for half an hour. Once you are signed in, recover from that with one click:

  %s

Try it from another terminal. Publish an event:

%s

Make the receiver fail once, and watch the retry:

%s

Read the delivery log:

%s

Received requests appear below. Ctrl-C stops the demo and deletes its data.

`,
		url+demo.OutagePage,
		try.command("/events", sampleEvent),
		try.command("/events", `{"type": "order.refunded", "data": {"id": 42, "failOnce": true}}`),
		try.command("/deliveries", ""))
}
