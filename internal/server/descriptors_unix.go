//go:build unix

package server

import "syscall"

// connectionLimit returns the limit on incoming connections. It leaves half of the process's file descriptors for
// deliveries and the database.
func connectionLimit() int {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_NOFILE, &limit) != nil {
		return maxConnections
	}
	return int(min(limit.Cur/2, maxConnections))
}
