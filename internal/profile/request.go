package profile

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

const maxHeaderValue = 8 << 10

var scratchPool = sync.Pool{New: func() any { return new([]byte) }}

// Signing holds the values that one attempt needs for its headers and signature.
type Signing struct {
	AttemptID     domain.ID
	AttemptNumber int
	Now           time.Time
	Secrets       []string // the current one first
	URL           string   // as it is sent, with its suffix and without credentials
	Body          []byte   // from Renderer.Body
}

// Request is what one attempt sends.
type Request struct {
	Header http.Header // by canonical name; a header whose value comes out empty is left out
	Body   []byte

	token string // the signature, if it is a JWT: that grants access, and its claims may hold the URL
}

// Request returns the signed request of one attempt.
func (p *Profile) Request(ctx context.Context, r *Renderer, m Message, s Signing) (Request, error) {
	req, err := p.request(ctx, r, &r.endpoint, m, s, p.sign)
	if r.mayQuoteSecret(err) {
		_, err = p.request(ctx, r, r.masked, m, s, p.sign)
		return Request{}, cmp.Or(err, errSecretValue)
	}
	return req, err
}

// MaskedRequest is like Request, but puts Mask in place of the signature and of each secret parameter.
// It needs no secrets, and s.Body must come from MaskedBody.
func (p *Profile) MaskedRequest(ctx context.Context, r *Renderer, m Message, s Signing) (Request, error) {
	return p.request(ctx, r, cmp.Or(r.masked, &r.endpoint), m, s, func(ctx context.Context, v *expr.Vars, _ []string, _ *[]byte) error {
		v.Signature = Mask
		formatted, err := p.format.Append(ctx, nil, v, maxHeaderValue)
		v.Signatures = string(formatted)
		return err
	})
}

// signer sets v.Signature and v.Signatures.
type signer func(ctx context.Context, v *expr.Vars, secrets []string, scratch *[]byte) error

func (p *Profile) request(ctx context.Context, r *Renderer, endpoint *expr.EndpointVars, m Message, s Signing, sign signer) (req Request, err error) {
	// Each render of the body gets Vars of its own, and so a whole budget.
	with := func(body []byte, signature, signatures string) *expr.Vars {
		v := r.vars(endpoint, m)
		v.AttemptID, v.AttemptNumber, v.Now, v.Method, v.URL = s.AttemptID, s.AttemptNumber, s.Now, p.Method, s.URL
		v.Body, v.BodyIsForm, v.Signature, v.Signatures = body, r.format == domain.BodyForm, signature, signatures
		return v
	}
	if p.BodyPerAttempt && !p.sendsSignature(r.body) {
		return req, errors.New("this delivery's body was made for a profile that sends no signature in the body; replay the event instead")
	}
	// A signature cannot cover itself, so what is signed is the body with an empty signature.
	if req.Body = s.Body; r.perAttempt {
		if req.Body, err = r.render(ctx, with(nil, "", "")); err != nil {
			return req, err
		}
	}
	v := with(req.Body, "", "")
	scratch, _ := scratchPool.Get().(*[]byte)
	defer scratchPool.Put(scratch)
	if p.Signed() {
		if err := sign(ctx, v, s.Secrets, scratch); err != nil {
			return req, fmt.Errorf("signature: %w", err)
		}
	}
	if p.Signature.Claims != "" {
		req.token = v.Signature
	}
	if r.perAttempt && r.body.Mentions("signature") {
		if req.Body, err = r.render(ctx, with(nil, v.Signature, "")); err != nil {
			return req, err
		}
		v = with(req.Body, v.Signature, v.Signatures)
	}
	if req.Header, err = p.header(ctx, v, scratch); err == nil && r.format != p.BodyFormat {
		req.Header.Set("Content-Type", contentTypes[r.format])
	}
	return req, err
}

func (p *Profile) header(ctx context.Context, v *expr.Vars, scratch *[]byte) (http.Header, error) {
	h := make(http.Header, len(p.headers))
	values := make([]string, len(p.headers))
	for i, header := range p.headers {
		value, constant := header.value.Constant()
		if !constant {
			b, err := header.value.Append(ctx, (*scratch)[:0], v, maxHeaderValue)
			if err != nil {
				return nil, fmt.Errorf("header %s: %w", header.key, err)
			}
			*scratch, value = b, string(sanitizeHeaderValue(b))
		}
		if values[i] = value; value != "" {
			h[header.key] = values[i : i+1 : i+1]
		}
	}
	return h, nil
}

// sanitizeHeaderValue replaces control bytes with spaces, in place, and trims the value. Otherwise a
// line break in an event's data could end the header and start another.
func sanitizeHeaderValue(value []byte) []byte {
	for i, c := range value {
		if c < ' ' || c == 0x7f {
			value[i] = ' '
		}
	}
	return bytes.Trim(value, " ")
}

// Credentials returns the texts in req that hold a secret in some encoding, so that they can be masked in
// replies. Masking the secret alone would miss, for example, its base64 in Basic authentication.
func (p *Profile) Credentials(req Request) (words []string) {
	for _, header := range p.headers {
		if !header.confidential {
			continue
		}
		if value := req.Header.Get(header.key); value != "" {
			words = append(words, value[strings.LastIndexByte(value, ' ')+1:])
		}
	}
	if req.token != "" {
		words = append(append(words, req.token), strings.Split(req.token, ".")...)
	}
	return words
}
