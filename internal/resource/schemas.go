package resource

import (
	"cmp"
	"maps"
	"reflect"
	"slices"

	"github.com/google/jsonschema-go/jsonschema"
)

func nullable(kind string) *jsonschema.Schema { return &jsonschema.Schema{Types: []string{kind, null}} }

// customSchemas describes the types that write their own JSON.
func customSchemas() map[reflect.Type]*jsonschema.Schema {
	text := &jsonschema.Schema{Type: "string"}
	// Unless told that members may be anything, generators make a type for empty objects.
	free := func(kinds ...string) *jsonschema.Schema {
		return &jsonschema.Schema{Types: kinds, AdditionalProperties: &jsonschema.Schema{}, Items: &jsonschema.Schema{}}
	}
	return map[reflect.Type]*jsonschema.Schema{
		reflect.TypeFor[JSON]():            free("object", "array", "string", "number", "boolean", null),
		reflect.TypeFor[Time]():            {Types: []string{"string", null}, Format: "date-time"},
		reflect.TypeFor[Text]():            nullable("string"),
		reflect.TypeFor[StatusCode]():      nullable("integer"),
		reflect.TypeFor[Field[string]]():   nullable("string"),
		reflect.TypeFor[Field[bool]]():     nullable("boolean"),
		reflect.TypeFor[Field[int]]():      nullable("integer"),
		reflect.TypeFor[Field[float64]]():  nullable("number"),
		reflect.TypeFor[Field[Template]](): free("string", "object", "array", null),
		reflect.TypeFor[Field[[]string]](): {Types: []string{"array", null}, Items: text},
		reflect.TypeFor[Field[Strings]]():  {Types: []string{"object", null}, AdditionalProperties: nullable("string")},
	}
}

// nonNullTimes are the times that a record always has.
var nonNullTimes = []string{"createdAt", "updatedAt", "startedAt", "start", "since", "until"}

// Schemas makes JSON Schemas of these shapes, and gathers those that it names.
type Schemas struct {
	Named map[string]*jsonschema.Schema
	Err   error // the first failure

	prefix string
	known  map[reflect.Type]*jsonschema.Schema
}

// NewSchemas returns Schemas whose references start with prefix.
func NewSchemas(prefix string) *Schemas {
	return &Schemas{Named: map[string]*jsonschema.Schema{}, prefix: prefix, known: customSchemas()}
}

// Inline describes t without references.
func (s *Schemas) Inline(t reflect.Type) *jsonschema.Schema { return s.infer(t, customSchemas()) }

// Input refers to the schema of a shape that users send.
func (s *Schemas) Input(t reflect.Type) *jsonschema.Schema { return s.name(t, false) }

// Output refers to the schema of a shape that users are sent, which may gain fields.
func (s *Schemas) Output(t reflect.Type) *jsonschema.Schema { return s.name(t, true) }

func (s *Schemas) name(t reflect.Type, open bool) *jsonschema.Schema {
	if known := s.known[t]; known != nil {
		return known
	}
	direct := maps.Clone(s.known)
	for _, f := range reflect.VisibleFields(t) {
		inner := f.Type
		for inner.Kind() == reflect.Slice || inner.Kind() == reflect.Pointer {
			inner = inner.Elem()
		}
		if f.Anonymous {
			delete(direct, inner) // its fields are written in place
		} else if inner.Kind() == reflect.Struct && FieldName(f) != "" {
			direct[inner] = s.name(inner, open)
		}
	}
	schema := s.infer(t, direct)
	for name, property := range schema.Properties {
		switch present := open || slices.Contains(schema.Required, name); {
		case property.Ref != "":
			property.Types = nil
		case present && slices.Equal(property.Types, []string{null, "array"}):
			property.Type, property.Types = "array", nil // an empty list is never null
		case present && property.Format == "date-time" && slices.Contains(nonNullTimes, name):
			property.Type, property.Types = "string", nil
		}
	}
	if open {
		schema.AdditionalProperties = nil
	}
	s.Named[t.Name()], s.known[t] = schema, &jsonschema.Schema{Ref: s.prefix + t.Name()}
	return s.known[t]
}

func (s *Schemas) infer(t reflect.Type, known map[reflect.Type]*jsonschema.Schema) *jsonschema.Schema {
	schema, err := jsonschema.ForType(t, &jsonschema.ForOptions{TypeSchemas: known})
	s.Err = cmp.Or(s.Err, err)
	return cmp.Or(schema, &jsonschema.Schema{})
}
