package expr

import (
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/interpreter"
)

type (
	step  = interpreter.InterpretableV2
	frame = interpreter.ExecutionFrame
)

// plan lists the nodes of an expression that need special steps, by node id. prepare collects
// it from the syntax tree, because decorate sees only compiled steps, which no longer show
// these facts.
type plan struct {
	loops    map[int64]int       // for a loop's condition: the cost of one iteration
	optional map[int64][]bool    // for a list or map literal: which entries start with ?
	patterns map[int64]operation // for a call of matches(): its compiled pattern
}

// decorate is called by CEL for each step of a program that it builds, and may replace the
// step. This is where the budget is connected:
//
//   - A loop's condition runs once in each iteration, so it charges for the loop's body.
//     Otherwise nested loops that call no function would run without limit.
//   - A call charges for its arguments before it runs.
//   - A map literal keeps the order of its keys. With CEL's own maps, a retry could render
//     different bytes.
func (p *plan) decorate(s step) (step, error) {
	id := s.ID()
	if cost, ok := p.loops[id]; ok {
		return &customStep{id, func(f *frame) ref.Val {
			budgetOf(f).charge(cost)
			return s.Exec(f)
		}}, nil
	}
	switch s := s.(type) {
	case interpreter.InterpretableCall:
		function := s.Function()
		if function == "or" || function == "orValue" || function == operators.NotStrictlyFalse {
			// meteredCall evaluates every argument and stops at an error. These functions must
			// be able to skip an argument or accept an error, and they do no costly work
			// themselves.
			return s, nil
		}
		op, ok := p.patterns[id]
		if !ok {
			op = environment().operations[function]
		}
		return &customStep{id, meteredCall(function, s.Args(), op)}, nil
	case interpreter.InterpretableConstructor:
		if optional, ok := p.optional[id]; ok && s.Type() == types.ListType {
			return &customStep{id, optionalList(s.InitVals(), optional)}, nil
		} else if ok {
			return &customStep{id, orderedMap(s.InitVals(), optional)}, nil
		}
	}
	return s, nil
}

// customStep makes a Go function into a step of a CEL program.
type customStep struct {
	id   int64
	exec func(*frame) ref.Val
}

func (c *customStep) ID() int64             { return c.id }
func (c *customStep) Exec(f *frame) ref.Val { return c.exec(f) }
func (c *customStep) Eval(vars interpreter.Activation) ref.Val {
	return interpreter.EvalActivation(vars, c.exec)
}

// execAll returns the values of steps, or the first error among them.
func execAll(f *frame, steps []step) (values []ref.Val, failure ref.Val) {
	values = make([]ref.Val, len(steps))
	for i, s := range steps {
		if values[i] = s.Exec(f); types.IsError(values[i]) {
			return nil, values[i]
		}
	}
	return values, nil
}

func meteredCall(function string, steps []step, op operation) func(*frame) ref.Val {
	return func(f *frame) ref.Val {
		args, failure := execAll(f, steps)
		if failure != nil {
			return failure
		}
		b := budgetOf(f)
		b.charge(callCost(function, args))
		result := op(b, args)
		if types.IsError(result) {
			b.charge(16 * stepCost) // formatting the error took work, and a loop can ignore the error and repeat it
		}
		return result
	}
}

func orderedMap(steps []step, optional []bool) func(*frame) ref.Val {
	return func(f *frame) ref.Val {
		values, failure := execAll(f, steps)
		if failure != nil {
			return failure
		}
		budgetOf(f).charge(2 * stepCost * (len(values) + 1))
		pairs := values[:0]
		for i, mayBeAbsent := range optional {
			key, ok := mapKey(values[2*i])
			if !ok {
				return types.NewErr("a map's key must be a string, an integer or a bool")
			}
			if value, ok := entry(values[2*i+1], mayBeAbsent); ok {
				pairs = append(pairs, key, value)
			}
		}
		return newObject(pairs, nil)
	}
}
