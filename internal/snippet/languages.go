package snippet

import (
	"fmt"
	"strconv"
	"strings"
)

// language says how a programming language writes string literals, regular expressions and variable
// names.
type language struct {
	label                    string
	quote, pattern, variable func(string) string
}

// HTTP servers in Node and Python decode a header as Latin-1, one character for each byte. String
// literals in those languages are therefore written byte by byte, so that they match.
var languages = []language{
	{
		label:    "Node",
		quote:    quoteBytes,
		pattern:  func(s string) string { return "/" + strings.ReplaceAll(escapeBytes(s, ""), "/", `\/`) + "/" },
		variable: camelCase,
	},
	{
		label:    "Python",
		quote:    quoteBytes,
		pattern:  func(s string) string { return `r"` + escapeBytes(s, `"`) + `"` },
		variable: func(name string) string { return strings.ReplaceAll(name, ".", "_") },
	},
	{
		label:    "Go",
		quote:    strconv.Quote,
		pattern:  backquote,
		variable: func(name string) string { return camelCase(strings.Replace(name, ".id", ".ID", 1)) },
	},
}

func quoteBytes(s string) string { return `"` + escapeBytes(s, `"\`) + `"` }

// escapeBytes writes a byte as \xNN if it is in special or is not printable ASCII.
func escapeBytes(s, special string) string {
	var b strings.Builder
	for _, c := range []byte(s) {
		if c < ' ' || c > '~' || strings.IndexByte(special, c) >= 0 {
			fmt.Fprintf(&b, `\x%02x`, c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

func backquote(s string) string {
	if strconv.CanBackquote(s) {
		return "`" + s + "`"
	}
	return strconv.Quote(s)
}

func camelCase(name string) string {
	first, second, ok := strings.Cut(name, ".")
	if !ok {
		return name
	}
	return first + strings.ToUpper(second[:1]) + second[1:]
}
