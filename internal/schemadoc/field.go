package schemadoc

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
)

// Field is a place in the data, with every schema that applies to it. A schema can describe more places than fit in
// memory, so a field works out its children only when it is asked for them.
type Field struct {
	Name     string
	Required bool
	// Described is set if Name is not a key in the data but a phrase, such as "Each item" or "Option 2".
	Described bool

	parent *Field
	step   string // what the field adds to its parent's path

	index    *Index
	declared []*Node // the schemas that the parent gives for this place
	flat     *flat
}

// flat is a field's schemas, after following $ref and allOf.
type flat struct {
	schemas  []*Node
	options  []*Node // of oneOf and anyOf, without those for null
	nullable bool    // one of the options was null
}

// Root returns the field that stands for the whole data.
func Root(schema *Node) *Field {
	index := NewIndex()
	index.Add(schema, &url.URL{Scheme: "postern", Path: "/schema"})
	return &Field{Name: "data", step: "data", index: index, declared: []*Node{schema}}
}

func (f *Field) child(name, step string, schemas ...*Node) *Field {
	return &Field{Name: name, Described: true, parent: f, step: step, index: f.index, declared: schemas}
}

func (f *Field) flatten() *flat {
	if f.flat != nil {
		return f.flat
	}
	f.flat = &flat{}
	seen := map[*Node]bool{nil: true}
	var add func(schemas ...*Node)
	add = func(schemas ...*Node) {
		for _, s := range schemas {
			if seen[s] {
				continue
			}
			seen[s], f.flat.schemas = true, append(f.flat.schemas, s)
			add(f.index.Resolve(s))
			add(s.Get("allOf").Items()...)
			for _, keyword := range []string{"oneOf", "anyOf"} {
				all := s.Get(keyword).Items()
				options := slices.DeleteFunc(slices.Clone(all), func(o *Node) bool { return o.Get("type").Text() == "null" })
				if f.flat.nullable = f.flat.nullable || len(options) < len(all); len(options) == 1 {
					add(options[0]) // the usual way to say that a $ref may be null
				} else {
					f.flat.options = append(f.flat.options, options...)
				}
			}
		}
	}
	add(f.declared...)
	return f.flat
}

// each returns the values that the field's schemas give for a keyword.
func (f *Field) each(keyword string) (values []*Node) {
	for _, s := range f.flatten().schemas {
		if value := s.Get(keyword); value != nil {
			values = append(values, value)
		}
	}
	return values
}

// keyword returns the first value that the field's schemas give for a keyword, or nil.
func (f *Field) keyword(name string) *Node { return cmp.Or(f.each(name)...) }

// element returns the field for every item of an array, or nil.
func (f *Field) element() *Field {
	items := slices.DeleteFunc(f.each("items"), func(s *Node) bool { return s.Kind() != Object })
	if len(items) == 0 {
		return nil
	}
	return f.child("Each item", "[]", items...)
}

// tuple returns the schemas of an array's items by position.
func (f *Field) tuple() []*Node { return cmp.Or(f.keyword("prefixItems"), f.keyword("items")).Items() }

// Repeats returns the field around f that has the same shape, if f is where a schema refers back to itself.
func (f *Field) Repeats() *Field {
	shape := f.shape()
	for outer := f.parent; outer != nil && len(shape) > 0; outer = outer.parent {
		if slices.Equal(outer.shape(), shape) {
			return outer
		}
	}
	return nil
}

// shape returns those of the field's schemas that give it children.
func (f *Field) shape() []*Node {
	return slices.DeleteFunc(slices.Clone(f.flatten().schemas), func(s *Node) bool {
		nested := s.Get("properties").Len() + s.Get("patternProperties").Len() + s.Get("additionalProperties").Len() +
			s.Get("items").Len() + s.Get("prefixItems").Len()
		return nested == 0 && (len(f.flat.options) == 0 || s.Get("oneOf").Len()+s.Get("anyOf").Len() == 0)
	})
}

// Children returns the fields inside f, or none if f repeats an outer field.
func (f *Field) Children() []*Field {
	if f.Repeats() != nil {
		return nil
	}
	children := f.members()
	for _, patterns := range f.each("patternProperties") {
		for pattern, s := range patterns.Members() {
			children = append(children, f.child("Any key that matches "+pattern, ".*", s))
		}
	}
	if other := f.keyword("additionalProperties"); other.Len() > 0 {
		children = append(children, f.child("Any other key", ".*", other))
	}
	for i, s := range f.tuple() {
		children = append(children, f.child(fmt.Sprintf("Item %d", i+1), fmt.Sprintf("[%d]", i), s))
	}
	if element := f.element(); element != nil && !element.plain() {
		children = append(children, element)
	}
	if options := f.options(); slices.ContainsFunc(options, func(o *Field) bool { return !o.plain() }) {
		children = append(children, options...)
	}
	return append(children, f.conditionals()...)
}

// members returns an object's named fields. One that several parts of an allOf describe appears once.
func (f *Field) members() (members []*Field) {
	byName := map[string]*Field{}
	member := func(name string) *Field {
		if byName[name] == nil {
			byName[name] = f.child(name, "."+name)
			byName[name].Described = false
			members = append(members, byName[name])
		}
		return byName[name]
	}
	for _, properties := range f.each("properties") {
		for name, s := range properties.Members() {
			m := member(name)
			m.declared = append(m.declared, s)
		}
	}
	for _, required := range f.each("required") {
		for _, name := range required.Items() {
			member(name.Text()).Required = true
		}
	}
	return members
}

func (f *Field) options() []*Field {
	options := make([]*Field, len(f.flatten().options))
	for i, s := range f.flat.options {
		options[i] = f.child(fmt.Sprintf("Option %d", i+1), "", s)
	}
	return options
}

// conditionals returns the shapes that apply only to some data, so that their fields are listed too.
func (f *Field) conditionals() (shapes []*Field) {
	add := func(name string, s *Node) {
		if s.Len() > 0 {
			shapes = append(shapes, f.child(name, "", s))
		}
	}
	for _, s := range f.flatten().schemas {
		add("If", s.Get("if"))
		add("Then", s.Get("then"))
		add("Else", s.Get("else"))
		for name, dependent := range s.Get("dependentSchemas").Members() {
			add("With "+name, dependent)
		}
	}
	return shapes
}

// plain reports whether a type, such as "string", says all that there is to say about f.
func (f *Field) plain() bool {
	for _, s := range f.flatten().schemas {
		for keyword := range s.Members() {
			if keyword != "type" && keyword != "$ref" && keyword != "title" {
				return false
			}
		}
	}
	return true
}

// Path returns the field's place in the data, such as data.items[].price.
func (f *Field) Path() string {
	if f.parent == nil {
		return f.step
	}
	return f.parent.Path() + f.step
}
