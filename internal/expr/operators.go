package expr

import (
	"math"
	"strings"

	"cel.dev/cel-go/common/functions"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"
)

// operation implements a function or operator. In a call such as x.f(y), x is the first argument.
type operation func(b *budget, args []ref.Val) ref.Val

func wrongTypes(function string, args []ref.Val) ref.Val {
	kinds := make([]string, len(args))
	for i, arg := range args {
		kinds[i] = arg.Type().TypeName()
	}
	return types.NewErr("no such overload: %s on (%s)", strings.Trim(function, "_@"), strings.Join(kinds, ", "))
}

// builtIn calls one of CEL's own functions.
func builtIn(o *functions.Overload) operation {
	return func(_ *budget, args []ref.Val) ref.Val {
		for i, arg := range args {
			args[i] = unwrapNumber(arg)
		}
		switch {
		case o.OperandTrait != 0 && !args[0].Type().HasTrait(o.OperandTrait):
		case len(args) == 1 && o.Unary != nil:
			return o.Unary(args[0])
		case len(args) == 2 && o.Binary != nil:
			return o.Binary(args[0], args[1])
		case o.Function != nil:
			return o.Function(args...)
		}
		return wrongTypes(o.Operator, args)
	}
}

// override replaces some of CEL's operations. The originals would walk lists without charging
// the budget, lose digits of a long number, or treat 3 and 3.0 as different, which JSON does
// not.
func override(ops map[string]operation) {
	ops[operators.Equals] = func(b *budget, a []ref.Val) ref.Val { return types.Bool(b.equal(a[0], a[1])) }
	ops[operators.NotEquals] = func(b *budget, a []ref.Val) ref.Val { return types.Bool(!b.equal(a[0], a[1])) }
	ops[operators.Less] = ordered(ops[operators.Less], func(order int) bool { return order < 0 })
	ops[operators.LessEquals] = ordered(ops[operators.LessEquals], func(order int) bool { return order <= 0 })
	ops[operators.Greater] = ordered(ops[operators.Greater], func(order int) bool { return order > 0 })
	ops[operators.GreaterEquals] = ordered(ops[operators.GreaterEquals], func(order int) bool { return order >= 0 })
	ops[operators.In] = in
	ops["join"] = join
	for _, operator := range []string{operators.Add, operators.Subtract, operators.Multiply, operators.Divide, operators.Modulo} {
		ops[operator] = arithmetic(operator, ops[operator])
	}
	ops[operators.Add] = concatenate(ops[operators.Add])
	toString := ops["string"]
	ops["string"] = func(b *budget, args []ref.Val) ref.Val {
		if n, ok := args[0].(*number); ok {
			return types.String(n.raw)
		}
		return toString(b, args)
	}
}

func in(b *budget, args []ref.Val) ref.Val {
	switch within := args[1].(type) {
	case *object:
		return within.Contains(args[0])
	case traits.Lister:
		for i := range types.Int(length(within)) {
			if b.equalItems(args[0], within.Get(i)) {
				return types.True
			}
		}
		return types.False
	}
	return wrongTypes(operators.In, args)
}

// concatenate makes + copy lists and charge for each item. CEL would only link the two lists,
// so an expression could double a list again and again at almost no cost.
func concatenate(add operation) operation {
	return func(b *budget, args []ref.Val) ref.Val {
		x, xIsList := args[0].(traits.Lister)
		y, yIsList := args[1].(traits.Lister)
		if !xIsList || !yIsList {
			return add(b, args)
		}
		b.charge(product(length(y), stepCost))
		if _, growing := x.(traits.MutableLister); growing {
			return x.Add(y)
		}
		b.charge(product(length(x), stepCost))
		items := make([]ref.Val, 0, length(x)+length(y))
		for _, list := range []traits.Lister{x, y} {
			for i := range types.Int(length(list)) {
				items = append(items, list.Get(i))
			}
		}
		return newList(items)
	}
}

// arithmetic keeps results that are integers exact, and uses doubles for the rest: 7 / 2 is 3.5.
func arithmetic(operator string, exact operation) operation {
	return func(b *budget, args []ref.Val) ref.Val {
		x, xOK := toFloat(args[0])
		y, yOK := toFloat(args[1])
		if !xOK || !yOK {
			return exact(b, args)
		}
		if y == 0 && (operator == operators.Divide || operator == operators.Modulo) {
			return types.NewErr("division by zero")
		}
		if alignIntegers(args) {
			modder, _ := args[0].(traits.Modder)
			if operator != operators.Divide || modder.Modulo(args[1]).Equal(types.IntZero) == types.True {
				return exact(b, args)
			}
		}
		switch operator {
		case operators.Add:
			return types.Double(x + y)
		case operators.Subtract:
			return types.Double(x - y)
		case operators.Multiply:
			return types.Double(x * y)
		case operators.Divide:
			return types.Double(x / y)
		}
		// math.Mod loops once for each bit of difference between the exponents of x and y.
		b.charge(product(max(math.Ilogb(x)-math.Ilogb(y), 0)&0xfff, 8))
		return types.Double(math.Mod(x, y))
	}
}

// alignIntegers converts two integers to the same type, int or uint, and reports whether that was possible.
func alignIntegers(args []ref.Val) bool {
	x, y := args[0].Type(), args[1].Type()
	if x == types.DoubleType || y == types.DoubleType {
		return false
	}
	if x == y {
		return true
	}
	for _, t := range []ref.Type{types.IntType, types.UintType} {
		if a, b := args[0].ConvertToType(t), args[1].ConvertToType(t); !types.IsError(a) && !types.IsError(b) {
			args[0], args[1] = a, b
			return true
		}
	}
	return false
}

func toFloat(v ref.Val) (float64, bool) {
	switch n := unwrapNumber(v).(type) {
	case types.Int:
		return float64(n), true
	case types.Uint:
		return float64(n), true
	case types.Double:
		return float64(n), true
	}
	return 0, false
}
