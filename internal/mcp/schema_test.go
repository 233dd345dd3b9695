package mcp

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"
)

// checkShape fails unless a schema, and each one inside it, has one type and only the keywords of that type.
func checkShape(t *testing.T, path string, raw json.RawMessage) {
	t.Helper()
	var keywords map[string]json.RawMessage
	var s struct {
		Type       string
		Items      json.RawMessage
		Properties map[string]json.RawMessage
		Required   []string
	}
	if json.Unmarshal(raw, &keywords) != nil || json.Unmarshal(raw, &s) != nil {
		t.Errorf("%s is a boolean schema or has a list of types: %.100s", path, raw)
		return
	}
	own, known := map[string]string{"object": "properties required", "array": "items", "string": "format", "integer": "", "number": "", "boolean": ""}[s.Type]
	for keyword := range maps.Keys(keywords) {
		known = known && slices.Contains(strings.Fields("type description nullable "+own), keyword)
	}
	if !known || s.Type == "object" && s.Properties == nil {
		t.Errorf("%s has a shape that some clients refuse: %.100s", path, raw)
	}
	if s.Type == "array" {
		checkShape(t, path+"[]", s.Items)
	}
	for name, property := range s.Properties {
		checkShape(t, path+"."+name, property)
	}
	for _, name := range s.Required {
		if s.Properties[name] == nil {
			t.Errorf("%s requires %s, which it does not describe", path, name)
		}
	}
}

func TestEveryToolHasASchemaThatStrictClientsAccept(t *testing.T) {
	schemas := map[string]string{}
	for _, tool := range (tools{}).all() {
		for _, orgScoped := range []bool{true, false} {
			raw, err := json.Marshal(tool.describe(orgScoped).InputSchema)
			if err != nil {
				t.Fatal(err)
			}
			checkShape(t, tool.name, raw)
			schemas[tool.name] = string(raw)
		}
	}
	var update struct {
		Properties map[string]struct {
			Type, Description string
			Nullable          bool
		}
	}
	if err := json.Unmarshal([]byte(schemas["update_endpoint"]), &update); err != nil {
		t.Fatal(err)
	}
	if p := update.Properties; !p["filter"].Nullable || p["endpointId"].Nullable || p["template"].Type != "string" || !strings.Contains(p["headers"].Description, "any names") {
		t.Errorf("got %+v", p)
	}
}
