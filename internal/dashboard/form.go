package dashboard

import (
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

// form holds the submitted values, and the validation error if there was one.
type form struct {
	url.Values
	InvalidField string // the name of the invalid field
	Problem      string
}

// setError records e. An error in part of a field, such as events[2], belongs to that field's control. Each of a
// profile's parameters has a control of its own, and so has each member of auth and tls.
func (f *form) setError(e *domain.Error) {
	f.InvalidField, f.Problem = e.Field, e.Message
	switch path := strings.Split(strings.ReplaceAll(e.Field, "[", "."), "."); {
	case path[0] == "params" && len(path) > 1:
	case (path[0] == "auth" || path[0] == "tls") && len(path) > 1 && path[1] != "type":
		if f.InvalidField = path[0] + "." + path[1]; path[1] == "params" && len(path) > 2 {
			f.Problem = "parameter " + strings.TrimPrefix(e.Field, "auth.params.") + " " + e.Message
		}
	default:
		f.InvalidField = path[0]
	}
}

var namedProfile = regexp.MustCompile(`\bprofile [\w-]+`)

// withoutProfileNames rewords an error for customers, to whom the portal shows no profile's name.
func withoutProfileNames(message string, profiles *profile.Set) string {
	return namedProfile.ReplaceAllStringFunc(message, func(words string) string {
		if _, named := profiles.Get(strings.TrimPrefix(words, "profile ")); named {
			return "this format"
		}
		return words
	})
}

// InvalidIn reports whether the error belongs to one of these fields, or to a member of one.
func (f *form) InvalidIn(names ...string) bool {
	name, _, _ := strings.Cut(f.InvalidField, ".")
	return slices.Contains(names, name)
}

// field is one control with its label.
type field struct {
	Name, Label, Hint string
	Value, Problem    string
	Type, Placeholder string
	Options           []string
	Optional          bool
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

// IsOptional adds that word to the label.
func (c field) IsOptional() field {
	c.Optional = true
	return c
}

// Of gives a select its options, or an input its suggestions.
func (c field) Of(options []string) field {
	c.Options = options
	return c
}

// OrElse gives a select a first option with an empty value and this label.
func (c field) OrElse(label string) field {
	c.Options, c.Placeholder = slices.Concat([]string{""}, c.Options), label
	return c
}

// Checked reports whether the box with this name and value is ticked.
func (f *form) Checked(name, value string) bool { return slices.Contains(f.Values[name], value) }

// text returns a text area's value with \n line endings. Browsers
// send \r\n, which would make an untouched template look changed.
func (f *form) text(name string) string { return strings.ReplaceAll(f.Get(name), "\r\n", "\n") }

func (f *form) line(name string) string { return strings.TrimSpace(f.Get(name)) }

// lineOrNull reads a control for a patch. An empty one resets the field, and a missing one leaves it alone.
func (f *form) lineOrNull(name string) resource.Field[string] {
	return resource.Field[string]{Value: f.line(name), Given: f.Has(name), Null: f.Has(name) && f.line(name) == ""}
}

func (f *form) list(name string) []string { return resource.SplitList(f.Get(name)) }

// secret reads a write-only control. An empty one is left out of the patch, which keeps the stored secret.
func (f *form) secret(name string) resource.Field[string] {
	if text := strings.TrimSpace(f.text(name)); text != "" {
		return resource.Set(text)
	}
	return resource.Field[string]{}
}

// areaText returns a stored text as form.text reads it back from a text area.
var areaText = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace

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
