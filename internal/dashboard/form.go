package dashboard

import (
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// form holds the submitted values, and the validation error if there was one.
type form struct {
	url.Values
	InvalidField string // the name of the invalid field
	Problem      string
}

// setError records e. An error in part of a field, such as events[2], belongs to that field's control. Each of a
// profile's parameters has a control of its own.
func (f *form) setError(e *domain.Error) {
	f.InvalidField, f.Problem = e.Field, e.Message
	if !strings.HasPrefix(e.Field, "params.") {
		f.InvalidField, _, _ = strings.Cut(strings.ReplaceAll(e.Field, "[", "."), ".")
	}
}

// field is one control with its label.
type field struct {
	Name, Label, Hint string
	Value, Problem    string
	Type, Placeholder string
	Options           []string
}

// Field describes the control with this name.
func (f *form) Field(name, label, hint string) field {
	c := field{Name: name, Label: label, Hint: hint, Value: f.Get(name), Type: "text"}
	if name == f.InvalidField {
		c.Problem = f.Problem
	}
	return c
}

// As sets the type of the input and its placeholder.
func (c field) As(kind, placeholder string) field {
	c.Type, c.Placeholder = kind, placeholder
	return c
}

// Of gives a select its options, or an input its suggestions.
func (c field) Of(options []string) field {
	c.Options = options
	return c
}

// Checked reports whether the box with this name and value is ticked.
func (f *form) Checked(name, value string) bool { return slices.Contains(f.Values[name], value) }

// text returns a text area's value with \n line endings. Browsers
// send \r\n, which would make an untouched template look changed.
func (f *form) text(name string) string { return strings.ReplaceAll(f.Get(name), "\r\n", "\n") }

func (f *form) line(name string) string { return strings.TrimSpace(f.Get(name)) }

func (f *form) list(name string) []string {
	return strings.FieldsFunc(f.Get(name), func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) })
}

func (f *form) setChecked(name string, on bool) {
	if on {
		f.Set(name, "on")
	}
}

// number parses a numeric control. The result is null if the control is empty.
func number[T int | float64](f *form, name string) (resource.Field[T], error) {
	if f.line(name) == "" {
		return resource.Field[T]{Given: true, Null: true}, nil
	}
	n, err := strconv.ParseFloat(f.line(name), 64)
	if err != nil || float64(T(n)) != n {
		return resource.Field[T]{}, domain.Invalid(name, "must be a number such as 10, or empty")
	}
	return resource.Set(T(n)), nil
}

// dateTime reads a datetime-local control. The page's script sends
// the user's UTC offset with it; without that, the time is UTC.
func (f *form) dateTime(name string) (resource.Time, error) {
	if f.line(name) == "" {
		return resource.Time{}, nil
	}
	for _, layout := range []string{localTime, localTime + ":05"} {
		if t, err := time.Parse(layout, f.line(name)); err == nil {
			minutes, _ := strconv.Atoi(f.Get(name + "Offset"))
			return resource.At(t.Add(time.Duration(minutes) * time.Minute)), nil
		}
	}
	return resource.Time{}, domain.Invalid(name, "must be a date and time, such as 2026-01-31T09:00")
}

const localTime = "2006-01-02T15:04"
