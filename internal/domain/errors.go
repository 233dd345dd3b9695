package domain

import (
	"errors"
	"fmt"
	"strings"
	"time"
)

// Kind classifies the errors that are shown to users.
type Kind int

// Each kind has one HTTP status.
const (
	KindInternal Kind = iota
	KindUnreadable
	KindUnauthenticated
	KindForbidden
	KindNotFound
	KindConflict
	KindTooLarge
	KindInvalid
	KindBusy
	KindUnavailable
)

// Error is an error that is safe to show to users. Its message names the cause and how to fix it.
type Error struct {
	Kind       Kind
	Field      string // the invalid input, if there is one
	Message    string // continues the sentence that Field starts, such as "is required"
	RetryAfter time.Duration
	Cause      error // logged, and never shown to users
}

func (e *Error) Error() string {
	if e.Field == "" {
		return e.Message
	}
	return e.Field + ": " + e.Message
}

func (e *Error) Unwrap() error { return e.Cause }

// Errorf returns an Error of the given kind.
func Errorf(kind Kind, field, format string, args ...any) *Error {
	return &Error{Kind: kind, Field: field, Message: fmt.Sprintf(format, args...)}
}

// Invalid returns the error for a field that has a wrong value.
func Invalid(field, format string, args ...any) *Error {
	return Errorf(KindInvalid, field, format, args...)
}

// Forbidden returns the error for a caller who lacks a permission.
func Forbidden(format string, args ...any) *Error {
	return Errorf(KindForbidden, "", format, args...)
}

// NotFound reports a record that does not exist, or that the caller may not see.
func NotFound(what, id string) *Error {
	return Errorf(KindNotFound, "", "there is no %s %.140q here; check the id and the org", what, id)
}

// KindOf returns the kind of err, or KindInternal.
func KindOf(err error) Kind {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Kind
	}
	return KindInternal
}

// Within adds a prefix to the field that err names, so that "url" can become "endpoints[2].url".
func Within(prefix string, err error) error {
	e, ok := errors.AsType[*Error](err)
	if !ok || e.Field == "" || prefix == "" {
		return err
	}
	nested := *e
	nested.Field = prefix + "." + e.Field
	return &nested
}

// Cause returns the error to log. For a KindUnavailable error that is the database's own error, with
// the operations that were added around it, because the message is only advice for API clients. Any
// other error is returned unchanged.
func Cause(err error) error {
	e, ok := errors.AsType[*Error](err)
	if !ok || e.Kind != KindUnavailable || e.Cause == nil {
		return err
	}
	operations := strings.TrimSuffix(err.Error(), e.Error())
	return fmt.Errorf("%s%w", operations, Cause(e.Cause))
}
