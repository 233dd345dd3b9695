package profile

import (
	"crypto/ed25519"
	"crypto/hmac"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Verify checks a request as its receiver would, and names the step that fails.
// For ed25519 the secret may be the public key. No error quotes the secret.
func (v *Verifier) Verify(secret string, header http.Header, body []byte, now time.Time) error {
	valid, err := v.checker(secret)
	if err != nil {
		return err
	}
	list, err := v.Signatures.Read(header)
	if err != nil {
		return err
	}
	signatures := regexp.MustCompile(v.Each).FindAllStringSubmatch(list, -1)
	if len(signatures) == 0 {
		form := "${signature}"
		if v.Signatures.Name == "signatures" {
			form = v.Format
		}
		return fmt.Errorf("the %s header holds no signature of the form %q, with %s in %s; check that the profile is the endpoint's",
			v.Signatures.Header, form, v.Algorithm, v.Encoding)
	}
	values := map[string]string{"body": string(body)}
	for _, f := range v.Values {
		if values[f.Name], err = f.Read(header); err != nil {
			return err
		}
	}
	var content []byte
	for _, part := range v.Signed {
		content = append(append(content, part.Text...), values[part.Placeholder]...)
	}
	for _, match := range signatures {
		// Check the signature before the time, so that an old captured request still shows whether the
		// secret is right.
		if valid(content, match[1]) {
			return checkTime(values["timestamp"], now)
		}
	}
	return fmt.Errorf("no signature in the %s header matches %q; check the secret, and that the body (%d bytes) is exactly as it was sent",
		v.Signatures.Header, v.Content, len(body))
}

// checker returns a function that checks one encoded signature.
func (v *Verifier) checker(secret string) (func(content []byte, signature string) bool, error) {
	if !v.Asymmetric() {
		if secret == "" {
			return nil, errors.New("the secret is empty; give the endpoint's signing secret")
		}
		key, err := v.profile.key(secret)
		if err != nil {
			return nil, errors.New("the secret is not base64, with or without whsec_ before it; copy it again")
		}
		return func(content []byte, signature string) bool {
			return hmac.Equal([]byte(signature), []byte(v.profile.signature(key, content)))
		}, nil
	}
	if strings.HasPrefix(secret, "whsk_") {
		secret = v.profile.PublicKey(secret)
	}
	key := decodeKey(strings.TrimPrefix(secret, v.KeyPrefix()))
	if len(key) != ed25519.PublicKeySize {
		return nil, errors.New("the key is not whpk_ and the base64 of 32 bytes; give the endpoint's public key")
	}
	decode := hex.DecodeString
	if v.Encoding == "base64" {
		decode = base64.StdEncoding.DecodeString
	}
	return func(content []byte, signature string) bool {
		raw, err := decode(signature)
		return err == nil && ed25519.Verify(key, content, raw)
	}, nil
}

// Read extracts the field's value from a request's headers.
func (f Field) Read(header http.Header) (string, error) {
	text := header.Get(f.Header)
	if text == "" && slices.Contains(neverEmpty, f.Name) { // the sender leaves out a header that is empty
		return "", fmt.Errorf("the %s header is missing; it carries ${%s}", f.Header, f.Name)
	}
	if f.Pattern == "" {
		return text, nil
	}
	match := regexp.MustCompile(f.Pattern).FindStringSubmatch(text)
	if match == nil {
		return "", fmt.Errorf("the %s header does not have the form %q, so ${%s} cannot be read from it", f.Header, f.layout, f.Name)
	}
	return match[1], nil
}

// neverEmpty lists the names whose values are never empty.
var neverEmpty = []string{
	"signature", "signatures", "timestamp", "event.id", "event.type", "event.createdAt", "org.id", "endpoint.id",
	"delivery.id", "delivery.createdAt", "attempt.id", "attempt.number",
}

// checkTime checks that a signed timestamp is recent. The timestamp is empty if the profile does not
// sign one, and that is accepted.
func checkTime(timestamp string, now time.Time) error {
	if timestamp == "" {
		return nil
	}
	sent, _ := strconv.ParseInt(timestamp, 10, 64) // its pattern allows only a number
	const limit = int64(Tolerance / time.Second)
	switch age := now.Unix() - sent; {
	case age > limit:
		return fmt.Errorf("the signature is right, but its timestamp is %d seconds old and the limit is %d; the request is a replay, or a clock is wrong", age, limit)
	case age < -limit:
		return fmt.Errorf("the signature is right, but its timestamp is %d seconds ahead and the limit is %d; check both clocks", -age, limit)
	}
	return nil
}
