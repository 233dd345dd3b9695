package server

import (
	"net"

	"golang.org/x/sys/unix"
)

// ignoreNewConnections makes the kernel drop the socket's SYN packets, so that its queue of connections can be emptied
// before it closes. A client sends its SYN again after a second, and is refused then. This needs no privilege.
func ignoreNewConnections(socket *net.TCPListener) {
	const flagsOffset, syn, wholePacket = 13, 0x02, 1<<32 - 1 // the filter sees a packet from its TCP header on
	filter := []unix.SockFilter{
		{Code: unix.BPF_LD | unix.BPF_B | unix.BPF_ABS, K: flagsOffset},
		{Code: unix.BPF_JMP | unix.BPF_JSET | unix.BPF_K, K: syn, Jf: 1},
		{Code: unix.BPF_RET | unix.BPF_K, K: 0},
		{Code: unix.BPF_RET | unix.BPF_K, K: wholePacket},
	}
	program := &unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	// If a sandbox refuses this, the port closes as it does on other systems.
	if raw, err := socket.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) {
			_ = unix.SetsockoptSockFprog(int(fd), unix.SOL_SOCKET, unix.SO_ATTACH_FILTER, program)
		})
	}
}
