package dispatch

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestOnlyAFailedAttemptKeepsItsReplysHeaders(t *testing.T) {
	const token, path = "tokenSECRET0123456", "pathSECRET0123456789"
	cases := map[string][2]string{
		"X-Request-Id":       {"req-7", "req-7"},
		"Www-Authenticate":   {`Bearer error="invalid_token"`, `Bearer error="invalid_token"`},
		"Set-Cookie":         {"sid=cookieVALUE012345; HttpOnly", "[masked]"},
		"X-Debug":            {"new visitor cookieVALUE012345", "new visitor [masked]"},
		"X-Phpsessid":        {"theirs", "[masked]"},
		"X-Sid":              {"theirs", "[masked]"},
		"X-Cache-Bypass":     {"1", "1"},
		"X-Upstream":         {"Bearer abc.DEF-123456, Basic dXNlcjpwYXNz==", "Bearer [masked], Basic [masked]"},
		"X-Identity":         {"eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.c2ln", "[masked]"},
		"X-Error":            {"no route to postgres://app:pw@db.test/a", "no route to postgres://[masked]@db.test/a"},
		"Refresh":            {"0; url=login?code=9", "0; url=login?code=[masked]"},
		"X-Structured":       {"?1", "?1"},
		"Authorization":      {"Basic dTpw", "[masked]"},
		"X-Api-Key":          {"theirs", "[masked]"},
		"X-Echo":             {"got " + token + " and " + storetest.Secret, "got [masked] and [masked]"},
		"Location":           {"https://u:pw@b.test/" + strings.ToLower(path) + "?code=1#f", "https://[masked]@b.test/[masked]?code=[masked]"},
		"Link":               {`</in?sid=9>; rel="a", <https://b.test/x?t=9>`, `</in?sid=[masked]>; rel="a", <https://b.test/x?t=[masked]>`},
		"X-Not-Utf8":         {"caf\xe9\tau lait", "caf\uFFFD au lait"},
		"X-Long":             {strings.Repeat(".", maxHeaderValue-8) + token, strings.Repeat(".", maxHeaderValue-8) + "[masked]"},
		"X-Tokensecret01234": {"1", "[masked]"},
		"X-" + path:          {"1", ""},
	}
	each(t, DefaultMaxInFlight, func(t *testing.T, r *rig) {
		stored := func(status, filler int) domain.HeaderLines {
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				for name, c := range cases {
					w.Header().Set(name, c[0])
				}
				for i := range filler {
					w.Header().Set(fmt.Sprint("A-", i), strings.Repeat("x", 600))
				}
				w.WriteHeader(status)
			}))
			t.Cleanup(server.Close)
			e := r.AddEndpoint(r.org, func(e *domain.Endpoint) {
				e.URL, e.Headers = server.URL+"/"+path, map[string]string{"X-Token": token}
			})
			r.publish(e, 1)
			page, err := r.Deliveries(t.Context(), store.LogQuery{Org: r.org.Key, Endpoint: e.Key}, store.Page{Limit: 1})
			check(t, err)
			attempts, err := r.Attempts(t.Context(), page[0])
			check(t, err)
			return attempts[0].FailureHeaders
		}
		equal(t, "headers of a success", stored(http.StatusOK, 0), "")
		for _, status := range []int{http.StatusFound, http.StatusGone, http.StatusBadGateway} {
			headers := stored(status, 0).Map()
			for name, c := range cases {
				equal(t, name, headers[http.CanonicalHeaderKey(name)], c[1])
			}
		}
		many := stored(http.StatusBadGateway, 20)
		equal(t, "within the limit", len(many) <= domain.MaxResponseHeaders, true)
		equal(t, "a short header among long ones", many.Map()["X-Request-Id"], "req-7")
	})
}
