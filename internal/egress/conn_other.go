//go:build !linux

package egress

import "net"

// watchDelay is zero, because on this system only a waiting read notices that a connection was closed.
const watchDelay = 0

// unacknowledged cannot be queried on this system, so every written byte counts as received.
func unacknowledged(net.Conn) int64 { return 0 }

func readable(net.Conn) bool { return false }
