package domain

import "time"

// Replica is one of the processes that share a PostgreSQL database.
type Replica struct {
	ID         int64
	Host       string
	Version    string
	RenewedAt  time.Time
	JoinedAt   time.Time
	Live       bool // its lease has not expired
	Leaving    bool
	Ready      bool // it can read and write, so it gets a share of the partitions
	Self       bool // it is this process
	Partitions int
	Problems   []Problem // at its last heartbeat
}

// Problem is something that is wrong with a server now. Replicas store it as JSON, so the tags must not
// change.
type Problem struct {
	Kind    string    `json:"kind"`
	Message string    `json:"message"`
	Cause   string    `json:"cause"` // the latest error
	Since   time.Time `json:"since"`
	Warning bool      `json:"warning,omitzero"` // nothing has stopped yet
	Host    string    `json:"-"`                // the replica that has it, or empty for this process
}
