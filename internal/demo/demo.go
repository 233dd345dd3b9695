// Package demo runs a temporary server and a receiver, and calls the server's HTTP API as a product would.
package demo

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/server"
)

// OrgPath is the API path of the org that the demo's endpoint belongs to.
const OrgPath = "/v1/orgs/acme"

// OutagePage is the path of the page of an endpoint that an outage has disabled, and whose receiver works again.
const OutagePage = "/orgs/" + portalOrg + "/settings/webhooks/loyalty/deliveries"

// The demo has its own profiles. The standard profile waits five seconds before the first retry, and
// needs days of failures before it disables an endpoint.
var profiles = map[string]string{
	"demo.yaml": `name: demo
description: Standard Webhooks, with retries quick enough to watch.
extends: standard
retry:
  schedule: [1s, 2s, 5s]
`,
	"demo-outage.yaml": `name: demo-outage
description: Standard Webhooks, for an outage that lasts minutes instead of days.
extends: standard
retry:
  schedule: [1m, 5m]
disable:
  afterFailures: 20
  afterDuration: 15m
`,
}

var samples = []string{
	`{"type":"customer.created","data":{"id":7,"plan":"team"}}`,
	`{"type":"order.paid","data":{"id":41,"total":"49.99"}}`,
	`{"type":"order.shipped","data":{"id":41,"failOnce":true}}`,
}

// Config sets up a demo.
type Config struct {
	Listen  string // the address to try first; if it is in use, any free port is used
	Version string
	Logger  *slog.Logger
	Out     io.Writer
	// Suggestions returns what to print once the samples have arrived.
	Suggestions func(url, adminKeyPath string) string
}

// Run delivers the samples, then prints what arrives until ctx ends. It leaves no files behind.
func Run(ctx context.Context, cfg Config) (err error) {
	dir, err := os.MkdirTemp("", "postern-demo-")
	if err != nil {
		return fmt.Errorf("make a temporary directory (set TMPDIR to a writable one): %w", err)
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	for name, text := range profiles {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			return err
		}
	}
	listen, err := freeAddress(ctx, cfg.Listen)
	if err != nil {
		return err
	}
	rcv, err := newReceiver(cfg.Out)
	if err != nil {
		return err
	}
	rcvServer := httptest.NewServer(rcv)
	defer rcvServer.Close()
	rcv.url = rcvServer.URL + "/hook"

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	sample := &shop{clock: &laggingClock{lag: history, timers: map[*time.Timer]time.Time{}}}
	sample.receivers = httptest.NewServer(sample)
	defer sample.receivers.Close()
	srv, err := server.Start(ctx, server.Config{
		Listen: listen, DataDir: filepath.Join(dir, "data"), ProfilesDir: dir,
		Dev: true, Version: cfg.Version, Logger: cfg.Logger, Clock: sample.clock,
	})
	if err != nil {
		return err
	}
	toured := make(chan error, 1)
	go func() {
		err := tour(ctx, cfg, srv, rcv, sample)
		if ctx.Err() != nil {
			err = nil // the user interrupted the demo, which is not an error
		} else if err != nil {
			stop()
		}
		toured <- err
	}()
	err = srv.Run(ctx)
	stop()
	return errors.Join(<-toured, err)
}

// tour adds the receiver as an endpoint, publishes the samples and waits for each to arrive. Then it publishes the
// shop's events until ctx ends.
func tour(ctx context.Context, cfg Config, srv *server.Server, rcv *receiver, sample *shop) error {
	// This HTTP client ignores HTTP_PROXY. It keeps no connections open, because they could delay the server's shutdown.
	direct := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}, Timeout: 30 * time.Second}
	api, err := client.New(srv.URL(), srv.AdminKey(), client.WithHTTPClient(direct))
	if err != nil {
		return err
	}
	rcv.print(fmt.Sprintf("Postern is listening on %s\nSimulating an hour of sample traffic for the dashboard.\n", srv.URL()))
	sample.api = api
	if err := sample.setUp(ctx, srv); err != nil {
		return err
	}
	endpoint := fmt.Sprintf(`{"id":"demo","name":"This terminal","url":%q,"events":["*"],"profile":"demo","secret":%q}`, rcv.url, rcv.secret)
	if err := api.Do(ctx, http.MethodPost, OrgPath+"/webhook-endpoints", json.RawMessage(endpoint), nil); err != nil {
		return err
	}
	rcv.print(fmt.Sprintf("A receiver on %s checks each signature.\n\nPublishing %d events. The receiver fails the last one once.\n\n", rcv.url, len(samples)))
	for _, event := range samples {
		if err := api.Do(ctx, http.MethodPost, OrgPath+"/events", json.RawMessage(event), nil); err != nil {
			return err
		}
		select {
		case <-rcv.accepted:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	link, err := srv.SignInLink(ctx)
	if err != nil {
		return err
	}
	rcv.print("\nOpen the dashboard (this link works once):\n\n  " + link + "\n" + cfg.Suggestions(srv.URL(), srv.AdminKeyPath()))
	sample.keepPublishing(ctx)
	return nil
}

// freeAddress returns preferred if that address is free, and otherwise the same host with port 0.
func freeAddress(ctx context.Context, preferred string) (string, error) {
	host, _, err := net.SplitHostPort(preferred)
	if err != nil {
		return "", errors.New("--listen must be a host and a port, such as " + server.DefaultListen)
	}
	if probe, err := new(net.ListenConfig).Listen(ctx, "tcp", preferred); err == nil {
		return preferred, probe.Close()
	}
	return net.JoinHostPort(host, "0"), nil
}
