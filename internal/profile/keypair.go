package profile

import (
	"context"
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/pem"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/pemtext"
)

const (
	newRSABits = 2048
	// An imported key may be as short as Go allows, so that its receivers keep working. Signing with one
	// above the maximum would take a large share of a core.
	minRSABits, maxRSABits = 1024, 4096
	// maxReserved is enough for a full import.
	maxReserved = 128
)

// The types of key pair, as messages name them.
const (
	typeEd25519 = "an Ed25519 key"
	typeP256    = "an ECDSA P-256 key"
	typeRSA     = "an RSA key of 1,024 to 4,096 bits"
)

func (a algorithm) keyType() string {
	switch a.family {
	case familyEd25519:
		return typeEd25519
	case familyECDSA, familyECDSARaw:
		return typeP256
	case familyRSA, familyPSS:
		return typeRSA
	}
	return ""
}

func keyTypeOf(public crypto.PublicKey) string {
	switch k := public.(type) {
	case ed25519.PublicKey:
		return typeEd25519
	case *ecdsa.PublicKey:
		if k.Curve == elliptic.P256() {
			return typeP256
		}
	case *rsa.PublicKey:
		if bits := k.N.BitLen(); bits >= minRSABits && bits <= maxRSABits {
			return typeRSA
		}
	}
	return "a key of another type or size"
}

// ReserveSecrets makes the keys for n later calls of NewSecret, if the profile's keys take long to make. An RSA
// key takes a tenth of a second or more, and inside a transaction that would delay every org. Keys that are
// not used stay for the next caller, so an import that runs out of time gets further when it is repeated.
func (p *Profile) ReserveSecrets(ctx context.Context, n int) {
	// It makes at least one, because concurrent callers may all be counting on the keys that are there.
	for made := 0; p.algorithm.keyType() == typeRSA && (made == 0 || len(p.reserved) < n) && ctx.Err() == nil; made++ {
		select {
		case p.reserved <- generateKey(typeRSA):
		default:
			return
		}
	}
}

func (p *Profile) newPrivateKey() crypto.Signer {
	select {
	case k := <-p.reserved:
		return k
	default:
		return generateKey(p.algorithm.keyType())
	}
}

func generateKey(keyType string) (k crypto.Signer) {
	var err error
	switch keyType {
	case typeRSA:
		k, err = rsa.GenerateKey(rand.Reader, newRSABits)
	case typeP256:
		k, err = ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	default:
		_, k, err = ed25519.GenerateKey(rand.Reader)
	}
	if err != nil {
		panic(err) // the arguments are constants, and rand.Reader never fails
	}
	return k
}

func privatePEM(k crypto.Signer) string {
	der, _ := x509.MarshalPKCS8PrivateKey(k) // it knows every type that a profile accepts
	return string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der}))
}

func publicPEM(k crypto.PublicKey) string {
	der, _ := x509.MarshalPKIXPublicKey(k) // it knows every type that a profile accepts
	return string(pem.EncodeToMemory(&pem.Block{Type: "PUBLIC KEY", Bytes: der}))
}

// publicKeyIn returns the public key in a text, or that of the private key in it. It returns nil if there is neither.
func publicKeyIn(text string) crypto.PublicKey {
	if private, err := pemtext.PrivateKey("", text); err == nil {
		return private.Public()
	}
	return pemtext.PublicKey(text)
}

func (p *Profile) parsePrivateKey(secret string) (key, error) {
	private, err := pemtext.PrivateKey("secret", secret)
	if err != nil {
		return key{}, err
	}
	if given, wanted := keyTypeOf(private.Public()), p.algorithm.keyType(); given != wanted {
		return key{}, domain.Invalid("secret", "is %s, and profile %s signs with %s; give such a key, or leave it out to have one generated", given, p.Name, wanted)
	}
	return key{private: private, public: private.Public()}, nil
}
