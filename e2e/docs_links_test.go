package e2e

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	h.Once(t)
	t.Parallel()
	repo := readRepository(t, os.DirFS(h.InRepo(".")))
	for _, problem := range repo.brokenLinks() {
		t.Error(problem)
	}
	pages, err := fs.Glob(repo.files, "docs/*.md")
	h.Check(t, err)
	for _, page := range append(pages, "CONTRIBUTING.md", "SECURITY.md") {
		if !slices.Contains(repo.links["README.md"], page) {
			t.Errorf("the README has no link to %s", page)
		}
	}
}

func TestTheLinkCheckFindsEachKindOfMistake(t *testing.T) {
	h.Once(t)
	// The folder's name is kept apart, or the check of the repository would take these names for real ones.
	const docs = "docs"
	const page = "# A `b_c`: *it's* [Zoë](#twice) &amp; co\n\n## Twice\n\nTwice\n-----\n\n```sh\n# comment\n[a](gone.md)\n```\n\n`[a](gone.md)`\n"
	for _, c := range []struct{ file, text, want string }{
		{"a.md", "[a](" + docs + "/p.md#a-b_c-its-zoë--co) [b](/" + docs + "/p.md#twice-1) [c](" + docs + "/) [d](https://example.com/a.md#b)", ""},
		{"a.md", "[a](gone.md)", "no such file"},
		{"a.md", "[a](" + docs + "/P.md)", "no such file"},
		{"a.md", "![a](gone.png)", "no such file"},
		{"a.md", `<img alt="a" src="gone.png">`, "no such file"},
		{"a.md", `See <a href="gone.md">this</a>.`, "no such file"},
		{"a.md", "[a][b]\n\n[b]: gone.md", "no such file"},
		{"a.md", "| a |\n|---|\n| [a](gone.md \"title\") |", "no such file"},
		{"a.md", "[a](../a.md)", "no such file"},
		{"a.md", "[a](" + repositoryURL + "gone.md)", "no such file"},
		{"deep/er/a.md", "[a](#gone)", "no such heading"},
		{"a.md", "[a](" + docs + "/p.md#comment)", "no such heading"},
		{"a.md", "[a](" + docs + "/p.md#Twice)", "no such heading"},
		{"a.md", "[a](" + docs + "/p.md#twice-2)", "no such heading"},
		{"a.go", "// See " + docs + "/p.md#twice.", ""},
		{"a.go", "// See " + docs + "/gone.md.", "no such file"},
		{"a.go", `// See "Twice" in ` + docs + "/p.md.", ""},
		{"a.go", `// See "Gone" in ` + docs + "/p.md.", "no such heading"},
		{"a.html", `<a href="` + repositoryURL + docs + `/p.md#gone">`, "no such heading"},
		{"deploy/a.yaml", "# " + docs + "/gone.md", "no such file"},
	} {
		files := fstest.MapFS{docs + "/p.md": {Data: []byte(page)}, c.file: {Data: []byte(c.text)}}
		got := readRepository(t, files).brokenLinks()
		if c.want == "" && len(got) > 0 || c.want != "" && (len(got) != 1 || !strings.HasSuffix(got[0], c.want)) {
			t.Errorf("%s with %q: got %q, want %q", c.file, c.text, got, c.want)
		}
	}
}

// A link that starts with repositoryURL is checked like a relative one.
const repositoryURL = "https://github.com/postern-hooks/postern/blob/main/"

var (
	htmlLink = regexp.MustCompile(`\b(?:href|src)="([^"]*)"`)
	// pageMention is how a file that is not Markdown refers to the manual: by a path, with an anchor or after a quoted heading.
	pageMention = regexp.MustCompile(`(?:"([A-Z][^"\n]*)" in )?\b(docs/[\w/-]+\.(?:md|json|png)(?:#[\w-]+)?)`)
	notInAnchor = regexp.MustCompile(`[^\pL\pM\pN_ -]`)
)

type repository struct {
	files fs.FS
	// anchors has an entry for every file and folder. Looking a name up here is case-sensitive on every system, as on GitHub.
	anchors map[string][]string
	links   map[string][]string // by the file that has them
}

func readRepository(t *testing.T, files fs.FS) repository {
	t.Helper()
	r := repository{files, map[string][]string{}, map[string][]string{}}
	h.Check(t, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		r.anchors[name] = nil
		if entry.IsDir() && slices.Contains([]string{".git", "node_modules", "testdata", "postern-data", "dist"}, entry.Name()) {
			return fs.SkipDir
		} else if !entry.Type().IsRegular() {
			return nil
		}
		source, err := fs.ReadFile(files, name)
		if path.Ext(name) == ".md" {
			r.readMarkdown(name, source)
		} else if bytes.Contains(source, []byte("docs/")) && !bytes.Contains(source, []byte{0}) {
			r.readMentions(name, string(source))
		}
		return err
	}))
	return r
}

func (r repository) readMentions(name, source string) {
	for _, found := range pageMention.FindAllStringSubmatch(source, -1) {
		link := "/" + found[2]
		if found[1] != "" {
			link += "#" + anchorOf(found[1])
		}
		r.links[name] = append(r.links[name], link)
	}
}

func (r repository) readMarkdown(name string, source []byte) {
	document := goldmark.New(goldmark.WithExtensions(extension.GFM)).Parser().Parse(text.NewReader(source))
	addHTML := func(lines *text.Segments) {
		for _, found := range htmlLink.FindAllSubmatch(lines.Value(source), -1) {
			r.links[name] = append(r.links[name], string(found[1]))
		}
	}
	eachNode(document, func(node ast.Node) {
		switch node := node.(type) {
		case *ast.Link:
			r.links[name] = append(r.links[name], string(node.Destination))
		case *ast.Image:
			r.links[name] = append(r.links[name], string(node.Destination))
		case *ast.AutoLink:
			if node.AutoLinkType == ast.AutoLinkURL {
				r.links[name] = append(r.links[name], string(node.URL(source)))
			}
		case *ast.HTMLBlock:
			addHTML(node.Lines())
		case *ast.RawHTML:
			addHTML(node.Segments)
		case *ast.Heading:
			var title strings.Builder
			eachNode(node, func(part ast.Node) {
				if part, ok := part.(*ast.Text); ok {
					title.Write(part.Value(source))
				}
			})
			base := anchorOf(html.UnescapeString(title.String()))
			anchor := base
			for n := 1; slices.Contains(r.anchors[name], anchor); n++ {
				anchor = fmt.Sprint(base, "-", n)
			}
			r.anchors[name] = append(r.anchors[name], anchor)
		}
	})
}

func eachNode(root ast.Node, visit func(ast.Node)) {
	visit(root)
	for child := root.FirstChild(); child != nil; child = child.NextSibling() {
		eachNode(child, visit)
	}
}

// anchorOf follows GitHub's rule: lower case, without punctuation, and with a hyphen for each space.
func anchorOf(heading string) string {
	return strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
}

func (r repository) brokenLinks() (problems []string) {
	for name, links := range r.links {
		for _, link := range links {
			if problem := r.check(name, link); problem != "" {
				problems = append(problems, fmt.Sprintf("%s: %s: %s", name, link, problem))
			}
		}
	}
	slices.Sort(problems)
	return problems
}

// check returns what is wrong with a link in the file from, or "". It does not follow links to other sites.
func (r repository) check(from, link string) string {
	if inside, ok := strings.CutPrefix(link, repositoryURL); ok {
		link = "/" + inside
	}
	u, err := url.Parse(link)
	if err != nil {
		return err.Error()
	} else if u.Scheme != "" {
		return ""
	}
	dir := path.Dir(from)
	if path.IsAbs(u.Path) {
		dir = "."
	}
	anchors, exists := r.anchors[path.Join(dir, cmp.Or(u.Path, path.Base(from)))]
	switch {
	case !exists:
		return "no such file"
	case u.Fragment != "" && !slices.Contains(anchors, u.Fragment):
		return "no such heading"
	}
	return ""
}
