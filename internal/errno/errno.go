// Package errno recognises socket errors on every system. On Windows, the syscall.E… constants are numbers that Go
// invented, which no call returns, so other packages must not compare errors with them.
package errno

import (
	"errors"
	"slices"
	"strings"
	"syscall"
)

// Set is the error numbers with which this system reports one condition.
type Set []syscall.Errno

// Matches reports whether err wraps one of the numbers.
func (s Set) Matches(err error) bool {
	number, ok := errors.AsType[syscall.Errno](err)
	return ok && slices.Contains(s, number)
}

// MatchesText is for an error that keeps only the text of its cause, as a net.DNSError does.
func (s Set) MatchesText(text string) bool {
	return slices.ContainsFunc(s, func(number syscall.Errno) bool { return strings.HasSuffix(text, number.Error()) })
}
