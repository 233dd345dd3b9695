package schemadoc

import (
	"cmp"
	"slices"
)

// maxExample is about the most bytes that an example has. Fields beyond it are left out. Many fields can refer to one
// schema, so the example of a small schema could otherwise be huge.
const maxExample = 64 << 10

// Example makes up data in the shape of f, from its schema's own examples, lists of values and formats. An object
// gets its required members, or all of them if it requires none. The data shows a reader the shape. It may break a
// constraint such as a pattern, so it is never published.
func (f *Field) Example() *Node {
	left := maxExample
	return f.example(&left)
}

func (f *Field) example(left *int) *Node {
	const typicalValue = 32
	*left -= len(f.Name) + typicalValue
	for _, given := range slices.Concat(f.keyword("examples").Items(), []*Node{f.keyword("example")}, f.Values(), []*Node{f.keyword("default")}) {
		if given.Kind() > Null {
			*left -= len(given.JSON())
			return given
		}
	}
	goOn := *left > 0 && f.Repeats() == nil
	if options := f.options(); len(options) > 0 && goOn && f.keyword("properties") == nil {
		return options[0].example(left)
	}
	switch cmp.Or(slices.DeleteFunc(f.types(), func(name string) bool { return name == "null" })...) {
	case "string":
		return NewScalar(String, cmp.Or(formatExamples[f.keyword("format").Text()], "string"))
	case "integer", "number":
		return cmp.Or(f.keyword("minimum"), NewScalar(Number, "1"))
	case "boolean":
		return NewScalar(Bool, "true")
	case "array":
		if element := f.element(); element != nil && goOn && element.Repeats() == nil {
			return NewArray(element.example(left))
		}
		return NewArray()
	case "object", "":
		object, members := NewObject(), f.members()
		some := slices.ContainsFunc(members, func(m *Field) bool { return m.Required })
		for _, m := range members {
			if goOn && *left > 0 && (m.Required || !some) {
				object.Set(m.Name, m.example(left))
			}
		}
		if len(members) > 0 || slices.Contains(f.types(), "object") {
			return object
		}
	}
	return NewScalar(Null, "null")
}

var formatExamples = map[string]string{
	"date-time": "2026-01-31T09:00:00Z", "date": "2026-01-31", "time": "09:00:00Z", "duration": "PT1H",
	"uri": "https://example.com/", "uri-template": "https://example.com/{id}", "email": "user@example.com", "hostname": "example.com",
	"uuid": "3f2b8c1e-5a47-4d09-9b6e-7c1d2e8f4a60", "ipv4": "192.0.2.1", "ipv6": "2001:db8::1",
}
