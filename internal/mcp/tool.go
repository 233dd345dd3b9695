package mcp

import (
	"cmp"
	"context"
	"encoding/json"
	"reflect"
	"slices"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

// effect classifies what a tool does, so that a client can ask its user before a risky call.
type effect int

const (
	reads     effect = iota
	adds             // creates a record, and changes no other
	sends            // causes requests to a receiver, now or later
	destroys         // removes or overwrites
	redirects        // overwrites, and can change what is sent where
)

type tool struct {
	name, about string
	action      auth.Action
	effect      effect
	input       reflect.Type
	handle      sdk.ToolHandler
}

// inOrg is embedded in the input of every tool that acts on an org.
type inOrg struct {
	Org string `json:"org" jsonschema:"The org's id."`
}

func (in inOrg) org() string { return in.Org }

// newTool returns a tool that decodes its arguments as the API does. The
// SDK's own decoding would round large numbers and reorder an event's data.
func newTool[In, Out any](name string, action auth.Action, e effect, about string, run func(context.Context, auth.Call, In) (*Out, error)) tool {
	answer := func(ctx context.Context, c auth.Call, arguments []byte) ([]byte, error) {
		var in In
		if len(arguments) > 0 {
			if err := resource.Decode(arguments, &in); err != nil {
				return nil, err
			}
		}
		if scoped, ok := any(in).(interface{ org() string }); ok {
			if c.Org = cmp.Or(scoped.org(), c.Scope); c.Org == "" {
				return nil, domain.Invalid("org", "is required; list_orgs shows the ids")
			}
		}
		if err := checkTexts(reflect.ValueOf(in)); err != nil {
			return nil, err
		}
		out, err := run(ctx, c, in)
		if err != nil {
			return nil, err
		}
		return rest.Encode(out)
	}
	return tool{name, about, action, e, reflect.TypeFor[In](), func(ctx context.Context, req *sdk.CallToolRequest) (*sdk.CallToolResult, error) {
		c := callerOf(ctx)
		text, err := answer(ctx, c.Call, req.Params.Arguments)
		if err != nil {
			return errorResult(c.explain(err).Error()), nil
		}
		return result(string(text)), nil
	}}
}

// result returns JSON both as text and as structured content, because a client may read only one of them.
func result(text string) *sdk.CallToolResult {
	return &sdk.CallToolResult{Content: []sdk.Content{&sdk.TextContent{Text: text}}, StructuredContent: json.RawMessage(text)}
}

// errorResult reports a failure as a tool result and not as a protocol error, so that the agent gets to see it.
func errorResult(text string) *sdk.CallToolResult {
	return &sdk.CallToolResult{IsError: true, Content: []sdk.Content{&sdk.TextContent{Text: text}}}
}

// checkTexts validates the string arguments, such as ids, with the limits that
// the API applies to paths and queries. A required argument must not be empty.
func checkTexts(in reflect.Value) error {
	for _, f := range reflect.VisibleFields(in.Type()) {
		name := resource.FieldName(f)
		if f.Type.Kind() != reflect.String || name == "" || name == "secret" {
			continue
		}
		text := in.FieldByIndex(f.Index).String()
		if text == "" && name != "org" && f.Tag.Get("json") == name { // a field without omitzero is required
			return domain.Invalid(name, "is required")
		}
		if err := domain.CheckText(name, text, domain.MaxLabel); err != nil {
			return err
		}
	}
	return nil
}

// describe returns the tool's definition. For a key that is scoped to one org, the org argument is optional.
func (t tool) describe(orgScoped bool) *sdk.Tool {
	schema := portable(resource.NewSchemas("").Inline(t.input))
	if orgScoped {
		schema.Required = slices.DeleteFunc(schema.Required, func(name string) bool { return name == "org" })
	}
	return &sdk.Tool{Name: t.name, Description: t.about, InputSchema: schema, Annotations: &sdk.ToolAnnotations{
		ReadOnlyHint:    t.effect == reads,
		DestructiveHint: new(t.effect == destroys || t.effect == redirects),
		OpenWorldHint:   new(t.effect == sends || t.effect == redirects),
	}}
}
