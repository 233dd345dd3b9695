package dashboard

import (
	"html/template"
	"strings"
)

const ellipsis = "…"

// escapedSize returns the number of bytes that text takes in a page. Templates escape a plus sign too.
func escapedSize(text string) int {
	return len(template.HTMLEscapeString(text)) + strings.Count(text, "+")*len("#43;")
}

// fitText returns as much of text as takes at most budget bytes in a page, and whether that is all of it. If it is
// not, an ellipsis follows.
func fitText(text string, budget int) (string, bool) {
	for i, r := range text {
		if budget -= escapedSize(string(r)); budget < 0 {
			return text[:i] + ellipsis, false
		}
	}
	return text, true
}

// shorten is fitText with the ellipsis inside the limit. It returns "" if too little would be left to read.
func shorten(text string, limit int) string {
	const shortest = 20
	if _, whole := fitText(text, limit); whole {
		return text
	}
	if text, _ = fitText(text, limit-len(ellipsis)); len(text) < shortest+len(ellipsis) {
		return ""
	}
	return text
}

// Shorten cuts a text in a list, so that a page of long ones stays small.
func (*page) Shorten(text string, limit int) string { return shorten(text, limit) }
