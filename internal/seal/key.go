// Package seal encrypts secrets at rest with AES-256-GCM. As in crypto/cipher, Seal encrypts and Open
// decrypts.
package seal

import (
	"crypto/rand"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"strings"
)

const redacted = "[redacted]"

// Key is a master key. It prints and marshals as "[redacted]"; use Hex to get its value.
//
// fmt cannot call methods on an unexported field, and would print the key's bytes. So a struct that
// may be printed should keep a Keyring in such a field, not a Key.
type Key [32]byte

// NewKey returns a random key.
func NewKey() Key {
	var k Key
	rand.Read(k[:])
	return k
}

// ParseKey reads 32 bytes written as hex or as any variant of base64.
func ParseKey(text string) (Key, error) {
	text = strings.TrimSpace(text)
	for _, decode := range []func(string) ([]byte, error){
		hex.DecodeString,
		base64.StdEncoding.DecodeString,
		base64.RawStdEncoding.DecodeString,
		base64.URLEncoding.DecodeString,
		base64.RawURLEncoding.DecodeString,
	} {
		if b, err := decode(text); err == nil && len(b) == len(Key{}) {
			return Key(b), nil
		}
	}
	return Key{}, errors.New("a key must be 32 bytes, written as 64 hex digits or as base64; make one with `openssl rand -hex 32`")
}

// Hex returns the key in a form that ParseKey reads.
func (k Key) Hex() string { return hex.EncodeToString(k[:]) }

// Format hides the key from fmt.
func (Key) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, redacted) }

// MarshalText hides the key from slog and from encoders such as JSON.
func (Key) MarshalText() ([]byte, error) { return []byte(redacted), nil }
