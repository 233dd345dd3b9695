package expr

import (
	"regexp"
	"strings"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common"
	"cel.dev/cel-go/common/types/ref"
)

// Limits on sources, in bytes.
const (
	MaxExpression = 4 << 10 // a filter, or one placeholder
	MaxTemplate   = 64 << 10
)

var keywordField = regexp.MustCompile(`input '\.\??(in|true|false|null)'`)

// compiler holds the state that all the expressions of one filter or template share.
type compiler struct {
	src   string
	scope Scope
	uses  []Use

	patternBytes, patternSize int
	weight                    int // estimated memory of the programs compiled so far
}

// Use is a place where a source uses a name, such as "event.id" or "params.summary".
type Use struct {
	Name   string
	offset int
}

// code is one expression, with the offset in the source of each of its bytes. An expression in
// a template has had its JSON escapes decoded, so without the offsets an error would point at
// the wrong column.
type code struct {
	text    string
	offsets []int // nil if text is the whole source
}

func (c code) offset(at int) int {
	if c.offsets == nil {
		return at
	}
	return c.offsets[min(at, len(c.offsets)-1)]
}

// locate turns CEL's line and column into an offset in the source.
func (c code) locate(loc common.Location) int {
	at := 0
	for range loc.Line() - 1 {
		at += strings.IndexByte(c.text[at:], '\n') + 1
	}
	return c.offset(at + len(truncate(c.text[at:], loc.Column())))
}

// program is one compiled expression.
type program struct {
	cel    cel.Program
	result *cel.Type
	nodes  int
}

func (c *compiler) compile(src code) (*program, error) {
	if len(src.text) > MaxExpression {
		return nil, errorAt(c.src, src.offset(0), "the expression is %d bytes and the limit is 4 KiB; shorten it", len(src.text))
	}
	env := environment()
	tree, issues := env.Parse(src.text)
	if issues.Err() != nil {
		return nil, c.firstIssue(src, issues)
	}
	plan, nodes, err := c.prepare(src, tree.NativeRep())
	if err != nil {
		return nil, err
	}
	if tree, issues = env.Check(tree); issues.Err() != nil {
		return nil, c.firstIssue(src, issues)
	}
	compiled, err := env.Program(tree, cel.CustomDecoratorV2(plan.decorate))
	if err != nil {
		return nil, errorAt(c.src, src.offset(0), "%s; simplify the expression", excerpt(err.Error(), 200))
	}
	return &program{compiled, tree.OutputType(), nodes}, nil
}

func (c *compiler) firstIssue(src code, issues *cel.Issues) error {
	issue := issues.Errors()[0]
	msg, _, _ := strings.Cut(issue.Message, " (in container")
	msg, _, _ = strings.Cut(msg, " expecting {")
	hint := "correct the expression"
	switch {
	case strings.HasPrefix(msg, "undeclared reference"):
		hint = "check the spelling and put text in quotes; the names here are " + c.scope.roots()
	case strings.Contains(msg, "no matching overload"):
		hint = "check the arguments, or convert one with text(), int() or double()"
	case strings.Contains(msg, "recursion"):
		hint = "nest or chain less deeply"
	case keywordField.MatchString(msg):
		hint = "a field that is named like a keyword needs brackets, as in data['in']"
	case strings.HasPrefix(msg, "Syntax error"):
		hint = "check quotes and brackets, compare with == and combine with && or ||"
	}
	return errorAt(c.src, src.locate(issue.Location), "%s; %s", excerpt(msg, 200), hint)
}

// run evaluates the program. It first tells the Meter about one step for each node. The budget
// charges only for calls, loops and maps, so thousands of simple filters would otherwise never
// add up to enough to take the org's lock.
func (p *program) run(v *Vars) (ref.Val, error) {
	if !v.budget.meter.spend(p.nodes * stepCost) {
		return nil, ErrBusy
	}
	result, _, err := p.cel.Eval((*activation)(v))
	switch {
	case !v.budget.meter.spend(0): // the work was stopped during the evaluation
		return nil, ErrBusy
	case v.budget.left() < 0:
		return nil, errCost
	case err != nil:
		if bug := recoveredByCEL(err); bug != nil {
			return nil, bug
		}
		return nil, withHint(err)
	}
	return result, nil
}
