//go:build !unix

package pgtest

import "os/exec"

func chownToServerUser(string) error { return nil }

func dropRoot(*exec.Cmd) {}
