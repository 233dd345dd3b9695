// Package schemadoc reads a JSON Schema as a document for people: its fields in the author's order, and an example
// that is made from them. It validates nothing; package publish does that.
package schemadoc

import (
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// Kind is the type of a JSON value.
type Kind int

// The kinds. A nil Node is Missing.
const (
	Missing Kind = iota
	Null
	Bool
	Number
	String
	Array
	Object
)

// Node is a JSON value that keeps the order of its members and the digits of its numbers. A nil Node reads as empty,
// so that look-ups can be chained.
type Node struct {
	kind    Kind
	text    string // a string's value, or the JSON of any other scalar
	items   []*Node
	keys    []string
	members map[string]*Node
}

// NewScalar returns a String with the value text, or a Null, Bool or Number whose JSON is text.
func NewScalar(kind Kind, text string) *Node { return &Node{kind: kind, text: text} }

// NewArray returns an array.
func NewArray(items ...*Node) *Node { return &Node{kind: Array, items: items} }

// NewObject returns an empty object.
func NewObject() *Node { return &Node{kind: Object, members: map[string]*Node{}} }

// Set adds a member to an object, or replaces it in its place. It returns the object.
func (n *Node) Set(key string, value *Node) *Node {
	if n.members[key] == nil {
		n.keys = append(n.keys, key)
	}
	n.members[key] = value
	return n
}

// Kind returns the type of n.
func (n *Node) Kind() Kind {
	if n == nil {
		return Missing
	}
	return n.kind
}

// Get returns a member of an object, or nil.
func (n *Node) Get(key string) *Node {
	if n == nil {
		return nil
	}
	return n.members[key]
}

// Members yields an object's members in order.
func (n *Node) Members() iter.Seq2[string, *Node] {
	return func(yield func(string, *Node) bool) {
		for i := 0; n != nil && i < len(n.keys); i++ {
			if !yield(n.keys[i], n.members[n.keys[i]]) {
				return
			}
		}
	}
}

// Items returns the items of an array.
func (n *Node) Items() []*Node {
	if n == nil {
		return nil
	}
	return n.items
}

// Len returns the number of members or items.
func (n *Node) Len() int {
	if n == nil {
		return 0
	}
	return len(n.keys) + len(n.items)
}

// Text returns a string's value, the JSON of any other scalar, and "" for everything else.
func (n *Node) Text() string {
	if n == nil {
		return ""
	}
	return n.text
}

// True reports whether n is the value true.
func (n *Node) True() bool { return n.Kind() == Bool && n.text == "true" }

var pointerEscapes = strings.NewReplacer("~1", "/", "~0", "~")

// At returns the value at a JSON Pointer, such as /$defs/user, or nil.
func (n *Node) At(pointer string) *Node {
	steps := strings.Split(pointer, "/")
	if steps[0] != "" {
		return nil
	}
	for _, step := range steps[1:] {
		if i, err := strconv.Atoi(step); err == nil && i >= 0 && i < len(n.Items()) {
			n = n.items[i]
		} else {
			n = n.Get(pointerEscapes.Replace(step))
		}
	}
	return n
}

// JSON returns n without white space, or "" if n is nil.
func (n *Node) JSON() string { return string(n.appendJSON(nil)) }

func (n *Node) appendJSON(out []byte) []byte {
	switch n.Kind() {
	case String:
		out, _ = jsontext.AppendQuote(out, n.text) // invalid UTF-8 is replaced
		return out
	case Array:
		out = append(out, '[')
		for i, item := range n.items {
			if i > 0 {
				out = append(out, ',')
			}
			out = item.appendJSON(out)
		}
		return append(out, ']')
	case Object:
		out = append(out, '{')
		for i, key := range n.keys {
			if i > 0 {
				out = append(out, ',')
			}
			out, _ = jsontext.AppendQuote(out, key)
			out = n.members[key].appendJSON(append(out, ':'))
		}
		return append(out, '}')
	}
	return append(out, n.Text()...)
}

// Parse reads one JSON value. Errors in its syntax are of the type *jsontext.SyntacticError.
func Parse(text string, options ...jsontext.Options) (*Node, error) {
	dec := jsontext.NewDecoder(strings.NewReader(text), options...)
	n, err := parseValue(dec)
	if err != nil {
		return nil, err
	}
	if _, err := dec.ReadToken(); !errors.Is(err, io.EOF) {
		return nil, &jsontext.SyntacticError{ByteOffset: dec.InputOffset(), Err: errors.New("more text follows the value")}
	}
	return n, nil
}

// ParseStored reads JSON that the server has accepted before. It returns nil for "".
func ParseStored(text string) *Node {
	n, _ := Parse(text, jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	return n
}

func parseValue(dec *jsontext.Decoder) (*Node, error) {
	token, err := dec.ReadToken()
	if err != nil {
		return nil, err
	}
	var n *Node
	switch token.Kind() {
	case '{':
		n = NewObject()
	case '[':
		n = NewArray()
	case '"':
		return NewScalar(String, token.String()), nil
	case '0':
		return NewScalar(Number, token.String()), nil
	case 'n':
		return NewScalar(Null, "null"), nil
	default:
		return NewScalar(Bool, token.String()), nil
	}
	for dec.PeekKind() != '}' && dec.PeekKind() != ']' {
		item, err := parseValue(dec)
		if err != nil {
			return nil, err
		}
		if n.kind == Array {
			n.items = append(n.items, item)
			continue
		}
		value, err := parseValue(dec)
		if err != nil {
			return nil, err
		}
		n.Set(item.text, value)
	}
	_, err = dec.ReadToken()
	return n, err
}
