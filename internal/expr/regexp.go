package expr

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"

	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
)

// Limits on all the patterns of one filter or template together.
const (
	maxPatternBytes = 2 << 10
	maxPatternSize  = 10_000
)

var errPatterns = errors.New("the patterns are too large; the limit is 2 KiB and about 10,000 states, so use fewer or shorter ones, or smaller {n} counts")

// pattern compiles the second argument of matches().
func (c *compiler) pattern(source string) (operation, error) {
	if c.patternBytes += len(source); c.patternBytes > maxPatternBytes {
		return nil, errPatterns
	}
	if c.patternSize += classSize(source); c.patternSize > maxPatternSize {
		return nil, errPatterns
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err != nil {
		return nil, fmt.Errorf("%s; patterns use RE2 syntax", excerpt(err.Error(), 200))
	}
	size := patternSize(tree)
	if c.patternSize += size; c.patternSize > maxPatternSize {
		return nil, errPatterns
	}
	c.weight += (size + classSize(source)) * stateWeight
	// The empty group at the start stops Go from building its one-pass matcher. That matcher
	// copies a character class for every state, which takes megabytes for ^\pL{400}$.
	re, err := regexp.Compile("()" + source)
	if err != nil {
		return nil, err
	}
	return func(b *budget, args []ref.Val) ref.Val {
		s, ok := args[0].(types.String)
		if !ok {
			return wrongTypes("matches", args)
		}
		b.charge(product(len(s)+1, 2*size)) // in the worst case, every state is active at every byte
		return types.Bool(re.MatchString(string(s)))
	}, nil
}

var (
	ignoresCase  = regexp.MustCompile(`\(\?[msU]*i`)
	unicodeClass = regexp.MustCompile(`\\[pP]`)
	wideRange    = regexp.MustCompile(`-(\\x\{|[^\x00-\x{7ff}])`)
)

// classSize estimates, as a number of states, the cost of character classes that are slow even
// to parse. It reads the source text because the limit must apply before parsing. For example,
// with (?i) the parser visits every character in a range.
func classSize(source string) int {
	size := 100 * len(unicodeClass.FindAllString(source, -1))
	if ignoresCase.MatchString(source) {
		size += 2000 * len(wideRange.FindAllString(source, -1))
	}
	return size
}

// patternSize estimates the states of a pattern before they are built.
func patternSize(re *syntax.Regexp) int {
	size := 1
	switch re.Op {
	case syntax.OpLiteral:
		size = len(re.Rune)
	case syntax.OpCharClass:
		size += len(re.Rune) / 64
	}
	for _, sub := range re.Sub {
		size += patternSize(sub)
	}
	if re.Op == syntax.OpRepeat {
		return product(size, max(re.Min, re.Max, 1))
	}
	return size
}
