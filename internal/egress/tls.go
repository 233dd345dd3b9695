package egress

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"os"
)

const tlsSessions = 4096

// Roots returns the system's trusted roots, with those in caFile if one is named.
func Roots(caFile string) (*x509.CertPool, error) {
	// Load the roots at start-up. Go tries to load them only once, and at the first handshake there
	// may be no free file descriptor.
	roots, err := x509.SystemCertPool()
	if err != nil {
		if caFile == "" {
			return nil, fmt.Errorf("load the system's trusted roots (or name some with --ca-file): %w", err)
		}
		roots = x509.NewCertPool()
	}
	if caFile != "" {
		pem, err := os.ReadFile(caFile)
		if err != nil {
			return nil, fmt.Errorf("read --ca-file: %w", err)
		}
		if !roots.AppendCertsFromPEM(pem) {
			return nil, fmt.Errorf("--ca-file %s holds no certificate; it must be PEM, with a BEGIN CERTIFICATE line", caFile)
		}
	}
	return roots, nil
}

func newTLSConfig(roots *x509.CertPool) *tls.Config {
	return &tls.Config{
		RootCAs:            roots,
		MinVersion:         tls.VersionTLS12,
		Renegotiation:      tls.RenegotiateFreelyAsClient, // how servers ask for an optional client certificate
		ClientSessionCache: tls.NewLRUClientSessionCache(tlsSessions),
	}
}

func describeTLS(err error) string {
	if _, ok := errors.AsType[x509.UnknownAuthorityError](err); ok {
		return "the certificate is self-signed, is from a private CA or lacks its intermediates; " +
			"serve a full chain from a public CA, or have the operator trust the CA with --ca-file"
	}
	if _, ok := errors.AsType[x509.HostnameError](err); ok {
		return "the certificate is not valid for this host name"
	}
	if invalid, ok := errors.AsType[x509.CertificateInvalidError](err); ok && invalid.Reason == x509.Expired {
		return "the certificate has expired or is not valid yet"
	}
	if _, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return "the certificate could not be verified; if it is from a private CA, the operator can trust that with --ca-file"
	}
	if _, ok := errors.AsType[tls.RecordHeaderError](err); ok {
		return "the server does not speak TLS on this port; check the scheme and the port"
	}
	if alert := remoteAlert(err); alert != nil {
		return fmt.Sprintf("the server refused the TLS connection (%v)", alert)
	}
	return "the TLS handshake did not complete; the server must offer TLS 1.2 or later"
}

// remoteAlert returns the TLS alert that the peer sent, if err is one. The text comes from Go and not
// from the peer, so it is safe to show.
func remoteAlert(err error) error {
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "remote error" {
		return op.Err
	}
	return nil
}
