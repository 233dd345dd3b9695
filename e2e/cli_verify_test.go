//go:build slow

package e2e

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestVerifyNamesTheCause(t *testing.T) {
	u := offlineCLI(t)
	const key, compact, pretty = "0123456789abcdef01234567", `{"b":1,"a":{"c":[1,2]}}`, "{\n  \"b\": 1\n}"
	secret := "whsec_" + base64.StdEncoding.EncodeToString([]byte(key))
	standard := func(key, body string, age time.Duration) string {
		at := time.Now().Add(-age).Unix()
		return fmt.Sprintf("webhook-id: m1\r\nwebhook-timestamp: %d\r\nwebhook-signature: v1,%s\r\n", at,
			base64.StdEncoding.EncodeToString(mac([]byte(key), fmt.Sprintf("m1.%d.%s", at, body), nil)))
	}
	exovault := func(key string) string {
		return fmt.Sprintf("X-ExoVault-Signature: sha256=%x\r\n", mac([]byte(key), compact, nil))
	}
	for _, c := range []struct{ want, headers, body, profile string }{
		{"", standard(key, compact, 0), compact, ""},
		{"newline_added", standard(key, compact, 0), compact + "\n", ""},
		{"newline_lost", standard(key, compact+"\n", 0), compact, ""},
		{"line_endings", standard(key, pretty, 0), strings.ReplaceAll(pretty, "\n", "\r\n"), ""},
		{"body_reserialised", standard(key, compact, 0), `{"b": 1, "a": {"c": [1, 2]}}`, ""},
		{"body_reserialised", standard(key, `{"b":1,"a":{"c": [1, 2]}}`, 0), compact, ""},
		{"body_reserialised", standard(key, pretty, 0), `{"b":1}`, ""},
		{"secret_as_text", standard(secret, compact, 0), compact, ""},
		{"secret_decoded", exovault(key), compact, "exovault"},
		{"wrong_profile", exovault(secret), compact, ""},
		{"stale_timestamp", standard(key, compact, time.Hour), compact, ""},
		{"newline_added stale_timestamp", standard(key, compact, -time.Hour), compact + "\r\n", ""},
		{"no_match", standard("another", compact, 0), compact, ""},
		{"no_match body_length", standard(key, compact, 0) + "Content-Length: 23\r\n", compact[:9], ""},
	} {
		u.write("request.http", "POST /in HTTP/1.1\r\n"+c.headers+"\r\n"+c.body)
		r := u.with("POSTERN_SECRET="+secret).run(min(len(c.want), 1), "verify", "request.http", "--json", "--profile", cmp.Or(c.profile, "standard"))
		var codes []string
		for _, cause := range decodeOutput[struct{ Causes []struct{ Code string } }](r).Causes {
			codes = append(codes, cause.Code)
		}
		if got := strings.Join(codes, " "); got != c.want {
			t.Errorf("body %q: got %s, want %q", c.body, r.out, c.want)
		}
	}
	u.write("headers.txt", standard(key, compact, time.Hour))
	u.write("body.json", compact)
	u.run(0, "verify", "-H", "@headers.txt", "--body", "body.json", "--secret", secret, "--at", "1h").says("valid")
	u.run(2, "verify", "request.http").says("POSTERN_SECRET")
	u.run(1, "verify", "body.json", "--secret", secret).says("no blank line")
}
