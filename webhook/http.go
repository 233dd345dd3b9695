package webhook

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
)

const defaultMaxBodyBytes = 4 << 20

// VerifyRequest reads a request's body, and returns it if the delivery is genuine
// and recent. A body that was read to its end can be read from r again.
func (v *Verifier) VerifyRequest(r *http.Request) ([]byte, error) {
	var body []byte
	if r.Body != nil {
		var err error
		body, err = io.ReadAll(http.MaxBytesReader(nil, r.Body, cmp.Or(v.MaxBodyBytes, defaultMaxBodyBytes)))
		if large, ok := errors.AsType[*http.MaxBytesError](err); ok {
			return nil, fmt.Errorf("%w: the receiver's limit is %d bytes", ErrTooLarge, large.Limit)
		} else if err != nil {
			return nil, fmt.Errorf("%w: %w", errUnread, err)
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
	}
	if err := v.Verify(r.Header, body); err != nil {
		return nil, err
	}
	return body, nil
}

var errUnread = errors.New("webhook: the body could not be read")

// Middleware passes verified deliveries to next, which can read their bodies as usual. It answers
// other requests with 401, with 413 if the body is too large, or with 400 if it cannot be read. The
// reply gives the reason, which then appears in Postern's delivery log.
func (v *Verifier) Middleware(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r = r.WithContext(r.Context()) // a copy, since a handler may not change its request
		switch _, err := v.VerifyRequest(r); {
		case err == nil:
			next.ServeHTTP(w, r)
		case errors.Is(err, ErrTooLarge):
			http.Error(w, err.Error(), http.StatusRequestEntityTooLarge)
		case errors.Is(err, errUnread):
			http.Error(w, errUnread.Error(), http.StatusBadRequest) // the underlying error can contain internal addresses
		default:
			http.Error(w, err.Error(), http.StatusUnauthorized)
		}
	})
}
