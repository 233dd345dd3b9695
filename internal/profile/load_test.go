package profile_test

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/profile"
)

func TestExtendsMerges(t *testing.T) {
	files := []string{`
name: child
extends: parent
headers:
  user-agent: Child/1
  X-GONE: null
retry: {schedule: [1s x2, 2s], jitter: null}
disable: null
`, `
name: parent
extends: standard
headers: {User-Agent: Parent/1, X-Gone: a, X-Kept: b}
signature: {encoding: hex}
timeout: 3s
`}
	child, parent, standard := get(t, "child", files...), get(t, "parent", files...), get(t, "standard", files...)
	_, header := request(t, child, message(`{}`), secret)
	if !reflect.DeepEqual(header["User-Agent"], []string{"Child/1"}) || header.Get("X-Kept") != "b" || header["X-Gone"] != nil {
		t.Errorf("got %v", header)
	}
	signature := standard.Signature
	signature.Encoding = "hex"
	retry := profile.Retry{Schedule: []time.Duration{time.Second, time.Second, 2 * time.Second}, When: profile.WhenAny, RetryAfter: true, OnRecovery: true}
	if child.Signature != signature || !reflect.DeepEqual(child.Retry, retry) || child.Disable != (profile.Disable{}) ||
		child.Timeout != 3*time.Second || child.Body != standard.Body || child.BuiltIn || child.Description != "" {
		t.Errorf("got %+v", child)
	}
	if parent.Headers["X-Gone"] != "a" || !reflect.DeepEqual(standard.Headers, get(t, "standard").Headers) {
		t.Error("a merge changed the profile that was extended")
	}
}

func TestDefaults(t *testing.T) {
	p := get(t, "bare", "\ufeffname: bare\r\nbody: |\r\n  {\"d\": \"${data}\"}\r\n")
	body, header := request(t, p, message(`1`))
	if body != `{"d":1}` || len(header) != 1 || header.Get("Content-Type") != "application/json" || p.Signed() ||
		p.Timeout != 15*time.Second || p.Success != profile.Success2xx || len(p.Retry.Schedule) != 0 {
		t.Errorf("got %s, %v from %+v", body, header, p)
	}
}

func TestErrorsNameFileLineAndFix(t *testing.T) {
	const start = "name: acme\nextends: standard\n"
	for _, c := range []struct{ file, at, hint string }{
		{"", "1:", "start with the lines"},
		{"extends: standard", "1:", `"name: acme"`},
		{"name: a b", "1: name", "letters, digits"},
		{"name: standard", "1: name", "extends: standard"},
		{"name: acme", "1:", "has no body"},
		{"name: acme\nextends: standrd", "2: extends", "use one of acme, cloudevents"},
		{"name: acme\nextends: acme", "2: extends", "remove one extends"},
		{start + "retry:\n\twhen: any", "4:", "indent with spaces"},
		{start + "headers:\n  X-A: b: c", "4:", "quote values"},
		{start + "---\nname: other", "3:", "its own file"},
		{start + "timeout: 1s\ntimeout: 2s", "4: timeout", "also set on line 3"},
		{start + "timout: 1s", "3: timout", "use one of name"},
		{start + "disabel: null", "3: disabel", "unknown key"},
		{start + "timeout: 10", "3: timeout", "like 500ms"},
		{start + "timeout: 1h", "3: timeout", "at most 10m"},
		{start + "success: 3xx", "3: success", "2xx, any"},
		{start + "retry: 3", "3: retry", "must be a map"},
		{start + "retry:\n  schedule: 5s", "4: retry.schedule", "must be a list"},
		{start + "retry:\n  schedule:\n    - 5s\n    - soon", "6: retry.schedule", "like 500ms"},
		{start + "retry:\n  jitter: 10", "4: retry.jitter", "from 0 to 1"},
		{start + "retry:\n  retryAfter: yes", "4: retry.retryAfter", "true or false"},
		{start + "disable:\n  afterFailures: -1", "4: disable.afterFailures", "0 or more"},
		{start + "body: {a: 1}", "3: body", "write | after the colon"},
		{start + "body: |\n  {\n    \"a\": \"${event.typo}\"\n  }", "5: body", "use one of event.id"},
		{start + "body: |\n  {\n    \"a\": \"${params.a}\"\n  }", "5: body", "declare it under params"},
		{start + "headers:\n  X A: b", "4: headers.X A", "letters, digits"},
		{start + "headers:\n  content-length: 1", "4: headers.content-length", "remove it"},
		{start + "headers:\n  X-A: \"a\\r\\nX-B: b\"", "4: headers.X-A", "one line"},
		{start + "headers:\n  X-A: a\n  x-a: b", "5: headers.x-a", "keep one"},
		{start + "headers:\n  X-A: ${nope}", "4: headers.X-A", "check the spelling"},
		{start + "signature:\n  algorithm: crc32", "4: signature.algorithm", "use one of hmac-sha256"},
		{start + "signature:\n  content: ${signature}", "4: signature.content", "not known here"},
		{start + "signature:\n  content: body", "4: signature.content", "put ${body} in it"},
		{start + "signature:\n  algorithm: md5\n  content: ${body}", "5: signature.content", "anyone could compute"},
		{start + "signature:\n  secret: pem", "4: signature.secret", "key pair"},
		{start + "signature:\n  keyId: a", "4: signature.keyId", "add claims"},
		{start + "signature:\n  claims: '[1]'", "4: signature.claims", "must be a JSON object"},
		{start + "signature:\n  claims: '{\"a\": \"${secret}\"}'", "4: signature.claims", "would send the secret"},
		{start + "signature:\n  claims: '{}'\n  algorithm: hmac-sha1", "4: signature.claims", "use one of hmac-sha256"},
		{start + "signature:\n  claims: '{}'\n  encoding: hex", "5: signature.encoding", "no effect with claims"},
		{start + "headers:\n  X-A: ${secret}", "4: headers.X-A", "not known here"},
		{start + "body: '\"${timestamp}\"'", "3: body", "bodyPerAttempt: true"},
		{"name: acme\nbodyPerAttempt: true\nbody: '\"${signature}\"'", "3: body", "does not sign"},
		{start + "bodyFormat: text", "3: bodyFormat", "a body of its own"},
		{start + "method: GET", "3: method", "POST, PUT, PATCH"},
		{start + "urlSuffix: /a b", "3: urlSuffix", "percent-encode"},
		{start + "successStatuses: [302, 99]", "3: successStatuses", "200 to 599"},
		{start + "retry:\n  schedule: [1s x0]", "4: retry.schedule", "1 to 1000 times"},
		{start + "signature:\n  format: v1", "4: signature.format", "put ${signature} in it"},
		{start + "params:\n  a: {secret: true, default: x}", "4: params.a.default", "remove the default"},
		{start + "params:\n  a: {default: '${params.a}'}", "4: params.a.default", "remove the reference"},
		{start + "retry: &a [" + strings.Repeat("*a,", 100) + "]", "3: retry", "over 1 MiB"},
		{start + "description: &a " + strings.Repeat("x", 600<<10) + "\nbody: *a", "4: body", "over 1 MiB"},
		// These two errors are in the built-in file, but are reported in the operator's file, which
		// can be fixed.
		{start + "signature: null", "2: extends", "webhook-signature: null"},
		{start + "headers:\n  webhook-signature: null", "2: extends", "no header carries the signature"},
	} {
		_, err := load(t, c.file)
		wantError(t, err, "a.yaml:"+c.at, c.hint)
		if err != nil && strings.Contains(err.Error(), "\n") {
			t.Errorf("%q is not one line", err)
		}
	}
	_, err := load(t, start, start)
	wantError(t, err, "b.yaml:1: name", "a.yaml; rename one")
	_, err = profile.Load(filepath.Join(t.TempDir(), "missing"))
	wantError(t, err, "missing", "give --profiles a directory")
}

func TestASecretWrittenInPlaceOfItsKindIsNotQuoted(t *testing.T) {
	_, err := load(t, "name: acme\nextends: standard\nsignature: {secret: hunter2}")
	if wantError(t, err, "a.yaml:3: signature.secret", "each endpoint has its own"); err != nil && strings.Contains(err.Error(), "hunter2") {
		t.Error(err)
	}
}

func TestFingerprintFollowsTheBody(t *testing.T) {
	standard := get(t, "standard").Fingerprint()
	for lines, same := range map[string]bool{"timeout: 1s": true, "headers: {X-A: b}": true, "body: '{}'": false, "bodyFormat: form": false, "urlSuffix: /a": false, "bodyPerAttempt: true": false, "params: {a: {}}": false} {
		if (custom(t, lines).Fingerprint() == standard) != same {
			t.Errorf("%s: want the same fingerprint: %v", lines, same)
		}
	}
}
