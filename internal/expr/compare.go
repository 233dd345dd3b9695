package expr

import (
	"cmp"
	"strconv"
	"strings"

	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
)

// ordered wraps one of <, <=, > and >=, so that it is exact for integers of any length.
func ordered(usual operation, accepts func(order int) bool) operation {
	return func(b *budget, args []ref.Val) ref.Val {
		if order, ok := b.compareBigInts(args[0], args[1]); ok {
			return types.Bool(accepts(order))
		}
		return usual(b, args)
	}
}

// compareBigInts compares two integers by their digits, if either needs more than 64 bits.
// Compared as doubles, two such integers that differ only in their last digits would be equal.
// ok is false for any other pair of values.
func (b *budget) compareBigInts(x, y ref.Val) (order int, ok bool) {
	_, xHasText := x.(*number)
	_, yHasText := y.(*number)
	if !xHasText && !yHasText {
		return 0, false
	}
	s, t := numberText(x), numberText(y)
	b.charge(len(s) + len(t))
	if s == "" || t == "" || !isInteger(s) || !isInteger(t) {
		return 0, false
	}
	order = cmp.Or(cmp.Compare(len(s), len(t)), strings.Compare(s, t))
	switch {
	case s[0] == '-' && t[0] == '-':
		return -order, true
	case s[0] == '-':
		return -1, true
	case t[0] == '-':
		return 1, true
	}
	return order, true
}

// numberText returns the text of an integer, or of a number from data. For other values it returns "".
func numberText(v ref.Val) string {
	switch v := v.(type) {
	case types.Int:
		return strconv.FormatInt(int64(v), 10)
	case types.Uint:
		return strconv.FormatUint(uint64(v), 10)
	case *number:
		if v.raw == "-0" {
			return "0"
		}
		return v.raw
	}
	return ""
}
