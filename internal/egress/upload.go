package egress

import (
	"context"
	"sync"
	"time"
)

const (
	// smallBody is the largest body that always fits a socket's buffer, so that writing it never waits for
	// the receiver.
	smallBody = 4 << 10
	// uploadStall is how long a receiver that has replied may pause in reading the request.
	uploadStall = 2 * time.Second
)

// upload follows the writing of a large request. A receiver may accept first and read the body later. If
// the attempt ended with the reply, the receiver would get part of the body, and that would count as a success.
type upload struct {
	once     sync.Once
	finished chan struct{} // closed when complete is set
	complete bool
}

func newUpload() *upload { return &upload{finished: make(chan struct{})} }

func (u *upload) finish(complete bool) {
	u.once.Do(func() {
		u.complete = complete
		close(u.finished)
	})
}

// wait returns when writing has ended, when ctx ends, or when nothing has been written to conn for
// uploadStall. It reports whether the whole request was written.
func (u *upload) wait(ctx context.Context, conn *meteredConn) bool {
	for before := int64(-1); before != conn.written.Load(); {
		before = conn.written.Load()
		select {
		case <-u.finished:
			return u.complete
		case <-ctx.Done():
			return false
		case <-time.After(uploadStall):
		}
	}
	return false
}
