package profile

import (
	"bytes"
	"cmp"
	"context"
	"crypto/ed25519"
	"crypto/hmac"
	"crypto/sha1" //nolint:gosec // Older receivers verify HMAC-SHA1, which collisions do not break.
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"net/http"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

const (
	algorithmNone    = "none"
	algorithmEd25519 = "ed25519"

	maxHeaderValue = 8 << 10
)

var hashes = map[string]func() hash.Hash{"hmac-sha1": sha1.New, "hmac-sha256": sha256.New, "hmac-sha512": sha512.New}

var scratchPool = sync.Pool{New: func() any { return new([]byte) }}

// Signing holds the values that one attempt needs for its headers and signature.
type Signing struct {
	AttemptID     domain.ID
	AttemptNumber int
	Now           time.Time
	Secrets       []string // the current one first
	Body          []byte
}

// Header returns the profile's headers for one attempt, signed. A header whose
// value comes out empty is left out.
func (p *Profile) Header(ctx context.Context, r *Renderer, m Message, s Signing) (http.Header, error) {
	h, err := p.header(ctx, vars(&r.endpoint, m), s, p.sign)
	if r.mayQuoteSecret(err) {
		_, err = p.header(ctx, vars(r.masked, m), s, p.sign)
		return nil, cmp.Or(err, errSecretValue)
	}
	return h, err
}

// MaskedHeader is like Header, but puts Mask in place of the signature and of each secret parameter.
// It needs no secrets.
func (p *Profile) MaskedHeader(ctx context.Context, r *Renderer, m Message, s Signing) (http.Header, error) {
	return p.header(ctx, vars(cmp.Or(r.masked, &r.endpoint), m), s, func(ctx context.Context, v *expr.Vars, _ []string, _ *[]byte) error {
		v.Signature = Mask
		formatted, err := p.format.Append(ctx, nil, v, maxHeaderValue)
		v.Signatures = string(formatted)
		return err
	})
}

// signer sets v.Signature and v.Signatures.
type signer func(ctx context.Context, v *expr.Vars, secrets []string, scratch *[]byte) error

func (p *Profile) header(ctx context.Context, v *expr.Vars, s Signing, sign signer) (http.Header, error) {
	v.AttemptID, v.AttemptNumber, v.Timestamp, v.Body = s.AttemptID, s.AttemptNumber, s.Now.Unix(), s.Body
	scratch, _ := scratchPool.Get().(*[]byte)
	defer scratchPool.Put(scratch)
	if p.Signed() {
		if err := sign(ctx, v, s.Secrets, scratch); err != nil {
			return nil, fmt.Errorf("signature: %w", err)
		}
	}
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

// sign sets v.Signature and v.Signatures.
func (p *Profile) sign(ctx context.Context, v *expr.Vars, secrets []string, scratch *[]byte) error {
	if len(secrets) == 0 {
		return errors.New("the endpoint has no secret; rotate its secret to make one")
	}
	if p.Signature.Separator == "" {
		secrets = secrets[:1]
	}
	b, err := p.content.Append(ctx, (*scratch)[:0], v, len(v.Body)+v.SizeLimit())
	if err != nil {
		return err
	}
	end := len(b) // the signatures follow the content in the same buffer
	var current string
	for i, secret := range secrets {
		key, err := p.key(secret)
		if err != nil && i == 0 {
			return err
		}
		if err != nil {
			continue // an old secret of another kind must not stop deliveries
		}
		if v.Signature = p.signature(key, b[:end]); i == 0 {
			current = v.Signature
		} else {
			b = append(b, p.Signature.Separator...)
		}
		if b, err = p.format.Append(ctx, b, v, end+maxHeaderValue); err != nil {
			return err
		}
	}
	*scratch, v.Signature, v.Signatures = b, current, string(b[end:])
	return nil
}

func (p *Profile) signature(key, content []byte) string {
	var sum []byte
	if p.Signature.Algorithm == algorithmEd25519 {
		sum = ed25519.Sign(key, content)
	} else {
		mac := hmac.New(hashes[p.Signature.Algorithm], key)
		mac.Write(content)
		sum = mac.Sum(nil)
	}
	var text [2 * sha512.Size]byte
	if p.Signature.Encoding == "base64" {
		return string(base64.StdEncoding.AppendEncode(text[:0], sum))
	}
	return string(hex.AppendEncode(text[:0], sum))
}
