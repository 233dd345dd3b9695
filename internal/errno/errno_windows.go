package errno

import "golang.org/x/sys/windows"

// The conditions. An overlapped call may report one with a system error instead of Winsock's.
var (
	AddressInUse = Set{windows.WSAEADDRINUSE}
	// AddressNotAvailable is empty, because callers take it for a lack of local ports. Windows's error of that name
	// means a remote address that is not valid.
	AddressNotAvailable = Set{}
	BrokenPipe          = Set{windows.WSAECONNABORTED, windows.WSAESHUTDOWN, windows.ERROR_CONNECTION_ABORTED}
	// Exhausted has WSAEADDRINUSE, which is how a dial fails when no local port is free.
	Exhausted   = Set{windows.WSAEMFILE, windows.WSAENOBUFS, windows.WSAEADDRINUSE, windows.ERROR_NOT_ENOUGH_MEMORY, windows.ERROR_NO_SYSTEM_RESOURCES}
	Refused     = Set{windows.WSAECONNREFUSED, windows.ERROR_CONNECTION_REFUSED}
	Reset       = Set{windows.WSAECONNRESET, windows.ERROR_NETNAME_DELETED}
	TimedOut    = Set{windows.WSAETIMEDOUT, windows.ERROR_SEM_TIMEOUT}
	Unreachable = Set{windows.WSAENETUNREACH, windows.WSAEHOSTUNREACH, windows.WSAEADDRNOTAVAIL, windows.ERROR_NETWORK_UNREACHABLE, windows.ERROR_HOST_UNREACHABLE}
)
