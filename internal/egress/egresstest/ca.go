// Package egresstest provides a fake network for tests: a private certificate authority, a resolver
// that never queries DNS, and a dialer that connects only to loopback.
package egresstest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// CA is a private certificate authority.
type CA struct {
	File string // its certificate as PEM, for --ca-file
	root tls.Certificate
}

// NewCA returns an authority whose File lasts as long as the test.
func NewCA(tb testing.TB) *CA {
	tb.Helper()
	root := sign(tb, nil, &x509.Certificate{
		Subject:               pkix.Name{CommonName: "Postern test CA " + rand.Text()},
		NotAfter:              time.Now().Add(24 * time.Hour),
		IsCA:                  true,
		BasicConstraintsValid: true,
		KeyUsage:              x509.KeyUsageCertSign,
	})
	file := filepath.Join(tb.TempDir(), "ca.pem")
	if err := os.WriteFile(file, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: root.Certificate[0]}), 0o600); err != nil {
		tb.Fatal(err)
	}
	return &CA{File: file, root: root}
}

// Issue returns a server certificate for the given names and IP addresses.
func (ca *CA) Issue(tb testing.TB, hosts ...string) tls.Certificate {
	tb.Helper()
	return ca.IssueUntil(tb, ca.root.Leaf.NotAfter, hosts...)
}

// IssueUntil is Issue with an expiry, which may be in the past.
func (ca *CA) IssueUntil(tb testing.TB, expiry time.Time, hosts ...string) tls.Certificate {
	tb.Helper()
	template := &x509.Certificate{
		NotAfter:    expiry,
		KeyUsage:    x509.KeyUsageDigitalSignature,
		ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
	}
	for _, host := range hosts {
		if ip := net.ParseIP(host); ip != nil {
			template.IPAddresses = append(template.IPAddresses, ip)
		} else {
			template.DNSNames = append(template.DNSNames, host)
		}
	}
	return sign(tb, &ca.root, template)
}

// sign makes a certificate from template, self-signed if issuer is nil.
func sign(tb testing.TB, issuer *tls.Certificate, template *x509.Certificate) tls.Certificate {
	tb.Helper()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		tb.Fatal(err)
	}
	template.NotBefore = template.NotAfter.Add(-48 * time.Hour)
	if issuer == nil {
		issuer = &tls.Certificate{Leaf: template, PrivateKey: key}
	}
	der, err := x509.CreateCertificate(rand.Reader, template, issuer.Leaf, key.Public(), issuer.PrivateKey)
	if err != nil {
		tb.Fatal(err)
	}
	leaf, err := x509.ParseCertificate(der)
	if err != nil {
		tb.Fatal(err)
	}
	return tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key, Leaf: leaf}
}
