//go:build slow

package interop

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// describeGoPackages has a line for each exported name, field and method of the public packages, with its type.
func describeGoPackages(t *testing.T, root string) string {
	var lines []string
	for _, dir := range []string{"./client", "./webhook"} {
		list := exec.CommandContext(t.Context(), "go", "list", "-export", "-f", "{{.ImportPath}} {{.Export}}", dir)
		list.Dir = root
		out, err := list.Output()
		h.Check(t, err)
		path, compiled, _ := strings.Cut(strings.TrimSpace(string(out)), " ")
		open := func(string) (io.ReadCloser, error) { return os.Open(compiled) }
		pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", open).Import(path)
		h.Check(t, err)
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				lines = append(lines, describeObject(pkg.Name()+"."+name, pkg.Scope().Lookup(name))...)
			}
		}
	}
	return sortedLines(lines)
}

func describeObject(name string, object types.Object) []string {
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("const %s %s = %s", name, typeText(object.Type()), object.Val().ExactString())}
	case *types.Func:
		return []string{fmt.Sprintf("func %s %s", name, typeText(object.Type()))}
	case *types.TypeName:
		return describeType(name, object.Type())
	default:
		return []string{fmt.Sprintf("var %s %s", name, typeText(object.Type()))}
	}
}

func describeType(name string, typ types.Type) (lines []string) {
	// A struct may gain fields. Any other type must stay as it is: a new method in an interface breaks those who implement it.
	if fields, ok := typ.Underlying().(*types.Struct); ok {
		lines = append(lines, "type "+name+" struct")
		for field := range fields.Fields() {
			if field.Exported() {
				lines = append(lines, fmt.Sprintf("field %s.%s %s", name, field.Name(), typeText(field.Type())))
			}
		}
		if types.Comparable(typ) { // a new slice or map field would break ==
			lines = append(lines, "type "+name+" is comparable")
		}
	} else {
		lines = append(lines, "type "+name+" "+typeText(typ.Underlying()))
	}
	for prefix, receiver := range map[string]types.Type{"": typ, "*": types.NewPointer(typ)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if method.Obj().Exported() {
				lines = append(lines, fmt.Sprintf("method (%s%s).%s %s", prefix, name, method.Obj().Name(), typeText(method.Obj().Type())))
			}
		}
	}
	return lines
}

// typeText leaves out the names of a function's parameters and results, which may change.
func typeText(typ types.Type) string {
	signature, ok := typ.(*types.Signature)
	if !ok {
		return types.TypeString(typ, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) (texts []string) {
		for v := range tuple.Variables() {
			texts = append(texts, typeText(v.Type()))
		}
		return texts
	}
	params := list(signature.Params())
	if last := len(params) - 1; signature.Variadic() {
		params[last] = "..." + strings.TrimPrefix(params[last], "[]")
	}
	text := "func"
	for param := range signature.TypeParams().TypeParams() {
		text += "[" + typeText(param.Constraint()) + "]"
	}
	return fmt.Sprintf("%s(%s) (%s)", text, strings.Join(params, ", "), strings.Join(list(signature.Results()), ", "))
}
