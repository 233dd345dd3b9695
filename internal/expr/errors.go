package expr

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	errCost     = errors.New("the cost limit was reached; loop over less data, nest fewer loops or work on shorter text")
	errTooLarge = errors.New("the result is over the size limit; repeat less of data, or shorten it with truncate()")
)

// SourceError is an error in the source of a filter or template, with its position.
type SourceError struct {
	Line, Column int // from 1, in characters
	Message      string
}

func (e *SourceError) Error() string { return fmt.Sprintf("at %d:%d: %s", e.Line, e.Column, e.Message) }

func errorAt(src string, offset int, format string, args ...any) *SourceError {
	before := src[:min(offset, len(src))]
	return &SourceError{
		Line:    strings.Count(before, "\n") + 1,
		Column:  utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1,
		Message: fmt.Sprintf(format, args...),
	}
}

// excerpt shortens s to one line of at most length characters. Error text may quote a large payload.
func excerpt(s string, length int) string {
	short := truncate(s, length)
	if len(short) < len(s) {
		short += "…"
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, short)
}

// withHint adds a hint on how to fix it to an error that CEL returned during evaluation.
func withHint(err error) error {
	msg := excerpt(err.Error(), 200)
	switch {
	case strings.HasPrefix(msg, "no such key"):
		msg += "; for a field that may be missing, use has(data.field) or data.?field.orValue(…)"
	case strings.HasPrefix(msg, "no such overload"):
		msg += "; a value has another type than is needed, so convert it with text(), int() or double()"
	}
	return errors.New(msg)
}
