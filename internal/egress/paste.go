package egress

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/postern-hooks/postern/internal/domain"
)

const maxURLLength = 2048

// invisible reports whether r is white space or an invisible character. These are often pasted with a
// URL by accident.
func invisible(r rune) bool {
	return unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Cf, unicode.Other_Default_Ignorable_Code_Point)
}

func checkCharacters(raw string) error {
	switch n := utf8.RuneCountInString(raw); {
	case n == 0:
		return domain.Invalid("url", "is required; write it like https://example.com/hooks")
	case n > maxURLLength:
		return domain.Invalid("url", "has %d characters; the limit is 2,048", n)
	case !utf8.ValidString(raw):
		return domain.Invalid("url", "is not valid UTF-8; percent-encode its other bytes")
	case strings.ContainsFunc(raw, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }):
		return domain.Invalid("url", "contains a space, line break or control character; remove it, or write a space as %%20")
	case strings.ContainsFunc(raw, invisible):
		return domain.Invalid("url", "contains an invisible character, such as a zero-width space; type it again, or percent-encode the character")
	case strings.Contains(raw, "#"):
		// Removing the fragment would silently truncate a token that contains a #.
		return domain.Invalid("url", "has a fragment, which is never sent; remove the # and what follows it, or write it as %%23")
	}
	return nil
}

// checkPaste reports the common mistakes in a URL that was copied from an email, a chat or code.
// scheme is the text before the first ://, in lower case, and rest is the text after it.
func checkPaste(scheme, rest string) error {
	second, _, twice := strings.Cut(rest, "://")
	last, _ := utf8.DecodeLastRuneInString(rest)
	switch {
	case rest != "" && strings.ContainsAny(scheme, "\"'`<[(“‘«"):
		return domain.Invalid("url", "is in quotation marks or brackets; remove them, so that it starts with https://")
	case twice && defaultPorts[strings.ToLower(second)] != 0:
		return domain.Invalid("url", "has its scheme twice; keep one https://")
	case last == '”', last == '"' && strings.Count(rest, `"`)%2 == 1, last == '>' && !strings.Contains(rest, "<"):
		return domain.Invalid("url", "ends in a closing %c without an opening one; remove it, or percent-encode it", last)
	}
	return nil
}
