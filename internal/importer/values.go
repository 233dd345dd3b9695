package importer

import (
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

var (
	textEscape   = regexp.MustCompile(`(?s)^="([^"]*)"$|^'([-+=@].*|\d+)$`) // how exports stop a spreadsheet from interpreting a cell
	scientific   = regexp.MustCompile(`^\d([.,]\d+)?[eE]\+\d+$|^\d[.,]\d+E\d+$`)
	wholeDecimal = regexp.MustCompile(`^\d+[.,]00?$`)
	formulaError = regexp.MustCompile(`^(#(NAME\?|VALUE!|REF!|NUM!|DIV/0!|N/A|ERROR!|#{3,})|Err:\d+)$`)
	masked       = regexp.MustCompile(`(?i)\*{3}|•|…|\.{3}$|^[\[<(]?(redacted|hidden|filtered|masked|n/a|nan|none|null|-)[\]>)]?$`)
	looksSecret  = regexp.MustCompile(`\bwh(sec|sk)_[\w+/]{8}`)
	number       = regexp.MustCompile(`^\d+([.,]\d+)?([eE][-+]?\d+)?$`)
	grouped      = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	pair         = regexp.MustCompile(`^([\w.-]+) *[:=] *(.*)$`)
	secondPair   = regexp.MustCompile(`[;,|] *[\w-]+(: |=[^=])`)

	yes = strings.Fields("true t yes y 1 1.0 on enabled active wahr ja vrai oui verdadero sí si")
	no  = strings.Fields("false f no n 0 0.0 off disabled inactive paused falsch nein faux non falso")
)

func trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' })
}

// clean undoes what spreadsheets and database exports add to a cell.
func clean(c cell) string {
	text := trim(c.text)
	if c.typed {
		return text
	}
	if m := textEscape.FindStringSubmatch(text); m != nil {
		return m[1] + m[2]
	} else if text == "NULL" || text == `\N` {
		return ""
	}
	return text
}

// findDamage returns a message if the cell seems to have been corrupted by an export or a spreadsheet, and otherwise "".
func findDamage(f field, c cell) string {
	name := f.name
	exact := slices.Contains([]string{"id", "uid", "org", "owner", "secret", "vaultId", "auth.clientId", "auth.clientSecret", "auth.keyId"}, f.path())
	switch {
	case formulaError.MatchString(c.text):
		return "holds a spreadsheet's error in place of its value; export again, with the column formatted as text"
	// A header or a param may hold a long id too, but 2.0 is an ordinary value there.
	case (exact || isMap(name)) && scientific.MatchString(c.text), exact && wholeDecimal.MatchString(c.text):
		return "was turned into a number such as 1.23E+11 or 12.0, which may have lost digits; export again, with the column formatted as text"
	case name == "secret" && masked.MatchString(c.text):
		return "looks masked or cut short; export the real secret, or leave the cell empty"
	case name != "secret" && name != "url" && name != "template" && name != "auth" && !isMap(name) && looksSecret.MatchString(c.text+string(c.nested)):
		return "holds what looks like a secret; check that the row's cells line up with the header"
	}
	return ""
}

// convert returns a cell as the JSON value of the named field, which has type t.
func convert(name string, t reflect.Type, c cell) (resource.JSON, error) {
	isObject := t.Kind() == reflect.Pointer
	if emptyList(name, c) {
		return resource.JSON("[]"), nil
	} else if c.nested != nil {
		if t.Kind() != reflect.Slice && !isObject && name != "template" {
			return nil, domain.Invalid(name, "must be one value, not a list or an object")
		}
		return c.nested, nil
	}
	switch t.Kind() {
	case reflect.Bool:
		word := strings.ToLower(c.text)
		if !slices.Contains(yes, word) && !slices.Contains(no, word) {
			return nil, domain.Invalid(name, "must be true or false, yes or no, or 1 or 0")
		}
		return encode(slices.Contains(yes, word) != (name == "disabled")), nil // "disabled" is stored as the opposite "enabled"
	case reflect.Int, reflect.Float64:
		n, err := strconv.ParseFloat(strings.Replace(c.text, ",", ".", 1), 64)
		if err != nil || !number.MatchString(c.text) || !c.typed && grouped.MatchString(c.text) {
			return nil, domain.Invalid(name, "must be a plain number such as 1500 or 2.5, with no thousands separator")
		}
		return encode(n), nil
	case reflect.Slice:
		// This also reads a list as JSON, Python or PostgreSQL writes it.
		var items []resource.JSON
		for text := range strings.FieldsFuncSeq(c.text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;|[]{}"'`, r) }) {
			item, err := convert(name, t.Elem(), cell{text: text})
			if err != nil {
				return nil, err
			}
			items = append(items, item)
		}
		return encode(items), nil
	}
	if object := resource.JSON(c.text); isObject && object.IsValid() {
		return object, nil
	} else if name == "profile" || name == "bodyFormat" {
		return encode(strings.ToLower(c.text)), nil
	} else if name == "method" {
		return encode(strings.ToUpper(c.text)), nil
	}
	return encode(c.text), nil
}

// toPairs reads a JSON object, or a "name: value" on each line.
func toPairs(name string, c cell) (map[string]string, error) {
	unreadable := domain.Invalid(name, `must be a JSON object such as {"name": "value"}, or one "name: value" on each line of the cell`)
	pairs := map[string]string{}
	if object := append(resource.JSON(c.text), c.nested...); object.Kind() == '{' && object.IsValid() {
		for _, member := range parts(part{value: object}) {
			if member.value.Kind() != 'n' {
				pairs[member.name] = scalar(member.value)
			}
		}
		return pairs, nil
	}
	for line := range strings.SplitSeq(c.text, "\n") {
		m := pair.FindStringSubmatch(trim(line))
		if m == nil || secondPair.MatchString(m[2]) || pairs[m[1]] != "" {
			return nil, unreadable
		}
		pairs[m[1]] = m[2]
	}
	return pairs, nil
}
