package egress

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/errno"
)

var errExhausted = errors.New("this host is out of file descriptors, memory or local ports (raise `ulimit -n`, or lower the concurrency)")

// failure describes a failed attempt to the customer. It never includes the text of the underlying
// error, which can contain internal addresses, or parts of the request that the receiver echoed.
type failure struct {
	kind   domain.Failure
	detail string
}

func fail(kind domain.Failure, format string, args ...any) *failure {
	return &failure{kind: kind, detail: fmt.Sprintf(format, args...)}
}

func (f *failure) Error() string { return f.detail }

func (f *failure) sendResult(u *URL) domain.SendResult {
	return domain.SendResult{Error: f.kind, ErrorDetail: u.origin + ": " + f.detail}
}

// classifyError turns an error from the transport into the values that Post returns.
func (a *attempt) classifyError(ctx context.Context, err error) (domain.SendResult, error) {
	u, connected := a.req.URL, a.conn != nil
	f, dialling := errors.AsType[*failure](err)
	switch {
	case errors.Is(err, errExhausted):
		return domain.SendResult{}, fmt.Errorf("connect to %s: %w", u.origin, err)
	case errors.Is(err, errUploadCut):
		f = fail(domain.Timeout, "%v", err)
	case ctx.Err() != nil && connected:
		f = fail(domain.Timeout, "no reply came in time")
	case ctx.Err() != nil:
		f = fail(domain.Timeout, "no connection was made in time")
	case dialling:
	case a.readLeftoverBytes(err):
		f = fail(domain.ConnectionLost, "an earlier reply was longer than it declared; count Content-Length in bytes, and send no body with a 204")
	case invalidHTTP2Reply(err):
		f = fail(domain.ConnectionLost, "the HTTP/2 reply had a header that is invalid or larger than 64 KiB, which hides its status; the next attempt will use HTTP/1.1")
	default:
		f = a.classifyLoss(err)
	}
	return f.sendResult(u), nil
}

// classifyLoss describes a connection that ended after its handshake. That is when a refusal of the client
// certificate arrives in TLS 1.3, or after a renegotiation. Some servers then send no alert, and a reset
// can overtake one.
func (a *attempt) classifyLoss(err error) *failure {
	conn := cmp.Or(a.conn, a.dialled.Load())
	asked := conn != nil && conn.certificateAsked.Load()
	switch {
	case remoteAlert(err) != nil:
		return fail(domain.TLSFailed, "%s", a.transport.describeTLS(err, asked))
	case asked && (a.conn == nil || !a.reused) && !errors.Is(err, errNotHTTP) && !strings.Contains(err.Error(), "stream error"):
		// Node closes like this to refuse a certificate. If none was sent, a crash is the more likely cause.
		if a.transport.certificate.Leaf == nil && (errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)) {
			return fail(domain.ConnectionLost, "%s; if the receiver did not crash, %s", describeLoss(err), a.transport.describeClientCertificate())
		}
		return fail(domain.TLSFailed, "the server closed a new connection without a reply; %s", a.transport.describeClientCertificate())
	}
	return fail(domain.ConnectionLost, "%s", describeLoss(err))
}

// exhausted reports whether err means that this host ran out of file descriptors, memory or ports.
func exhausted(err error) bool {
	dns, isDNS := errors.AsType[*net.DNSError](err)
	if errno.Exhausted.Matches(err) || isDNS && errno.Exhausted.MatchesText(dns.Err) {
		return true
	}
	// With an IPv6 name server, EADDRNOTAVAIL can also mean that this host has no IPv6, so it does not
	// count there.
	return isDNS && errno.AddressNotAvailable.MatchesText(dns.Err) && !strings.HasPrefix(dns.Server, "[")
}

func describeDNS(err error) string {
	dns, ok := errors.AsType[*net.DNSError](err)
	switch {
	case err == nil || ok && dns.IsNotFound:
		return "the name has no address in DNS; check its spelling"
	case ok && dns.IsTimeout:
		return "the name server did not answer in time"
	}
	return "the name could not be looked up"
}

func describeConnect(err error) string {
	switch {
	case errno.Refused.Matches(err):
		return "the connection was refused; check that the server is running, and the port"
	case errno.Unreachable.Matches(err), errno.AddressNotAvailable.Matches(err):
		return "there is no route to the host"
	case errno.TimedOut.Matches(err):
		return "the host did not answer; check its firewall"
	}
	return "the connection could not be opened"
}

func describeLoss(err error) string {
	text := err.Error()
	switch {
	case strings.Contains(text, "request header list larger"):
		return "the request's headers were larger than the receiver accepts"
	case errors.Is(err, errNotHTTP):
		return "the reply was not valid HTTP; check the scheme and the port"
	case errors.Is(err, errReplyHeaderSize):
		return "the reply's headers were larger than 64 KiB"
	case strings.Contains(text, "client connection lost"):
		return "the connection stopped answering"
	case strings.Contains(text, "stream error"), errno.Reset.Matches(err):
		return "the receiver reset the request before replying"
	}
	return "the connection ended before a complete reply came"
}
