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

// Verifier describes how a receiver verifies a profile's requests, using only the request and the key.
// Its patterns are regular expressions with one capturing group. They must mean the same in Go,
// JavaScript and Python, because package snippet copies them into generated code.
type Verifier struct {
	Signature
	Signed     []expr.Part // the signed content; each placeholder is "body" or the name of one of Values
	Values     []Field
	Signatures Field
	Each       string // the pattern that finds each signature in Signatures

	profile *Profile
}

// Field says where a value is in a request.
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
		// Suppose that the profile signs ${sha256(body)} and sends that hash in a header. A verifier
		// that read the hash from the header would never check the body itself. The same goes for the
		// timestamp.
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
		return nil, errors.New("no header holds the signature where a receiver can find it; " +
			"send ${signatures} in a header of its own, with a plain ${signature} in signature.format")
	}
	for _, part := range v.Signed {
		name := part.Placeholder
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

// mayBeTrimmed reports whether the text of parts can begin or end with white space, assuming that
// every placeholder that can be empty is empty. HTTP removes such white space from a header.
func mayBeTrimmed(parts []expr.Part) bool {
	text := templateSource(slices.DeleteFunc(parts, func(p expr.Part) bool { return p.Placeholder != "" && !slices.Contains(neverEmpty, p.Placeholder) }))
	return len(sanitizeHeaderValue([]byte(strings.TrimSpace(text)))) != len(text)
}

// Signs reports whether the signature covers a value, such as "body" or "timestamp".
func (v *Verifier) Signs(name string) bool {
	return slices.Contains(v.Signed, expr.Part{Placeholder: name})
}

// Asymmetric reports whether a receiver verifies with the public key.
func (v *Verifier) Asymmetric() bool { return v.Algorithm == algorithmEd25519 }

// KeyPrefix returns the prefix before the base64 part of the receiver's key. It returns "" if the
// secret's text is used as the key without decoding.
func (v *Verifier) KeyPrefix() string {
	switch v.Secret {
	case secretWhsk:
		return "whpk_"
	case secretWhsecBase64:
		return "whsec_"
	}
	return ""
}
