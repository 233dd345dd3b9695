package cli

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"

	"github.com/alecthomas/kong"

	"github.com/postern-hooks/postern/client"
)

const (
	exitFailure     = 1
	exitUsage       = 2
	exitUnreachable = 3
)

// statusError is an error with an exit status of its own.
type statusError struct {
	error
	status int
}

func usageError(format string, args ...any) error {
	return statusError{fmt.Errorf(format, args...), exitUsage}
}

// isUnreachable reports whether err means that a request to the server got no reply.
func isUnreachable(err error) bool {
	call, ok := errors.AsType[*url.Error](err)
	return ok && call.Op != "parse" && !errors.Is(err, context.Canceled)
}

func isNotFound(err error) bool {
	apiErr, ok := errors.AsType[*client.Error](err)
	return ok && apiErr.Status == http.StatusNotFound
}

// reportError prints the error of a command, and returns the exit status.
func (c console) reportError(command *kong.Node, err error) int {
	status := exitFailure
	if own, ok := errors.AsType[statusError](err); ok {
		status = own.status
	} else if isUnreachable(err) && isClientCommand(command) {
		status, err = exitUnreachable, fmt.Errorf("the server did not answer: %w; check that it runs, and --url", err)
	} else if errors.Is(err, context.Canceled) && isClientCommand(command) {
		err = fmt.Errorf("interrupted: %w", err)
	}
	c.fail(err)
	return status
}
