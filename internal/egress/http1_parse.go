package egress

import (
	"bufio"
	"errors"
	"io"
	"math"
	"net/http"
	"net/http/httputil"
	"net/textproto"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/http/httpguts"
)

var (
	errNotHTTP          = errors.New("the reply did not start with a status line")
	errReplyHeaderSize  = errors.New("the reply's headers exceeded the limit")
	errUnfinishedHeader = errors.New("its headers were cut off or larger than 64 KiB")
)

// replyParser reads one HTTP/1.1 reply. net/http's parser drops a reply for any flaw in its headers, and
// the receiver would then get an event again that it has accepted. This one fails only if there is no
// status. That is safe because a connection is never reused after a flaw.
type replyParser struct {
	in    *bufio.Reader
	limit io.LimitedReader // between the connection and in

	status int
	http10 bool
	flawed bool // the reply broke a rule of HTTP

	// These are set by readRest.
	body      io.Reader // nil if the headers did not end
	remaining int64     // of a body with a declared length, and otherwise -1
	chunked   bool
	endless   bool // nothing says where the body ends, though the receiver may keep the connection open
	keepAlive bool
	complete  bool // the whole reply has been read
}

func (p *replyParser) start(in *bufio.Reader, conn io.Reader) {
	p.in, p.limit = in, io.LimitedReader{R: conn, N: maxReplyHeader}
	in.Reset(&p.limit)
}

// readStatus reads up to the final status code. It skips informational replies, which count toward the limit.
func (p *replyParser) readStatus() error {
	for {
		err := p.readCode()
		if err == nil {
			if p.status/100 != 1 || p.status == http.StatusSwitchingProtocols {
				return nil
			}
			_, err = p.readHeader()
		}
		switch {
		case err != nil && p.limit.N == 0:
			return errReplyHeaderSize
		case errors.Is(err, io.EOF):
			return io.ErrUnexpectedEOF
		case err != nil:
			return err
		}
	}
}

// readCode reads a status line up to its code, and leaves the rest, which may never end.
func (p *replyParser) readCode() error {
	if err := p.skip("\r\n"); err != nil { // some receivers end a body with a line break that they do not count
		return err
	}
	version, err := p.expect("HTTP/#.# ")
	if err != nil {
		return err
	}
	p.http10 = version < 11
	if err := p.skip(" "); err != nil {
		return err
	}
	if p.status, err = p.expect("###"); err != nil {
		return err
	}
	if next, _ := p.in.Peek(1); len(next) == 1 && next[0] != ' ' {
		if '0' <= next[0] && next[0] <= '9' {
			return errNotHTTP
		}
		p.flawed = p.flawed || next[0] != '\r'
	}
	return nil
}

// skip discards any of the given bytes, which should not be there.
func (p *replyParser) skip(surplus string) error {
	for {
		c, err := p.in.ReadByte()
		if err != nil {
			return err
		}
		if strings.IndexByte(surplus, c) < 0 {
			return p.in.UnreadByte()
		}
		p.flawed = true
	}
}

// expect reads bytes that match pattern, in which # stands for a digit. It returns the digits as one number.
func (p *replyParser) expect(pattern string) (number int, err error) {
	for _, want := range []byte(pattern) {
		switch c, err := p.in.ReadByte(); {
		case err != nil:
			return 0, err
		case want == '#' && '0' <= c && c <= '9':
			number = 10*number + int(c-'0')
		case want == '#' || c != want:
			return 0, errNotHTTP
		}
	}
	return number, nil
}

// readHeader reads the rest of the status line, and the headers.
func (p *replyParser) readHeader() (http.Header, error) {
	if _, err := p.readLine(); err != nil {
		return http.Header{}, err
	}
	return p.readFields()
}

// readFields reads headers or trailers, and skips lines that are neither. After an error it returns
// those that were complete.
func (p *replyParser) readFields() (http.Header, error) {
	header := http.Header{}
	var name string    // of the field that is being read, or "" if there is none
	var parts []string // of its value, one for each line
	for {
		line, err := p.readLine()
		if name != "" && line != "" && (line[0] == ' ' || line[0] == '\t') {
			// An indented line continues the value before it (RFC 9112, section 5.2).
			p.flawed, parts = true, append(parts, textproto.TrimString(line))
			continue
		}
		if name != "" {
			header.Add(name, textproto.TrimString(strings.Join(parts, " ")))
		}
		if line == "" {
			return header, err
		}
		var value string
		name, value = p.splitField(line)
		parts = append(parts[:0], value)
	}
}

// splitField returns no name for a line that is not a field.
func (p *replyParser) splitField(line string) (name, value string) {
	name, value, found := strings.Cut(line, ":")
	if !found || !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
		p.flawed, name = true, textproto.TrimString(name)
	}
	if !found || !httpguts.ValidHeaderFieldName(name) {
		return "", ""
	}
	return name, textproto.TrimString(value)
}

// readLine returns a line without its end, or "" and an error if it has no end.
func (p *replyParser) readLine() (string, error) {
	line, err := p.in.ReadString('\n')
	if err != nil {
		return "", err
	}
	line, proper := strings.CutSuffix(line[:len(line)-1], "\r")
	p.flawed = p.flawed || !proper || strings.Contains(line, "\r")
	return line, nil
}

// readRest reads what follows the status code, up to the body. The caller sets the reply's Body.
func (p *replyParser) readRest() *http.Response {
	header, err := p.readHeader()
	if p.remaining = -1; err == nil {
		p.limit.N = math.MaxInt64
		p.findBody(header)
	}
	return &http.Response{StatusCode: p.status, Header: header, ContentLength: p.remaining}
}

// findBody works out where the body ends. If the headers do not say, it ends with the connection.
func (p *replyParser) findBody(header http.Header) {
	connection, encodings, lengths := header["Connection"], header["Transfer-Encoding"], header["Content-Length"]
	p.keepAlive = p.status >= http.StatusOK && !httpguts.HeaderValuesContainsToken(connection, "close") &&
		(!p.http10 || httpguts.HeaderValuesContainsToken(connection, "keep-alive"))
	p.body = p.in
	switch {
	case p.status < http.StatusOK || p.status == http.StatusNoContent || p.status == http.StatusNotModified:
		// These have no body. If the receiver declares one, it may also send it.
		p.remaining = 0
		p.flawed = p.flawed || len(encodings) > 0 || slices.ContainsFunc(lengths, func(length string) bool { return length != "0" })
	case httpguts.HeaderValuesContainsToken(encodings, "chunked"):
		p.body, p.chunked = httputil.NewChunkedReader(p.in), true
		p.flawed = p.flawed || p.http10 || len(lengths) > 0 || len(encodings) > 1 || !strings.EqualFold(encodings[0], "chunked")
	case len(lengths) > 0:
		length, err := strconv.ParseUint(lengths[0], 10, 63)
		if p.endless = err != nil || slices.ContainsFunc(lengths, func(other string) bool { return other != lengths[0] }); !p.endless {
			p.remaining = int64(length)
		}
		p.flawed = p.flawed || p.endless || len(encodings) > 0
	default:
		p.keepAlive = false
	}
	p.complete = p.remaining == 0
}

// Read reads the body.
func (p *replyParser) Read(buf []byte) (int, error) {
	switch {
	case p.complete:
		return 0, io.EOF
	case p.body == nil:
		return 0, errUnfinishedHeader
	case p.remaining > 0:
		n, err := p.body.Read(buf[:min(int64(len(buf)), p.remaining)])
		p.remaining -= int64(n)
		p.complete = p.remaining == 0
		return n, err
	}
	n, err := p.body.Read(buf)
	if p.complete = errors.Is(err, io.EOF); p.complete && p.chunked {
		p.limit.N = maxReplyHeader
		if _, err := p.readFields(); err != nil { // the body is whole even so
			p.flawed = true
		}
	}
	return n, err
}

// reusable reports whether the next bytes on the connection can only be the reply to another request.
func (p *replyParser) reusable() bool {
	return p.keepAlive && p.complete && !p.flawed && p.in.Buffered() == 0
}
