package e2e

import (
	"errors"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

var (
	sourcesComment = regexp.MustCompile(`<!-- (.*) -->`)
	quantity       = regexp.MustCompile(`(\d(?:[\d,.]*\d)?) ?(KiB|MiB|minutes|hours|days)?`)
	// Sizes are compared in bytes, and durations in seconds.
	unitSizes = map[string]float64{"": 1, "KiB": 1 << 10, "MiB": 1 << 20, "minutes": 60, "hours": 3600, "days": 24 * 3600}
)

// Each row of the page names the declarations that hold its numbers. TestEveryLimitAtItsEdge checks what the server does at them.
func TestTheLimitsPageHasTheNumbersOfTheCode(t *testing.T) {
	h.Once(t)
	t.Parallel()
	packages, checked := map[string]map[string][]float64{}, 0
	for line := range strings.Lines(readPage(t, "docs/limits.md")) {
		cells := strings.Split(line, "|")
		if len(cells) < 4 {
			continue
		}
		what, limit := cells[1], cells[2]
		stated := quantities(t, sourcesComment.ReplaceAllString(limit, ""))
		var inCode []float64
		if comment := sourcesComment.FindStringSubmatch(limit); comment != nil {
			for name := range strings.FieldsSeq(comment[1]) {
				dot := strings.LastIndex(name, ".")
				dir := name[:dot]
				if packages[dir] == nil {
					packages[dir] = declaredNumbers(t, h.InRepo("internal/"+dir))
				}
				numbers := packages[dir][name[dot+1:]]
				if !slices.ContainsFunc(numbers, func(n float64) bool { return slices.Contains(stated, n) }) {
					t.Errorf("%s: the page has %v, but %s has %v", what, stated, name, numbers)
				}
				inCode = append(inCode, numbers...)
			}
		}
		for _, n := range stated {
			if checked++; !slices.Contains(inCode, n) {
				t.Errorf("%s: %v is in none of the declarations that the row names", what, n)
			}
		}
	}
	if checked < 100 {
		t.Errorf("found only %d numbers on the page", checked)
	}
}

func quantities(t *testing.T, text string) (numbers []float64) {
	t.Helper()
	for _, found := range quantity.FindAllStringSubmatch(text, -1) {
		n, err := strconv.ParseFloat(strings.ReplaceAll(found[1], ",", ""), 64)
		h.Check(t, err)
		numbers = append(numbers, n*unitSizes[found[2]])
	}
	return numbers
}

// declaredNumbers returns the constant numbers in each constant, variable and function of a package, by its name.
// It reads the source, because most limits are not exported.
func declaredNumbers(t *testing.T, dir string) map[string][]float64 {
	t.Helper()
	names, err := filepath.Glob(filepath.Join(dir, "*.go"))
	h.Check(t, err)
	fset := token.NewFileSet()
	var files []*ast.File
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			file, err := parser.ParseFile(fset, name, nil, parser.SkipObjectResolution)
			h.Check(t, err)
			files = append(files, file)
		}
	}
	// Loading the imports would take seconds. Without them the check has errors, but it still evaluates the constants.
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	_, _ = (&types.Config{Importer: onlyTimeUnits{}, Error: func(error) {}}).Check(dir, fset, files, info)

	numbers := map[string][]float64{}
	collect := func(name string, root ast.Node) {
		ast.Inspect(root, func(node ast.Node) bool {
			expr, _ := node.(ast.Expr)
			value := info.Types[expr].Value
			if value != nil && (value.Kind() == constant.Int || value.Kind() == constant.Float) {
				n, _ := constant.Float64Val(value)
				numbers[name] = append(numbers[name], n)
			}
			return value == nil
		})
	}
	for _, file := range files {
		ast.Inspect(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.FuncDecl:
				collect(node.Name.Name, node)
				return false
			case *ast.ValueSpec:
				for i, value := range node.Values {
					collect(node.Names[i].Name, value)
				}
			}
			return true
		})
	}
	return numbers
}

// onlyTimeUnits imports nothing but the units of package time, in seconds.
type onlyTimeUnits struct{}

func (onlyTimeUnits) Import(path string) (*types.Package, error) {
	if path != "time" {
		return nil, errors.ErrUnsupported
	}
	pkg := types.NewPackage(path, path)
	for name, seconds := range map[string]int64{"Second": 1, "Minute": 60, "Hour": 3600} {
		pkg.Scope().Insert(types.NewConst(token.NoPos, pkg, name, types.Typ[types.UntypedInt], constant.MakeInt64(seconds)))
	}
	pkg.MarkComplete()
	return pkg, nil
}
