package mcp

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/resource"
)

type tools struct{ m *manage.Service }

func (t tools) all() []tool {
	const read, write = auth.ReadEndpoints, auth.WriteEndpoints
	const once = " The signing secret is returned only this once; hand it to the user."
	return []tool{
		newTool("list_orgs", auth.ReadServer, reads, "List or search the orgs.", t.m.Orgs),
		newTool("search_event_types", auth.ReadCatalog, reads,
			"List or search the event types in the catalog, with one sentence about each. Follow it with get_event_type.", t.searchEventTypes),
		newTool("get_event_type", auth.ReadCatalog, reads,
			"Read an event type: its description, its example, and the fields that a filter or a template can use.", t.getEventType),
		newTool("list_event_types", auth.ReadCatalog, reads,
			"List the event types with their whole schemas and examples. That can be megabytes, so prefer search_event_types.", t.m.EventTypes),
		newTool("list_profiles", auth.ReadCatalog, reads,
			"List the profiles: the wire formats and destinations that an endpoint can have, with the params that each takes.", t.listProfiles),

		newTool("list_rules", auth.ReadOrg, reads, "List an org's rules with their actions.", t.listRules),
		newTool("create_rule", auth.WriteOrg, adds, "Create a rule. It sends nothing until add_endpoint_action gives it an action.", t.createRule),
		newTool("update_rule", auth.WriteOrg, redirects, "Change the given fields of a rule.", t.updateRule),
		newTool("delete_rule", auth.WriteOrg, destroys, "Delete a rule with its actions, and cancel their pending deliveries.", t.deleteRule),
		newTool("add_endpoint_action", auth.WriteOrg, sends,
			"Add an endpoint to a rule, to be sent every event that the rule matches. Give url, and leave out events."+once, t.addAction),

		newTool("list_endpoints", read, reads, "List an org's endpoints with their health.", t.listEndpoints),
		newTool("get_endpoint", read, reads, "Read one endpoint.", t.getEndpoint),
		newTool("create_endpoint", write, sends, "Create an endpoint. Give url and events."+once, t.createEndpoint),
		newTool("update_endpoint", write, redirects, "Change the given fields of an endpoint; null resets one. Set enabled to enable or disable it.", t.updateEndpoint),
		newTool("delete_endpoint", write, destroys, "Delete an endpoint, and cancel its pending deliveries.", t.deleteEndpoint),
		newTool("rotate_secret", write, destroys, "Replace an endpoint's signing secret."+once, t.rotateSecret),
		newTool("test_endpoint", write, sends, "Send one test event to an endpoint now, and report the outcome.", t.testEndpoint),
		newTool("preview", read, reads, "Run an event through a filter and template, and send nothing.", t.preview),

		newTool("list_deliveries", read, reads, "List deliveries, newest first.", t.listDeliveries),
		newTool("list_failed_deliveries", read, reads,
			"List the newest deliveries that ended undelivered or are being retried, each with the meaning of its failure and the likely fix.", t.listFailed),
		newTool("get_delivery", read, reads, "Read a delivery: its body, and each attempt with the receiver's reply.", t.getDelivery),
		newTool("redeliver", write, sends, "Send a delivery's event to its endpoint again.", t.redeliver),
		newTool("replay", write, sends, "Send an endpoint the stored events of a time range, except those whose data is erased. Follow it with get_replay.", t.replay),
		newTool("get_replay", read, reads, "Read a replay's progress.", t.getReplay),
		newTool("stop_replay", write, destroys, "Stop a replay.", t.stopReplay),
		newTool("retry_endpoint", write, sends, "Make every pending delivery of an endpoint due now, and lift its pause.", t.retryEndpoint),
		newTool("get_outage", read, reads,
			"Count an endpoint's events that are waiting, failed or missed, and read the progress of its last recovery.", t.getOutage),
		newTool("recover_endpoint", write, sends,
			"After a receiver has been fixed: enable its endpoint, and send the events that get_outage counts. Follow it with get_outage.", t.recoverEndpoint),
	}
}

type (
	ofRule struct {
		inOrg
		RuleID string `json:"ruleId"`
	}
	ofEndpoint struct {
		inOrg
		EndpointID string `json:"endpointId"`
	}
	ofReplay struct {
		ofEndpoint
		ReplayID string `json:"replayId"`
	}
	done struct {
		Done bool `json:"done"`
	}
)

func (t tools) listProfiles(ctx context.Context, c auth.Call, _ struct{}) (*resource.ProfileList, error) {
	return t.m.ListProfiles(ctx, c)
}

func (t tools) listRules(ctx context.Context, c auth.Call, in struct {
	inOrg
	resource.Page
}) (*resource.RuleList, error) {
	return t.m.Rules(ctx, c, in.Page)
}

func (t tools) createRule(ctx context.Context, c auth.Call, in struct {
	inOrg
	resource.RuleInput
}) (*resource.RuleReply, error) {
	return t.m.CreateRule(ctx, c, in.RuleInput)
}

func (t tools) updateRule(ctx context.Context, c auth.Call, in struct {
	ofRule
	resource.RuleInput
}) (*resource.RuleReply, error) {
	return t.m.UpdateRule(ctx, c, in.RuleID, in.RuleInput)
}

func (t tools) deleteRule(ctx context.Context, c auth.Call, in ofRule) (*done, error) {
	return &done{true}, t.m.DeleteRule(ctx, c, in.RuleID)
}

func (t tools) addAction(ctx context.Context, c auth.Call, in struct {
	ofRule
	resource.EndpointInput
}) (*resource.EndpointWithSecret, error) {
	return t.m.AddAction(ctx, c, in.RuleID, in.EndpointInput)
}

func (t tools) listEndpoints(ctx context.Context, c auth.Call, in struct {
	inOrg
	resource.Page
}) (*resource.EndpointList, error) {
	return t.m.Endpoints(ctx, c, resource.EndpointQuery{Page: in.Page})
}

func (t tools) getEndpoint(ctx context.Context, c auth.Call, in ofEndpoint) (*resource.EndpointReply, error) {
	return t.m.Endpoint(ctx, c, in.EndpointID)
}

func (t tools) createEndpoint(ctx context.Context, c auth.Call, in struct {
	inOrg
	resource.EndpointInput
}) (*resource.EndpointWithSecret, error) {
	return t.m.CreateEndpoint(ctx, c, in.EndpointInput)
}

func (t tools) updateEndpoint(ctx context.Context, c auth.Call, in struct {
	ofEndpoint
	resource.EndpointInput
}) (*resource.EndpointReply, error) {
	return t.m.UpdateEndpoint(ctx, c, in.EndpointID, in.EndpointInput)
}

func (t tools) deleteEndpoint(ctx context.Context, c auth.Call, in ofEndpoint) (*done, error) {
	return &done{true}, t.m.DeleteEndpoint(ctx, c, in.EndpointID)
}

func (t tools) rotateSecret(ctx context.Context, c auth.Call, in struct {
	ofEndpoint
	resource.RotateInput
}) (*resource.EndpointWithSecret, error) {
	return t.m.RotateSecret(ctx, c, in.EndpointID, in.RotateInput)
}

func (t tools) preview(ctx context.Context, c auth.Call, in struct {
	inOrg
	resource.PreviewInput
}) (*resource.PreviewReply, error) {
	return t.m.Preview(ctx, c, in.PreviewInput)
}

func (t tools) replay(ctx context.Context, c auth.Call, in struct {
	ofEndpoint
	resource.ReplayInput
}) (*resource.ReplayReply, error) {
	return t.m.StartReplay(ctx, c, in.EndpointID, in.ReplayInput)
}

func (t tools) getReplay(ctx context.Context, c auth.Call, in ofReplay) (*resource.ReplayReply, error) {
	return t.m.Replay(ctx, c, in.EndpointID, in.ReplayID)
}

func (t tools) stopReplay(ctx context.Context, c auth.Call, in ofReplay) (*done, error) {
	return &done{true}, t.m.StopReplay(ctx, c, in.EndpointID, in.ReplayID)
}
