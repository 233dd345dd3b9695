package domain

import (
	"strings"
	"unicode/utf8"
)

// MaxLabel is the limit in bytes for short texts that can be searched for: subjects, owners, keys and names.
const MaxLabel = 512

// CheckText returns an error if s is longer than limit bytes, or cannot be stored in a text column.
func CheckText(field, s string, limit int) error {
	switch {
	case len(s) > limit:
		return Invalid(field, "is %d bytes long; the limit is %d", len(s), limit)
	case !utf8.ValidString(s):
		return Invalid(field, "is not valid UTF-8; send it in that encoding")
	case strings.IndexByte(s, 0) >= 0:
		return Invalid(field, "holds a NUL character; remove it")
	}
	return nil
}

// CleanText replaces invalid UTF-8 and NUL bytes, so that any input can be stored and shown as text.
func CleanText(s string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(s, "\uFFFD"), "\x00", "\uFFFD")
}
