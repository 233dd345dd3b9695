package eventtypes

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/schemadoc"
)

// These keywords hold schemas. The values of all others are data, in which a member named $ref means nothing.
var (
	holdsSchemas = strings.Fields(`items prefixItems additionalItems unevaluatedItems contains additionalProperties
		unevaluatedProperties propertyNames allOf anyOf oneOf not if then else contentSchema`)
	holdsNamedSchemas = strings.Fields("properties patternProperties dependentSchemas dependencies")
)

// dropped lists the keywords that only say where schemas are. In a bundle they would be wrong.
var dropped = strings.Fields("$schema $id id $anchor $dynamicAnchor $recursiveAnchor $defs definitions discriminator")

// maxBundled is far more schemas than fit into the server's limit. It stops a file whose references overlap.
const maxBundled = 200_000

// bundler copies a schema, and puts everything that it refers to under its $defs.
type bundler struct {
	*files
	refs   map[*node]string // the reference that the copy uses for each schema
	defs   *node
	copied int
}

// bundle returns schema as draft 2020-12, without references to anything outside itself.
func (f *files) bundle(schema *node) (*node, error) {
	links, err := f.chain(schema)
	if err != nil {
		return nil, err
	}
	b := &bundler{files: f, refs: map[*node]string{}, defs: schemadoc.NewObject()}
	for len(links) > 1 && links[0].Len() == 1 { // a bare reference: start from what it points to
		links = links[1:]
	}
	b.refs[links[0]] = "#"
	root, err := b.copy(links[0])
	if err != nil || root.Kind() != schemadoc.Object {
		return root, err
	}
	if links[0].Get("$schema") != nil {
		versioned := schemadoc.NewObject().Set("$schema", str("https://json-schema.org/draft/2020-12/schema"))
		for keyword, value := range root.Members() {
			versioned.Set(keyword, value)
		}
		root = versioned
	}
	if b.defs.Len() > 0 {
		root.Set("$defs", b.defs)
	}
	return root, nil
}

func str(s string) *node { return schemadoc.NewScalar(schemadoc.String, s) }

// copy copies a schema or a list of schemas. It leaves anything else for the validator to judge.
func (b *bundler) copy(schema *node) (_ *node, err error) {
	if b.copied++; b.copied > maxBundled {
		return nil, errors.New("the schema is too large with all that it refers to")
	}
	if schema.Kind() == schemadoc.Array {
		items := slices.Clone(schema.Items())
		for i := 0; i < len(items) && err == nil; i++ {
			items[i], err = b.copy(items[i])
		}
		return schemadoc.NewArray(items...), err
	} else if schema.Kind() != schemadoc.Object {
		return schema, nil
	}
	out, onlyRef := schemadoc.NewObject(), isRef(schema) && ignoresSiblings(b.index.Document(schema))
	for keyword, value := range schema.Members() {
		switch {
		case keyword == "$ref" && isRef(schema):
			value, err = b.reference(schema)
		case slices.Contains(dropped, keyword), onlyRef && !slices.Contains(annotations, keyword) && keyword != "nullable":
			continue
		case keyword == "$dynamicRef" || keyword == "$recursiveRef":
			err = fmt.Errorf("the schema uses %s, whose meaning would change in a copy; use $ref", keyword)
		case slices.Contains(holdsSchemas, keyword):
			value, err = b.copy(value)
		case slices.Contains(holdsNamedSchemas, keyword) && value.Kind() == schemadoc.Object:
			value, err = b.copyNamed(value)
		}
		if err != nil {
			return nil, err
		}
		out.Set(keyword, value)
	}
	return allowNull(modernise(out)), nil
}

func (b *bundler) copyNamed(schemas *node) (*node, error) {
	out := schemadoc.NewObject()
	for name, schema := range schemas.Members() {
		copied, err := b.copy(schema)
		if err != nil {
			return nil, err
		}
		out.Set(name, copied)
	}
	return out, nil
}

// reference returns the $ref that replaces the one in from, and copies its target the first time.
func (b *bundler) reference(from *node) (*node, error) {
	links, err := b.chain(from)
	if err != nil {
		return nil, err
	}
	target := links[1]
	if b.refs[target] == "" {
		wanted := unsafeInName.ReplaceAllString(lastName(from), "_")
		name := wanted
		for n := 2; b.defs.Get(name) != nil; n++ {
			name = wanted + "-" + strconv.Itoa(n)
		}
		// The name is taken before the copy is made, because the target may refer to itself.
		b.refs[target] = "#/$defs/" + name
		b.defs.Set(name, target)
		copied, err := b.copy(target)
		if err != nil {
			return nil, err
		}
		b.defs.Set(name, copied)
	}
	return str(b.refs[target]), nil
}

// unsafeInName matches what would have to be escaped in a reference.
var unsafeInName = regexp.MustCompile(`[^\w.-]+`)

// lastName returns the name at the end of a reference: user for both #/$defs/user and ../user.yaml.
func lastName(from *node) string {
	file, fragment, _ := strings.Cut(from.Get("$ref").Text(), "#")
	if fragment != "" {
		return path.Base(fragment)
	}
	return typeName(path.Base(strings.ReplaceAll(file, `\`, "/")))
}
