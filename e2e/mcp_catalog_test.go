package e2e

import (
	"fmt"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMCPReadsALargeCatalogInSmallParts(t *testing.T) {
	onBothTransports(t, func(t *testing.T, s *h.Server, as func(string) mcpAgent) {
		wide := h.JSON{}
		for i := range 300 {
			wide[fmt.Sprint("f", i)] = h.JSON{"type": "string", "description": strings.Repeat("Long. ", 50)}
		}
		putType(s, "order.paid", h.JSON{"description": "Money arrived. More follows.", "schema": h.JSON{"properties": h.JSON{
			"line": h.JSON{"properties": wide}, "lines": h.JSON{"items": h.JSON{"properties": h.JSON{"sku": h.JSON{"type": "integer"}}}},
		}}})
		for i := range 101 {
			putType(s, fmt.Sprintf("user.t%03d", i), nil)
		}
		a, order := as(s.NewKey("member", "acme", "ann").Key), h.JSON{"name": "order.paid"}
		h.Equal(t, "a search", a.call("search_event_types", h.JSON{"search": "MONEY order"}),
			`{"eventTypes":[{"name":"order.paid","summary":"Money arrived."}],"hasMore":false}`)
		h.Contains(t, "the first page", a.call("search_event_types"), `"user.t098","summary":""}],"hasMore":true`)
		h.Contains(t, "the second page", a.call("search_event_types", h.JSON{"after": "user.t098"}), `[{"name":"user.t099"`)

		whole := a.call("get_event_type", order)
		h.Contains(t, "the type", whole, `"hasMoreFields":true`)
		h.Equal(t, "the type is small", len(whole) < 10_000, true)
		h.Contains(t, "one field", a.call("get_event_type", order, h.JSON{"under": "data.lines"}),
			`"fields":["data.lines: array of object","data.lines[]: object","data.lines[].sku: integer"],"hasMoreFields":false`)
		h.Contains(t, "the schema", a.call("get_event_type", order, h.JSON{"withSchema": true}), "Long. Long.")
		a.refused("there is no", "get_event_type", h.JSON{"name": "unknown"})
	})
}
