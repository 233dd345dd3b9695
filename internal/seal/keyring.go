package seal

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"
	"errors"
	"fmt"
)

// An encrypted value consists of the format (1 byte), the key version (4 bytes, big-endian), the nonce
// (12 bytes), the ciphertext and the tag (16 bytes). The format, the key version and the binding (see
// Seal) are GCM's associated data, so changing any of them makes Open fail.
const (
	format     = 1
	headerSize = 5
)

// The errors that Open returns.
var (
	ErrMalformed      = errors.New("the value is not encrypted in a format that this version of Postern reads")
	ErrUnknownVersion = errors.New("the value was encrypted with a key that is not loaded")
	ErrMismatch       = errors.New("the value cannot be decrypted: the master key is wrong, or the value was altered or moved")
)

// Keyring encrypts with its current key and decrypts with any of its keys. It is safe for concurrent
// use. Nonces are random, so one key can safely encrypt up to 2^32 values.
type Keyring struct {
	current uint32
	// This is a function rather than a map because fmt would print a map's contents, which include the
	// expanded keys.
	cipher func(version uint32) cipher.AEAD
}

// NewKeyring returns a keyring that encrypts with keys[current].
func NewKeyring(current uint32, keys map[uint32]Key) (*Keyring, error) {
	if _, ok := keys[current]; !ok {
		return nil, fmt.Errorf("there is no key for the current version, %d", current)
	}
	ciphers := make(map[uint32]cipher.AEAD, len(keys))
	for version, key := range keys {
		block, err := aes.NewCipher(key[:])
		if err != nil {
			return nil, fmt.Errorf("key version %d: %w", version, err)
		}
		if ciphers[version], err = cipher.NewGCMWithRandomNonce(block); err != nil {
			return nil, fmt.Errorf("key version %d: %w", version, err)
		}
	}
	return &Keyring{current: current, cipher: func(v uint32) cipher.AEAD { return ciphers[v] }}, nil
}

// Current returns the version of the key that Seal uses.
func (k *Keyring) Current() uint32 { return k.current }

// Seal encrypts plain. binding names the table and row where the value is stored, so that a value that
// is copied to another row cannot be decrypted there.
func (k *Keyring) Seal(plain []byte, binding string) []byte {
	aead := k.cipher(k.current)
	out := make([]byte, headerSize, headerSize+len(plain)+aead.Overhead())
	out[0] = format
	binary.BigEndian.PutUint32(out[1:], k.current)
	return aead.Seal(out, nil, plain, associated(out, binding))
}

// Open decrypts what Seal returned for the same binding.
func (k *Keyring) Open(sealed []byte, binding string) ([]byte, error) {
	version, ok := Version(sealed)
	if !ok {
		return nil, ErrMalformed
	}
	aead := k.cipher(version)
	if aead == nil {
		return nil, fmt.Errorf("%w (version %d)", ErrUnknownVersion, version)
	}
	plain, err := aead.Open(nil, nil, sealed[headerSize:], associated(sealed, binding))
	if err != nil {
		return nil, ErrMismatch
	}
	return plain, nil
}

// Version returns the version of the key that encrypted a value. It only reads the header, and does
// not check that the value is authentic.
func Version(sealed []byte) (uint32, bool) {
	if len(sealed) < headerSize || sealed[0] != format {
		return 0, false
	}
	return binary.BigEndian.Uint32(sealed[1:]), true
}

func associated(sealed []byte, binding string) []byte {
	return append(sealed[:headerSize:headerSize], binding...)
}
