package expr

import (
	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
)

// optionalMacro replaces CEL's optMap or optFlatMap. CEL's versions expand to two copies of
// their target, so each call in a chain would double the size of the program.
func optionalMacro(name string, flat bool) cel.Macro {
	return cel.ReceiverMacro(name, 2, func(f cel.MacroExprFactory, target ast.Expr, args []ast.Expr) (ast.Expr, *cel.Error) {
		if args[0].Kind() != ast.IdentKind {
			return nil, f.NewError(args[0].ID(), name+"() needs a name first, as in "+name+"(x, x + 1)")
		}
		// CEL has no let. A loop over an empty list does the same, by binding the value to the
		// loop's accumulator.
		let := func(name string, value, in ast.Expr) ast.Expr {
			return f.NewComprehension(f.NewList(), "#unused", name, value, f.NewLiteral(types.False), f.NewIdent(name), in)
		}
		const held = "@optional"
		result := let(args[0].AsIdent(), f.NewCall("dyn", f.NewMemberCall("value", f.NewIdent(held))), args[1])
		if !flat {
			result = f.NewCall("optional.of", result)
		}
		present := f.NewMemberCall("hasValue", f.NewIdent(held))
		return let(held, target, f.NewCall(operators.Conditional, present, result, f.NewCall("optional.none"))), nil
	})
}

// entry returns the value of an item in a list or map literal. It returns false for an item
// that starts with ? and has no value, which is left out.
func entry(value ref.Val, mayBeAbsent bool) (ref.Val, bool) {
	if opt, ok := value.(*types.Optional); ok && mayBeAbsent {
		if !opt.HasValue() {
			return nil, false
		}
		return opt.GetValue(), true
	}
	return value, true
}

// optionalList builds a list literal that has items starting with ?. If such an item is not an
// optional, CEL's own version prints all of it into an error message, however large it is and
// without a charge.
func optionalList(steps []step, optional []bool) func(*frame) ref.Val {
	return func(f *frame) ref.Val {
		values, failure := execAll(f, steps)
		if failure != nil {
			return failure
		}
		items := values[:0]
		for i, mayBeAbsent := range optional {
			if item, ok := entry(values[i], mayBeAbsent); ok {
				items = append(items, item)
			}
		}
		return newList(items)
	}
}
