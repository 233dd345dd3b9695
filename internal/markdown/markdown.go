// Package markdown renders the descriptions in the event catalog. They often come from imported files, so the
// result holds no HTML of theirs, loads nothing, and links only to web pages and mail addresses.
package markdown

import (
	"bytes"
	"html"
	"html/template"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// engine has no parsers for HTML, so a tag is shown as text. Goldmark would otherwise drop it, and with it a
// placeholder such as <token>. Table cells get no alignment, which needs a style attribute that the pages' CSP refuses.
var engine, withoutTables = newEngine(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignNone))), newEngine()

func newEngine(extensions ...goldmark.Extender) goldmark.Markdown {
	return goldmark.New(goldmark.WithParser(parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100), util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300), util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500), util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700), util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000),
		),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100), util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewAutoLinkParser(), 300), util.Prioritized(parser.NewEmphasisParser(), 500),
		),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
	)), goldmark.WithExtensions(append(extensions, extension.Strikethrough, extension.Linkify)...))
}

// parserFor leaves tables as text if they could have too many cells. Every row is filled up to the width of the
// header, so 16 KiB of source can stand for millions.
func parserFor(src []byte) parser.Parser {
	const maxCells = 50_000
	columns, rows := 0, 0
	for line := range bytes.Lines(src) {
		columns, rows = max(columns, bytes.Count(line, []byte("|"))), rows+1
	}
	if columns*rows > maxCells {
		return withoutTables.Parser()
	}
	return engine.Parser()
}

// HTML renders source in at most limit bytes. If the result would be longer, it is the start of source as plain text.
func HTML(source string, limit int) template.HTML {
	src := []byte(source)
	if out := render(src, parse(src)); len(out) <= limit {
		return template.HTML(out)
	}
	const markup, longestEscape = len("<p></p>"), len("&#34;")
	return template.HTML("<p>" + html.EscapeString(Shorten(source, (limit-markup)/longestEscape)) + "</p>")
}

// MaxSummary is the greatest length of a summary, in bytes.
const MaxSummary = 100

var (
	tag = regexp.MustCompile(`<[^>]*>`)
	// sentenceEnd needs three characters before the full stop and a capital after it, so "e.g. Stripe" ends nothing.
	sentenceEnd = regexp.MustCompile(`[^\s.]{3}[.!?]( \p{Lu})`)
)

// Summary returns the first sentence of source as one line of plain text.
func Summary(source string) string {
	src := []byte(source)
	doc := parse(src)
	first := doc.FirstChild()
	for n := first; n != nil; n = n.NextSibling() {
		if n.Kind() == ast.KindParagraph {
			first = n
			break
		}
	}
	if first == nil {
		return ""
	}
	line := strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(render(src, first), ""))), " ")
	if at := sentenceEnd.FindStringSubmatchIndex(line); at != nil {
		line = line[:at[2]]
	}
	return Shorten(line, MaxSummary)
}

// Shorten cuts s to at most limit bytes, between words if it can, and marks the cut with an ellipsis.
func Shorten(s string, limit int) string {
	if len(s) <= limit {
		return s
	}
	end := max(limit-len("…"), 0)
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	if space := strings.LastIndexByte(s[:end+1], ' '); space > end*3/4 {
		end = space
	}
	return s[:end] + "…"
}

func render(src []byte, n ast.Node) string {
	var out bytes.Buffer
	_ = engine.Renderer().Render(&out, src, n) // only the writer can fail, and a buffer does not
	return out.String()
}

// parse returns the tree of src, with everything that a page must not show replaced.
func parse(src []byte) ast.Node {
	doc := parserFor(src).Parse(text.NewReader(src))
	var nodes []ast.Node // collected first, because a walk cannot continue from a node that was replaced
	_ = ast.Walk(doc, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			nodes = append(nodes, n)
		}
		return ast.WalkContinue, nil
	})
	for _, n := range nodes {
		switch n := n.(type) {
		case *ast.Heading:
			n.Level = min(n.Level+2, 6) // the page has the first two levels
		case *ast.Link:
			replaceLink(n, n.Destination)
		case *ast.Image:
			if !n.HasChildren() {
				n.AppendChild(n, ast.NewString([]byte("image")))
			}
			replaceLink(n, n.Destination)
		case *ast.AutoLink:
			if n.AutoLinkType == ast.AutoLinkURL && !allowed(n.URL(src)) {
				n.Parent().ReplaceChild(n.Parent(), n, ast.NewString(n.Label(src)))
			} else {
				openOutside(n)
			}
		}
	}
	return doc
}

// allowedURL leaves out relative links too. They were written for another site, and here they would lead into the portal.
var allowedURL = regexp.MustCompile(`^(?i:https?://|mailto:)`)

// allowed limits the length because one definition can be used by thousands of reference links.
func allowed(url []byte) bool { return len(url) <= 2000 && allowedURL.Match(url) }

// replaceLink replaces a link or an image with a plain link, or with its text if url is not allowed.
func replaceLink(n ast.Node, url []byte) {
	parent := n.Parent()
	if _, nested := parent.(*ast.Link); nested || !allowed(url) {
		for n.HasChildren() {
			parent.InsertBefore(parent, n, n.FirstChild())
		}
		parent.RemoveChild(parent, n)
		return
	}
	link := ast.NewLink()
	link.Destination = url
	openOutside(link)
	for n.HasChildren() {
		link.AppendChild(link, n.FirstChild())
	}
	parent.ReplaceChild(parent, n, link)
}

// openOutside makes a link open a new tab. The portal may be in a frame, where most sites refuse to load.
func openOutside(link ast.Node) {
	link.SetAttributeString("target", []byte("_blank"))
	link.SetAttributeString("rel", []byte("noopener"))
}
