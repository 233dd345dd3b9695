package eventtypes

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/postern-hooks/postern/internal/schemadoc"
)

// parseYAML reads YAML 1.2, as OpenAPI and AsyncAPI require. It works from the parser's tree, because decoding to Go
// values would lose the order of keys, round large numbers and rewrite dates.
func parseYAML(text string) (*node, error) {
	dec := yaml.NewDecoder(strings.NewReader(versionDirective.ReplaceAllString(text, "${1}1.1")))
	var doc *yaml.Node
	for {
		var next yaml.Node
		if err := dec.Decode(&next); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, fmt.Errorf("it is not valid YAML: %s%s", strings.TrimPrefix(err.Error(), "yaml: "), unseenCause(text))
		}
		if len(next.Content) == 0 || next.Content[0].ShortTag() == "!!null" {
			continue
		} else if doc != nil {
			return nil, fmt.Errorf("line %d starts a second YAML document; put each in a file of its own", next.Line)
		}
		doc = next.Content[0]
	}
	if doc == nil {
		return nil, errors.New("the file is empty")
	}
	c := yamlConverter{left: 4<<20 + 20*len(text), open: map[*yaml.Node]bool{}}
	return c.convert(doc)
}

// versionDirective matches a declaration of YAML 1.2 at the top of a file. The parser refuses every version but 1.1,
// though the tree that it returns is the same.
var versionDirective = regexp.MustCompile(`\A((?:[ \t]*(?:#.*)?\n)*%YAML[ \t]+)1\.2`)

// oddSpace matches a tab or a no-break space where YAML needs a plain one. An editor shows them all alike.
var oddSpace = regexp.MustCompile(`(?m)^ *[\t\x{a0}]|:\x{a0}`)

// unseenCause returns a hint to add to a syntax error, or "".
func unseenCause(text string) string {
	at := oddSpace.FindStringIndex(text)
	if at == nil {
		return ""
	}
	return fmt.Sprintf("; line %d has a tab or a no-break space, where YAML needs plain spaces", 1+strings.Count(text[:at[0]], "\n"))
}

type yamlConverter struct {
	left int                 // bytes that the result may still grow by; a few lines of aliases can stand for gigabytes
	open map[*yaml.Node]bool // the anchors whose aliases are being expanded
}

func (c *yamlConverter) convert(y *yaml.Node) (*node, error) {
	const overhead = 8
	if c.left -= overhead + len(y.Value); c.left < 0 {
		return nil, errors.New("its YAML aliases make it too large; share those parts with $ref instead")
	}
	switch y.Kind {
	case yaml.AliasNode:
		if c.open[y.Alias] {
			return nil, fmt.Errorf("line %d: the alias *%s is inside its own anchor; use $ref for a schema that holds itself", y.Line, y.Value)
		}
		c.open[y.Alias] = true
		defer delete(c.open, y.Alias)
		return c.convert(y.Alias)
	case yaml.MappingNode:
		return c.mapping(y)
	case yaml.SequenceNode:
		items := make([]*node, len(y.Content))
		for i, item := range y.Content {
			var err error
			if items[i], err = c.convert(item); err != nil {
				return nil, err
			}
		}
		return schemadoc.NewArray(items...), nil
	}
	return scalar(y)
}

func (c *yamlConverter) mapping(y *yaml.Node) (*node, error) {
	object, own := schemadoc.NewObject(), map[string]bool{}
	for i := 0; i+1 < len(y.Content); i += 2 {
		key := y.Content[i]
		if key.Kind == yaml.AliasNode {
			key = key.Alias
		}
		c.left -= len(key.Value)
		value, err := c.convert(y.Content[i+1])
		switch {
		case err != nil:
			return nil, err
		case key.Kind != yaml.ScalarNode:
			return nil, fmt.Errorf("line %d: a key is a list or a mapping; put it in quotes", key.Line)
		case key.Style == 0 && strings.HasPrefix(key.Value, "\u00a0"): // valid YAML, but the key is then at the wrong level
			return nil, fmt.Errorf("line %d is indented with no-break spaces; replace them with plain ones", key.Line)
		case key.ShortTag() == "!!merge":
			for _, merged := range append([]*node{value}, value.Items()...) {
				for name, member := range merged.Members() {
					if object.Get(name) == nil {
						object.Set(name, member)
					}
				}
			}
		case own[key.Value]:
			return nil, fmt.Errorf("line %d repeats the key %.100q; remove one", key.Line, key.Value)
		default:
			own[key.Value] = true
			object.Set(key.Value, value) // as it was written, also if it looks like a number or a date
		}
	}
	return object, nil
}

var (
	decimal    = regexp.MustCompile(`^(?:\+|(-))?(?:0*(\d+)(?:\.|(\.\d+))?|(\.\d+))([eE][-+]?\d+)?$`)
	otherBase  = regexp.MustCompile(`^0(x[0-9a-fA-F]+|o[0-7]+)$`)
	notANumber = regexp.MustCompile(`^[-+]?\.(inf|Inf|INF|nan|NaN|NAN)$`)
)

func scalar(y *yaml.Node) (*node, error) {
	quoted, tagged := y.Style&^yaml.TaggedStyle != 0, y.Style&yaml.TaggedStyle != 0
	switch tag := y.ShortTag(); {
	case tagged && !strings.HasPrefix(tag, "!!"):
		return nil, fmt.Errorf("line %d has the tag %.50s, which is not supported; use $ref to include a file", y.Line, tag)
	case (quoted || tagged) && tag == "!!str":
	case tag == "!!null":
		return schemadoc.NewScalar(schemadoc.Null, "null"), nil
	case tag == "!!bool" && (strings.EqualFold(y.Value, "true") || strings.EqualFold(y.Value, "false")):
		return schemadoc.NewScalar(schemadoc.Bool, strings.ToLower(y.Value)), nil
	case decimal.MatchString(y.Value):
		m := decimal.FindStringSubmatch(y.Value)
		if m[4] != "" {
			m[2] = "0"
		}
		return schemadoc.NewScalar(schemadoc.Number, strings.Join(m[1:], "")), nil
	case otherBase.MatchString(y.Value):
		n, _ := new(big.Int).SetString(y.Value, 0)
		return schemadoc.NewScalar(schemadoc.Number, n.String()), nil
	case notANumber.MatchString(y.Value):
		return nil, fmt.Errorf("line %d: JSON has no number %s; remove it, or put it in quotes", y.Line, y.Value)
	}
	return schemadoc.NewScalar(schemadoc.String, y.Value), nil
}
