package egress

import (
	"bufio"
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// proxy is a CONNECT proxy. The operator configures it, so the guard does not apply to its address.
type proxy struct {
	address       string
	authorization string
	tls           *tls.Config // nil for http://
}

func parseProxy(raw string, roots *x509.CertPool) (*proxy, error) {
	u, err := ParseURL(raw)
	if err != nil || u.url.RequestURI() != "/" {
		return nil, errors.New("--proxy must look like http://host:port or https://user:password@host:port, with special characters in the password percent-encoded")
	}
	port := cmp.Or(u.url.Port(), strconv.Itoa(int(defaultPorts[u.url.Scheme])))
	p := &proxy{address: u.host + ":" + port, authorization: u.authorization}
	if u.url.Scheme == "https" {
		p.tls = &tls.Config{ServerName: strings.Trim(u.host, "[]"), RootCAs: roots, ClientSessionCache: tls.NewLRUClientSessionCache(1)}
	}
	return p, nil
}

// tunnel asks the proxy on conn for a tunnel to address. It closes conn if that fails. Plain http is
// tunnelled too: if the proxy were given the URL, it would resolve the name again and might get an
// address that the guard has not checked.
func (p *proxy) tunnel(ctx context.Context, conn net.Conn, address string) (net.Conn, error) {
	stop := context.AfterFunc(ctx, func() { conn.Close() })
	tunnel, err := p.negotiate(ctx, conn, address)
	if !stop() {
		return nil, ctx.Err()
	}
	if err != nil {
		conn.Close()
		return nil, err
	}
	return tunnel, nil
}

func (p *proxy) negotiate(ctx context.Context, conn net.Conn, address string) (net.Conn, error) {
	if p.tls != nil {
		secure := tls.Client(conn, p.tls)
		if err := secure.HandshakeContext(ctx); err != nil {
			reason := cmp.Or(describeCertificate(err), "the handshake did not complete; check the scheme and the port in --proxy")
			return nil, fail(domain.ConnectFailed, "TLS to the egress proxy failed%s", domain.ForOperator(reason))
		}
		conn = secure
	}
	head := fmt.Sprintf("CONNECT %s HTTP/1.1\r\nHost: %[1]s\r\n", address)
	if p.authorization != "" {
		head += "Proxy-Authorization: " + p.authorization + "\r\n"
	}
	if _, err := io.WriteString(conn, head+"\r\n"); err != nil {
		return nil, fail(domain.ConnectFailed, "the egress proxy closed the connection")
	}
	reader := bufio.NewReader(io.LimitReader(conn, maxReplyHeader))
	resp, err := http.ReadResponse(reader, &http.Request{Method: http.MethodConnect}) //nolint:bodyclose // the body is the tunnel
	switch {
	case err != nil:
		return nil, fail(domain.ConnectFailed, "the egress proxy gave no valid answer to CONNECT")
	case resp.StatusCode == http.StatusProxyAuthRequired:
		return nil, fail(domain.ConnectFailed, "the egress proxy answered 407%s", domain.ForOperator("check the credentials in --proxy"))
	case resp.StatusCode/100 != 2:
		return nil, fail(domain.ConnectFailed, "the egress proxy answered %d instead of opening a tunnel", resp.StatusCode)
	case reader.Buffered() > 0:
		return nil, fail(domain.ConnectFailed, "the receiver sent data before the request, so it is not an HTTP server; check the port")
	}
	return conn, nil
}
