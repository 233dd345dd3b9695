// Package dashboard is the operator's pages and the customers' portal. They are
// rendered on the server and work without JavaScript; the services decide what
// each visitor may see and do.
package dashboard

import (
	"html/template"
	"net/http"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/rest"
)

// Dashboard serves the pages.
type Dashboard struct {
	gate   *rest.Gate
	manage *manage.Service
	Brand  *brand // how the portal looks; exported for the templates
	// PublicCatalog serves the catalog without sign-in. Set it before Mount.
	PublicCatalog bool

	assets        assets
	templates     map[string]func() *template.Template
	signIns       *limiter
	publicReaders chan struct{} // holds a value for each anonymous request that is reading the catalog
}

// New checks the portal's settings and parses the pages.
func New(gate *rest.Gate, m *manage.Service, portal Portal) (d *Dashboard, err error) {
	static := embeddedAssets()
	d = &Dashboard{gate: gate, manage: m, assets: static, templates: parseTemplates(static), signIns: newLimiter(m.Clock)}
	d.publicReaders = make(chan struct{}, maxPublicReaders)
	d.Brand, err = newBrand(portal, static)
	return d, err
}

type route struct {
	pattern string
	action  auth.Action // empty for the few pages that need no session
	serve   func(*page) error
}

// Mount adds the pages to mux.
func (d *Dashboard) Mount(mux *http.ServeMux) {
	mux.HandleFunc("GET "+assetPath+"{name}", d.assets.serve)
	all := routes()
	if d.PublicCatalog {
		all = append(all, publicCatalogRoutes()...)
	}
	for _, r := range all {
		mux.Handle(r.pattern, d.handler(r))
	}
}

// Patterns lists the pages' routes, apart from those of the public catalog.
func Patterns() (patterns []string) {
	for _, r := range routes() {
		patterns = append(patterns, r.pattern)
	}
	return patterns
}

// These are the prefixes of the patterns of an org's pages, and the permissions that most of them need.
const (
	get, post   = "GET /orgs/{org}/settings/", "POST /orgs/{org}/settings/"
	read, write = auth.ReadEndpoints, auth.WriteEndpoints
)

func routes() []route {
	return slices.Concat(sessionRoutes(), endpointRoutes(), logRoutes(), attemptRoutes(), replayRoutes(),
		catalogRoutes(), orgRoutes(), operatorRoutes())
}

func sessionRoutes() []route {
	return []route{
		{"GET /login", "", (*page).login},
		{"POST /login", "", (*page).signIn},
		{"POST /logout", "", (*page).signOut},
		{"GET " + auth.LinkPath + "{token}", "", (*page).openLink},
		{"POST " + auth.LinkPath + "{token}", "", (*page).useLink},
		{post + "logout", "", (*page).signOut},
	}
}

func orgRoutes() []route {
	return []route{
		{"GET /orgs/{org}", read, (*page).orgHome},
		{get + "{$}", read, (*page).orgHome},
		{get + "rules", auth.ReadOrg, (*page).rules},
		{get + "new-rule", auth.WriteOrg, (*page).rule},
		{post + "new-rule", auth.WriteOrg, (*page).saveRule},
		{get + "rules/{id}", auth.ReadOrg, (*page).rule},
		{post + "rules/{id}", auth.WriteOrg, (*page).saveRule},
		{get + "rules/{id}/delete", auth.WriteOrg, (*page).confirmDeleteRule},
		{post + "rules/{id}/delete", auth.WriteOrg, (*page).deleteRule},
		{get + "audit", auth.ReadOrg, (*page).audit},
		{get + "notifications", auth.ReadOrg, (*page).orgSettings},
		{post + "notifications", auth.WriteOrg, (*page).saveOrgSettings},
	}
}

func operatorRoutes() []route {
	return []route{
		{"GET /{$}", auth.ReadServer, (*page).overview},
		{"GET /orgs", auth.ReadServer, (*page).orgs},
		{"GET /keys", auth.ReadServer, (*page).keys},
		{"POST /keys", auth.WriteKeys, (*page).createKey},
		{"GET /keys/{id}/revoke", auth.WriteKeys, (*page).confirmRevokeKey},
		{"POST /keys/{id}/revoke", auth.WriteKeys, (*page).revokeKey},
		{"GET /profiles", auth.ReadServer, (*page).profiles},
		{"GET /replicas", auth.ReadServer, (*page).replicas},
		{"GET /audit", auth.ReadServer, (*page).audit},
	}
}
