//go:build !linux

package egress

import "net"

// unacknowledged cannot be queried on this system, so every written byte counts as received.
func unacknowledged(net.Conn) int64 { return 0 }
