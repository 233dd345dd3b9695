package egress

import (
	"errors"
	"net"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// watchDelay is how long an idle connection goes unwatched. It is checked before each use anyway.
const watchDelay = time.Second

// unacknowledged returns how many written bytes the peer has not acknowledged, or 0 if unknown.
func unacknowledged(conn net.Conn) (pending int64) {
	withSocket(conn, func(fd int) {
		if n, err := unix.IoctlGetUint32(fd, unix.SIOCOUTQ); err == nil {
			pending = int64(n)
		}
	})
	return pending
}

// readable reports whether a read is known to return without waiting.
func readable(conn net.Conn) (ready bool) {
	withSocket(conn, func(fd int) {
		_, _, err := unix.Recvfrom(fd, make([]byte, 1), unix.MSG_PEEK|unix.MSG_DONTWAIT)
		ready = !errors.Is(err, unix.EAGAIN) && !errors.Is(err, unix.EINTR)
	})
	return ready
}

// withSocket calls use, if conn is an open socket.
func withSocket(conn net.Conn, use func(fd int)) {
	if socket, ok := conn.(syscall.Conn); ok {
		if raw, err := socket.SyscallConn(); err == nil {
			_ = raw.Control(func(fd uintptr) { use(int(fd)) })
		}
	}
}
