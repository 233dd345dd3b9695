package egress

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"net"
	"net/netip"
	"strconv"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/errno"
)

// dialer opens every connection. It resolves names itself and dials the exact addresses that the guard
// has checked. If it dialled by name, DNS could return a public address for the check and a private
// one for the connection (DNS rebinding).
type dialer struct {
	guard    Guard
	resolver Resolver
	dial     DialFunc
	proxy    *proxy // nil to connect directly
}

func newDialer(cfg Config, roots *x509.CertPool) (*dialer, error) {
	d := &dialer{guard: cfg.Guard, resolver: cmp.Or[Resolver](cfg.Resolver, net.DefaultResolver), dial: cfg.Dial}
	if d.dial == nil {
		d.dial = new(net.Dialer).DialContext
	}
	if cfg.Proxy != "" {
		var err error
		if d.proxy, err = parseProxy(cfg.Proxy, roots); err != nil {
			return nil, err
		}
	}
	return d, nil
}

// dialFor opens a connection to the origin of an attempt's URL. With TLS, it offers the given protocols.
func (d *dialer) dialFor(ctx context.Context, a *attempt, protocols ...string) (net.Conn, error) {
	ctx, cancel := a.dialContext(ctx)
	defer cancel()
	u, t := a.req.URL, a.transport
	conn, err := d.open(ctx, u)
	if err != nil || u.url.Scheme != "https" {
		return conn, err
	}
	socket := metered(conn)
	config := t.tls.Clone()
	config.ServerName, config.NextProtos = u.url.Hostname(), protocols
	// With Config.Certificates, Go would send nothing unless the server's list of CAs names the issuer.
	// Many servers have an incomplete list, or trust the certificate by its fingerprint.
	config.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) {
		socket.certificateAsked.Store(true)
		return &t.certificate, nil
	}
	secure := tls.Client(conn, config)
	if err := secure.HandshakeContext(ctx); err != nil {
		conn.Close()
		return nil, fail(domain.TLSFailed, "%s", t.describeTLS(err, socket.certificateAsked.Load()))
	}
	a.dialled.Store(socket)
	return secure, nil
}

func (d *dialer) open(ctx context.Context, u *URL) (net.Conn, error) {
	addrs, err := d.resolve(ctx, u.url.Hostname())
	if err != nil {
		return nil, err
	}
	for _, addr := range addrs {
		if err := d.guard.CheckAddr(addr); err != nil {
			return nil, fail(domain.SSRFBlocked, "the name resolves to %v", err)
		}
	}
	port := cmp.Or(u.url.Port(), strconv.Itoa(int(defaultPorts[u.url.Scheme])))
	return firstToConnect(ctx, addrs, func(ctx context.Context, addr netip.Addr) (net.Conn, error) {
		return d.connect(ctx, net.JoinHostPort(addr.String(), port))
	})
}

// resolve returns at least one address, or an error.
func (d *dialer) resolve(ctx context.Context, host string) ([]netip.Addr, error) {
	if addr, err := netip.ParseAddr(host); err == nil {
		return []netip.Addr{addr}, nil
	}
	var found []netip.Addr
	var err error
	if isLocalhost(host) {
		found = d.guard.loopbacks() // RFC 6761 says not to look up localhost in DNS
	} else {
		found, err = d.resolver.LookupNetIP(ctx, "ip", host)
	}
	if exhausted(err) {
		return nil, fmt.Errorf("%w: %w", errExhausted, err)
	}
	if err != nil || len(found) == 0 {
		return nil, fail(domain.DNSFailed, "%s", describeDNS(err))
	}
	addrs := make([]netip.Addr, len(found))
	for i, addr := range found {
		addrs[i] = addr.Unmap() // net.Resolver may give plain IPv4 in its mapped form
	}
	return addrs, nil
}

// connect connects to an address that the guard has allowed, directly or through the proxy.
func (d *dialer) connect(ctx context.Context, address string) (net.Conn, error) {
	first, prefix := address, ""
	if d.proxy != nil {
		first, prefix = d.proxy.address, "the egress proxy could not be reached: "
	}
	conn, err := d.dial(ctx, "tcp", first)
	switch {
	case err != nil && (exhausted(err) || d.outOfPorts(ctx, first, err)):
		return nil, fmt.Errorf("%w: %w", errExhausted, err)
	case err != nil:
		return nil, fail(domain.ConnectFailed, "%s%s", prefix, describeConnect(err))
	case d.proxy != nil:
		return d.proxy.tunnel(ctx, &meteredConn{Conn: conn}, address)
	}
	return &meteredConn{Conn: conn}, nil
}

// outOfPorts reports whether err means that this host has no free local ports.
//
// For an IPv6 address, EADDRNOTAVAIL can also mean that this host has no IPv6 at all. That does not go
// away, so it must count as a failed attempt, or the delivery would be retried for ever. To tell the
// two apart, outOfPorts connects a UDP socket, which sends nothing and fails only if there is no IPv6.
func (d *dialer) outOfPorts(ctx context.Context, address string, err error) bool {
	if !errno.AddressNotAvailable.Matches(err) {
		return false
	}
	if address[0] != '[' {
		return true
	}
	probe, err := d.dial(ctx, "udp", address)
	if err != nil {
		return false
	}
	probe.Close()
	return true
}
