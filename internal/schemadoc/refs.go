package schemadoc

import (
	"net/url"
	"strings"
)

// Index resolves the $ref members of one or more documents, by JSON Pointer, $id and $anchor.
type Index struct {
	scopes map[*Node]scope  // for each object that has a $ref
	named  map[string]*Node // by absolute URI
}

// scope is what a reference is relative to: its document, and the nearest schema around it that has an $id.
type scope struct {
	document, resource *Node
	base               *url.URL
}

// NewIndex returns an index without documents.
func NewIndex() *Index { return &Index{scopes: map[*Node]scope{}, named: map[string]*Node{}} }

// Add adds a document that has the given address.
func (x *Index) Add(document *Node, address *url.URL) {
	x.named[address.String()] = document
	x.add(document, scope{document, document, address})
}

func (x *Index) add(n *Node, in scope) {
	if id := n.Get("$id"); id.Kind() == String {
		if uri, err := in.base.Parse(id.Text()); err == nil {
			if x.name(uri, n); uri.Fragment == "" { // before draft 2019-09, an anchor was an $id such as #user
				in.resource, in.base = n, uri
			}
		}
	}
	if anchor := n.Get("$anchor"); anchor.Kind() == String {
		x.name(in.base.ResolveReference(&url.URL{Fragment: anchor.Text()}), n)
	}
	if n.Get("$ref").Kind() == String {
		x.scopes[n] = in
	}
	for _, member := range n.Members() {
		x.add(member, in)
	}
	for _, item := range n.Items() {
		x.add(item, in)
	}
}

func (x *Index) name(uri *url.URL, n *Node) {
	if x.named[uri.String()] == nil {
		x.named[uri.String()] = n
	}
}

// Document returns the document in which from, an object with a $ref, was found.
func (x *Index) Document(from *Node) *Node { return x.scopes[from].document }

// Resolve returns what the $ref of from points to, or nil if the index does not have that.
func (x *Index) Resolve(from *Node) *Node {
	in, isRef := x.scopes[from]
	if !isRef {
		return nil
	}
	address, fragment, _ := strings.Cut(from.Get("$ref").Text(), "#")
	if address == "" {
		// Many OpenAPI files give a schema an $id, and still write its references from the top of the file.
		if n := x.Find(in.resource, in.base, fragment); n != nil || in.resource == in.document {
			return n
		}
		return x.Find(in.document, in.base, fragment)
	}
	uri, err := in.base.Parse(address)
	if err != nil {
		return nil
	}
	return x.Find(x.named[uri.String()], uri, fragment)
}

// Find returns the part of resource, which has the given address, that a fragment names.
func (x *Index) Find(resource *Node, address *url.URL, fragment string) *Node {
	if plain, err := url.PathUnescape(fragment); err == nil {
		fragment = plain
	}
	if fragment == "" || fragment[0] == '/' {
		return resource.At(fragment)
	}
	if id, err := address.Parse(resource.Get("$id").Text()); err == nil && id.String() != address.String() {
		if n := x.named[id.ResolveReference(&url.URL{Fragment: fragment}).String()]; n != nil {
			return n
		}
	}
	return x.named[address.ResolveReference(&url.URL{Fragment: fragment}).String()]
}
