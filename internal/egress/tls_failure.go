package egress

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/pemtext"
)

// describeTLS explains why a TLS connection failed. asked tells whether the server had asked for a client
// certificate.
func (t *transport) describeTLS(err error, asked bool) string {
	if reason := describeCertificate(err); reason != "" {
		return reason
	}
	if _, ok := errors.AsType[tls.RecordHeaderError](err); ok {
		return "the server does not speak TLS on this port; check the scheme and the port"
	}
	text, alert := "the TLS handshake did not complete", remoteAlert(err)
	if alert != nil {
		text = fmt.Sprintf("the server refused the TLS connection (%v)", alert)
	}
	switch {
	case asked:
		return text + "; " + t.describeClientCertificate()
	case strings.Contains(err.Error(), "protocol version"):
		return text + "; the server must offer TLS 1.2 or later"
	case alert != nil && !strings.Contains(text, "handshake failure") && !strings.Contains(text, "insufficient security"):
		return text
	// Without a common cipher, a server sends one of those two alerts, or just closes the connection.
	case t.legacy:
		return text + "; the server must offer TLS 1.2 or later and one of Postern's ciphers. Even tls.legacyCiphers has no DHE, CBC-SHA384, 3DES or RC4"
	}
	return text + "; the server must offer TLS 1.2 or later. If it has only old ciphers (RSA key exchange or CBC-SHA256), set the endpoint's tls.legacyCiphers"
}

// describeClientCertificate is the advice for a server that asked for a client certificate and then ended the
// connection.
func (t *transport) describeClientCertificate() string {
	switch leaf := t.certificate.Leaf; {
	case leaf == nil:
		return "it asked for a client certificate, and the endpoint has none; set tls.clientCertificate and tls.clientKey"
	case time.Now().After(leaf.NotAfter):
		return "it asked for a client certificate, and the one in tls.clientCertificate expired on " + leaf.NotAfter.Format(time.DateOnly)
	}
	return "it may have refused the client certificate; check that it trusts the issuer of tls.clientCertificate, and that this includes its intermediates"
}

// describeCertificate returns why Go refused a server's certificate, or "" if err is about something else.
// Go exposes some of the causes only as text.
func describeCertificate(err error) string {
	if refused, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return describeVerification(refused.Err)
	}
	switch text := err.Error(); {
	case strings.Contains(text, "negative serial number"):
		return "the certificate has a negative serial number, which is not allowed; reissue it"
	case strings.Contains(text, "failed to parse certificate"):
		return fmt.Sprintf("the certificate cannot be parsed (%s); reissue it", pemtext.X509Reason(text))
	case strings.Contains(text, "keys are insecure"):
		return "the certificate's RSA key is too small; reissue it with a key of 2048 bits or more"
	case strings.Contains(text, "RSA key larger than"):
		return "the certificate's RSA key is larger than 8192 bits; reissue it with a smaller key"
	case strings.Contains(text, "unsupported type of public key"):
		return "the certificate's type of key is not supported; reissue it with an RSA, ECDSA or Ed25519 key"
	case strings.Contains(text, "invalid signature by the server certificate"):
		return "the server's signature does not match its certificate; check that it has the certificate's own key"
	}
	return ""
}

func describeVerification(err error) string {
	if mismatch, ok := errors.AsType[x509.HostnameError](err); ok {
		return describeNames(mismatch.Certificate)
	}
	if invalid, ok := errors.AsType[x509.CertificateInvalidError](err); ok {
		return describeInvalid(invalid)
	}
	_, unknown := errors.AsType[x509.UnknownAuthorityError](err)
	// If a known CA's signature was refused, an UnknownAuthorityError has the cause in its text.
	switch text := err.Error(); {
	case errors.As(err, new(x509.UnhandledCriticalExtension)):
		return "a certificate in the chain has a critical extension that Postern does not know; reissue it without that"
	case strings.Contains(text, "insecure algorithm"):
		return "a certificate in the chain is signed with SHA-1 or MD5, which are insecure; reissue it with SHA-256"
	case strings.Contains(text, "keys are insecure"):
		return "the RSA key of a CA in the chain is too small; use a CA with a key of 2048 bits or more"
	case strings.Contains(text, "cannot sign this kind of certificate"):
		return notACA
	case strings.Contains(text, "algorithm unimplemented"):
		return "a certificate in the chain is signed with an algorithm that is not supported; reissue it with SHA-256"
	case unknown && strings.Contains(text, "verification"):
		return "the certificate names a known CA, but that CA's key did not sign it; if the CA has a new key, update tls.ca or the server's chain"
	case unknown:
		return "the certificate is self-signed, is from a private CA or lacks its intermediates; " +
			"serve a full chain from a public CA, or put the CA in the endpoint's tls.ca" + domain.ForOperator("--ca-file trusts a CA for every endpoint")
	}
	return fmt.Sprintf("the certificate could not be verified (%s); if it is from a private CA, put that in the endpoint's tls.ca", pemtext.X509Reason(err.Error()))
}

const notACA = "the certificate's issuer is not allowed to sign certificates; it needs the basic constraint CA:TRUE and the key usage keyCertSign"

func describeNames(c *x509.Certificate) string {
	const shown = 3
	names := certificateNames(c)
	if len(names) == 0 {
		return "the certificate has no subject alternative name (SAN), and its common name does not count; reissue it with the host name as a SAN"
	}
	list := fmt.Sprintf("%.80q", names[:min(len(names), shown)])
	if list = list[1 : len(list)-1]; len(names) > shown {
		list += fmt.Sprintf(" and %d more", len(names)-shown)
	}
	return "the certificate is not valid for this host name; it is for " + domain.CleanText(list)
}

func describeInvalid(invalid x509.CertificateInvalidError) string {
	switch invalid.Reason {
	case x509.Expired:
		which := "the certificate"
		if invalid.Cert.IsCA {
			which = "a CA certificate in the chain"
		}
		if time.Now().Before(invalid.Cert.NotBefore) {
			return fmt.Sprintf("%s is not valid before %s; check the clock of the machine that issued it", which, invalid.Cert.NotBefore.Format(time.RFC3339))
		}
		return fmt.Sprintf("%s expired on %s; renew it", which, invalid.Cert.NotAfter.Format(time.DateOnly))
	case x509.IncompatibleUsage, x509.CANotAuthorizedForExtKeyUsage:
		return "the extended key usage of the certificate or its CA does not allow a TLS server; reissue it with serverAuth"
	case x509.CANotAuthorizedForThisName:
		return "the name constraints of the certificate's CA do not allow one of its names; use a CA that may sign for them"
	case x509.NotAuthorizedToSign:
		return notACA
	case x509.TooManyIntermediates:
		return "the chain has more intermediates than its CA's path length constraint allows; reissue the certificate from a higher CA"
	}
	return fmt.Sprintf("the certificate is not valid (%s); reissue it", pemtext.X509Reason(invalid.Error()))
}

// remoteAlert returns the TLS alert that the peer sent, if err is one. The text comes from Go and not
// from the peer, so it is safe to show.
func remoteAlert(err error) error {
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "remote error" {
		return op.Err
	}
	return nil
}
