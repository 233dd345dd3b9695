package importer

import (
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"
)

// maxPreamble is how many rows may come before the header.
const maxPreamble = 50

var laterJSON = regexp.MustCompile(`(?m)^(\[\s*)?\{\s*"`)

var sepLine = regexp.MustCompile(`(?i)^"?sep=([[:punct:]\t])"?[,;\t ]*\n`)

// tableRow is a row whose cells have not been matched to the header yet.
type tableRow struct {
	line    int
	cells   []string
	problem string
}

func (r *reader) table(text string) ([]record, error) {
	separators := []string{",", ";", "\t", "|"}
	if m := sepLine.FindStringSubmatch(text); m != nil {
		separators, text = m[1:], text[len(m[0])-1:]
	}
	header, separator := r.findHeader(text, separators)
	if header.line == 0 {
		if strings.TrimSpace(text) == "" {
			return nil, nil
		}
		if at := laterJSON.FindStringIndex(text); at != nil {
			return nil, fmt.Errorf("JSON starts on line %d; remove the comment or other text around it", 1+strings.Count(text[:at[0]], "\n"))
		}
		return nil, errors.New("no row names a url column; start the file with a header such as id,org,url,events,secret, or name the column with --column NAME=url")
	}
	var records []record
	for row := range tableRows(text, separator) {
		switch {
		case row.line < header.line:
			r.note(row.line, "skipped, as it comes before the header")
		case row.line == header.line:
		case slices.Equal(row.cells, header.cells):
			r.note(row.line, "skipped, as it repeats the header")
		case strings.HasPrefix(row.cells[0], "# "):
			r.note(row.line, "skipped as a comment")
		default:
			records = append(records, r.underHeader(header, row))
		}
	}
	return records, nil
}

// findHeader returns the row that names a url column and the most other known columns. The first row that
// names one is not always the header: a title above it may say "Endpoint", which is an alias of url.
func (r *reader) findHeader(text string, separators []string) (header tableRow, separator string) {
	best := 0
	for _, sep := range separators {
		seen := 0
		for row := range tableRows(text, sep) {
			known, hasURL := 0, false
			for _, name := range row.cells {
				if f := r.lookUp(name); f.name != "" {
					known, hasURL = known+1, hasURL || f.name == "url"
				}
			}
			if hasURL && known > best && row.problem == "" {
				header, separator, best = row, sep, known
			}
			// Stop at a row that holds a URL. It is data, and if a later row became the header, it would be skipped as a title.
			if seen++; seen > maxPreamble || slices.ContainsFunc(row.cells, isURL) && len(row.cells) > 2 {
				break
			}
		}
	}
	return header, separator
}

func isURL(s string) bool {
	s = strings.TrimSpace(s)
	return strings.HasPrefix(s, "https://") || strings.HasPrefix(s, "http://")
}

func (r *reader) underHeader(header, row tableRow) record {
	rec := record{Place: Place{Line: row.line}, problem: row.problem}
	if len(row.cells) < len(header.cells) && row.problem == "" {
		r.note(row.line, "has fewer cells than the header; the last ones are taken as empty")
	}
	for i, text := range row.cells {
		switch {
		case i < len(header.cells) && trim(header.cells[i]) != "":
			rec.cells = append(rec.cells, cell{column: header.cells[i], text: text})
		case i == 0 && strings.Trim(text, "0123456789") == "":
			r.note(0, "the first column has no name, and is taken as row numbers")
		case trim(text) != "" && rec.problem == "":
			rec.problem = fmt.Sprintf("cell %d has no column in the header; name the column, or put quotes around a cell that holds the separator", i+1)
		}
	}
	return rec
}

// tableRows yields the rows that are not blank. It does not use encoding/csv,
// whose strict mode rejects a quote inside a cell, which filters often have. In
// its lazy mode, an unclosed quote silently takes in all the rows after it.
func tableRows(text, sep string) iter.Seq[tableRow] {
	return func(yield func(tableRow) bool) {
		for line := 1; text != ""; {
			row, rest := cutRow(text, sep)
			row.line = line
			line, text = line+strings.Count(text[:len(text)-len(rest)], "\n"), rest
			if (row.problem != "" || slices.ContainsFunc(row.cells, func(s string) bool { return trim(s) != "" })) && !yield(row) {
				return
			}
		}
	}
}

func cutRow(text, sep string) (row tableRow, rest string) {
	for rest = text; ; rest = rest[1:] {
		var value string
		if quoted, ok := strings.CutPrefix(strings.TrimLeft(rest, " \u00a0"), `"`); ok {
			value, rest, ok = cutQuoted(quoted)
			if rest = strings.TrimLeft(rest, " \u00a0"); !ok || rest != "" && rest[0] != sep[0] && rest[0] != '\n' {
				_, rest, _ = strings.Cut(text, "\n")
				return tableRow{cells: []string{""}, problem: "a quoted cell is not closed where it should be; close it, and double each quote inside it"}, rest
			}
		} else if end := strings.IndexAny(rest, sep+"\n"); end >= 0 {
			value, rest = rest[:end], rest[end:]
		} else {
			value, rest = rest, ""
		}
		if row.cells = append(row.cells, value); rest == "" || rest[0] == '\n' {
			return row, strings.TrimPrefix(rest, "\n")
		}
	}
}

// cutQuoted reads up to the quote that closes a cell.
func cutQuoted(text string) (value, rest string, closed bool) {
	for end := 0; ; end += 2 {
		i := strings.IndexByte(text[end:], '"')
		if i < 0 {
			return "", "", false
		}
		if end += i; !strings.HasPrefix(text[end+1:], `"`) {
			return strings.ReplaceAll(text[:end], `""`, `"`), text[end+1:], true
		}
	}
}
