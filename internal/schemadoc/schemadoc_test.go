package schemadoc

import (
	"fmt"
	"strings"
	"testing"
)

// outline lists the fields below f, at most left of them.
func outline(f *Field, indent string, left *int) (lines []string) {
	for _, c := range f.Children() {
		if *left--; *left < 0 {
			break
		}
		line := indent + c.Name + ": " + c.Type()
		if c.Required {
			line += " required"
		}
		for _, value := range c.Values() {
			line += " " + value.JSON()
		}
		for _, fact := range c.Facts() {
			line += " " + fact.Label + "=" + fact.Value
		}
		if outer := c.Repeats(); outer != nil {
			line += " like " + outer.Path()
		}
		lines = append(append(lines, strings.TrimSpace(line+" "+c.Description())), outline(c, indent+"-", left)...)
	}
	return lines
}

var schemas = []struct{ name, schema, fields, example string }{
	{"the author's order", `{"required":["a","undescribed"],"properties":{"z":{"type":["null","string"],"format":"uri"},"a":{"enum":[1,"x",null]},"no":false}}`,
		`z: string or null Format=uri|a: number or string or null required 1 "x" null|no: never present|undescribed: any required`, `{"a":1,"undescribed":null}`},
	{"arrays", `{"properties":{"tags":{"items":{"type":"string"}},"lines":{"type":"array","items":{"properties":{"n":{"type":"integer","minimum":5}}}},"pair":{"prefixItems":[{"const":1}]}}}`,
		`tags: array of string|lines: array of object|-Each item: object|--n: integer At least=5|pair: array|-Item 1: number 1`, `{"tags":["string"],"lines":[{"n":5}],"pair":[]}`},
	{"a description beside a reference", `{"properties":{"a":{"$ref":"#/$defs/a~1b%20c","description":"Mine."},"b":{"$ref":"#u"}},"$defs":{"a/b c":{"$anchor":"u","type":"string","description":"Shared.","examples":["x"]}}}`,
		`a: string Mine.|b: string Shared.`, `{"a":"x","b":"x"}`},
	{"recursion", `{"properties":{"top":{"$ref":"#"},"node":{"$ref":"#/$defs/n"}},"$defs":{"n":{"properties":{"kids":{"items":{"$ref":"#/$defs/n"}}}}}}`,
		`top: object like data|node: object|-kids: array of object|--Each item: object like data.node`, `{"top":{},"node":{"kids":[]}}`},
	{"allOf", `{"allOf":[{"properties":{"a":{"type":["string","null"]}}},{"required":["a"],"properties":{"a":{"type":"string"},"b":{"type":"boolean"}}}]}`,
		`a: string required|b: boolean`, `{"a":"string"}`},
	{"a reference that may be null", `{"properties":{"u":{"anyOf":[{"type":"null"},{"$ref":"#/$defs/u"}]}},"$defs":{"u":{"properties":{"id":{"type":"integer"}}}}}`,
		`u: object or null|-id: integer`, `{"u":{"id":1}}`},
	{"options", `{"properties":{"id":{"oneOf":[{"type":"string"},{"type":"integer"}]},"by":{"oneOf":[{"title":"App","properties":{"app":{}}},{"type":"string"}]}}}`,
		`id: string or integer|by: object or string|-Option 1: object App|--app: any|-Option 2: string`, `{"id":"string","by":{"app":null}}`},
	{"maps and conditions", `{"type":"object","patternProperties":{"^x":{"type":"string"}},"additionalProperties":{"type":"number"},"if":{"required":["a"]},"then":{"properties":{"b":{}}}}`,
		`Any key that matches ^x: string|Any other key: number|If: any|-a: any required|Then: object|-b: any`, `{}`},
	{"an option that is itself", `{"oneOf":[{"$ref":"#"},{"type":"string"}]}`, `Option 1: string like data|Option 2: string`, `null`},
}

func TestFieldsAndExamples(t *testing.T) {
	for _, c := range schemas {
		root := Root(ParseStored(c.schema))
		if got := strings.Join(outline(root, "", new(100)), "|"); got != c.fields {
			t.Errorf("%s: the fields are\n%s, want\n%s", c.name, got, c.fields)
		}
		if got := root.Example().JSON(); got != c.example {
			t.Errorf("%s: the example is %s, want %s", c.name, got, c.example)
		}
	}
}

func TestAnExampleStaysSmall(t *testing.T) {
	defs := []string{`"d40":{"type":"string"}`}
	for i := range 40 { // this describes 2^40 strings
		defs = append(defs, fmt.Sprintf(`"d%d":{"properties":{"a":{"$ref":"#/$defs/d%d"},"b":{"$ref":"#/$defs/d%[2]d"}}}`, i, i+1))
	}
	example := Root(ParseStored(`{"$ref":"#/$defs/d0","$defs":{` + strings.Join(defs, ",") + `}}`)).Example().JSON()
	if len(example) > maxExample || !strings.Contains(example, `{"a":"string","b":"string"}`) {
		t.Errorf("got %d bytes: %.300s", len(example), example)
	}
}

func FuzzFields(f *testing.F) {
	for _, c := range schemas {
		f.Add(c.schema)
	}
	f.Fuzz(func(t *testing.T, text string) {
		schema, err := Parse(text)
		if err != nil {
			return
		}
		if again, err := Parse(schema.JSON()); err != nil || again.JSON() != schema.JSON() {
			t.Fatalf("%s does not read back: %v", schema.JSON(), err)
		}
		outline(Root(schema), "", new(200))
		if _, err := Parse(Root(schema).Example().JSON()); err != nil {
			t.Fatal(err)
		}
	})
}
