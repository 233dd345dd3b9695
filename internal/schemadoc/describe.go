package schemadoc

import (
	"cmp"
	"slices"
	"strings"
)

// Type says what a field holds, such as "array of string or null".
func (f *Field) Type() string { return cmp.Or(strings.Join(f.typeNames(2), " or "), "any") }

// typeNames looks at most depth levels into items and options, which may lead back to f.
func (f *Field) typeNames(depth int) []string {
	if slices.ContainsFunc(f.flatten().schemas, func(s *Node) bool { return s.Kind() == Bool && !s.True() }) {
		return []string{"never present"}
	}
	names := f.types()
	if i, element := slices.Index(names, "array"), f.element(); i >= 0 && element != nil && depth > 0 {
		if inner := element.typeNames(depth - 1); len(inner) == 1 {
			names[i] += " of " + inner[0]
		} else if len(inner) > 1 {
			names[i] += " of (" + strings.Join(inner, " or ") + ")"
		}
	}
	if len(names) == 0 && depth > 0 {
		for _, option := range f.options() {
			names = append(names, option.typeNames(0)...)
		}
	}
	if f.flat.nullable {
		names = append(names, "null")
	}
	// Null goes last, and each name appears once.
	var unique []string
	for _, name := range names {
		if name != "null" && !slices.Contains(unique, name) {
			unique = append(unique, name)
		}
	}
	if slices.Contains(names, "null") {
		unique = append(unique, "null")
	}
	return unique
}

var kindNames = map[Kind]string{Null: "null", Bool: "boolean", Number: "number", String: "string", Array: "array", Object: "object"}

// types returns the JSON types that all of the field's schemas allow. If they name none, it tells from their other keywords.
func (f *Field) types() (names []string) {
	for i, declared := range f.each("type") {
		allowed := []string{declared.Text()}
		if declared.Kind() == Array {
			allowed = nil
			for _, name := range declared.Items() {
				allowed = append(allowed, name.Text())
			}
		}
		if i == 0 {
			names = allowed
		} else if both := slices.DeleteFunc(allowed, func(name string) bool { return !slices.Contains(names, name) }); len(both) > 0 {
			names = both
		}
	}
	switch {
	case len(names) > 0:
	case f.keyword("properties") != nil:
		return []string{"object"}
	case f.keyword("items") != nil || f.keyword("prefixItems") != nil:
		return []string{"array"}
	default:
		for _, value := range f.Values() {
			names = append(names, kindNames[value.Kind()])
		}
	}
	return names
}

// Values returns the only values that the field can have, if its schema lists them.
func (f *Field) Values() []*Node {
	if only := f.keyword("const"); only != nil {
		return []*Node{only}
	}
	return f.keyword("enum").Items()
}

// Description returns the field's description in Markdown, or else its title.
func (f *Field) Description() string {
	return cmp.Or(f.keyword("description"), f.keyword("title")).Text()
}

// Deprecated reports whether the schema advises against the field.
func (f *Field) Deprecated() bool { return slices.ContainsFunc(f.each("deprecated"), (*Node).True) }

// Fact is a constraint on a field, or its default.
type Fact struct{ Label, Value string }

var facts = [][2]string{
	{"format", "Format"}, {"pattern", "Pattern"}, {"minimum", "At least"}, {"exclusiveMinimum", "Above"},
	{"maximum", "At most"}, {"exclusiveMaximum", "Below"}, {"multipleOf", "Multiple of"},
	{"minLength", "Length at least"}, {"maxLength", "Length at most"}, {"minItems", "Items at least"}, {"maxItems", "Items at most"},
}

// Facts returns the field's constraints and its default.
func (f *Field) Facts() (found []Fact) {
	for _, fact := range facts {
		if value := f.keyword(fact[0]); value.Kind() == String || value.Kind() == Number {
			found = append(found, Fact{fact[1], value.Text()})
		}
	}
	if value := f.keyword("default"); value != nil {
		found = append(found, Fact{"Default", value.JSON()})
	}
	return found
}
