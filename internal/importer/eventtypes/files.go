package eventtypes

import (
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/importer"
	"github.com/postern-hooks/postern/internal/schemadoc"
)

// StandardInput is the path of a document that is not a file.
const StandardInput = "standard input"

const maxFile = 64 << 20

// files holds the documents that have been read, and resolves the references between them.
type files struct {
	root, encoding string
	index          *schemadoc.Index
	byPath         map[string]*node
	paths          map[*node]string // of each document
	outside        []string         // the files that were read from outside root
}

func newFiles(root, encoding string) *files {
	return &files{root: root, encoding: encoding, index: schemadoc.NewIndex(), byPath: map[string]*node{}, paths: map[*node]string{}}
}

func isDocument(path string) bool {
	return slices.Contains([]string{".json", ".yaml", ".yml"}, strings.ToLower(filepath.Ext(path)))
}

func addressOf(path string) *url.URL {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return &url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
}

// load returns the document in a file, which it reads only once.
func (f *files) load(path string) (*node, error) {
	if doc := f.byPath[addressOf(path).Path]; doc != nil {
		return doc, nil
	}
	if info, err := os.Stat(path); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, fmt.Errorf("%s is not a file", path)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if within, err := filepath.Rel(f.root, path); err != nil || !filepath.IsLocal(within) {
		f.outside = append(f.outside, path)
	}
	return f.add(path, file)
}

func (f *files) add(path string, in io.Reader) (*node, error) {
	data, err := io.ReadAll(io.LimitReader(in, maxFile+1))
	if err != nil {
		return nil, err
	}
	doc, err := parse(path, data, f.encoding)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	address := addressOf(path)
	f.byPath[address.Path], f.paths[doc] = doc, path
	f.index.Add(doc, address)
	return doc, nil
}

func parse(path string, data []byte, encoding string) (*node, error) {
	if len(data) > maxFile {
		return nil, fmt.Errorf("the file is larger than %d MiB; split it, and join the parts with $ref", maxFile>>20)
	}
	text, err := importer.Decode(data, encoding, "UTF-8")
	if err != nil {
		return nil, err
	}
	// JSON is not left to the YAML parser, which refuses some of its escapes and forgives some of its mistakes.
	switch start, ext := strings.TrimSpace(text), strings.ToLower(filepath.Ext(path)); {
	case start == "":
		return nil, errors.New("the file is empty")
	case strings.HasPrefix(start, "```"):
		return nil, errors.New("the file starts with a Markdown code fence; remove the lines with ```")
	case start[0] != '{' && start[0] != '[' && ext != ".json":
		return parseYAML(text)
	case ext == ".yaml" || ext == ".yml":
		if doc, err := schemadoc.Parse(text); err == nil {
			return doc, nil
		}
		return parseYAML(text)
	}
	doc, err := schemadoc.Parse(text)
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		line := 1 + strings.Count(text[:min(int(syntax.ByteOffset), len(text))], "\n")
		return nil, fmt.Errorf("line %d is not valid JSON: %w", line, syntax.Err)
	}
	return doc, err
}

func isRef(n *node) bool { return n.Get("$ref").Kind() == schemadoc.String }

// resolve returns what the $ref of from points to. It reads the file that the reference names, if that is needed.
func (f *files) resolve(from *node) (*node, error) {
	if target := f.index.Resolve(from); target != nil {
		return target, nil
	}
	ref, holder := from.Get("$ref").Text(), f.paths[f.index.Document(from)]
	fail := func(format string, args ...any) (*node, error) {
		return nil, fmt.Errorf("the $ref %.200q in %s %s", ref, holder, fmt.Sprintf(format, args...))
	}
	address, fragment, _ := strings.Cut(ref, "#")
	uri, err := url.Parse(strings.ReplaceAll(address, `\`, "/"))
	switch {
	case address == "":
		return fail("points to nothing; correct it")
	case err != nil || uri.Scheme != "" || uri.Host != "" || strings.HasPrefix(uri.Path, "/"):
		return fail("is not a relative path, and nothing is fetched; save that document beside this one, and refer to it by its file name")
	case !isDocument(uri.Path):
		return fail("does not name a .json, .yaml or .yml file")
	}
	path := filepath.Join(filepath.Dir(holder), filepath.FromSlash(uri.Path))
	doc, err := f.load(path)
	if err != nil {
		return fail("cannot be read: %v", err)
	}
	if target := f.index.Find(doc, addressOf(path), fragment); target != nil {
		return target, nil
	}
	return fail("points to nothing in %s; correct it", path)
}

// chain returns n, and then whatever each $ref points to, until a value has none.
func (f *files) chain(n *node) ([]*node, error) {
	links := []*node{n}
	for isRef(n) {
		next, err := f.resolve(n)
		if err != nil {
			return nil, err
		}
		if slices.Contains(links, next) {
			return nil, fmt.Errorf("the $ref %.200q in %s leads only back to itself; correct it", n.Get("$ref").Text(), f.paths[f.index.Document(n)])
		}
		n, links = next, append(links, next)
	}
	return links, nil
}

// follow returns the object that n stands for, which is n itself unless it has a $ref.
func (f *files) follow(n *node) (*node, error) {
	links, err := f.chain(n)
	if err != nil {
		return nil, err
	}
	return links[len(links)-1], nil
}
