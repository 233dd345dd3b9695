package e2e

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestOnlyTheOperatorSeesAnAttemptsAdviceForTheOperator(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	untrusted := httptest.NewTLSServer(http.NotFoundHandler())
	t.Cleanup(untrusted.Close)
	w := s.AddRecords("acme", untrusted.URL, "plain")
	replies := func(c *h.Client) []*h.Reply {
		return []*h.Reply{
			c.Get(w.Endpoint.Path), c.Get(acmePath + "/webhook-endpoints"),
			c.Get(w.Endpoint.Path + "/deliveries/" + w.Delivery), c.Post(w.Endpoint.Path+"/test", nil),
		}
	}
	for _, r := range replies(s.Client) {
		h.Contains(t, "the operator's reply", string(r.Body), "--ca-file")
	}
	for _, r := range replies(s.NewKey("admin", "acme", "").Client) {
		h.Contains(t, "a customer's reply", string(r.Body), "tls.ca")
		wantNoOperatorAdvice(t, "a reply", string(r.Body))
	}
	for _, role := range []string{"admin", "member", "read"} {
		c := s.SignIn(role, "acme", "ann")
		for _, pattern := range pages(role) {
			wantNoOperatorAdvice(t, pattern+" as "+role, loadPage(t, c, w.Path(pattern, "acme")).text())
		}
	}
}

// No test can provoke every error, so this one reads the calls that make the errors and details which customers see.
func TestMessagesMarkTheirAdviceForTheOperator(t *testing.T) {
	h.Once(t)
	t.Parallel()
	makers := []string{"domain.Invalid", "domain.Errorf", "domain.Forbidden", "store.Unavailable", "Unavailable", "Invalid", "fail", "t.ErrorAt"}
	operatorsOwn := []string{"cli", "importer", "infer", "listen", "server", "source"}
	called := func(n ast.Node) string {
		call, ok := n.(*ast.CallExpr)
		if !ok {
			return ""
		}
		if in, ok := call.Fun.(*ast.SelectorExpr); ok {
			return nameOfIdent(in.X) + "." + in.Sel.Name
		}
		return nameOfIdent(call.Fun)
	}
	h.Check(t, filepath.WalkDir(h.InRepo("internal"), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && slices.Contains(operatorsOwn, entry.Name()) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			return err
		}
		for n := range ast.Preorder(file) {
			if slices.Contains(makers, called(n)) {
				ast.Inspect(n, func(n ast.Node) bool {
					if text, ok := n.(*ast.BasicLit); ok {
						wantNoOperatorAdvice(t, path, text.Value)
					}
					return !strings.HasSuffix(called(n), "ForOperator")
				})
			}
		}
		return nil
	}))
}

func nameOfIdent(e ast.Expr) string {
	if name, ok := e.(*ast.Ident); ok {
		return name.Name
	}
	return ""
}
