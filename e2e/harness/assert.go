package harness

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// Check ends the test if err is not nil.
func Check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Equal fails the test unless got and want are deeply equal.
func Equal[T any](tb testing.TB, what string, got, want T) {
	tb.Helper()
	if !reflect.DeepEqual(got, want) {
		tb.Errorf("%s:\n got %.900s\nwant %.900s", what, fmt.Sprintf("%+v", got), fmt.Sprintf("%+v", want))
	}
}

// Contains fails the test unless text contains part.
func Contains(tb testing.TB, what, text, part string) {
	tb.Helper()
	if !strings.Contains(text, part) {
		tb.Errorf("%s lacks %.200q:\n%.900s", what, part, text)
	}
}

// Lacks fails the test if text contains part.
func Lacks(tb testing.TB, what, text, part string) {
	tb.Helper()
	if strings.Contains(text, part) {
		tb.Errorf("%s has %.200q:\n%.900s", what, part, text)
	}
}
