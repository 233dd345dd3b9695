package e2e

import (
	"bytes"
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// document is a page as a browser without JavaScript sees it.
type document struct {
	*h.Reply
	t      *testing.T
	client *h.Client
	path   string
	root   *html.Node
}

func loadPage(t *testing.T, c *h.Client, path string) document {
	t.Helper()
	r := c.Get(path)
	r.Want(http.StatusOK)
	return parsePage(t, c, path, r)
}

func parsePage(t *testing.T, c *h.Client, path string, r *h.Reply) document {
	t.Helper()
	root, err := html.Parse(bytes.NewReader(r.Body))
	if err != nil {
		t.Fatal(err)
	}
	return document{r, t, c, path, root}
}

func hasAttr(n *html.Node, name string) bool {
	return slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name })
}

func attr(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func elements(root *html.Node, tags ...string) (found []*html.Node) {
	for n := range root.Descendants() {
		if n.Type == html.ElementNode && slices.Contains(tags, n.Data) {
			found = append(found, n)
		}
	}
	return found
}

func textOf(root *html.Node) string {
	var text strings.Builder
	for n := range root.Descendants() {
		if n.Type == html.TextNode {
			text.WriteString(n.Data)
		}
	}
	return text.String()
}

func (d document) text() string { return strings.Join(strings.Fields(textOf(d.root)), " ") }

// marked returns the names of the controls that are marked as invalid.
func (d document) marked() (names []string) {
	for _, n := range elements(d.root, "input", "textarea", "select", "fieldset") {
		if hasAttr(n, "aria-invalid") {
			names = append(names, strings.TrimSuffix(attr(n, "aria-describedby"), "-problem"))
		}
	}
	return names
}

// form returns the action of the form with this button, and what a browser would send.
func (d document) form(button string) (action string, values url.Values) {
	d.t.Helper()
	for _, form := range elements(d.root, "form") {
		for _, b := range elements(form, "button") {
			if textOf(b) == button {
				if values = valuesOf(form); hasAttr(b, "name") {
					values.Set(attr(b, "name"), attr(b, "value"))
				}
				return cmp.Or(attr(form, "action"), d.path), values
			}
		}
	}
	d.t.Fatalf("%s has no button %q: %s", d.path, button, d.text())
	return "", nil
}

func valuesOf(form *html.Node) url.Values {
	values := url.Values{}
	for _, n := range elements(form, "input", "textarea", "select") {
		switch name, kind := attr(n, "name"), attr(n, "type"); {
		case n.Data == "textarea":
			values.Add(name, strings.ReplaceAll(textOf(n), "\n", "\r\n"))
		case n.Data == "select":
			options := elements(n, "option")
			chosen := options[max(0, slices.IndexFunc(options, func(o *html.Node) bool { return hasAttr(o, "selected") }))]
			if values.Set(name, attr(chosen, "value")); !hasAttr(chosen, "value") {
				values.Set(name, textOf(chosen))
			}
		case kind != "checkbox" && kind != "radio":
			values.Add(name, strings.ReplaceAll(attr(n, "value"), "\n", ""))
		case hasAttr(n, "checked"):
			values.Add(name, cmp.Or(attr(n, "value"), "on"))
		}
	}
	return values
}

// submit fills in a form, presses its button, and follows any redirect. typed is
// a list of pairs: a control's name, then its value.
func (d document) submit(button string, typed ...string) document {
	d.t.Helper()
	action, values := d.form(button)
	for pair := range slices.Chunk(typed, 2) {
		values.Set(pair[0], pair[1])
	}
	r := postForm(d.client, action, values.Encode())
	if r.Status == http.StatusSeeOther {
		return loadPage(d.t, d.client, r.Header.Get("Location"))
	}
	return parsePage(d.t, d.client, action, r)
}

func (d document) shows(parts ...string) document {
	d.t.Helper()
	for _, part := range parts {
		h.Contains(d.t, d.path, d.text(), part)
	}
	return d
}
