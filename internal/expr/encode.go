package expr

import (
	"encoding/base64"
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"

	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/domain"
)

func appendTime(b []byte, t time.Time) []byte {
	// The time package has a fast path for RFC3339, but not for a layout with milliseconds.
	b = t.UTC().AppendFormat(b, time.RFC3339)
	ms := t.Nanosecond() / int(time.Millisecond)
	return append(b[:len(b)-1], '.', byte('0'+ms/100), byte('0'+ms/10%10), byte('0'+ms%10), 'Z')
}

func appendQuoted(b []byte, s string) []byte {
	b, _ = jsontext.AppendQuote(b, s) // it fails only on invalid UTF-8, which it has then replaced
	return b
}

// appendEscaped adds s as part of a JSON string.
func appendEscaped(b []byte, s string) []byte {
	start := len(b)
	b = appendQuoted(b, s)
	return append(b[:start], b[start+1:len(b)-1]...)
}

// stringForm returns the text of the values that JSON holds as strings.
func stringForm(v ref.Val) (string, bool) {
	switch v := v.(type) {
	case types.String:
		return string(v), true
	case types.Bytes:
		return base64.StdEncoding.EncodeToString(v), true
	case types.Timestamp:
		return string(appendTime(nil, v.Time)), true
	case types.Duration:
		return domain.FormatDuration(v.Duration), true
	}
	return "", false
}

// textOf returns v as it appears inside longer text: a string without quotes, and anything else as JSON.
func textOf(v ref.Val, limit int) (string, error) {
	if opt, ok := v.(*types.Optional); ok {
		if !opt.HasValue() {
			return "", nil
		}
		return textOf(opt.GetValue(), limit)
	}
	if s, ok := stringForm(v); ok {
		if len(s) > limit {
			return "", errTooLarge
		}
		return s, nil
	}
	b, err := appendJSON(nil, v, limit)
	return string(b), err
}

// appendJSON adds v to b as JSON. It returns errTooLarge soon after b grows beyond limit.
func appendJSON(b []byte, v ref.Val, limit int) ([]byte, error) {
	if len(b) > limit {
		return nil, errTooLarge
	}
	if s, ok := stringForm(v); ok {
		if len(b)+len(s) > limit {
			return nil, errTooLarge
		}
		return appendQuoted(b, s), nil
	}
	switch v := v.(type) {
	case types.Null:
		return append(b, "null"...), nil
	case types.Bool:
		return strconv.AppendBool(b, bool(v)), nil
	case types.Int:
		return strconv.AppendInt(b, int64(v), 10), nil
	case types.Uint:
		return strconv.AppendUint(b, uint64(v), 10), nil
	case types.Double:
		return appendFloat(b, float64(v))
	case *number:
		return append(b, v.raw...), nil
	case *array:
		return append(b, v.raw...), nil
	case *object:
		return appendObject(b, v, limit)
	case traits.Lister:
		return appendList(b, v, limit)
	case *types.Optional:
		if !v.HasValue() {
			return append(b, "null"...), nil
		}
		return appendJSON(b, v.GetValue(), limit)
	}
	return nil, fmt.Errorf("a value of type %s has no JSON form; give a string, number, bool, list or map", v.Type().TypeName())
}

func appendFloat(b []byte, f float64) ([]byte, error) {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return nil, errors.New("the result is not a finite number; check for a division by zero")
	}
	format := byte('f')
	if abs := math.Abs(f); abs != 0 && (abs < 1e-6 || abs >= 1e21) {
		format = 'e'
	}
	return strconv.AppendFloat(b, f, format, -1, 64), nil
}

func appendList(b []byte, list traits.Lister, limit int) (_ []byte, err error) {
	b = append(b, '[')
	for i := range length(list) {
		if i > 0 {
			b = append(b, ',')
		}
		if b, err = appendJSON(b, list.Get(types.Int(i)), limit); err != nil {
			return nil, err
		}
	}
	return append(b, ']'), nil
}

func appendObject(b []byte, o *object, limit int) ([]byte, error) {
	if o.raw != nil {
		return append(b, o.raw...), nil
	}
	b = append(b, '{')
	for i := 0; i < len(o.pairs); i += 2 {
		if i > 0 {
			b = append(b, ',')
		}
		key, err := textOf(o.pairs[i], limit)
		if err != nil {
			return nil, err
		}
		if b, err = appendJSON(append(appendQuoted(b, key), ':'), o.pairs[i+1], limit); err != nil {
			return nil, err
		}
	}
	return append(b, '}'), nil
}
