//go:build !windows

package errno

import "syscall"

// The conditions. Exhausted means that this host is out of file descriptors, memory or ports.
var (
	AddressInUse        = Set{syscall.EADDRINUSE}
	AddressNotAvailable = Set{syscall.EADDRNOTAVAIL}
	BrokenPipe          = Set{syscall.EPIPE}
	Exhausted           = Set{syscall.EMFILE, syscall.ENFILE, syscall.ENOBUFS, syscall.ENOMEM, syscall.EAGAIN}
	Refused             = Set{syscall.ECONNREFUSED}
	Reset               = Set{syscall.ECONNRESET}
	TimedOut            = Set{syscall.ETIMEDOUT}
	Unreachable         = Set{syscall.ENETUNREACH, syscall.EHOSTUNREACH}
)
