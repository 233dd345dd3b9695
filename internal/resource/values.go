// Package resource defines the JSON types that users send and receive. The API, the
// dashboard and MCP share them, and the OpenAPI document is generated from them.
package resource

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// JSON is a value kept as it was written.
type JSON = jsontext.Value

// IsJSON reports whether text is one JSON value, by the rules for an event's data.
func IsJSON(text []byte) bool {
	return JSON(text).IsValid(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true)) && utf8.Valid(text)
}

// SameJSON reports whether a and b differ only in how they are written, such as in white space or the order of members.
func SameJSON(a, b JSON) bool {
	a, b = a.Clone(), b.Clone()
	return a.Canonicalize() == nil && b.Canonicalize() == nil && bytes.Equal(a, b)
}

const null = "null"

// Time is written in UTC with milliseconds, and as null if it is zero.
type Time struct{ time.Time }

// At wraps t.
func At(t time.Time) Time { return Time{t.UTC()} }

// MarshalJSON implements json.Marshaler.
func (t Time) MarshalJSON() ([]byte, error) {
	if t.IsZero() {
		return []byte(null), nil
	}
	return t.UTC().AppendFormat(make([]byte, 0, 26), `"2006-01-02T15:04:05.000Z"`), nil
}

// ExactTime is a Time that keeps its digits after the third, so that a client can send the same time back.
type ExactTime struct{ Time }

// MarshalJSON implements json.Marshaler.
func (t ExactTime) MarshalJSON() ([]byte, error) {
	if t.Nanosecond()%int(time.Millisecond) == 0 {
		return t.Time.MarshalJSON()
	}
	text := t.UTC().Format("2006-01-02T15:04:05.000000000")
	return []byte(`"` + strings.TrimRight(text, "0") + `Z"`), nil
}

// Text is a string that is written as null if it is empty.
type Text string

// MarshalJSON implements json.Marshaler.
func (t Text) MarshalJSON() ([]byte, error) {
	if t == "" {
		return []byte(null), nil
	}
	return jsontext.AppendQuote(nil, t)
}

// ListOrNull is a list that is written as null if it is nil. Other lists are written as [] then.
type ListOrNull[T any] []T

// MarshalJSON implements json.Marshaler.
func (l ListOrNull[T]) MarshalJSON() ([]byte, error) {
	return json.Marshal([]T(l), json.FormatNilSliceAsNull(true))
}

// StatusCode is an HTTP status that is written as null if there was no reply.
type StatusCode int

// MarshalJSON implements json.Marshaler.
func (c StatusCode) MarshalJSON() ([]byte, error) {
	if c == 0 {
		return []byte(null), nil
	}
	return strconv.AppendInt(nil, int64(c), 10), nil
}

// Size formats a limit for a message, both in the unit that the docs use and in bytes.
func Size(bytes int) string {
	switch {
	case bytes%(1<<20) == 0:
		return fmt.Sprintf("%d MiB (%d bytes)", bytes>>20, bytes)
	case bytes%(1<<10) == 0:
		return fmt.Sprintf("%d KiB (%d bytes)", bytes>>10, bytes)
	}
	return fmt.Sprintf("%d bytes", bytes)
}

// Template is a body template. It is sent as a string, and one that is JSON may also be sent as that JSON itself.
type Template string

// UnmarshalJSONFrom implements json.UnmarshalerFrom.
func (t *Template) UnmarshalJSONFrom(dec *jsontext.Decoder) error {
	if dec.PeekKind() == '"' {
		return json.UnmarshalDecode(dec, (*string)(t))
	}
	raw, err := dec.ReadValue()
	if raw.Kind() != 'n' {
		*t = Template(raw)
	}
	return err
}

// Field is a member of a merge patch, which may be absent, null or a value.
type Field[T any] struct {
	Value T
	Given bool
	Null  bool
}

// Set returns a Field that holds v.
func Set[T any](v T) Field[T] { return Field[T]{Value: v, Given: true} }

// Apply stores the field's value in to, if it was given. If it was null, Apply stores reset.
func (f Field[T]) Apply(to *T, reset T) {
	if f.Null {
		*to = reset
	} else if f.Given {
		*to = f.Value
	}
}

// UnmarshalJSONFrom implements json.UnmarshalerFrom.
func (f *Field[T]) UnmarshalJSONFrom(dec *jsontext.Decoder) error {
	f.Given, f.Null = true, dec.PeekKind() == 'n'
	return json.UnmarshalDecode(dec, &f.Value)
}

// Strings is a patch of a map: a nil value removes its key.
type Strings = map[string]*string

// Page selects one page of a list, which is ordered newest first.
type Page struct {
	Before string `json:"before,omitzero" jsonschema:"The id of the last record of the previous page."`
	Limit  int    `json:"limit,omitzero" jsonschema:"How many records to return: 50 by default, at most 200."`
	// Ascending reverses the order, so the page holds the records that are newer than Before. Only some lists obey it.
	Ascending bool `json:"-"`
}
