package e2e

import (
	"net/http"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const settingsPath = "/orgs/acme/settings/"

// signIn returns a client with the cookie that /login gives for key.
func signIn(t *testing.T, s *h.Server, key string) *h.Client {
	t.Helper()
	r := postForm(s.WithKey(""), "/login", "key="+key)
	r.Want(http.StatusSeeOther)
	return s.WithCookie(r.Cookies()[0])
}

func postForm(c *h.Client, path, form string) *h.Reply {
	return c.WithHeader("Content-Type", "application/x-www-form-urlencoded").Post(path, form)
}
