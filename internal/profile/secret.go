package profile

import (
	"bytes"
	"crypto/ed25519"
	"crypto/rand"
	"encoding/base64"
	"encoding/hex"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/postern-hooks/postern/internal/domain"
)

// The kinds of secret.
const (
	secretHex           = "hex"
	secretWhsecHex      = "whsec-hex"
	secretWhsecBase64   = "whsec-base64"
	secretHexDecoded    = "hex-decoded"
	secretBase64Decoded = "base64-decoded"
	secretWhsk          = "whsk-base64" // only for ed25519
	secretPEM           = "pem"         // for any algorithm with a key pair
)

var secretKinds = []string{secretHex, secretWhsecHex, secretWhsecBase64, secretHexDecoded, secretBase64Decoded, secretWhsk, secretPEM}

const maxSecret, maxPEM = 1024, 8 << 10

// secretBytes is how many random bytes a generated secret has.
const secretBytes = 32

// NewSecret generates a secret, or returns "" for an unsigned profile. An RSA key takes long to make,
// so call ReserveSecrets before a transaction that calls this.
func (p *Profile) NewSecret() string {
	key := make([]byte, secretBytes)
	_, _ = rand.Read(key) // it never fails
	switch p.Signature.Secret {
	case secretHex, secretHexDecoded:
		return hex.EncodeToString(key)
	case secretWhsecHex:
		return "whsec_" + hex.EncodeToString(key)
	case secretBase64Decoded:
		return base64.StdEncoding.EncodeToString(key)
	case secretWhsecBase64:
		return "whsec_" + base64.StdEncoding.EncodeToString(key)
	case secretWhsk:
		return "whsk_" + base64.StdEncoding.EncodeToString(ed25519.NewKeyFromSeed(key))
	case secretPEM:
		return privatePEM(p.newPrivateKey())
	}
	return ""
}

// ThrowawaySecret returns a secret that no endpoint has, for previews.
func (p *Profile) ThrowawaySecret() string { return p.throwaway() }

// CheckSecret says what is wrong with an imported secret, without quoting it.
func (p *Profile) CheckSecret(secret string) error {
	limit, isPEM := maxSecret, p.Signature.Secret == secretPEM
	if isPEM {
		limit = maxPEM
	}
	switch {
	case !p.Signed():
		return domain.Invalid("secret", "is not used, because profile %s does not sign; leave it out, or choose a profile that signs", p.Name)
	case secret == "" || len(secret) > limit:
		return domain.Invalid("secret", "must be 1 to %d bytes; leave it out to have one generated", limit)
	case !utf8.ValidString(secret) || !isPEM && strings.ContainsFunc(secret, unicode.IsControl):
		return domain.Invalid("secret", "must be text without control characters; look for a line break at its end")
	}
	k, err := p.key(secret)
	switch size := len(k.shared); {
	case err != nil:
		return err
	case size < p.KeyBytes.Min:
		return domain.Invalid("secret", "is a key of %d bytes, and profile %s needs at least %d; leave it out to have one generated", size, p.Name, p.KeyBytes.Min)
	case size > p.KeyBytes.Max && p.KeyBytes.Max > 0:
		return domain.Invalid("secret", "is a key of %d bytes, and profile %s takes at most %d; leave it out to have one generated", size, p.Name, p.KeyBytes.Max)
	}
	return nil
}

// CleanSecret returns an imported secret in the form that is stored and shown. The key stays the same.
// A secret that is not valid is returned as it is, for CheckSecret to refuse.
func (p *Profile) CleanSecret(secret string) string {
	if p.CheckSecret(secret) != nil {
		return secret
	}
	switch k, _ := p.key(secret); p.Signature.Secret {
	case secretWhsecBase64:
		// Some official Standard Webhooks libraries refuse base64 whose padding is missing or too long.
		return strings.TrimSuffix(secret, strings.TrimPrefix(secret, "whsec_")) + base64.StdEncoding.EncodeToString(k.shared)
	case secretPEM:
		return privatePEM(k.private)
	}
	return secret
}

// key converts a secret to the signing key.
func (p *Profile) key(secret string) (key, error) {
	const asText = "if your receivers use the text itself as the key, encode that text as"
	switch p.Signature.Secret {
	case secretWhsecBase64, secretBase64Decoded:
		if shared := decodeKey(strings.TrimPrefix(secret, "whsec_")); len(shared) > 0 {
			return key{shared: shared}, nil
		}
		return key{}, domain.Invalid("secret", "must be base64, with or without whsec_ before it, as profile %s decodes it; %s base64", p.Name, asText)
	case secretHexDecoded:
		if shared, err := hex.DecodeString(secret); err == nil && len(shared) > 0 {
			return key{shared: shared}, nil
		}
		return key{}, domain.Invalid("secret", "must be an even number of hex digits, as profile %s decodes it; %s hex", p.Name, asText)
	case secretWhsk:
		// The seed alone, or the seed and then the public key.
		if given := decodeKey(strings.TrimPrefix(secret, "whsk_")); len(given) >= ed25519.SeedSize {
			private := ed25519.NewKeyFromSeed(given[:ed25519.SeedSize])
			if len(given) == ed25519.SeedSize || bytes.Equal(given, private) {
				return key{private: private, public: private.Public()}, nil
			}
		}
		return key{}, domain.Invalid("secret", "must be whsk_ and the base64 of an Ed25519 private key (32 or 64 bytes); leave it out to have one generated")
	case secretPEM:
		return p.parsePrivateKey(secret)
	}
	return key{shared: []byte(secret)}, nil
}

// decodeKey reads base64 with or without padding, and returns nil for anything else.
func decodeKey(s string) []byte {
	key, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(s, "="))
	if err != nil {
		return nil
	}
	return key
}

// PublicKey returns the key that verifies a secret's signatures, as PEM or with whpk_. It returns ""
// unless the profile signs with a key pair.
func (p *Profile) PublicKey(secret string) string {
	if !p.algorithm.asymmetric() {
		return ""
	}
	switch k, err := p.key(secret); {
	case err != nil:
		return ""
	case p.Signature.Secret == secretPEM:
		return publicPEM(k.public)
	default:
		return "whpk_" + base64.StdEncoding.EncodeToString(k.public.(ed25519.PublicKey))
	}
}

// ReadsSecretsLike reports whether a secret is the same key under both profiles.
func (p *Profile) ReadsSecretsLike(o *Profile) bool { return p.secretReading() == o.secretReading() }

func (p *Profile) secretReading() string {
	switch p.Signature.Secret {
	case secretWhsecHex:
		return secretHex
	case secretBase64Decoded:
		return secretWhsecBase64
	case secretPEM:
		return p.algorithm.keyType()
	}
	return p.Signature.Secret
}
