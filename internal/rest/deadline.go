package rest

import (
	"context"
	"io"
	"time"

	"github.com/postern-hooks/postern/internal/store"
)

// Deadline is the time by which Postern must answer a request. It is store.CallTimeout after the request
// arrived, plus the time that Postern has waited for the client to send the body. A slow upload is not a
// reason for a 503.
type Deadline struct{ at time.Time }

// NewDeadline returns the deadline of a request that has just arrived.
func NewDeadline() *Deadline { return &Deadline{at: time.Now().Add(store.CallTimeout)} }

// Apply returns a context that ends at the deadline. The deadline moves while the body is read, so call
// Apply again after that.
func (d *Deadline) Apply(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithDeadline(ctx, d.at)
}

// Exclude returns a body that moves the deadline by the time that reading it takes.
func (d *Deadline) Exclude(body io.ReadCloser) io.ReadCloser { return timedBody{body, d} }

type timedBody struct {
	io.ReadCloser
	deadline *Deadline
}

func (b timedBody) Read(p []byte) (int, error) {
	began := time.Now()
	n, err := b.ReadCloser.Read(p)
	b.deadline.at = b.deadline.at.Add(time.Since(began))
	return n, err
}
