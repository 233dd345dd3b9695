package expr

import (
	"cel.dev/cel-go/common/types"
)

// Condition is a filter on JSON that is not an event, such as a receiver's reply. The only name
// that it can use is data. It is safe for concurrent use.
type Condition struct{ program *program }

// CompileCondition compiles a condition. Its errors are of type *SourceError.
func CompileCondition(src string) (*Condition, error) {
	c := compiler{src: src, scope: filterScope}
	compiled, err := c.compile(code{text: src})
	if err != nil {
		return nil, err
	}
	for _, use := range c.uses {
		if use.Name != names[nameData].path {
			return nil, errorAt(src, use.offset, "%s is not known here; the only name is data", use.Name)
		}
	}
	if kind := compiled.result.Kind(); kind != types.BoolKind && kind != types.DynKind {
		return nil, errorAt(src, 0, "this is neither true nor false; compare it, as in data.ok == true")
	}
	return &Condition{compiled}, nil
}

// Match reports whether the condition is true for raw. Any error, such as invalid JSON, counts
// as false. It does not wait for an org's lock: conditions come from the operator's profiles,
// not from customers.
func (c *Condition) Match(raw []byte) bool {
	result, err := c.program.run(&Vars{Data: NewData(raw)})
	return err == nil && result == types.True
}
