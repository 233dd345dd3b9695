package main

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	mathrand "math/rand/v2"
	"net/http"
	"net/netip"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/go-json-experiment/json"
)

func newClient() *http.Client {
	return &http.Client{Timeout: time.Minute, Transport: &http.Transport{MaxIdleConnsPerHost: 1024, DisableCompression: true}}
}

// errBusy means that the sender asked us to retry later.
var errBusy = errors.New("429 or 503")

// target is a running sender.
type target struct {
	urls        []string // of the replicas that get the calls
	key         string
	client      *http.Client
	processes   []*process
	flags       []string // the flags that its replicas were started with
	dataDir     string   // on SQLite
	databaseURL string   // on PostgreSQL
	calls       atomic.Uint64

	// tenants is a prefix for tenant ids, and is set only for Outpost. The same Outpost serves every run, so each
	// run needs its own tenants.
	tenants string
	cleanup []func()
}

func (t *target) stop() {
	t.client.CloseIdleConnections()
	for _, p := range t.processes {
		p.kill()
	}
	for _, f := range t.cleanup {
		f()
	}
}

// cpu returns the CPU time of all replicas together.
func (t *target) cpu() (total time.Duration) {
	for _, p := range t.processes {
		total += p.cpu()
	}
	return total
}

// memory returns process.memory for the replica that uses the most.
func (t *target) memory(field string) (most float64) {
	for _, p := range t.processes {
		most = max(most, p.memory(field))
	}
	return most
}

// call sends a request to the next replica, round-robin, and copies the reply to out.
func (t *target) call(ctx context.Context, method, path string, body []byte, out io.Writer) error {
	return t.callAt(ctx, t.nextURL(), method, path, body, out)
}

func (t *target) nextURL() string { return t.urls[t.calls.Add(1)%uint64(len(t.urls))] }

func (t *target) callAt(ctx context.Context, base, method, path string, body []byte, out io.Writer) error {
	req, err := t.request(ctx, method, base+path, body)
	if err != nil {
		return err
	}
	return t.do(req, out)
}

func (t *target) request(ctx context.Context, method, url string, body []byte) (*http.Request, error) {
	req, err := http.NewRequestWithContext(ctx, method, url, bytes.NewReader(body))
	if err == nil {
		req.Header = http.Header{"Authorization": {"Bearer " + t.key}, "Content-Type": {"application/json"}}
	}
	return req, err
}

func (t *target) do(req *http.Request, out io.Writer) error {
	resp, err := t.client.Do(req)
	if err != nil {
		return err
	}
	defer resp.Body.Close()
	if resp.StatusCode/100 == 2 {
		_, err = io.Copy(out, resp.Body)
		return err
	}
	text, _ := io.ReadAll(io.LimitReader(resp.Body, 500))
	if resp.StatusCode == http.StatusTooManyRequests || resp.StatusCode == http.StatusServiceUnavailable {
		return errBusy
	}
	return fmt.Errorf("%s %s: %s: %s", req.Method, req.URL.Path, resp.Status, text)
}

type endpointSpec struct {
	ID      string   `json:"id"`
	URL     string   `json:"url"`
	Events  []string `json:"events"`
	Ordered bool     `json:"ordered"`
	Profile string   `json:"profile,omitzero"`
}

func (t *target) subscribe(ctx context.Context, org string, e endpointSpec) error {
	if t.tenants == "" {
		body, _ := json.Marshal(e) // strings cannot fail
		return t.call(ctx, http.MethodPost, "/v1/orgs/"+org+"/webhook-endpoints", body, io.Discard)
	}
	tenant := "/api/v1/tenants/" + t.tenants + org
	if err := t.call(ctx, http.MethodPut, tenant, nil, io.Discard); err != nil {
		return err
	}
	t.cleanup = append(t.cleanup, func() { _ = t.call(context.WithoutCancel(ctx), http.MethodDelete, tenant, nil, io.Discard) })
	body := fmt.Appendf(nil, `{"type":"webhook","topics":["*"],"config":{"url":%q}}`, e.URL)
	return t.call(ctx, http.MethodPost, tenant+"/destinations", body, io.Discard)
}

// publish sends one of l's requests.
func (t *target) publish(ctx context.Context, org string, l load) error {
	if l.svixAPI {
		return t.publishAsSvix(ctx, org, l)
	}
	path := "/v1/orgs/" + org + "/events"
	body := make([]byte, 0, l.batch*(l.size+128))
	switch {
	case t.tenants != "":
		path = "/api/v1/publish"
		body = append(l.appendData(fmt.Appendf(body, `{"tenant_id":%q,"topic":%q,"data":`, t.tenants+org, l.eventType)), '}')
	case l.batch == 1:
		body = l.appendEvent(body)
	default:
		path += "/batch"
		body = append(body, `{"events":[`...)
		for range l.batch {
			body = append(l.appendEvent(body), ',')
		}
		body = append(body[:len(body)-1], "]}"...)
	}
	return t.call(ctx, http.MethodPost, path, body, io.Discard)
}

func (l load) appendEvent(b []byte) []byte {
	b = append(append(b, `{"type":"`...), l.eventType...)
	if l.keyed {
		b = append(append(b, `","idempotencyKey":"`...), rand.Text()...)
	}
	return append(l.appendData(append(b, `","data":`...)), '}')
}

func (l load) appendData(b []byte) []byte {
	if len(l.payloads) > 0 {
		return append(b, l.payloads[mathrand.IntN(len(l.payloads))]...)
	}
	return appendOrder(b, l.size)
}

func (b *bench) startOutpost(*receiver) (*target, error) {
	u, err := url.Parse(b.outpostURL)
	if err != nil {
		return nil, err
	}
	if addr, err := netip.ParseAddr(u.Hostname()); err != nil || !addr.IsLoopback() {
		return nil, errors.New("-outpost must be on loopback, such as http://127.0.0.1:3333")
	}
	return &target{urls: []string{b.outpostURL}, key: b.outpostKey, client: newClient(), tenants: rand.Text()[:8]}, nil
}
