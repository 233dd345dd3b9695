package e2e

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMCPOverPlainHTTP(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	send := func(method, body, origin string) (status int, reply string) {
		r := must(http.NewRequestWithContext(t.Context(), method, s.URL+"/mcp", strings.NewReader(body)))(t)
		r.Header = http.Header{
			"Authorization": {"Bearer " + s.Key}, "Content-Type": {"application/json"}, "Accept": {"application/json, text/event-stream"},
			"Origin": strings.Fields(origin),
		}
		resp, err := http.DefaultClient.Do(r)
		h.Check(t, err)
		defer resp.Body.Close()
		h.Equal(t, "session", resp.Header.Get("Mcp-Session-Id"), "")
		return resp.StatusCode, string(must(io.ReadAll(resp.Body))(t))
	}
	const call = `{"jsonrpc":"2.0","id":%d,"method":"tools/call","params":{"name":"list_orgs"}}`
	one := fmt.Sprintf(call, 1)
	for _, c := range []struct {
		method, body, origin string
		status               int
	}{
		{"POST", one, "", 200},
		{"POST", one, s.URL, 200},
		{"POST", one, "https://other.example", 403},
		{"POST", one, "null", 403},
		{"POST", `{"jsonrpc":"2.0","method":"notifications/initialized"}`, "", 202},
		{"POST", "{", "", 400},
		{"POST", one + strings.Repeat(" ", 1<<20+256<<10), "", 413},
		{"GET", "", "", 405},
		{"DELETE", "", "", 405},
	} {
		status, _ := send(c.method, c.body, c.origin)
		h.Equal(t, fmt.Sprintf("%s %.60s from %q", c.method, c.body, c.origin), status, c.status)
	}

	var batch []string
	for id := range 25 {
		batch = append(batch, fmt.Sprintf(call, id))
	}
	_, reply := send("POST", "["+strings.Join(batch, ",")+"]", "")
	h.Equal(t, "answered and refused", []int{strings.Count(reply, "structuredContent"), strings.Count(reply, "send fewer")}, []int{20, 5})
}
