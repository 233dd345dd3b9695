package profile

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/expr"
)

// Tolerance is how far a signed timestamp may be from the receiver's clock, either way.
const Tolerance = 5 * time.Minute

// Verifier is how a receiver verifies a request, given nothing else but the key.
// Its patterns have one group, and mean the same in Go, JavaScript and Python.
type Verifier struct {
	Signature
	Signed     []expr.Part // the content; each hole is "body" or the name of one of Values
	Values     []Field
	Signatures Field
	Each       string // the pattern that finds each signature in Signatures

	profile *Profile
}

// Field is the place of a value in a request.
type Field struct {
	Name    string // its expression, such as "event.id"
	Header  string // canonical
	Pattern string // empty if the value is the whole header

	layout string // the header's template, for errors
}

// Verifier works out how to verify the profile's requests, or says why the request alone is not enough.
func (p *Profile) Verifier() (*Verifier, error) {
	if !p.Signed() {
		return nil, errors.New("it does not sign its requests")
	}
	v := &Verifier{Signature: p.Signature, Signed: p.content.Parts(), profile: p}
	for _, name := range []string{"body", "timestamp"} {
		// To take such a value from a header would leave the body, or the time, unchecked.
		if p.content.Mentions(name) && !v.Signs(name) {
			return nil, fmt.Errorf("it signs the %s only within an expression, which a receiver would have to repeat; put a plain ${%[1]s} in signature.content", name)
		}
	}
	if mayBeTrimmed(p.format.Parts()) {
		return nil, errors.New("signature.format can begin or end with white space, which a header may lose; remove that")
	}
	if strings.TrimRight(v.Separator, "0123456789abcdef") != v.Separator {
		return nil, errors.New("signature.separator ends in what could be a digit of the next signature; use a space or a comma")
	}
	l := newLocator(p)
	var found bool
	if v.Signatures, v.Each, found = l.signatures(); !found {
		return nil, errors.New("no header holds the signature where a receiver can pick it out; " +
			"send ${signatures} in a header of its own, with a plain ${signature} in signature.format")
	}
	for _, part := range v.Signed {
		name := part.Hole
		if name == "" || name == "body" || slices.ContainsFunc(v.Values, func(f Field) bool { return f.Name == name }) {
			continue
		}
		field, err := l.value(name)
		if err != nil {
			return nil, err
		}
		v.Values = append(v.Values, field)
	}
	return v, nil
}

// mayBeTrimmed reports whether white space stands at an end of parts once the values that can be empty are.
func mayBeTrimmed(parts []expr.Part) bool {
	text := templateSource(slices.DeleteFunc(parts, func(p expr.Part) bool { return p.Hole != "" && !neverEmpty(p.Hole) }))
	return len(sanitizeHeaderValue([]byte(strings.TrimSpace(text)))) != len(text)
}

// Signs reports whether the signature covers a value, such as "body" or "timestamp".
func (v *Verifier) Signs(name string) bool { return slices.Contains(v.Signed, expr.Part{Hole: name}) }

// Asymmetric reports whether a receiver verifies with the public key.
func (v *Verifier) Asymmetric() bool { return v.Algorithm == algorithmEd25519 }

// KeyPrefix returns what stands before the base64 of the receiver's key, or "" if the secret's text is the key.
func (v *Verifier) KeyPrefix() string {
	switch v.Secret {
	case secretWhsk:
		return "whpk_"
	case secretWhsecBase64:
		return "whsec_"
	}
	return ""
}
