package egress

import (
	"context"
	"errors"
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

var errUploadCut = errors.New("the receiver replied, but did not read the whole request in time")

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
// uploadStall. It reports whether the whole request was written. It returns errUploadCut if it was not the
// receiver that ended the request early, and then the reply must not count.
func (u *upload) wait(ctx context.Context, conn *meteredConn) (complete bool, err error) {
	for before := int64(-1); before != conn.written.Load(); {
		before = conn.written.Load()
		select {
		case <-u.finished:
			if u.complete || ctx.Err() == nil {
				return u.complete, nil
			}
			return false, errUploadCut
		case <-ctx.Done():
			return false, errUploadCut
		case <-time.After(uploadStall):
		}
	}
	return false, nil
}
