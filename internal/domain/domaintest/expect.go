// Package domaintest checks the errors that services return.
package domaintest

import (
	"errors"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

var kindNames = map[domain.Kind]string{
	domain.KindUnauthenticated: "unauthenticated", domain.KindForbidden: "forbidden", domain.KindNotFound: "not found",
	domain.KindConflict: "conflict", domain.KindTooLarge: "too large", domain.KindInvalid: "invalid",
}

// Expect fails the test unless err is what want describes: "ok", or the kind of error followed by the
// field that it names, as in "invalid name".
func Expect(tb testing.TB, what string, err error, want string) {
	tb.Helper()
	got := "ok"
	if e, ok := errors.AsType[*domain.Error](err); ok {
		got = strings.TrimSpace(kindNames[e.Kind] + " " + e.Field)
	} else if err != nil {
		got = err.Error()
	}
	if got != want {
		tb.Errorf("%.100s: got %s (%v), want %s", what, got, err, want)
	}
}
