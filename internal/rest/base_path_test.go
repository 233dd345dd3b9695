package rest

import (
	"strings"
	"testing"
)

func TestSplitPublicURL(t *testing.T) {
	const origin = "https://app.test:8443"
	for _, want := range []string{"", "/webhooks", "/v1/a.b/C_d~-1"} {
		if gotOrigin, got, err := SplitPublicURL(origin + want); gotOrigin != origin || got != want || err != nil {
			t.Errorf("%q: got %q, %q, %v", want, gotOrigin, got, err)
		}
	}
	for advice, texts := range map[string][]string{
		"an optional path": {"app.test/a", "/a", "ftp://app.test", "https://u:p@app.test", origin + "/a?", origin + "/a#b"},
		"lower case":       {"HTTPS://app.test"},
		"only letters":     {origin + "//a", origin + "/a/", origin + "/a/..", origin + "/a%2Fb", origin + "/a;b", origin + `/a"`, origin + "/é"},
		"must not end in":  {origin + "/v1", origin + "/api/v1", origin + "/mcp"},
	} {
		for _, text := range texts {
			if _, _, err := SplitPublicURL(text); err == nil || !strings.Contains(err.Error(), advice) {
				t.Errorf("%s: got %v, want an error with %q", text, err, advice)
			}
		}
	}
}
