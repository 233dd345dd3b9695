package seal_test

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/seal"
)

func ring(t *testing.T, current uint32, keys map[uint32]seal.Key) *seal.Keyring {
	t.Helper()
	k, err := seal.NewKeyring(current, keys)
	if err != nil {
		t.Fatal(err)
	}
	return k
}

// Every byte is 0xfb, whose base64 differs between the variants.
var fixedKey = seal.Key(bytes.Repeat([]byte{0xfb}, 32))

func TestParseKey(t *testing.T) {
	for _, text := range []string{
		fixedKey.Hex(), strings.ToUpper(fixedKey.Hex()), " " + fixedKey.Hex() + "\r\n",
		base64.StdEncoding.EncodeToString(fixedKey[:]), base64.RawStdEncoding.EncodeToString(fixedKey[:]),
		base64.URLEncoding.EncodeToString(fixedKey[:]), base64.RawURLEncoding.EncodeToString(fixedKey[:]),
	} {
		if got, err := seal.ParseKey(text); err != nil || got != fixedKey {
			t.Errorf("ParseKey(%q) = %s, %v", text, got.Hex(), err)
		}
	}
	for _, text := range []string{"", "hunter2", fixedKey.Hex()[:32], fixedKey.Hex()[:63], fixedKey.Hex() + "fb"} {
		_, err := seal.ParseKey(text)
		if err == nil || text != "" && strings.Contains(err.Error(), text) {
			t.Errorf("ParseKey(%q): error %v", text, err)
		}
	}
}

func TestKeysDoNotPrint(t *testing.T) {
	config := struct {
		Key  seal.Key
		ring seal.Keyring
	}{fixedKey, *ring(t, 1, map[uint32]seal.Key{1: fixedKey})}
	var out bytes.Buffer
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q", "%x", "%d"} {
		fmt.Fprintf(&out, verb+verb+verb+"\n", fixedKey, &fixedKey, config)
	}
	slog.New(slog.NewTextHandler(&out, nil)).Info("start", "key", fixedKey, "config", config)
	slog.New(slog.NewJSONHandler(&out, nil)).Info("start", "key", fixedKey, "config", config)
	for _, leak := range []string{"fbfbfb", "251 251", "251,251", "0xfb, ", `\xfb`, "\xfb", "+/v7"} {
		if strings.Contains(out.String(), leak) {
			t.Errorf("%q appears in:\n%s", leak, &out)
		}
	}
}

func TestRoundTripAcrossRotation(t *testing.T) {
	first, second := seal.NewKey(), seal.NewKey()
	before := ring(t, 1, map[uint32]seal.Key{1: first})
	after := ring(t, 2, map[uint32]seal.Key{1: first, 2: second})
	for _, plain := range []string{"", "whsec_topsecret", strings.Repeat("x", 1<<16)} {
		for _, sealer := range []*seal.Keyring{before, after} {
			sealed := sealer.Seal([]byte(plain), "endpoints/1")
			if v, ok := seal.Version(sealed); !ok || v != sealer.Current() {
				t.Errorf("Version = %d, %v; want %d", v, ok, sealer.Current())
			}
			if got, err := after.Open(sealed, "endpoints/1"); err != nil || string(got) != plain {
				t.Errorf("Open gave %d bytes, %v; want %d", len(got), err, len(plain))
			}
			if bytes.Equal(sealed, sealer.Seal([]byte(plain), "endpoints/1")) {
				t.Error("two encrypted values share a nonce")
			}
		}
	}
	if _, err := before.Open(after.Seal(nil, "b"), "b"); !errors.Is(err, seal.ErrUnknownVersion) {
		t.Errorf("a newer key's value: %v", err)
	}
	if _, err := seal.NewKeyring(3, map[uint32]seal.Key{1: first}); err == nil {
		t.Error("a keyring without its current key was accepted")
	}
}

func TestOpenRefusesAnyChange(t *testing.T) {
	// Two versions share a key, so only authentication catches a changed version.
	k := ring(t, 0, map[uint32]seal.Key{0: fixedKey, 1: fixedKey})
	sealed := k.Seal([]byte("secret"), "endpoints/1")
	for i := range sealed {
		flipped := bytes.Clone(sealed)
		flipped[i] ^= 1
		if _, err := k.Open(flipped, "endpoints/1"); err == nil {
			t.Errorf("opened with byte %d changed", i)
		}
		if _, err := k.Open(sealed[:i], "endpoints/1"); err == nil {
			t.Errorf("opened when cut to %d bytes", i)
		}
	}
	if _, err := k.Open(sealed, "endpoints/2"); !errors.Is(err, seal.ErrMismatch) {
		t.Errorf("another row: %v", err)
	}
	other := ring(t, 0, map[uint32]seal.Key{0: seal.NewKey()})
	if _, err := other.Open(sealed, "endpoints/1"); !errors.Is(err, seal.ErrMismatch) {
		t.Errorf("another key: %v", err)
	}
}

// Stored values must stay readable. This one was made with Python's cryptography package.
func TestStoredFormat(t *testing.T) {
	sealed, err := hex.DecodeString("0100000007000102030405060708090a0b4e59bc25e948a4b7c9e4ca2565e3db6d545ff24fc957")
	if err != nil {
		t.Fatal(err)
	}
	got, err := ring(t, 7, map[uint32]seal.Key{7: fixedKey}).Open(sealed, "endpoints/1")
	if err != nil || string(got) != "secret" {
		t.Errorf("Open = %q, %v", got, err)
	}
}
