package publish_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestDataMustMatchTheSchemaOfItsType(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.saveType(&domain.EventType{Name: "no.schema"})
		f.saveType(&domain.EventType{Name: "order.paid", Schema: `{
			"type": "object", "required": ["id"],
			"properties": {"lines": {"items": {"properties": {"count": {"minimum": 1}}}}}
		}`})
		for _, c := range []struct{ eventType, data, want string }{
			{"order.paid", `{"id": 1, "lines": [{"count": 1}]}`, "ok"},
			{"order.paid", `{}`, "invalid data"},
			{"order.paid", `{"id": 1, "lines": [{"count": 1}, {"count": 0}]}`, "invalid data.lines.1.count"},
			{"no.schema", `1`, "ok"},
			{"not.in.the.catalog", `1`, "ok"},
		} {
			expect(t, c.eventType+" "+c.data, f.try(newEvent(c.eventType, c.data)), c.want)
		}
		f.wantStored(3, 0)
	})
}

// The cached catalog may be too lenient or too strict. Neither may decide the answer.
func TestACatalogChangeAppliesToTheNextPublish(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		number := newEvent("a", "1")
		expect(t, "with no catalog", f.try(number), "ok")

		entry := &domain.EventType{Name: "a", Schema: `{"type": "string"}`}
		f.saveType(entry)
		expect(t, "after a schema was added", f.try(number), "invalid data")

		entry.Schema = `{"type": "number"}`
		f.saveType(entry)
		expect(t, "after the schema was changed", f.try(number), "ok")
	})
}

func TestCompiledSchemasAreLimited(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		schema := `{"type": "number"` + strings.Repeat(" ", publish.MaxCompiled/3) + "}"
		for _, name := range []string{"a", "b", "c"} {
			f.saveType(&domain.EventType{Name: name, Schema: schema})
		}
		for _, name := range []string{"a", "b", "c", "a"} {
			expect(t, "a number for "+name, f.try(newEvent(name, "1")), "ok")
			if n := f.service.CompiledSchemas(); n < 1 || n > 2 {
				t.Errorf("after %s, %d schemas are kept", name, n)
			}
		}
		expect(t, "a text for a schema that was dropped", f.try(newEvent("b", `"text"`)), "invalid data")
	})
}

func TestStrictTypes(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.service.StrictTypes = true
		expect(t, "an unknown type", f.try(orderPaid()), "invalid type")
		expect(t, "one of Postern's own types", f.try(newEvent(domain.TypeAdminAction, "{}")), "ok")

		entry := &domain.EventType{Name: "order.paid"}
		f.saveType(entry)
		expect(t, "after the type was added", f.try(orderPaid()), "ok")

		f.Do(func(tx *store.Tx) error { return tx.DeleteEventType(t.Context(), entry.Key) })
		expect(t, "after the type was deleted", f.try(orderPaid()), "invalid type")
	})
}

func TestCompileSchema(t *testing.T) {
	file := filepath.Join(t.TempDir(), "valid.json")
	storetest.Check(t, os.WriteFile(file, []byte("{}"), 0o600))
	for _, c := range []struct{ name, schema, want string }{
		{"a reference within the schema", `{"$ref": "#/$defs/a", "$defs": {"a": {}}}`, "ok"},
		{"a reference to a file", `{"$ref": "file://` + filepath.ToSlash(file) + `"}`, "invalid schema"},
		{"an unknown type", `{"type": "whole number"}`, "invalid schema.type"},
		{"malformed JSON", `{`, "invalid schema"},
	} {
		_, err := publish.CompileSchema([]byte(c.schema))
		expect(t, c.name, err, c.want)
	}
}
