package expr

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"
)

// maxPrograms bounds the time that a template takes to compile, and its memory.
const maxPrograms = 1000

var plainParam = regexp.MustCompile(`^params\.([A-Za-z_][A-Za-z0-9_]*)$`)

// parser builds a Template from left to right.
type parser struct {
	compiler
	at           int
	text         []byte // the literal text since the last placeholder
	placeholders []placeholder
	programs     int
}

func newParser(src string, scope Scope) (*parser, error) {
	if len(src) > MaxTemplate {
		return nil, errorAt(src, 0, "the template is %d bytes and the limit is 64 KiB; shorten it", len(src))
	}
	if !utf8.ValidString(src) {
		return nil, errorAt(src, 0, "the template is not valid UTF-8; save it as UTF-8")
	}
	return &parser{compiler: compiler{src: src, scope: scope}}, nil
}

func compileText(src string, scope Scope) (_ *Template, weight int, _ error) {
	p, err := newParser(src, scope)
	for err == nil && p.at < len(src) {
		err = p.next(inText)
	}
	if err != nil {
		return nil, 0, err
	}
	return p.template(), p.weight, nil
}

func compileJSON(src string, scope Scope) (_ *Template, weight int, _ error) {
	p, err := newParser(src, scope)
	if err != nil {
		return nil, 0, err
	}
	// skeleton is src with each placeholder overwritten by underscores, so that a JSON parser
	// can check the rest and report the right offsets.
	skeleton := []byte(src)
	// A body may be several JSON values, one on each line. afterNewline is true after a line break
	// outside any value, and second is the offset at which the second value starts.
	depth, second, afterNewline := 0, 0, false
	for p.at < len(src) {
		c := src[p.at]
		if afterNewline && !isSpace(c) {
			p.text, second, afterNewline = append(p.text, '\n'), cmp.Or(second, p.at), false
		}
		switch c {
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		case '\n':
			afterNewline = depth == 0 && len(p.text)+len(p.placeholders) > 0
		}
		switch {
		case c == '"':
			if err := p.jsonString(skeleton); err != nil {
				return nil, 0, err
			}
		case p.hasPrefix("${"):
			return nil, 0, errorAt(src, p.at, `a placeholder must be in quotes, as in "${data}"; if it is the whole string, it keeps its JSON type`)
		case isSpace(c):
			p.at++
		default:
			p.copy(1)
		}
	}
	if err := checkJSON(src, skeleton); err != nil {
		return nil, 0, err
	}
	if second > 0 {
		p.text = append(p.text, '\n')
	}
	t := p.template()
	t.secondValue = second
	return t, p.weight, nil
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == '\r' }

func (p *parser) hasPrefix(s string) bool { return strings.HasPrefix(p.src[p.at:], s) }

func (p *parser) copy(n int) {
	end := min(p.at+n, len(p.src))
	p.text, p.at = append(p.text, p.src[p.at:end]...), end
}

// next reads one placeholder, or one or two bytes of literal text.
func (p *parser) next(place placement) error {
	switch {
	case p.hasPrefix("$${"):
		p.at++
		p.copy(2)
	case p.hasPrefix("${"):
		return p.placeholder(place)
	case place == inString && p.hasPrefix(`\`):
		p.copy(2)
	default:
		p.copy(1)
	}
	return nil
}

func (p *parser) jsonString(skeleton []byte) error {
	start, first := p.at, len(p.placeholders)
	firstEnd := 0
	for p.copy(1); !p.hasPrefix(`"`); {
		if p.at == len(p.src) {
			return errorAt(p.src, start, `this string never ends; close it with "`)
		}
		from, before := p.at, len(p.placeholders)
		if err := p.next(inString); err != nil {
			return err
		}
		if len(p.placeholders) > before {
			copy(skeleton[from:], strings.Repeat("_", p.at-from))
			if from == start+1 {
				firstEnd = p.at
			}
		}
	}
	if firstEnd == p.at { // the whole string is one placeholder, so its value replaces the quotes too
		ph := &p.placeholders[first]
		ph.before, ph.place = ph.before[:len(ph.before)-1], asValue
		p.at++
	} else {
		p.copy(1)
	}
	// A key that comes from data could be the same as another key, and so replace that key's value.
	if len(p.placeholders) > first && strings.HasPrefix(strings.TrimLeft(p.src[p.at:], " \t\r\n"), ":") {
		return errorAt(p.src, start, `a key cannot contain a placeholder; build the whole object inside one, as in "${{data.key: 1}}"`)
	}
	return nil
}

func (p *parser) placeholder(place placement) error {
	start := p.at
	src, end, ok := scanPlaceholder(p.src, start+len("${"), place == inString)
	if !ok {
		return errorAt(p.src, start, "this placeholder never ends; close its quotes and braces, or write $${ for a literal ${")
	}
	plain := strings.TrimSpace(src.text)
	ph := placeholder{before: string(p.text), place: place, source: plain}
	if n := byPath[plain]; n != noName && names[n].in&p.scope != 0 && n != nameFields && n != nameEventChannels {
		ph.name = n
		p.use(plain, src.offset(0))
	} else if match := plainParam.FindStringSubmatch(plain); match != nil {
		ph.param = match[1]
		p.use(plain, src.offset(0))
	} else if plain == "" {
		return errorAt(p.src, start, "this placeholder is empty; put a name in it, or write $${ for a literal ${")
	} else if p.programs++; p.programs > maxPrograms {
		return errorAt(p.src, start, "the template has over %d expressions; pick whole objects out of data", maxPrograms)
	} else {
		var err error
		if ph.program, err = p.compile(src); err != nil {
			return err
		}
	}
	p.weight += placeholderWeight
	p.placeholders, p.text, p.at = append(p.placeholders, ph), p.text[:0], end
	return nil
}

func (p *parser) template() *Template {
	t := &Template{src: p.src, placeholders: p.placeholders, tail: string(p.text), uses: p.uses, literalBytes: len(p.text)}
	for _, ph := range t.placeholders {
		t.literalBytes += len(ph.before)
	}
	return t
}

func checkJSON(src string, skeleton []byte) error {
	const hint = `a template is one JSON value, such as {"id": "${event.id}"}`
	dec := jsontext.NewDecoder(strings.NewReader(string(skeleton)))
	for {
		_, err := dec.ReadValue()
		if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok && !errors.Is(err, io.ErrUnexpectedEOF) {
			return errorAt(src, int(syntax.ByteOffset), "%s; %s", excerpt(syntax.Err.Error(), 200), hint)
		}
		if err != nil {
			return errorAt(src, len(strings.TrimRight(src, " \t\r\n")), "the JSON ends too soon; %s", hint)
		}
		rest := strings.TrimLeft(src[dec.InputOffset():], " \t\r\n")
		if rest == "" {
			return nil
		}
		if next := len(src) - len(rest); !strings.Contains(src[dec.InputOffset():next], "\n") {
			return errorAt(src, next, "there is more after the JSON; %s", hint)
		}
	}
}
