// Package svix serves Svix's management API, by translating it into calls to the services that /v1 uses. An
// application is an org, and a message is an event. Every permission and business rule is in those services.
package svix

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/publish"
	"github.com/postern-hooks/postern/internal/rest"
)

// Prefix starts every path of the API.
const Prefix = "/api/v1"

const (
	get, post, put, patch, del = http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete

	appPath      = "/app/{app}"
	endpointPath = appPath + "/endpoint/{endpoint}"
	messagePath  = appPath + "/msg/{msg}"
)

// API holds what the routes call.
type API struct {
	Gate    *rest.Gate
	Auth    *auth.Service
	Publish *publish.Service
	Manage  *manage.Service
	// Ready returns an error if the server cannot accept events.
	Ready func(context.Context) error
}

// Routes lists every operation that needs a token.
func (a *API) Routes() []*Route {
	return slices.Concat(a.applicationRoutes(), a.endpointRoutes(), a.operationalRoutes(), a.messageRoutes(), a.sendRoutes(),
		a.historyRoutes(), a.eventTypeRoutes(), a.portalRoutes())
}

// Handler serves every path under Prefix.
func (a *API) Handler() http.Handler {
	mux := http.NewServeMux()
	for _, route := range a.Routes() {
		mux.HandleFunc(route.Method+" "+Prefix+route.Path, func(w http.ResponseWriter, r *http.Request) {
			if err := a.serve(w, r, route); err != nil {
				a.fail(w, r, err)
			}
		})
	}
	mux.HandleFunc("GET "+Prefix+"/health", a.health)
	mux.HandleFunc("GET "+Prefix+"/health/ping", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) })
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) { unsupported(w, rest.AllowedMethods(mux, r)) })

	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if allowBrowsers(w, r) {
			return
		}
		if strings.HasSuffix(r.URL.Path, "/") { // older SDKs end every path with a slash
			r = r.Clone(r.Context())
			r.URL.Path, r.URL.RawPath = strings.TrimSuffix(r.URL.Path, "/"), strings.TrimSuffix(r.URL.RawPath, "/")
		}
		mux.ServeHTTP(w, r)
	})
}

var anyOrigin = []string{"*"}

// allowBrowsers lets the pages of any site call the API. That is safe because it reads no cookies: a page can do only
// what its own token allows. It reports whether it has answered the request.
func allowBrowsers(w http.ResponseWriter, r *http.Request) bool {
	h := w.Header()
	h["Access-Control-Allow-Origin"] = anyOrigin
	if r.Method != http.MethodOptions {
		return false
	}
	h.Set("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, PATCH, DELETE")
	// A wildcard would not cover Authorization.
	h.Set("Access-Control-Allow-Headers", strings.Join(append(r.Header.Values("Access-Control-Request-Headers"), "Authorization"), ", "))
	h.Set("Access-Control-Max-Age", "600")
	h.Set("Vary", "Access-Control-Request-Headers")
	w.WriteHeader(http.StatusOK)
	return true
}

// healthReply has the three parts that Svix reports on. Postern's database is all of them.
type healthReply struct {
	Database partHealth `json:"database"`
	Queue    partHealth `json:"queue"`
	Cache    partHealth `json:"cache"`
}

type partHealth struct {
	Status string `json:"status"`
}

func (a *API) health(w http.ResponseWriter, r *http.Request) {
	if err := a.Ready(r.Context()); err != nil {
		a.fail(w, r, err)
		return
	}
	ok := partHealth{"ok"}
	_ = rest.WriteJSON(w, http.StatusOK, &healthReply{ok, ok, ok}) // encoding plain strings cannot fail
}

// notSupported is the error for a field that Postern cannot honour.
func notSupported(field, advice string) error {
	return domain.Invalid(field, "is not supported by Postern; %s", advice)
}
