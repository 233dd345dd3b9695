// Package listen helps developers who write receivers. It has a local receiver, and it diagnoses why a
// signature does not match.
package listen

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httputil"
	"regexp"
	"strings"

	"golang.org/x/net/http/httpguts"
)

// Capture is a request as a receiver saw it.
type Capture struct {
	Header http.Header
	Body   []byte
}

var (
	byteOrderMark = []byte("\ufeff")
	blankLine     = regexp.MustCompile(`\r?\n\r?\n`)
	requestLine   = regexp.MustCompile(`^[A-Z]+ \S+( HTTP/[0-9.]+)?$`)
)

// ParseRequest reads a raw HTTP request. The body is all that follows the
// headers, whatever Content-Length says, since it may have been altered.
func ParseRequest(raw []byte) (Capture, error) {
	if err := checkEncoding(raw); err != nil {
		return Capture{}, err
	}
	raw = bytes.TrimLeft(bytes.TrimPrefix(raw, byteOrderMark), "\r\n")
	gap := blankLine.FindIndex(raw)
	if gap == nil {
		return Capture{}, errors.New("the capture has no blank line between headers and body; give the whole request, or use --header and --body")
	}
	header, err := ParseHeaders(raw[:gap[0]])
	if err != nil {
		return Capture{}, err
	}
	c := Capture{header, raw[gap[1]:]}
	if strings.EqualFold(header.Get("Transfer-Encoding"), "chunked") {
		// Most capture tools decode the chunks but keep the header, so a body that does not decode is
		// used as it is.
		if body, err := io.ReadAll(httputil.NewChunkedReader(bytes.NewReader(c.Body))); err == nil {
			c.Body = body
		}
	}
	return c, nil
}

// ParseHeaders reads lines of "Name: value", which may follow a request line.
func ParseHeaders(text []byte) (http.Header, error) {
	if err := checkEncoding(text); err != nil {
		return nil, err
	}
	header := http.Header{}
	for i, line := range strings.Split(string(bytes.TrimPrefix(text, byteOrderMark)), "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == ':' || i == 0 && requestLine.MatchString(line) {
			continue
		}
		name, value, found := strings.Cut(line, ":")
		if !found || !httpguts.ValidHeaderFieldName(name) {
			return nil, fmt.Errorf(`line %d of the headers is not of the form "Name: value"; put each header on one line`, i+1)
		}
		header.Add(name, strings.TrimSpace(value))
	}
	return header, nil
}

func checkEncoding(text []byte) error {
	if bytes.HasPrefix(text, []byte{0xff, 0xfe}) || bytes.HasPrefix(text, []byte{0xfe, 0xff}) {
		return errors.New("the capture was saved as UTF-16, which changes its bytes; save it as UTF-8")
	}
	return nil
}
