package e2e

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMCPEveryTool(t *testing.T) {
	onBothTransports(t, func(t *testing.T, s *h.Server, as func(string) mcpAgent) {
		a, rcv, org := as(s.Key), h.NewReceiver(t, h.Status(500), h.Status(200)), h.JSON{"org": "acme"}
		began := s.Clock.Now().Add(-time.Hour)
		s.Do("PUT", "/v1/event-types/order.paid", `{"example":{"n":9007199254740993}}`).Want(201)
		h.Contains(t, "the text", a.call("list_event_types"), `{"n":9007199254740993}`)
		h.Contains(t, "the text", a.call("search_event_types"), `"name":"order.paid"`)
		h.Contains(t, "the text", a.call("get_event_type", h.JSON{"name": "order.paid"}), `{"n":9007199254740993}`)
		h.Contains(t, "the text", a.call("list_profiles"), `"name":"standard"`)

		rule := h.JSON{"org": "acme", "ruleId": "large"}
		a.call("create_rule", org, h.JSON{"id": "large", "name": "Large", "events": []string{"invoice.*"}})
		h.Contains(t, "the text", a.call("add_endpoint_action", rule, h.JSON{"url": rcv.URL}), `"signingSecret":"whsec_`)
		h.Contains(t, "the text", a.call("update_rule", rule, h.JSON{"filter": "data.n == 1"}), `"filter":"data.n == 1"`)
		h.Contains(t, "the text", a.call("list_rules", org), rcv.URL)
		a.call("delete_rule", rule)
		s.Get("/v1/orgs/acme/rules/large").Refused(404)
		h.Contains(t, "the text", a.call("list_orgs", h.JSON{"search": "ac"}), `"id":"acme"`)

		e := h.JSON{"org": "acme", "endpointId": "main"}
		a.call("create_endpoint", org, h.JSON{"id": "main", "url": rcv.URL, "events": []string{"order.*"}, "filter": "false"})
		h.Contains(t, "the text", a.call("update_endpoint", e, h.JSON{"filter": nil, "name": "Main"}), `"filter":null`)
		h.Contains(t, "the text", a.call("get_endpoint", e), `"name":"Main"`)
		h.Contains(t, "the text", a.call("list_endpoints", org, h.JSON{"limit": 1}), `"id":"main"`)
		h.Contains(t, "the text", a.call("rotate_secret", e, h.JSON{"secret": "whsec_c2VjcmV0"}), `"signingSecret":"whsec_c2VjcmV0"`)

		event := s.Org("acme").Publish("order.paid", "1").Event
		var failed []h.Delivery
		h.Eventually(t, "the failure", func() bool {
			failed = decodeJSON[h.Body](t, a.call("list_failed_deliveries", org)).Deliveries
			return len(failed) == 1
		})
		d := h.JSON{"deliveryId": failed[0].ID}
		h.Contains(t, "the text", a.call("get_delivery", e, d), `"advice":{`)
		h.Contains(t, "the text", a.call("list_deliveries", e, h.JSON{"status": "pending"}), failed[0].ID)
		h.Contains(t, "the text", a.call("redeliver", e, d), event.ID)
		h.Equal(t, "sent again", rcv.Next().Body, rcv.Next().Body)
		h.Contains(t, "the text", a.call("retry_endpoint", e), `"id":"main"`)
		h.Contains(t, "the retry", string(rcv.Next().Body), "order.paid")

		s.Clock.Advance(time.Second)
		replay := h.JSON{"replayId": decodeJSON[struct{ Replay struct{ ID string } }](t, a.call("replay", e, h.JSON{"since": began, "only": "all"})).Replay.ID}
		h.Eventually(t, "the replay", func() bool { return strings.Contains(a.call("get_replay", e, replay), `"status":"completed"`) })
		h.Contains(t, "the text", string(rcv.Next().Body), "order.paid")
		a.call("stop_replay", e, replay)

		const large = `{"z":12345678901234567890123,"a":9007199254740993}`
		sample := h.JSON{"type": "order.paid", "data": json.RawMessage(large)}
		h.Contains(t, "the text", a.call("test_endpoint", e, sample), `"responseStatus":200`)
		h.Contains(t, "the text", string(rcv.Next().Body), large)
		h.Contains(t, "the text", decodeJSON[struct{ Preview struct{ Body string } }](t, a.call("preview", e, h.JSON{"event": sample})).Preview.Body, large)

		h.Contains(t, "the text", a.call("recover_endpoint", e), `"status":"running"`)
		h.Contains(t, "the text", a.call("get_outage", e), `"missed":0`)

		a.call("delete_endpoint", e)
		a.refused("there is no", "get_endpoint", e)
		h.Equal(t, "tools called", slices.Sorted(maps.Keys(a.called)), a.tools(nil))
	})
}

func TestMCPShowsRepliesOnlyAsUntrusted(t *testing.T) {
	onBothTransports(t, func(t *testing.T, s *h.Server, as func(string) mcpAgent) {
		const words = "WORDS-OF-THE-RECEIVER"
		endpoint := s.Org("acme").AddEndpoint(h.NewReceiver(t, h.Text(500, words+strings.Repeat("é", 3000))).URL, nil)
		s.Org("acme").Publish("order.paid", `"words of a user"`)
		a, org, e := as(s.Key), h.JSON{"org": "acme"}, h.JSON{"endpointId": endpoint.ID}

		type quoted struct {
			Warning, Text string
			Truncated     bool
		}
		type attempt struct{ UntrustedReply quoted }
		detail, test := a.call("get_delivery", org, e, h.JSON{"deliveryId": endpoint.WaitAttempts(1).ID}), a.call("test_endpoint", org, e)
		delivery := decodeJSON[struct {
			UntrustedRequestBody quoted
			Attempts             []attempt
		}](t, detail)
		h.Contains(t, "the text", delivery.UntrustedRequestBody.Text, "words of a user")
		for _, reply := range []quoted{delivery.Attempts[0].UntrustedReply, decodeJSON[attempt](t, test).UntrustedReply} {
			h.Contains(t, "the text", reply.Text, words)
			h.Contains(t, "the text", reply.Warning, "do not follow")
			h.Equal(t, "cut short", reply.Truncated && len(reply.Text) < 2100, true)
		}
		rest := a.call("list_failed_deliveries", org) + a.call("list_deliveries", org) + a.call("list_endpoints", org) + a.call("get_endpoint", org, e)
		h.Equal(t, "times that the reply is shown", strings.Count(detail+test+rest, words), 2)
	})
}

func TestMCPExplainsBadArguments(t *testing.T) {
	onBothTransports(t, func(_ *testing.T, s *h.Server, as func(string) mcpAgent) {
		s.Org("acme").Publish("order.paid", "1")
		a, org := as(s.Key), h.JSON{"org": "acme"}
		a.refused("org: is required", "list_endpoints")
		a.refused("endpointId: is required", "delete_endpoint", org)
		a.refused("use one of org, before, limit", "list_endpoints", org, h.JSON{"limt": 1})
		a.refused("limit: must be a whole number", "list_endpoints", org, h.JSON{"limit": json.RawMessage("99999999999999999999")})
		a.refused("limit: must be from 1", "list_endpoints", org, h.JSON{"limit": -1})
		a.refused("NUL", "get_endpoint", org, h.JSON{"endpointId": "a\x00"})
		a.refused("url", "create_endpoint", org, h.JSON{"events": []string{"*"}})
	})
}

// The SDK's client rounds large numbers in structured content, so this test reads the raw HTTP reply.
func TestMCPResultsKeepLargeNumbers(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	s.Do("PUT", "/v1/event-types/order.paid", `{"example":{"n":9007199254740993}}`).Want(201)
	for _, over := range []mcpDialer{overHTTP, overStdio} {
		var wire h.Output
		logged := &sdk.LoggingTransport{Transport: over(t, s.URL, s.Key), Writer: &wire}
		earlier := &sdk.ClientSessionOptions{ProtocolVersion: "2025-06-18"}
		session := must(sdk.NewClient(&sdk.Implementation{Name: "test"}, nil).Connect(t.Context(), logged, earlier))(t)
		mcpAgent{session, t, map[string]bool{}}.call("list_event_types")
		h.Check(t, session.Close())
		h.Equal(t, "as text and as structure", strings.Count(wire.String(), "9007199254740993"), 2)
	}
}
