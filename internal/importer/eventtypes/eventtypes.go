// Package eventtypes reads a catalog of event types from an OpenAPI or AsyncAPI document, or from a folder of JSON
// Schemas. It reads local files only, and gives each type a schema that needs no other document.
package eventtypes

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/markdown"
	"github.com/postern-hooks/postern/internal/schemadoc"
)

type node = schemadoc.Node

// Options give the information that is not in the files.
type Options struct {
	Encoding  string // of files that are not Unicode
	NoSchemas bool   // leave the schemas out
}

// Type is an event type that the server will accept.
type Type struct {
	Name, Description string
	Schema, Example   string // JSON, or empty
	Deprecated        *bool  // nil if the source does not say
}

// Catalog is what was read.
type Catalog struct {
	Types []Type   // sorted by name
	Notes []string // what was left out or changed, and why
}

// source is an event type as a document gives it.
type source struct {
	name, place string
	description []string // paragraphs, some of which may be empty
	schema      *node
	examples    []*node // in order of preference
	deprecated  *node
}

// reader holds the state of one import.
type reader struct {
	Options
	*files
	notes []string
}

func (r *reader) note(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(r.notes, text) {
		r.notes = append(r.notes, text)
	}
}

// Read reads a file or a folder. If any type in it is wrong, it returns an error that lists each such type.
func Read(path string, o Options) (*Catalog, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if info.IsDir() {
		r := &reader{Options: o, files: newFiles(path, o.Encoding)}
		return r.catalog(r.folder(path))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return ReadDocument(path, file, o)
}

// ReadDocument reads one document. Its references to other files are relative to path.
func ReadDocument(path string, in io.Reader, o Options) (*Catalog, error) {
	r := &reader{Options: o, files: newFiles(filepath.Dir(path), o.Encoding)}
	doc, err := r.add(path, in)
	if err != nil {
		return nil, err
	}
	return r.catalog(r.document(path, doc))
}

func (r *reader) document(path string, doc *node) ([]source, error) {
	switch async := doc.Get("asyncapi"); {
	case doc.Get("openapi") != nil || doc.Get("swagger") != nil:
		return r.openAPI(path, doc)
	case async != nil && !strings.HasPrefix(async.Text(), "3"):
		return nil, fmt.Errorf("%s is AsyncAPI %.20s; convert it to version 3 first, as with `asyncapi convert`", path, async.Text())
	case async != nil:
		return r.asyncAPI(path, doc)
	}
	if s, ok := schemaFile(path, typeName(filepath.Base(path)), doc); ok && path != StandardInput {
		return []source{s}, nil
	}
	return nil, fmt.Errorf("%s has no openapi or asyncapi member at its top; give such a document, or a file or folder of JSON Schemas", path)
}

func (r *reader) catalog(sources []source, err error) (*Catalog, error) {
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(sources, func(a, b source) int { return cmp.Compare(a.name, b.name) })
	var types []Type
	var problems []error
	for i, s := range sources {
		if i > 0 && sources[i-1].name == s.name {
			problems = append(problems, fmt.Errorf("%s and %s both give the type %q; rename one", sources[i-1].place, s.place, s.name))
		} else if t, err := r.convert(s); err != nil {
			problems = append(problems, fmt.Errorf("%s: %w", s.place, err))
		} else {
			types = append(types, t)
		}
	}
	const maxProblems = 20
	if more := len(problems) - maxProblems; more > 0 {
		problems = append(problems[:maxProblems], fmt.Errorf("and %d more", more))
	}
	if len(problems) > 0 {
		return nil, errors.Join(problems...)
	}
	for _, path := range r.outside {
		r.note("A reference leads out of the folder, to %s.", path)
	}
	return &Catalog{types, r.notes}, nil
}

func (r *reader) convert(s source) (t Type, err error) {
	t = Type{Name: s.name, Description: paragraphs(s.description)}
	if len(t.Description) > manage.MaxCatalogDescription {
		t.Description = markdown.Shorten(t.Description, manage.MaxCatalogDescription)
		r.note("%s: the description is shortened to %d bytes.", s.name, manage.MaxCatalogDescription)
	}
	if s.deprecated.Kind() == schemadoc.Bool {
		t.Deprecated = new(s.deprecated.True())
	}
	var schema *node
	if s.schema != nil {
		if schema, err = r.bundle(s.schema); err != nil {
			return t, err
		}
	}
	if !r.NoSchemas {
		t.Schema = schema.JSON()
	}
	if err := t.Check(); err != nil {
		return t, err
	}
	// The server refuses an example that breaks its schema. Published documents have many, and one is no reason to
	// refuse the type.
	var mismatch error
	for _, example := range slices.Concat(s.examples, r.examplesOf(s.schema)) {
		// By the specifications this is an example with one member, but its author means what it points to.
		if isRef(example) && example.Len() == 1 {
			if example, err = r.follow(example); err != nil {
				mismatch = cmp.Or(mismatch, err)
				continue
			}
		}
		t.Example = example.JSON()
		if err = t.Check(); err == nil {
			return t, nil
		}
		t.Example, mismatch = "", cmp.Or(mismatch, err)
	}
	if mismatch != nil {
		r.note("%s: its example is left out: %v.", s.name, mismatch)
	}
	return t, nil
}

// Check applies the server's rules, so that a mistake is found before anything has changed.
func (t Type) Check() error {
	if t.Name == "." || t.Name == ".." {
		return domain.Invalid("name", "%q cannot be part of a URL's path; rename it", t.Name)
	}
	return manage.CheckEventType(&domain.EventType{Name: t.Name, Description: t.Description, Schema: t.Schema, Example: t.Example})
}

// examplesOf returns the examples in a schema, and in what it is a reference to.
func (r *reader) examplesOf(schema *node) (examples []*node) {
	links, _ := r.chain(schema) // bundling has reported a broken reference
	for _, link := range links {
		examples = slices.Concat(examples, link.Get("examples").Items(), []*node{link.Get("example")})
	}
	return present(examples...)
}

// present returns the values that are neither missing nor null.
func present(values ...*node) []*node {
	return slices.DeleteFunc(values, func(n *node) bool { return n.Kind() <= schemadoc.Null })
}

// paragraphs joins texts, without those that are empty or that a longer one starts with.
func paragraphs(texts []string) string {
	var kept []string
	for _, text := range texts {
		text = strings.TrimSpace(text)
		if last := len(kept) - 1; last >= 0 && strings.HasPrefix(text, kept[last]) {
			kept[last] = text
		} else if text != "" {
			kept = append(kept, text)
		}
	}
	return strings.Join(kept, "\n\n")
}

// text returns the first of these members of an object that has any text.
func text(object *node, names ...string) string {
	for _, name := range names {
		if value := object.Get(name); value.Kind() > schemadoc.Null && value.Text() != "" {
			return value.Text()
		}
	}
	return ""
}

// docsLink returns the externalDocs of an operation or a message as a Markdown link, or "".
func docsLink(owner *node) string {
	if address := text(owner.Get("externalDocs"), "url"); address != "" {
		return "[Documentation](<" + address + ">)"
	}
	return ""
}
