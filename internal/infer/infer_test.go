package infer

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"hash"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/listen"
	"github.com/postern-hooks/postern/internal/profile"
)

func TestEveryShippedProfileIsRecovered(t *testing.T) {
	// A request cannot show that these profiles' parameters or ids come from elsewhere.
	notExact := []string{"shopify", "exlogare", "stech"}
	for _, shipped := range must(profile.Load("../../examples/profiles")).All() {
		if !shipped.Signed() {
			continue
		}
		t.Run(shipped.Name, func(t *testing.T) {
			secret := shipped.NewSecret()
			for _, captures := range [][]Capture{{send(t, shipped, 1, secret)}, {send(t, shipped, 1, secret), send(t, shipped, 2, secret)}} {
				p, text := inferred(t, secret, captures...)
				if p.Signature.Algorithm != shipped.Signature.Algorithm || !p.ReadsSecretsLike(shipped) || p.Signature.Encoding != shipped.Signature.Encoding {
					t.Errorf("got %+v, want %+v", p.Signature, shipped.Signature)
				}
				if shipped.Name == "standard" && !slices.Equal(p.Retry.Schedule, shipped.Retry.Schedule) {
					t.Errorf("got the schedule %v", p.Retry.Schedule)
				}
				theirs, ours := send(t, shipped, 4, secret), send(t, p, 4, secret)
				if err := verifies(p, secret, theirs); err != nil {
					t.Errorf("a request that was not captured: %v\n%s", err, text)
				}
				if err := verifies(shipped, secret, ours); err != nil {
					t.Errorf("the inferred profile's own request: %v\n%s", err, text)
				}
				if shipped.BuiltIn && !slices.Contains(notExact, shipped.Name) && !reflect.DeepEqual(ours, theirs) {
					t.Errorf("got %v %s\nwant %v %s", ours.Header, ours.Body, theirs.Header, theirs.Body)
				}
			}
		})
	}
}

func mac(h func() hash.Hash, key []byte, content string) []byte {
	m := hmac.New(h, key)
	m.Write([]byte(content))
	return m.Sum(nil)
}

// The senders here sign without package profile, as a home-grown one would.
func TestRandomHomeGrownSenders(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 0))
	pick := func(n int) int { return random.IntN(n) }
	for range 25 {
		h := []func() hash.Hash{sha1.New, sha256.New, sha512.New384, sha512.New}[pick(4)]
		encode := []func([]byte) string{
			hex.EncodeToString, base64.StdEncoding.EncodeToString, base64.RawURLEncoding.EncodeToString,
			func(b []byte) string { return strings.ToUpper(hex.EncodeToString(b)) },
		}[pick(4)]
		key := fmt.Appendf(nil, "%016x%016x", random.Uint64(), random.Uint64())
		secret := []string{string(key), hex.EncodeToString(key), base64.StdEncoding.EncodeToString(key)}[pick(3)]
		order, used, separator, unit, layout := random.Perm(4), 1+pick(3), separators[pick(6)], []string{"", "123"}[pick(2)], pick(3)
		sender := func(n int) Capture {
			body, at, id := fmt.Sprintf(`{"id": "e%d", "kind": "a.b", "data": {"n": %[1]d}}`, n), fmt.Sprint(1_700_000_000+n, unit), fmt.Sprint("msg_00000", n)
			parts := []string{body}
			for _, i := range order[:used-1] {
				parts = slices.Insert(parts, i%(len(parts)+1), []string{at, id, "https://" + host + path, "POST"}[i])
			}
			s := encode(mac(h, key, strings.Join(parts, separator)))
			return capture(body, "X-Message-Id: "+id, []string{
				"X-Time: " + at + "\r\nX-Signature: " + s, "X-Signature: t=" + at + ", s=" + s, `Authorization: HMAC time="` + at + `",mac="` + s + `"`,
			}[layout])
		}
		p, text := inferred(t, secret, sender(1), sender(2), sender(3))
		if err := verifies(p, secret, sender(4)); err != nil {
			t.Errorf("%v\n%s", err, text)
		}
		if err := verifies(p, secret, send(t, p, 1, secret)); err != nil {
			t.Errorf("its own request: %v\n%s", err, text)
		}
	}
}

func TestUnusualSenders(t *testing.T) {
	const secret, body = "sk_0123456789abcdef", `{"id":"e1","type":"a.b","data":{"n":1}}`
	hexMAC := func(key, content string) string { return hex.EncodeToString(mac(sha256.New, []byte(key), content)) }
	xml := `<event id="7"><sig>%s</sig></event>`
	sum := sha256.Sum256([]byte(body))
	bodyHash, large := base64.StdEncoding.EncodeToString(sum[:]), `{"data":["`+strings.Repeat("a ", 150<<10)+`"]}`
	nested := `{"data":{},"auth":{"token":"hunter2","x":["` + secret + `"]}}`
	for name, c := range map[string]struct {
		Capture
		want []string
	}{
		"a key without its prefix": {capture(body, "X-Sig: "+hexMAC(secret[3:], body)), []string{"without their first 3 characters"}},
		"a plain digest":           {capture(body, fmt.Sprintf("X-Sig: %x", sha1.Sum([]byte(secret+body)))), []string{"algorithm: sha1", "${secret}${body}"}},
		"sorted fields in a form": {
			capture(fmt.Sprintf("b=2&a=x+y&sign=%X", md5.Sum([]byte("a=x y&b=2&key="+secret))), "Content-Type: application/x-www-form-urlencoded"),
			[]string{"bodyFormat: form", `"sign": "${signature}"`, "omit(fields, 'sign')), '=', '&')}&key=${secret}", "hex-upper"},
		},
		"the body's hash and a date": {
			capture(body, "Date: Tue, 14 Nov 2023 22:13:20 GMT", "X-Sig: "+hexMAC(secret, fmt.Sprintf("Tue, 14 Nov 2023 22:13:20 GMT\n%x", sha256.Sum256([]byte(body))))),
			[]string{"Date: ${now.format('Mon, 02 Jan 2006 15:04:05 GMT')}", "${sha256(body)}"},
		},
		"a time and a nonce beside the signature": {
			capture(body, "X-Sig: 1700000000:a1b2c3d4e5:"+hexMAC(secret, "1700000000:a1b2c3d4e5:"+body)),
			[]string{"X-Sig: ${timestamp}:${truncate(sha256(attempt.id), 10)}:${signature}"},
		},
		"a nonce that looks like a signature, in a signed request line": {
			capture(body, "Authorization: hmac ak_live_hunter2:"+hexMAC(secret, "POST\n"+path+"\n1700000000\n"+strings.Repeat("ab", 16)+"\n"+body)+":"+strings.Repeat("ab", 16)+":1700000000"),
			[]string{"${request.method}\n", "${signature}:${truncate(sha256(attempt.id), 32)}:${timestamp}"},
		},
		"Python's time":       {capture(body, "X-Time: 1700000000.123456", "X-Sig: "+hexMAC(secret, "1700000000.123456."+body)), []string{"content: ${timestampMs / 1000}.${body}"}},
		"microseconds":        {capture(body, "X-Sig: t=1700000000123456,s="+hexMAC(secret, "1700000000123456"+body)), []string{"t=${timestampMs * 1000},"}},
		"PHP's base64 of hex": {capture(body, "X-Sig: "+base64.StdEncoding.EncodeToString([]byte(hexMAC(secret, body)))), []string{"encoding: hex-base64"}},
		"only the data":       {capture(`{"data":{"n": 1},"signature":"`+hexMAC(secret, `{"n": 1}`)+`"}`, "X-A: b"), []string{"content: ${fields.data}"}},
		"the draft of RFC 9421": {
			capture(body, "Date: Tue, 14 Nov 2023 22:13:20 GMT", "Digest: SHA-256="+bodyHash, `Signature: keyId="a",headers="(request-target) host date digest",signature="`+
				hexMAC(secret, "(request-target): post "+path+"\nhost: "+host+"\ndate: Tue, 14 Nov 2023 22:13:20 GMT\ndigest: SHA-256="+bodyHash)+`"`),
			[]string{"digest: SHA-256=${base64(digest(body, 'sha256'))}", "date: ${now.format("},
		},
		"a large body": {capture(large, "X-Id: msg_1", "X-Time: 1700000000", "X-Sig: "+hexMAC(secret, "msg_1.1700000000."+large)), []string{"${event.id}.${timestamp}.${body}"}},
		"credentials beside the signature, in the envelope and in a URL": {
			capture(nested, "Authorization: HMAC-SHA256 ak_live_hunter2:"+hexMAC(secret, nested), "X-Acme-Auth: hunter2", "X-Callback: https://"+host+path),
			[]string{"HMAC-SHA256 ${params.credential}:${signature}", `"token": "${params.token}"`, "X-Callback: ${request.url}"},
		},
		"the secret in XML": {capture(fmt.Sprintf(xml, hexMAC(secret, fmt.Sprintf(xml, "")+secret))+secret, "X-A: b"), []string{"</event>${params.secret}"}},
		"a rotation": {
			capture(body, "X-Sig: t=1700000000,v1="+hexMAC("old", body)+",v1="+hexMAC(secret, "1700000000."+body)),
			[]string{"X-Sig: t=${timestamp},${signatures}\n", "separator: ','"},
		},
		"a line break added by an editor": {capture(body+"\r\n", "X-Sig: "+hexMAC(secret, body)), []string{"content: ${body}\n"}},
		"Windows line ends":               {capture("{\r\n}\r\n", "Content-Length: 3", "X-Sig: "+hexMAC(secret, "{\n}")), []string{"content: ${body}\n"}},
		"a signature in XML":              {capture(fmt.Sprintf(xml, hexMAC(secret, fmt.Sprintf(xml, ""))), "Content-Type: text/xml"), []string{"<sig>${signature}</sig>"}},
		"credentials and proxies' headers": {
			capture(body, "X-Sig: "+hexMAC(secret, body), "X-Old-Signature: "+hexMAC("x", "y"), "Authorization: Bearer hunter2", "X-Key: "+secret, "X-Forwarded-For: 192.0.2.1"),
			[]string{"Authorization: ${params.authorization}", "X-Key: ${params.x_key}", "X-Old-Signature looks like a second signature"},
		},
		"text that looks like a template": {
			capture(`{"a${x}\n'":"${data}","data":{}}`, "X-Note: ${secret} # : a", "X-Sig: "+hexMAC(secret, `{"a${x}\n'":"${data}","data":{}}`)),
			[]string{`"a$${x}\n'": "$${data}"`, "$${secret} # : a"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			_, text := inferred(t, secret, c.Capture)
			if wantText(t, text, c.want...); strings.Contains(text, "hunter2") || strings.Contains(text, "192.0.2.1") {
				t.Errorf("got %s", text)
			}
		})
	}
}

func TestXMLCapturesThatDiffer(t *testing.T) {
	signed := func(id string) Capture {
		xml := "<n><id>" + id + "</id><sig>%s</sig><id>" + id + "</id></n>"
		return capture(fmt.Sprintf(xml, hex.EncodeToString(mac(sha256.New, []byte("key!"), fmt.Sprintf(xml, "")))), "X-A: b")
	}
	_, text := inferred(t, "key!", signed("1"), signed("2"))
	wantText(t, text, "<sig>${signature}</sig>")
}

func TestARetryShowsWhichIDIsTheAttempts(t *testing.T) {
	const body = `{"id":"e1","type":"a.b","data":{}}`
	signature := "X-Sig: " + hex.EncodeToString(mac(sha256.New, []byte("key!"), body))
	_, text := inferred(t, "key!", capture(body, signature, "X-Delivery: d1"), capture(body, signature, "X-Delivery: d2"))
	wantText(t, text, "X-Delivery: ${attempt.id}")
}

func TestNoGuessIsAResult(t *testing.T) {
	signed := func(key, body string) Capture {
		return capture(body, "X-Time: 1700000000", "X-Sig: "+hex.EncodeToString(mac(sha256.New, []byte(key), body)))
	}
	second := signed("another key", `{"n":22}`)
	second.Name = "b.http"
	for _, c := range []struct {
		captures []Capture
		want     []string
	}{
		{[]Capture{signed("another key", "{}")}, []string{"no signature scheme reproduces a.http", "the X-Sig header", "hmac-sha256", "the secret's text", `"X-Time"`, "with three values"}},
		{[]Capture{signed("the key!", "{}"), second}, []string{`hmac-sha256 over "${body}"`, "does not hold for b.http"}},
		{[]Capture{capture("\x1f\x8b", "Content-Encoding: gzip")}, []string{"is compressed"}},
		{[]Capture{capture("{}", "X-A: b")}, []string{"nothing that looks like a signature"}},
	} {
		result, err := Profile(t.Context(), "acme", "the key!", c.captures)
		if result != nil || err == nil || strings.Contains(err.Error(), "the key!") {
			t.Fatalf("got %v, %v", result, err)
		}
		wantText(t, err.Error(), c.want...)
	}
	_, err := Profile(t.Context(), "standard", "the key!", []Capture{signed("the key!", "{}")})
	wantText(t, fmt.Sprint(err), "--name: standard is a built-in profile")
}

func TestTheSearchEndsAtItsBudget(t *testing.T) {
	s := newSearch(newRequest(capture(strings.Repeat("x ", 1<<10), "X-Sig: "+strings.Repeat("ab", 32))), "key")
	s.budget = 1 << 20
	for found := range s.schemes(t.Context()) {
		t.Errorf("found %s", found)
	}
	if wantText(t, s.explain().Error(), "stopped at its limit"); s.tried > 1<<9 {
		t.Errorf("it tried %d combinations", s.tried)
	}
}

// FuzzCapture signs any request, and checks that a profile is found for it or refused, without a panic.
func FuzzCapture(f *testing.F) {
	f.Add("X-Event: a.b\r\nX-Time: 1700000000", `{"event":"a.b","ts":1700000000,"x":[{"in":null}],"payload":{"type":"x","data":[]}}`)
	f.Add("Content-Type: application/x-www-form-urlencoded", `payload=%7B%7D&a=%zz&=`)
	f.Add("Signature-Input: s=(\"@method\" \"a\");created=1700000000\r\nAuthorization: eyJhbGciOiJIUzI1NiJ9.e30.AA", `[{"resource":"a","event":"b","created":"2026-01-01T00:00:00Z"}]`)
	f.Fuzz(func(t *testing.T, headers, body string) {
		signature := hex.EncodeToString(mac(sha256.New, []byte("the key!"), body))
		c, err := listen.ParseRequest([]byte("X-Sig: " + signature + "\r\n" + strings.TrimSpace(headers) + "\r\n\r\n" + body))
		if err != nil || string(bodyAsSent(c)) != body {
			return
		}
		s := newSearch(newRequest(Capture{"a.http", c}), "the key!")
		s.budget = 1 << 20
		for found := range s.schemes(t.Context()) {
			if result, err := write("acme", found, []*request{s.request}); err == nil {
				if err := verifies(must(profile.Parse("a.yaml", []byte(result.YAML))), "the key!", Capture{"", c}); err != nil {
					t.Errorf("%v\n%s", err, result.YAML)
				}
			}
		}
	})
}
