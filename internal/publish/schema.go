package publish

import (
	"bytes"
	"errors"
	"strings"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/postern-hooks/postern/internal/domain"
)

// Schema is a compiled JSON Schema.
type Schema struct{ compiled *jsonschema.Schema }

// noLoader keeps a $ref from reading files or the network.
type noLoader struct{}

func (noLoader) Load(string) (any, error) {
	return nil, errors.New("a $ref may point only within the schema; move what it names under $defs")
}

// CompileSchema compiles a JSON Schema. One without $schema is read as draft 2020-12.
func CompileSchema(src []byte) (*Schema, error) {
	const name = "postern:///schema"
	doc, err := jsonschema.UnmarshalJSON(bytes.NewReader(src))
	c := jsonschema.NewCompiler()
	c.DefaultDraft(jsonschema.Draft2020)
	c.UseLoader(noLoader{})
	if err == nil {
		err = c.AddResource(name, doc)
	}
	s := &Schema{}
	if err == nil {
		s.compiled, err = c.Compile(name)
	}
	if invalid, ok := errors.AsType[*jsonschema.SchemaValidationError](err); ok {
		return nil, violation("schema", "is not valid JSON Schema", invalid.Err)
	} else if err != nil {
		return nil, domain.Invalid("schema", "cannot be used: %.500s", err.Error())
	}
	return s, nil
}

// Check returns an error that names the first place where data does not match the schema.
func (s *Schema) Check(field string, data []byte) error {
	doc, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	if err == nil {
		err = s.compiled.Validate(doc)
	}
	if err != nil {
		return violation(field, "breaks the schema of its type", err)
	}
	return nil
}

func violation(field, what string, err error) error {
	v, ok := errors.AsType[*jsonschema.ValidationError](err)
	if !ok {
		return domain.Invalid(field, "%s: %.500s", what, err.Error())
	}
	for len(v.Causes) > 0 {
		v = v.Causes[0]
	}
	place := domain.CleanText(strings.Join(append([]string{field}, v.InstanceLocation...), "."))
	return domain.Invalid(place, "%s: %.500s", what, v.ErrorKind.LocalizedString(message.NewPrinter(language.English)))
}
