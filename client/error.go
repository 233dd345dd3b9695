package client

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"time"
)

// Error is an error reply from the server.
type Error struct {
	Status int          `json:"status"`
	Detail string       `json:"detail"` // the cause, and how to fix it
	Fields []FieldError `json:"errors,omitzero"`
	// RetryAfter is how long the server asked the client to wait before retrying, or 0.
	RetryAfter time.Duration `json:"-"`
}

// FieldError names an input that is invalid.
type FieldError struct {
	Location string `json:"location"` // such as "body.url"
	Message  string `json:"message"`
}

func (e *Error) Error() string { return fmt.Sprintf("%s (HTTP %d)", e.Detail, e.Status) }

func (e *Error) temporary() bool {
	return e.Status == http.StatusTooManyRequests || e.Status == http.StatusRequestTimeout || e.Status >= http.StatusInternalServerError
}

func readError(resp *http.Response) *Error {
	const most = 1 << 20
	e := &Error{}
	if json.NewDecoder(io.LimitReader(resp.Body, most)).Decode(e) != nil || e.Detail == "" {
		*e = Error{Detail: "the answer is not Postern's; check the server's URL, and any proxy before it"}
	}
	seconds, _ := strconv.ParseUint(resp.Header.Get("Retry-After"), 10, 16)
	e.Status, e.RetryAfter = resp.StatusCode, time.Duration(seconds)*time.Second
	return e
}
