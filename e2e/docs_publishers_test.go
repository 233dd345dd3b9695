//go:build slow

package e2e

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestThePublishingExamples(t *testing.T) {
	for _, c := range []struct {
		program, file, language string
		impatient               string // a program that uses the example with a short timeout and two tries
	}{
		{"node", "publish.mjs", "js", `import { publish } from "./publish.mjs";
await publish("acme", { type: "a", data: 1, idempotencyKey: "k" }, { tries: 2, timeoutSeconds: 0.2 });`},
		{"python3", "publish.py", "python", `from publish import publish
publish("acme", {"type": "a", "data": 1, "idempotencyKey": "k"}, tries=2, timeout_seconds=0.2)`},
	} {
		t.Run(c.program, func(t *testing.T) {
			h.Need(t, c.program)
			u := offlineCLI(t)
			u.write(c.file, readPage(t, "examples/publish/"+c.file))
			p := h.Serve(t, h.NewStorage(t))
			u = u.with("POSTERN_URL="+p.URL+"/", "POSTERN_KEY="+p.NewKey("publish", "", "").Key+"\n")
			const org = "auth0|7"
			receiver := h.NewReceiver(t)
			endpoint := p.Org(org).AddEndpoint(receiver.URL, nil)
			// through runs the example with a server that handles its requests in turn, and requires that all of them are made.
			through := func(status int, order string, script ...http.HandlerFunc) cliResult {
				t.Helper()
				var calls atomic.Int64
				front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
					script[min(int(calls.Add(1)), len(script))-1](w, r)
				}))
				defer front.Close()
				result := u.with("POSTERN_URL="+front.URL).exec(status, c.program, c.file, org, order)
				h.Equal(t, "requests", int(calls.Load()), len(script))
				return result
			}
			address, err := url.Parse(p.URL)
			h.Check(t, err)
			forward := httputil.NewSingleHostReverseProxy(address).ServeHTTP
			loseReply := func(w http.ResponseWriter, r *http.Request) {
				forward(httptest.NewRecorder(), r)
				h.Drop(w, r)
			}

			first := u.exec(0, c.program, c.file, org, "41")
			h.Equal(t, "the output", first.out, "published "+receiver.Next().Header.Get("Webhook-Id")+"\n")

			retried := through(0, "42", h.Status(429, "Retry-After", "1"), h.Text(502, "<html>"), loseReply, forward)
			retried.says("status 429", "trying again in 1.0 s", "status 502", "no reply from Postern")
			h.Equal(t, "the output", retried.out, "already published "+receiver.Next().Header.Get("Webhook-Id")+"\n")
			h.Equal(t, "deliveries", len(endpoint.Deliveries("")), 2)

			through(1, strings.Repeat("4", 600), forward).says("cannot publish: status 422: idempotencyKey")
			through(1, "43", h.Status(301, "Location", "/")).says("cannot publish: status 301")
			through(1, "43", h.Text(200, "<html>")).says("not from Postern's API")
			u.with("POSTERN_KEY=wrong").exec(1, c.program, c.file).says("cannot publish: status 401")
			u.with("POSTERN_URL=").exec(1, c.program, c.file).says("set POSTERN_URL")

			program := strings.Replace(c.file, "publish", "main", 1)
			u.write(program, c.impatient)
			silent := h.NewReceiver(t, h.Hold(t.Context().Done()))
			gaveUp := u.with("POSTERN_URL="+silent.URL).exec(1, c.program, program)
			gaveUp.says("PublishError: no reply from Postern")
			h.Equal(t, "retries", strings.Count(gaveUp.err, "trying again"), 1)

			for _, block := range codeBlocks(t, "docs/publishing.md") {
				if block.language == c.language {
					u.write(program, block.text)
				}
			}
			p.Org("acme").AddEndpoint(receiver.URL, nil)
			u.exec(0, c.program, program)
			h.Contains(t, "the manual's event", string(receiver.Next().Body), `"order.paid"`)
		})
	}
}
