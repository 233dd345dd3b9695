//go:build !linux

package server

import "net"

// ignoreNewConnections needs Linux. Elsewhere, a connection that is made just as the port closes may be reset.
func ignoreNewConnections(*net.TCPListener) {}
