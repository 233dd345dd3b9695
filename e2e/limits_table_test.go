package e2e

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

const acmePath = "/v1/orgs/acme"

// repeatItem joins n copies of item with commas. In each copy, # is replaced by its index.
func repeatItem(item string, n int) string {
	all := make([]string, n)
	for i := range all {
		all[i] = strings.ReplaceAll(item, "#", fmt.Sprint(i))
	}
	return strings.Join(all, ",")
}

// sizedBody returns a function that builds a body of a given size, by replacing the % in outline with value(size).
func sizedBody(outline string, value func(n int) string) func(int) string {
	return func(n int) string { return strings.Replace(outline, "%", value(n), 1) }
}

// paddedBody is a sizedBody that replaces the % with padding. counted is how
// many bytes of outline already count toward the size.
func paddedBody(outline string, counted int) func(int) string {
	return sizedBody(outline, func(n int) string { return strings.Repeat("x", n-counted) })
}

func listBody(outline, item string) func(int) string {
	return sizedBody(outline, func(n int) string { return repeatItem(item, n) })
}

func TestEveryLimitAtItsEdge(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	s.Patch(acmePath, h.JSON{"enabled": false}).Want(200) // nothing is sent
	endpoint := "PATCH " + s.Org("acme").AddEndpoint(nowhere, h.JSON{"profile": "exo"}).Path
	const (
		events, batch, create = "POST " + acmePath + "/events", "POST " + acmePath + "/events/batch", "POST " + acmePath + "/webhook-endpoints"
		rules, preview        = "POST " + acmePath + "/rules", "POST " + acmePath + "/preview"
		keys, catalog, orgs   = "POST /v1/api-keys", "PUT /v1/event-types/t", "PATCH " + acmePath
		fresh                 = `{"url":"` + nowhere + `","events":["a"],`
	)
	number := func(n int) string { return fmt.Sprint(n) }
	for _, c := range []struct {
		call   string
		body   func(size int) string
		limit  int
		status int
		words  string // words that the error must contain
	}{
		{events, paddedBody(`{"type":"a","data":"%"}`, 2), 1 << 20, 413, "limit"},
		{events, sizedBody(`{"type":"a","data":%}`, func(n int) string { return strings.Repeat("[", n) + strings.Repeat("]", n) }), 128, 422, "data 128"},
		{events, paddedBody(`{"type":"%","data":1}`, 0), 128, 422, "type 128"},
		{events, paddedBody(`{"type":"a","data":1,"subject":"%"}`, 0), 512, 422, "subject 512"},
		{events, paddedBody(`{"type":"a","data":1,"owner":"%"}`, 0), 512, 422, "owner 512"},
		{events, paddedBody(`{"type":"a","data":1,"idempotencyKey":"%"}`, 0), 512, 422, "idempotencyKey 512"},
		{events, listBody(`{"type":"a","data":1,"channels":[%]}`, `"c#"`), 10, 422, "channels 10"},
		{events, paddedBody(`{"type":"a","data":1,"channels":["%"]}`, 0), 128, 422, "channels 128"},
		{batch, listBody(`{"events":[%]}`, `{"type":"a","data":#}`), 1000, 413, "events 1000"},
		{create, paddedBody(fresh+`"id":"%"}`, 0), 128, 422, "id 128"},
		{create, paddedBody(fresh+`"profile":"exo","secret":"%"}`, 0), 1024, 422, "secret 1024"},
		{create, listBody(fresh+`"headers":{%}}`, `"X-#":"v"`), 32, 422, "headers 32"},
		{create, paddedBody(fresh+`"headers":{"X":"%"}}`, 1), 8 << 10, 422, "headers 8 KiB"},
		{create, listBody(fresh+`"metadata":{%}}`, `"k#":"v"`), 64, 422, "metadata 64"},
		{create + "/import", listBody(`{"dryRun":true,"endpoints":[%]}`, `{"id":"e#","url":"`+nowhere+`"}`), 100, 422, "endpoints 100"},
		{endpoint, paddedBody(`{"url":"`+nowhere+`%"}`, len(nowhere)), 2048, 422, "url 2,048"},
		{endpoint, listBody(`{"events":[%]}`, `"t#"`), 1000, 422, "events 1000"},
		{endpoint, paddedBody(`{"name":"%"}`, 0), 512, 422, "name 512"},
		{endpoint, paddedBody(`{"uid":"%"}`, 0), 256, 422, "uid 256"},
		{endpoint, listBody(`{"channels":[%]}`, `"c#"`), 10, 422, "channels 10"},
		{endpoint, paddedBody(`{"channels":["%"]}`, 0), 128, 422, "channels 128"},
		{endpoint, paddedBody(`{"owner":"%"}`, 0), 512, 422, "owner 512"},
		{endpoint, paddedBody(`{"description":"%"}`, 0), 4 << 10, 422, "description 4096"},
		{endpoint, paddedBody(`{"metadata":{"%":"v"}}`, 0), 512, 422, "metadata 512"},
		{endpoint, paddedBody(`{"metadata":{"k":"%"}}`, 0), 2 << 10, 422, "metadata.k 2048"},
		{endpoint, paddedBody(`{"filter":"data=='%'"}`, 8), 4 << 10, 422, "filter 4 KiB"},
		{endpoint, paddedBody(`{"template":["%"]}`, 4), 64 << 10, 422, "template 65536"},
		{endpoint, sizedBody(`{"rateLimit":%}`, number), 1_000_000, 422, "rateLimit 1000000"},
		{endpoint, sizedBody(`{"maxConcurrency":%}`, number), 1024, 422, "maxConcurrency 1024"},
		{preview, paddedBody(`{"template":["${'%'}"]}`, 2), 4 << 10, 422, "template 4 KiB"},
		{preview, listBody(`{"template":[%]}`, `"${1}"`), 1000, 422, "template"},
		{preview, sizedBody(`{"filter":"'a'.matches('%') && 'a'.matches('`+strings.Repeat("x", 1848)+`')"}`, func(n int) string { return strings.Repeat("x", n) }), 200, 422, "filter 2 KiB"},
		{preview, paddedBody(`{"profile":"pagerduty","params":{"routing_key":"%"}}`, 0), 8 << 10, 422, "routing_key 8 KiB"},
		{preview, paddedBody(`{"profile":"pagerduty","params":{"summary":"%"}}`, 0), 64 << 10, 422, "summary 64 KiB"},
		{rules, paddedBody(`{"events":["a"],"name":"%"}`, 0), 512, 422, "name 512"},
		{rules, listBody(`{"name":"r","events":[%]}`, `"t#"`), 1000, 422, "events 1000"},
		{rules, paddedBody(`{"name":"r","events":["a"],"filter":"data=='%'"}`, 8), 4 << 10, 422, "filter 4 KiB"},
		{orgs, paddedBody(`{"name":"%"}`, 0), 512, 422, "name 512"},
		{orgs, paddedBody(`{"uid":"%"}`, 0), 256, 422, "uid 256"},
		{orgs, listBody(`{"metadata":{%}}`, `"k#":"v"`), 64, 422, "metadata 64"},
		{orgs, paddedBody(`{"externalId":"%"}`, 0), 512, 422, "externalId 512"},
		{orgs, listBody(`{"notifyEmails":[%]}`, `"a#@hooks.test"`), 10, 422, "notifyEmails 10"},
		{orgs, paddedBody(`{"notifyEmails":["%@a.test"]}`, 7), 254, 422, "notifyEmails[0]"},
		{orgs, sizedBody(`{"maxEndpoints":%}`, number), 100_000, 422, "maxEndpoints 100000"},
		{orgs, sizedBody(`{%}`, func(n int) string { return strings.Repeat(" ", n-2) }), 1 << 20, 413, "1 MiB"},
		{keys, paddedBody(`{"role":"read","name":"%"}`, 0), 512, 422, "name 512"},
		{keys, paddedBody(`{"role":"member","org":"acme","name":"k","user":"%"}`, 0), 512, 422, "user 512"},
		{catalog, paddedBody(`{"description":"%"}`, 0), 16 << 10, 422, "description 16384"},
		{catalog, paddedBody(`{"schema":{"title":"%"}}`, 12), 512 << 10, 422, "schema 524288"},
		{catalog, paddedBody(`{"example":"%"}`, 2), 256 << 10, 422, "example 262144"},
	} {
		method, path, _ := strings.Cut(c.call, " ")
		for _, size := range []int{c.limit - 1, c.limit} {
			if reply := s.Do(method, path, c.body(size)); reply.Status >= 300 {
				t.Errorf("at %d: %v", size, reply)
			}
		}
		s.Do(method, path, c.body(c.limit+1)).Refused(c.status, strings.Fields(c.words)...)
		// The server refuses a body over the route's limit without reading it, so only the headers are sent.
		if body := c.body(10 * c.limit); len(body) <= 1<<20 {
			s.Do(method, path, body).Refused(c.status, strings.Fields(c.words)...)
		} else {
			reply, _ := io.ReadAll(openConn(t, s, requestHead(c.call, s.Key, len(body))))
			h.Contains(t, c.call, string(reply), "over this route's limit")
		}
	}
}

func TestABodyOfUnknownLengthHasTheSameLimit(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, func(cfg *server.Config) { cfg.MaxEventSize = 1 << 10 })
	const limit, event = 129 << 10, `{"type":"a","data":1}`
	for size, status := range map[int]int{len(event): 202, 16 << 10: 202, limit - 1: 202, limit: 202, limit + 1: 413} {
		body := io.MultiReader(strings.NewReader(strings.Repeat(" ", size-len(event)) + event))
		req, err := http.NewRequest(http.MethodPost, s.URL+acmePath+"/events", body)
		h.Check(t, err)
		req.Header.Set("Authorization", "Bearer "+s.Key)
		req.Close = true
		reply, err := http.DefaultClient.Do(req)
		h.Check(t, err)
		reply.Body.Close()
		h.Equal(t, fmt.Sprint("status at ", size), reply.StatusCode, status)
	}
}
