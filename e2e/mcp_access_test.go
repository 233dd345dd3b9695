package e2e

import (
	"slices"
	"strings"
	"testing"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMCPOffersToolsByRoleAndMarksTheirEffects(t *testing.T) {
	onBothTransports(t, func(t *testing.T, s *h.Server, as func(string) mcpAgent) {
		admin, reader := as(s.Key), as(s.NewKey("read", "", "").Key)
		reading := strings.Fields(`get_delivery get_endpoint get_event_type get_outage get_replay list_deliveries list_endpoints list_event_types
			list_failed_deliveries list_orgs list_profiles list_rules preview search_event_types`)
		h.Equal(t, "read-only", admin.tools(func(a *sdk.ToolAnnotations) bool { return a.ReadOnlyHint }), reading)
		h.Equal(t, "destructive", admin.tools(func(a *sdk.ToolAnnotations) bool { return *a.DestructiveHint }),
			strings.Fields("delete_endpoint delete_rule rotate_secret stop_replay update_endpoint update_rule"))
		h.Equal(t, "open world", admin.tools(func(a *sdk.ToolAnnotations) bool { return *a.OpenWorldHint }),
			strings.Fields("add_endpoint_action create_endpoint recover_endpoint redeliver replay retry_endpoint test_endpoint update_endpoint update_rule"))
		h.Equal(t, "cache scope", must(admin.ListTools(t.Context(), nil))(t).CacheScope, "private")

		without := func(names string) []string {
			return slices.DeleteFunc(admin.tools(nil), func(name string) bool { return slices.Contains(strings.Fields(names), name) })
		}
		h.Equal(t, "a reader's", reader.tools(nil), reading)
		h.Equal(t, "an org admin's", as(s.NewKey("admin", "acme", "").Key).tools(nil), without("list_orgs"))
		h.Equal(t, "a member's", as(s.NewKey("member", "acme", "u1").Key).tools(nil),
			without("list_orgs list_rules create_rule update_rule delete_rule add_endpoint_action"))
		reader.refused("unknown tool", "create_rule", h.JSON{"org": "acme", "name": "x", "events": []string{"*"}})
	})
}

func TestMCPKeepsKeysWithinTheirScope(t *testing.T) {
	onBothTransports(t, func(t *testing.T, s *h.Server, as func(string) mcpAgent) {
		rcv := h.NewReceiver(t)
		theirs := s.Org("other").AddEndpoint(rcv.URL, nil)
		s.Org("other").Publish("order.paid", "1")
		delivery := h.JSON{"deliveryId": theirs.WaitStatus("delivered").ID}
		own := h.JSON{"endpointId": s.Org("acme").AddEndpoint(rcv.URL, nil).ID}

		// Keys of one role share a list of tools, but not a caller.
		h.Contains(t, "the text", as(s.NewKey("admin", "other", "").Key).call("list_endpoints"), theirs.ID)
		key := s.NewKey("admin", "acme", "")
		admin, foreign := as(key.Key), h.JSON{"endpointId": theirs.ID}
		for tool := range strings.FieldsSeq("get_endpoint update_endpoint delete_endpoint rotate_secret test_endpoint list_deliveries list_failed_deliveries") {
			admin.refused("there is no org", tool, foreign, h.JSON{"org": "other"})
			admin.refused("there is no", tool, foreign)
		}
		admin.refused("there is no", "get_delivery", own, delivery)
		admin.refused("there is no", "redeliver", own, delivery)

		first, second := as(s.NewKey("member", "acme", "u1").Key), as(s.NewKey("member", "acme", "u2").Key)
		made := decodeJSON[h.Body](t, first.call("create_endpoint", h.JSON{"url": rcv.URL, "events": []string{"*"}})).Endpoint
		h.Equal(t, "owner", made.Owner, "u1")
		h.Equal(t, "the maker sees", len(decodeJSON[h.Body](t, first.call("list_endpoints")).Endpoints), 1)
		h.Equal(t, "another member sees", len(decodeJSON[h.Body](t, second.call("list_endpoints")).Endpoints), 0)
		second.refused("there is no", "delete_endpoint", h.JSON{"endpointId": made.ID})
		first.refused("there is no", "get_endpoint", own)

		admin.call("get_endpoint", own)
		s.Delete(key.Path).Want(204)
		admin.refused("Unauthorized", "get_endpoint", own)
	})
}

func TestMCPNeedsAKeyThatMayRead(t *testing.T) {
	h.Once(t)
	t.Parallel()
	const list = `{"jsonrpc":"2.0","id":1,"method":"tools/list"}`
	s := h.Start(t)
	publisher := s.NewKey("publish", "", "")
	s.WithKey("").Post("/mcp", list).Refused(401)
	s.SignIn("admin", "acme", "").Post("/mcp", list).Refused(401)
	publisher.Post("/mcp", list).Refused(403, "publish")

	p := h.Run(t, nil, "mcp", "--url", s.URL, "--key", publisher.Key)
	h.Equal(t, "failed", p.Wait() != 0, true)
	h.Contains(t, "the text", p.Stderr.String(), "admin, read or member key")
	h.Equal(t, "standard output", p.Stdout.String(), "")
}

func TestMCPServesClientsOfAnEarlierProtocol(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	for _, over := range []mcpDialer{overHTTP, overStdio} {
		earlier := &sdk.ClientSessionOptions{ProtocolVersion: "2025-06-18"}
		session := must(sdk.NewClient(&sdk.Implementation{Name: "test"}, nil).Connect(t.Context(), over(t, s.URL, s.Key), earlier))(t)
		h.Equal(t, "version", session.InitializeResult().ProtocolVersion, earlier.ProtocolVersion)
		h.Contains(t, "the text", mcpAgent{session, t, map[string]bool{}}.call("list_orgs"), `"orgs":[]`)
		h.Check(t, session.Close())
	}
}
