package manage

import (
	"cmp"
	"maps"
	"slices"

	"github.com/go-json-experiment/json"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// editSchema applies a patch's schema, example and schema versions.
func editSchema(t *domain.EventType, in resource.EventTypePatch) error {
	if versions := unlessNull(in.SchemaVersions); versions != "" {
		return setSchemaVersions(t, versions, in)
	} else if len(in.SchemaVersions) > 0 && t.SchemaVersions != "" {
		t.SchemaVersions, t.Schema = "", "" // the schema must not stay, or publishing would start to check it
	}
	// A form sends back the schema that it showed. That must not turn an unchecked schema into a checked one.
	if len(in.Schema) > 0 && (t.SchemaVersions == "" || !resource.SameJSON(in.Schema, resource.JSON(t.Schema))) {
		t.Schema, t.SchemaVersions = unlessNull(in.Schema), ""
	}
	if len(in.Example) > 0 {
		t.Example = unlessNull(in.Example)
	}
	return nil
}

// setSchemaVersions takes the schema from the latest version. It takes the example from version 1, as Svix does, or
// else from the latest.
func setSchemaVersions(t *domain.EventType, text string, in resource.EventTypePatch) error {
	var versions map[string]resource.JSON
	notObject := func(schema resource.JSON) bool { return schema.Kind() != '{' }
	if json.Unmarshal([]byte(text), &versions) != nil || slices.ContainsFunc(slices.Collect(maps.Values(versions)), notObject) {
		return domain.Invalid("schemaVersions", `must be an object of JSON Schemas by version, such as {"1": {"type": "object"}}`)
	}
	t.SchemaVersions, t.Schema, t.Example = text, "", ""
	if len(versions) > 0 {
		// Numbers sort by their length first.
		latest := versions[slices.MaxFunc(slices.Collect(maps.Keys(versions)), func(a, b string) int {
			return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
		})]
		t.Schema, t.Example = string(latest), cmp.Or(firstExample(versions["1"]), firstExample(latest))
	}
	if unlessNull(in.Schema) != "" && !resource.SameJSON(in.Schema, resource.JSON(t.Schema)) {
		return domain.Invalid("schema", "differs from the latest of schemaVersions; give only one of the two")
	}
	t.Example = cmp.Or(unlessNull(in.Example), t.Example)
	return nil
}

func firstExample(schema resource.JSON) string {
	var keywords struct {
		Examples []resource.JSON `json:"examples"`
	}
	if json.Unmarshal(schema, &keywords) != nil || len(keywords.Examples) == 0 {
		return ""
	}
	return unlessNull(keywords.Examples[0])
}
