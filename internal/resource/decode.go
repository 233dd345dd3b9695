package resource

import (
	"bytes"
	"encoding/binary"
	"errors"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/domain"
)

// Duplicate names and unpaired surrogate escapes are allowed, because they are valid
// JSON and an event's data must be delivered as it was written. AllowInvalidUTF8 is
// needed for the escapes; toUTF8 has already checked the raw bytes.
var decoding = json.JoinOptions(json.RejectUnknownMembers(true), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))

// Decode reads a user's JSON, in UTF-8, or in UTF-16 with a byte-order mark. Its errors
// name the field or the position. They never quote a value, which might be a secret.
func Decode[T any](text []byte, to *T) error {
	if len(text) > longText {
		return decode(text, to, decodingLong)
	}
	return decode(text, to, decoding)
}

var decodingLeniently = json.JoinOptions(decoding, json.RejectUnknownMembers(false))

// DecodeLeniently is like Decode, but ignores unknown fields. It is for another vendor's API that does so.
func DecodeLeniently[T any](text []byte, to *T) error { return decode(text, to, decodingLeniently) }

func decode[T any](text []byte, to *T, options json.Options) error {
	text, err := toUTF8(text)
	if err != nil {
		return err
	}
	if err = json.Unmarshal(text, to, options); err == nil {
		return nil
	}
	if domainErr, ok := errors.AsType[*domain.Error](err); ok {
		return domainErr
	}
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		if strings.Count(string(syntax.JSONPointer), "/") > 2*domain.MaxDepth {
			return domain.Invalid("data", "is nested more than %d deep; flatten it", domain.MaxDepth)
		}
		before := text[:min(int(syntax.ByteOffset), len(text))]
		line, column := 1+bytes.Count(before, []byte("\n")), 1+utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])
		return unreadable("is not valid JSON at line %d, column %d (%v); check its quotes, commas and brackets", line, column, syntax.Err)
	}
	semantic, ok := errors.AsType[*json.SemanticError](err)
	if !ok {
		return unreadable("cannot be read as JSON")
	}
	field := fieldAt(semantic.JSONPointer)
	if errors.Is(err, json.ErrUnknownName) {
		return domain.Invalid(field, "is not a field here; use one of %s", strings.Join(FieldNames(semantic.GoType), ", "))
	}
	if field == "" {
		return domain.Invalid("", "the body must be a JSON object")
	}
	return domain.Invalid(field, "must be %s", describe(semantic.GoType))
}

func unreadable(format string, args ...any) error {
	return domain.Errorf(domain.KindUnreadable, "", "the body "+format, args...)
}

func toUTF8(text []byte) ([]byte, error) {
	switch {
	case bytes.HasPrefix(text, []byte{0xff, 0xfe}):
		return fromUTF16(text[2:], binary.LittleEndian)
	case bytes.HasPrefix(text, []byte{0xfe, 0xff}):
		return fromUTF16(text[2:], binary.BigEndian)
	case bytes.IndexByte(text[:min(len(text), 2)], 0) >= 0:
		return nil, unreadable("looks like UTF-16 without a byte-order mark; send it as UTF-8")
	case !utf8.Valid(text):
		return nil, unreadable("is not valid UTF-8; convert it from the encoding that it was saved in")
	}
	return bytes.TrimPrefix(text, []byte("\ufeff")), nil
}

// fromUTF16 returns an error for invalid input. The decoder in x/text would replace it silently.
func fromUTF16(text []byte, order binary.ByteOrder) ([]byte, error) {
	out := make([]byte, 0, len(text)/2)
	for len(text) >= 2 {
		r, size := rune(order.Uint16(text)), 2
		if utf16.IsSurrogate(r) {
			if len(text) < 4 {
				break
			}
			if r, size = utf16.DecodeRune(r, rune(order.Uint16(text[2:]))), 4; r == utf8.RuneError {
				break
			}
		}
		out, text = utf8.AppendRune(out, r), text[size:]
	}
	if len(text) > 0 {
		return nil, unreadable("is not valid UTF-16, although its byte-order mark says so; send it as UTF-8")
	}
	return out, nil
}

// fieldAt writes /events/2/type as events[2].type.
func fieldAt(pointer jsontext.Pointer) string {
	var field string
	for token := range pointer.Tokens() {
		if _, err := strconv.Atoi(token); err == nil && field != "" {
			field += "[" + token + "]"
		} else {
			field += "." + token[:min(len(token), 128)]
		}
	}
	return domain.CleanText(strings.TrimPrefix(field, "."))
}

// FieldNames lists the JSON names of a struct's fields.
func FieldNames(t reflect.Type) []string {
	var names []string
	for _, f := range reflect.VisibleFields(t) {
		if name := FieldName(f); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// FieldName is the JSON name of f, or "" if it has none.
func FieldName(f reflect.StructField) string {
	if name, _, _ := strings.Cut(f.Tag.Get("json"), ","); name != "-" {
		return name
	}
	return ""
}

// TimeExample describes the format of a time, for error messages.
const TimeExample = "an RFC 3339 time, such as 2026-01-31T09:00:00Z"

func describe(t reflect.Type) string {
	switch {
	case t == nil:
		return "of another type"
	case t == reflect.TypeFor[Time]() || t == reflect.TypeFor[time.Time]():
		return TimeExample
	}
	switch t.Kind() {
	case reflect.Bool:
		return "true or false"
	case reflect.String:
		return "a string"
	case reflect.Int, reflect.Int64:
		return "a whole number"
	case reflect.Float64:
		return "a number"
	case reflect.Slice:
		return "a list"
	default:
		return "an object"
	}
}
