//go:build slow

package pgtest

func init() { enabled = true }
