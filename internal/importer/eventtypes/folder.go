package eventtypes

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// folder returns a type for each JSON Schema in dir and below, apart from those that only hold parts of the others.
func (r *reader) folder(dir string) (sources []source, err error) {
	// Every file is read before any reference is followed, because a reference can name a file by its $id.
	var names []string
	docs := map[string]*node{}
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && (strings.HasPrefix(path.Base(name), ".") || path.Base(name) == "node_modules"); {
		case err != nil:
			return fmt.Errorf("%s: %w", dir, err)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && isDocument(name):
			names = append(names, name)
			docs[name], err = r.load(filepath.Join(dir, name))
		case !hidden && !entry.IsDir():
			r.noteSkipped(filepath.Join(dir, name))
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	shared := map[*node]bool{}
	for _, name := range names {
		r.markReferred(docs[name], docs[name], shared)
	}
	for _, name := range names {
		doc, file := docs[name], filepath.Join(dir, name)
		s, isSchema := schemaFile(file, typeName(name), doc)
		switch {
		case doc.Get("openapi") != nil || doc.Get("asyncapi") != nil:
			return nil, fmt.Errorf("%s is an OpenAPI or AsyncAPI document; name that file instead of its folder", file)
		case strings.Contains("/"+name, "/_"):
		case !isSchema:
			r.note("%s is left out, because it describes no data at its top.", file)
		case shared[doc] && !strings.Contains(path.Base(s.name), "."):
			r.note("%s is not a type of its own, because another file refers to it and its name has no dot.", file)
		default:
			sources = append(sources, s)
		}
	}
	if len(sources) == 0 {
		return nil, fmt.Errorf("%s holds no JSON Schema of an event; give each type a file such as order.paid.json. %s", dir, strings.Join(r.notes, " "))
	}
	return sources, nil
}

// nearlyDocument matches a name such as order.json.txt, which an editor can give a file unasked, or order.jsonc.
var nearlyDocument = regexp.MustCompile(`(?i)\.(json|ya?ml|schema)`)

// noteSkipped says why an entry of a folder is not read, if it looks as if it should be.
func (r *reader) noteSkipped(file string) {
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		r.note("%s is left out, because it is a link to a folder; import that folder too.", file)
	} else if nearlyDocument.MatchString(filepath.Base(file)) {
		r.note("%s is left out, because its name does not end with .json, .yaml or .yml.", file)
	}
}

// markReferred marks what the references in n, a part of doc, point to. A broken one is reported later, with its type.
func (r *reader) markReferred(n, doc *node, referred map[*node]bool) {
	if isRef(n) {
		if target, _ := r.resolve(n); target != doc {
			referred[target] = true
		}
	}
	for _, member := range n.Members() {
		r.markReferred(member, doc, referred)
	}
	for _, item := range n.Items() {
		r.markReferred(item, doc, referred)
	}
}

// typeName returns a file's name without its endings: order.paid for order.paid.schema.json.
func typeName(file string) string {
	if isDocument(file) {
		file = strings.TrimSuffix(file, path.Ext(file))
	}
	return strings.TrimSuffix(file, ".schema")
}

// schemaFile reads a file that holds one type: a JSON Schema, or the body of the API's PUT. It returns false for
// any other file, also for one that has only definitions.
func schemaFile(file, name string, doc *node) (source, bool) {
	has := func(keywords string) bool {
		return slices.ContainsFunc(strings.Fields(keywords), func(k string) bool { return doc.Get(k) != nil })
	}
	s := source{name: name, place: file, description: []string{text(doc, "description", "title")}, deprecated: doc.Get("deprecated")}
	switch {
	case has("type properties required items $ref allOf anyOf oneOf enum const additionalProperties patternProperties if"),
		has("$schema") && !has("$defs definitions") && strings.Contains(text(doc, "$schema"), "json-schema.org"):
		s.schema = doc
	case has("schema example"):
		s.examples = present(doc.Get("example"))
		if schema := present(doc.Get("schema")); len(schema) > 0 {
			s.schema = schema[0]
		}
	default:
		return s, false
	}
	return s, true
}
