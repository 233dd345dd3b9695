//go:build slow

package interop

import (
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func serveSvix(t *testing.T) *h.Process {
	t.Helper()
	return h.Serve(t, h.NewStorage(t), "--svix-api", "--svix-jwt-secret", h.SvixJWTSecret)
}

// svixOperations has the methods of each path that every SDK can call: the operations of Svix's open-source server, and
// the operational endpoints. The Go SDK has no method for health, and its methods for send-example and replay-missing
// drop their input and fail before they send anything. So those are required only of the others.
var svixOperations = map[string]string{
	"/app":                                            "GET POST",
	"/app/{a}":                                        "GET PUT PATCH DELETE",
	"/app/{a}/endpoint":                               "GET POST",
	"/app/{a}/endpoint/{e}":                           "GET PUT PATCH DELETE",
	"/app/{a}/endpoint/{e}/headers":                   "GET PUT PATCH",
	"/app/{a}/endpoint/{e}/msg":                       "GET",
	"/app/{a}/endpoint/{e}/recover":                   "POST",
	"/app/{a}/endpoint/{e}/secret":                    "GET",
	"/app/{a}/endpoint/{e}/secret/rotate":             "POST",
	"/app/{a}/endpoint/{e}/stats":                     "GET",
	"/app/{a}/msg":                                    "GET POST",
	"/app/{a}/msg/{m}":                                "GET",
	"/app/{a}/msg/{m}/content":                        "DELETE",
	"/app/{a}/msg/{m}/endpoint":                       "GET",
	"/app/{a}/msg/{m}/endpoint/{e}/resend":            "POST",
	"/app/{a}/msg/{m}/attempt/{id}":                   "GET",
	"/app/{a}/msg/{m}/attempt/{id}/content":           "DELETE",
	"/app/{a}/attempt/endpoint/{e}":                   "GET",
	"/app/{a}/attempt/msg/{m}":                        "GET",
	"/auth/app-portal-access/{a}":                     "POST",
	"/auth/logout":                                    "POST",
	"/event-type":                                     "GET POST",
	"/event-type/{name}":                              "GET PUT PATCH DELETE",
	"/operational-webhook/endpoint":                   "GET POST",
	"/operational-webhook/endpoint/{e}":               "GET PUT DELETE",
	"/operational-webhook/endpoint/{e}/secret":        "GET",
	"/operational-webhook/endpoint/{e}/secret/rotate": "POST",
}

// requireEveryOperation fails unless calls, such as "GET /api/v1/app", include each of svixOperations and of more.
func requireEveryOperation(t *testing.T, calls []string, more map[string]string) {
	t.Helper()
	mux, missing, operations := http.NewServeMux(), []string{}, maps.Clone(svixOperations)
	maps.Copy(operations, more)
	for path, methods := range operations {
		for method := range strings.FieldsSeq(methods) {
			pattern := method + " /api/v1" + path
			mux.Handle(pattern, http.NotFoundHandler())
			missing = append(missing, pattern)
		}
	}
	for _, call := range calls {
		method, path, _ := strings.Cut(call, " ")
		_, pattern := mux.Handler(httptest.NewRequestWithContext(t.Context(), method, path, nil))
		missing = slices.DeleteFunc(missing, func(p string) bool { return p == pattern })
	}
	h.Equal(t, "the operations that never succeeded", missing, []string{})
}

func TestSvixJavaScriptSDK(t *testing.T) {
	t.Parallel()
	var checks []string
	for _, name := range []string{"configuration.mjs", "delivery.mjs"} {
		path := h.InRepo("e2e/interop/testdata/svix/" + name)
		_, err := os.Stat(path) // go test's cache sees only the files that this process touches
		h.Check(t, err)
		checks = append(checks, path)
	}
	for _, sdk := range []string{"svix1", "svix2"} {
		t.Run(sdk, func(t *testing.T) {
			t.Parallel()
			s := serveSvix(t)
			out := runNode[struct {
				Results []struct{ Name, Error string }
				Calls   []string
			}](t, "svix/run.mjs", h.JSON{"sdk": sdk, "url": s.URL, "key": s.Key, "jwtSecret": h.SvixJWTSecret, "checks": checks})
			for _, check := range out.Results {
				if check.Error != "" {
					t.Errorf("%s: %s", check.Name, check.Error)
				}
			}
			requireEveryOperation(t, out.Calls, map[string]string{
				"/health": "GET", "/operational-webhook/endpoint/{e}/headers": "GET PUT",
				"/app/{a}/endpoint/{e}/send-example": "POST", "/app/{a}/endpoint/{e}/replay-missing": "POST",
			})
		})
	}
}
