package expr

import (
	"regexp"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

var jsonEscape = regexp.MustCompile(`^\\(?:["\\/bfnrt]|u[dD][89abAB][[:xdigit:]]{2}\\u[[:xdigit:]]{4}|u[[:xdigit:]]{4})`)

// placeholderScanner finds the end of a placeholder. It skips the braces and strings inside the
// CEL expression.
type placeholderScanner struct {
	src     string
	at      int
	text    []byte
	offsets []int
}

// scanPlaceholder reads the expression that begins at start, and returns the offset after its
// closing brace. Inside a JSON string it decodes JSON's escapes, so that a template can be
// produced by a JSON encoder. It also accepts double quotes that are not escaped, because that
// is how people write them by hand.
func scanPlaceholder(src string, start int, inJSON bool) (c code, end int, ok bool) {
	s := placeholderScanner{src: src, at: start}
	for depth := 0; s.at < len(src); {
		from := s.at
		char := s.read(inJSON)
		if char == "}" && depth == 0 {
			return code{string(s.text), append(s.offsets, from)}, s.at, true
		}
		raw := len(s.text) > 0 && s.text[len(s.text)-1]|0x20 == 'r'
		s.emit(char, from)
		switch char {
		case "{":
			depth++
		case "}":
			depth--
		case `'`, `"`:
			s.quoted(char, raw, inJSON && src[from] != '"')
		}
	}
	return code{}, 0, false
}

// read returns the next byte, or the character that an escape stands for.
func (s *placeholderScanner) read(unescape bool) string {
	rest := s.src[s.at:]
	if unescape && strings.HasPrefix(rest, `\`) {
		if escape := jsonEscape.FindString(rest[:min(len(rest), 12)]); escape != "" {
			s.at += len(escape)
			char, _ := jsontext.AppendUnquote(nil, []byte(`"`+escape+`"`)) // half a surrogate pair gives U+FFFD
			return string(char)
		}
	}
	char := rest[:min(len(rest), 1)]
	s.at += len(char)
	return char
}

func (s *placeholderScanner) emit(char string, from int) {
	s.text = append(s.text, char...)
	for range len(char) {
		s.offsets = append(s.offsets, from)
	}
}

// quoted reads the rest of a CEL string, whose first quote has been read.
func (s *placeholderScanner) quoted(quote string, raw, unescape bool) {
	closing, from := 1, s.at
	if s.read(unescape)+s.read(unescape) == quote+quote {
		closing = 3
		s.emit(quote+quote, from)
	} else {
		s.at = from
	}
	for run := 0; run < closing && s.at < len(s.src); {
		from := s.at
		char := s.read(unescape)
		switch run++; {
		case char == quote:
			s.emit(char, from)
			continue
		case char == `\` && !raw:
			char += s.read(unescape)
		case (char == "\n" || char == "\r") && s.src[from] == '\\':
			char = s.src[from:s.at] // keep the escape: CEL needs one for a line break, and accepts JSON's
		}
		s.emit(char, from)
		run = 0
	}
}
