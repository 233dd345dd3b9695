package domain

import "time"

// Replica is one of the processes that share a PostgreSQL database.
type Replica struct {
	ID         int64
	Host       string
	Version    string
	JoinedAt   time.Time
	Live       bool // its lease has not expired
	Leaving    bool
	Partitions int
}
