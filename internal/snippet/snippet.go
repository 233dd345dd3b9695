// Package snippet writes, from a profile, the code that verifies its signatures.
package snippet

import (
	"embed"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"text/template"

	"github.com/postern-hooks/postern/internal/profile"
)

//go:embed templates
var files embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(files, "templates/*"))
})

// Snippet is a verifier in one language.
type Snippet struct {
	Language string
	Code     string
}

// For returns a verifier in each language, or says why a receiver needs more than the request.
func For(p *profile.Profile) ([]Snippet, error) {
	verifier, err := p.Verifier()
	if err != nil {
		return nil, err
	}
	snippets := make([]Snippet, len(languages))
	for i, l := range languages {
		var code strings.Builder
		if err := templates().ExecuteTemplate(&code, strings.ToLower(l.label)+".tmpl", newView(verifier, l)); err != nil {
			return nil, fmt.Errorf("the %s code could not be written: %w", l.label, err)
		}
		snippets[i] = Snippet{l.label, code.String()}
	}
	return snippets, nil
}

// view is a recipe in one language's words. Text from the profile is in it only as that language's literals.
type view struct {
	Fields []field
	Each   string
	Terms  []term // of the content

	Hash, Encoding, KeyPrefix    string
	Asymmetric, Timed, SignsBody bool
	Seconds                      int
}

type field struct{ Var, Header, Pattern string }

// term is the body, or else a string expression.
type term struct {
	Body bool
	Code string
}

// plainName matches the values whose names make a variable's, with no two alike.
var plainName = regexp.MustCompile(`^(timestamp|(event|org|endpoint|rule|delivery|attempt)\.(id|type|subject|owner|name|number))$`)

func newView(r *profile.Verifier, l language) view {
	v := view{
		Each: l.pattern(r.Each), Hash: strings.TrimPrefix(r.Algorithm, "hmac-"), Encoding: r.Encoding, KeyPrefix: r.KeyPrefix(),
		Asymmetric: r.Asymmetric(), Timed: r.Signs("timestamp"), SignsBody: r.Signs("body"), Seconds: int(profile.Tolerance.Seconds()),
	}
	add := func(name string, f profile.Field) {
		next := field{Var: name, Header: l.quote(strings.ToLower(f.Header))}
		if f.Pattern != "" {
			next.Pattern = l.pattern(f.Pattern)
		}
		v.Fields = append(v.Fields, next)
	}
	vars := map[string]string{}
	for i, f := range r.Values {
		name := fmt.Sprintf("value%d", i+1)
		if plainName.MatchString(f.Name) {
			name = l.variable(f.Name)
		}
		vars[f.Name] = name
		add(name, f)
	}
	add("signatures", r.Signatures)

	for _, part := range r.Signed {
		next := term{Body: part.Hole == "body", Code: vars[part.Hole]}
		if part.Hole == "" {
			next.Code = l.quote(part.Text)
		}
		if last := len(v.Terms) - 1; last >= 0 && !v.Terms[last].Body && !next.Body {
			v.Terms[last] = term{Code: v.Terms[last].Code + " + " + next.Code}
		} else {
			v.Terms = append(v.Terms, next)
		}
	}
	return v
}
