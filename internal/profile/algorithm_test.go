package profile_test

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/md5"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/sha512"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"encoding/pem"
	"fmt"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
)

func signedWith(t *testing.T, signature string) *profile.Profile {
	t.Helper()
	return get(t, "acme", "name: acme\nbody: '\"${data}\"'\nheaders: {X-Sig: '${signatures}', X-Time: '${timestampMs}'}\nsignature: {"+signature+"}")
}

func TestKeyPairsSignAsTheStandardLibraryVerifies(t *testing.T) {
	const body = `{"a":1}`
	sum256, sum512 := sha256.Sum256([]byte(body)), sha512.Sum512([]byte(body))
	rsaKey := signedWith(t, "algorithm: rsa-sha256").NewSecret()
	for algorithm, valid := range map[string]func(crypto.PublicKey, []byte) bool{
		"ed25519":           func(k crypto.PublicKey, s []byte) bool { return ed25519.Verify(k.(ed25519.PublicKey), []byte(body), s) },
		"ecdsa-p256-sha256": func(k crypto.PublicKey, s []byte) bool { return ecdsa.VerifyASN1(k.(*ecdsa.PublicKey), sum256[:], s) },
		"ecdsa-p256-sha256-raw": func(k crypto.PublicKey, s []byte) bool {
			return ecdsa.Verify(k.(*ecdsa.PublicKey), sum256[:], new(big.Int).SetBytes(s[:32]), new(big.Int).SetBytes(s[32:]))
		},
		"rsa-sha256": func(k crypto.PublicKey, s []byte) bool {
			return rsa.VerifyPKCS1v15(k.(*rsa.PublicKey), crypto.SHA256, sum256[:], s) == nil
		},
		"rsa-pss-sha512": func(k crypto.PublicKey, s []byte) bool {
			return rsa.VerifyPSS(k.(*rsa.PublicKey), crypto.SHA512, sum512[:], s, &rsa.PSSOptions{SaltLength: 64}) == nil
		},
	} {
		p, key := signedWith(t, "secret: pem, encoding: base64url, separator: ' ', algorithm: "+algorithm), rsaKey
		if !strings.HasPrefix(algorithm, "rsa") {
			key = p.NewSecret()
		}
		_, header := request(t, p, message(body), key)
		block, _ := pem.Decode([]byte(p.PublicKey(key)))
		public, _ := x509.ParsePKIXPublicKey(block.Bytes)
		if signature, err := base64.RawURLEncoding.DecodeString(header.Get("X-Sig")); err != nil || !valid(public, signature) {
			t.Errorf("%s: %v does not verify", algorithm, header)
		}
		for _, given := range []string{key, p.PublicKey(key), base64.StdEncoding.EncodeToString(block.Bytes)} {
			if err := verifierOf(t, p).Verify(given, received(header, body), now); err != nil {
				t.Errorf("%s: %v", algorithm, err)
			}
		}
		wantError(t, verifierOf(t, p).Verify(key, received(header, body+" "), now), "no signature")
		wantError(t, verifierOf(t, p).Verify(secret, received(header, body), now), "public key")
	}
}

func TestPrivateKeysAsPeoplePasteThem(t *testing.T) {
	p := signedWith(t, "algorithm: ecdsa-p256-sha256")
	encode := func(curve elliptic.Curve) string {
		key, _ := ecdsa.GenerateKey(curve, rand.Reader)
		der, _ := x509.MarshalECPrivateKey(key)
		return string(pem.EncodeToMemory(&pem.Block{Type: "EC PRIVATE KEY", Bytes: der}))
	}
	key := encode(elliptic.P256())
	for _, pasted := range []string{
		strings.ReplaceAll(key, "\n", "\r\n"), strings.ReplaceAll(key, "\n", ""), strings.ReplaceAll(key, "\n", `\n`), "\ufeff  " + key,
		"-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n" + key, p.PublicKey(key) + key,
	} {
		if err := p.CheckSecret(pasted); err != nil || p.CleanSecret(pasted) != p.CleanSecret(key) {
			t.Errorf("%q: %v", pasted, err)
		}
	}
	for pasted, want := range map[string]string{
		p.PublicKey(key): "not the public key", encode(elliptic.P384()): "another type or size", key[:90] + key[120:]: "is damaged",
		signedWith(t, "algorithm: ed25519, secret: pem").NewSecret():                       "is an Ed25519 key, and profile acme signs with an ECDSA P-256 key",
		"-----BEGIN ENCRYPTED PRIVATE KEY-----\nAAAA\n-----END ENCRYPTED PRIVATE KEY-----": "passphrase",
	} {
		wantError(t, p.CheckSecret(pasted), want)
	}
	if p.ReadsSecretsLike(signedWith(t, "algorithm: rsa-sha256")) || !p.ReadsSecretsLike(signedWith(t, "algorithm: ecdsa-p256-sha256-raw")) {
		t.Error("only a profile with the same type of key reads its secrets alike")
	}
}

func TestSecretsAreShownWithTheirPadding(t *testing.T) {
	for given, want := range map[string]string{"whsec_YQ": "whsec_YQ==", "whsec_YWI===": "whsec_YWI=", "YQ": "YQ==", secret: secret, "not base64!": "not base64!"} {
		if got := get(t, "standard").CleanSecret(given); got != want {
			t.Errorf("%s became %s", given, got)
		}
	}
}

// The first test case of RFC 4231.
func TestHexDecodedKey(t *testing.T) {
	p := signedWith(t, "algorithm: hmac-sha384, secret: hex-decoded, encoding: hex-upper, content: '${data}'")
	const want = "afd03944d84895626b0825f4ab46907f15f9dadbe4101ec682aa034c7cebc59cfaea9ea9076ede7f4af152e8b2fa9cb6"
	if _, header := request(t, p, message(`"Hi There"`), strings.Repeat("0B", 20)); header.Get("X-Sig") != strings.ToUpper(want) {
		t.Errorf("got %v", header)
	}
	wantError(t, p.CheckSecret("abc"), "even number of hex digits")
}

func TestEachSecretHasItsOwnDigest(t *testing.T) {
	p := signedWith(t, "algorithm: md5, separator: ',', content: '${request.method} ${request.host} ${request.path} ${request.query} ${timestampMs}${body}${secret}'")
	body, header := request(t, p, message(`1`), "new", "old")
	digest := func(key string) string {
		sum := md5.Sum([]byte("POST example.com:8443 /hooks/a%2Fb k=v&x=1 " + timestamp + "0001" + key))
		return hex.EncodeToString(sum[:])
	}
	if got := header.Get("X-Sig"); got != digest("new")+","+digest("old") {
		t.Errorf("got %s", got)
	}
	v := verifierOf(t, p)
	if err := v.Verify("old", received(header, body), now); err != nil {
		t.Error(err)
	}
	wantError(t, v.Verify("old", received(header, body), now.Add(time.Hour)), "3600 seconds old")
	wantError(t, v.Verify("old", profile.Received{Header: header, Body: []byte(body)}, now), "--url")
	wantError(t, v.Verify("old", profile.Received{Method: "PUT", URL: target, Header: header, Body: []byte(body)}, now), "no signature")

	leaky := signedWith(t, "algorithm: md5, content: '${data[secret]}'")
	_, err := leaky.Request(t.Context(), renderer(t, leaky, domain.Revision{}), message(`{}`), profile.Signing{Secrets: []string{"hunter2"}})
	if err == nil || strings.Contains(err.Error(), "hunter2") {
		t.Errorf("got %v", err)
	}
}

func TestAJWTIsBoundToItsRequest(t *testing.T) {
	p := signedWith(t, `keyId: 'k-${endpoint.id}', claims: '{"iat": "${timestamp}", "aud": "${request.url}", "body": {"sha": "h:${sha256(body)}"}}'`)
	body, header := request(t, p, message(`1`), secret)
	encode := base64.RawURLEncoding.EncodeToString
	content := encode([]byte(`{"alg":"HS256","typ":"JWT","kid":"k-ep1"}`)) + "." +
		encode(fmt.Appendf(nil, `{"iat":%s,"aud":%q,"body":{"sha":"h:%x"}}`, timestamp, target, sha256.Sum256([]byte(body))))
	signature, _ := hex.DecodeString(hexMAC(content))
	if got := header.Get("X-Sig"); got != content+"."+encode(signature) {
		t.Errorf("got %s", got)
	}
	v := verifierOf(t, p)
	if err := v.Verify(secret, received(header, body), now); err != nil {
		t.Error(err)
	}
	wantError(t, v.Verify(secret, received(header, "2"), now), "its claim sha")
	wantError(t, v.Verify(secret, profile.Received{URL: "https://example.org/", Header: header, Body: []byte(body)}, now), "its claim aud")
	wantError(t, v.Verify(secret, received(header, body), now.Add(time.Hour)), "seconds old")
	wantError(t, v.Verify("another", received(header, body), now), "no signature")
}

func TestASignatureInTheBody(t *testing.T) {
	for format, body := range map[string]string{
		"json": `{"a": [{"t": "at ${timestamp}"}], "n": "${attempt.id}", "d": "${merge(data, {''sig'': signature})}"}`,
		"form": `{"a": {"t": "${string(timestamp)}"}, "n": "${attempt.id}", "sig": "${signature}", "d": "${data}"}`,
		"xml":  `<e t="${timestamp}"><n>${attempt.id}</n><sig>${signature}</sig><d>${data}</d></e>`,
		"text": `${data} t=${timestamp} n=${attempt.id} sig=${signature}`,
	} {
		p := get(t, "acme", "name: acme\nbodyPerAttempt: true\nbodyFormat: "+format+"\nbody: '"+body+"'\nheaders: {X-Size: '${size(body)}'}\n"+
			"signature: {encoding: base64, content: '${timestamp}${attempt.id}${body}'}")
		sent, header := request(t, p, message(`{"like":"`+strings.Repeat("A", 43)+`=","x":"m1"}`), secret)
		v := verifierOf(t, p)
		if err := v.Verify(secret, received(header, sent), now); err != nil || header.Get("X-Size") != fmt.Sprint(len(sent)) || v.Basic() {
			t.Errorf("%s, %v: %v", sent, header, err)
		}
		wantError(t, v.Verify(secret, received(header, strings.Replace(sent, "like", "lime", 1)), now), "no signature in the body matches")
		wantError(t, v.Verify(secret, received(header, sent), now.Add(time.Hour)), "seconds old")
	}
}

func TestAForgerCannotUseTheSignatureOrARepeatedField(t *testing.T) {
	const start = "name: acme\nbodyPerAttempt: true\nsignature: {content: '${body}'}\nbody: |\n  "
	for _, template := range []string{`{"user": "alice", "sig": "${signature}"}`, `"${{'user': 'alice', 'sig': signature}}"`} {
		p := get(t, "acme", start+template)
		body, header := request(t, p, message(`1`), secret)
		signature := hexMAC(`{"user":"alice","sig":""}`)
		copied := strings.Replace(body, "alice", "alice"+signature, 1)
		for forged, genuine := range map[string]bool{body: true, copied: false, strings.Replace(copied, `:"`+signature, `:"`, 1): false} {
			if err := verifierOf(t, p).Verify(secret, received(header, forged), now); (err == nil) != genuine {
				t.Errorf("%s: %v", forged, err)
			}
		}
	}
	p := custom(t, "bodyFormat: form\nbody: '{\"amount\": 10}'\nsignature: {content: '${sorted(fields)}'}")
	body, header := request(t, p, message(`1`), secret)
	wantError(t, verifierOf(t, p).Verify(secret, received(header, "amount=0&"+body), now), "a field twice")
}

func TestATimeInASignedBodyIsChecked(t *testing.T) {
	for _, placeholder := range []string{"timestampMs", "timestampMs * 1000", "string(timestampMs / 1000)", "now", "now.format('2006-01-02 15:04:05')"} {
		p := get(t, "acme", "name: acme\nbodyPerAttempt: true\nbody: |\n  {\"at\": \"${"+placeholder+"}\"}\nheaders: {X-Sig: '${signature}'}\nsignature: {secret: hex}")
		body, header := request(t, p, message(`1`), secret)
		wantError(t, verifierOf(t, p).Verify(secret, received(header, body), now.Add(time.Hour)), "3600 seconds old")
	}
}

func TestAnExternalIDVerifiesInsideAHeader(t *testing.T) {
	for layout, narrow := range map[string]bool{"id=${event.id};t=${timestamp}": false, "${event.id};${event.type}": true, "${event.type}|${event.id}": true} {
		p, m := custom(t, "headers: {webhook-id: '"+layout+"'}"), message(`1`)
		m.Event.ExternalID = "evt_1.a"
		body, header := request(t, p, m, secret)
		v := verifierOf(t, p)
		if err := v.Verify(secret, received(header, body), now); err != nil || v.NarrowIDs != narrow || !strings.Contains(header.Get("webhook-id"), "evt_1.a") {
			t.Errorf("%v: %v", header, err)
		}
	}
}
