//go:build slow && !unix

package cluster

import "testing"

func pausedReplica(t *testing.T) { t.Skip("this needs SIGSTOP") }
