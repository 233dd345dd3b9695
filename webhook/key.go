package webhook

import (
	"crypto/ed25519"
	"encoding/base64"
	"errors"
	"strings"
	"unicode"
)

// keyKind is how a secret's text becomes a key.
type keyKind int

const (
	textKey keyKind = iota
	base64Key
	publicKey
)

// read converts a secret to a key. The text of an error completes a phrase such as "number 2".
func (k keyKind) read(secret string) ([]byte, error) {
	switch {
	case strings.TrimSpace(secret) == "":
		return nil, errors.New("is empty; check the variable or file that it comes from")
	case strings.ContainsFunc(secret, unicode.IsControl):
		return nil, errors.New("holds a control character; look for a line break at its end")
	case k == textKey:
		return []byte(secret), nil
	case k == base64Key:
		if key := decodeKey(secret, "whsec_"); len(key) > 0 {
			return key, nil
		}
		return nil, errors.New("must be whsec_ and base64; check the endpoint's profile")
	}
	if key := decodeKey(secret, "whpk_"); len(key) == ed25519.PublicKeySize {
		return key, nil
	}
	return nil, errors.New("must be the endpoint's publicKey, which starts with whpk_")
}

// decodeKey decodes base64. The prefix and the padding are optional, as they are on the server.
func decodeKey(secret, prefix string) []byte {
	key, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.TrimPrefix(secret, prefix), "="))
	if err != nil {
		return nil
	}
	return key
}
