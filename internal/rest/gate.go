package rest

import (
	"cmp"
	"context"
	"log/slog"
	"net/http"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
)

// The portal's cookie and the operator's have different names, so one browser can hold both.
const (
	PortalCookie   = "session"
	OperatorCookie = "postern_operator"

	// ReasonHeader carries a note for the audit log.
	ReasonHeader = "Postern-Reason"
)

// Gate authenticates and authorises requests, limits the memory that they use, and turns errors into replies.
type Gate struct {
	Auth *auth.Service
	Log  *slog.Logger
	// Refused is called with the HTTP status of each error that Explain handles, unless the client has disconnected.
	Refused func(status int)
	// Proxies tells the client's address from that of a reverse proxy.
	Proxies Proxies

	basePath       string
	secure, framed bool
	crossSite      *http.CrossOriginProtection
	quotas         quotas
}

// NewGate returns the Gate of a server that browsers reach at publicURL.
// If framed, other sites may show the portal in a frame.
func NewGate(a *auth.Service, log *slog.Logger, publicURL string, framed bool) (*Gate, error) {
	origin, basePath, err := SplitPublicURL(publicURL)
	if err != nil {
		return nil, err
	}
	g := &Gate{
		Auth: a, Log: log, Refused: func(int) {}, secure: strings.HasPrefix(publicURL, "https:"), framed: framed,
		crossSite: http.NewCrossOriginProtection(), quotas: newQuotas(), basePath: basePath,
	}
	return g, g.crossSite.AddTrustedOrigin(origin)
}

// Mount adds routes to mux.
func (g *Gate) Mount(mux *http.ServeMux, routes []*Route) {
	for _, route := range routes {
		mux.Handle(route.Method+" "+route.Path, g.Handler(func(w http.ResponseWriter, r *http.Request) error { return g.serve(w, r, route) }))
	}
}

// Handler adapts h to net/http. If h returns an error, the reply is that error's problem document.
func (g *Gate) Handler(h func(http.ResponseWriter, *http.Request) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if err := h(w, r); err != nil {
			g.Fail(w, r, err)
		}
	}
}

// Require passes a request on to h only if its caller may do the action.
func (g *Gate) Require(action auth.Action, h http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := NewDeadline().Apply(r.Context())
		defer cancel()
		if _, err := g.Authorize(r.WithContext(ctx), action); err != nil {
			g.Fail(w, r, err)
		} else {
			h.ServeHTTP(w, r)
		}
	}
}

// Admit authorises a request, takes memory quota for it, and reads its body, which may have up to limit bytes. All
// of that must end by the deadline. Unless it returns an error, the caller must call release when it has sent the
// reply.
func (g *Gate) Admit(r *http.Request, d *Deadline, action auth.Action, limit int) (c auth.Call, body []byte, release func(), err error) {
	ctx, cancel := d.Apply(r.Context())
	defer cancel()
	if c, err = g.Authorize(r.WithContext(ctx), action); err == nil {
		body, release, err = g.quotas.readBody(r, d, c, action, limit)
	}
	return c, body, release, err
}

// ReadBody is the second half of Admit, for a caller who was authorised in another way.
func (g *Gate) ReadBody(r *http.Request, d *Deadline, c auth.Call, action auth.Action, limit int) (body []byte, release func(), err error) {
	return g.quotas.readBody(r, d, c, action, limit)
}

func (g *Gate) serve(w http.ResponseWriter, r *http.Request, route *Route) error {
	deadline := NewDeadline()
	c, body, release, err := g.Admit(r, deadline, route.Action, route.MaxBody)
	ctx, cancel := deadline.Apply(r.Context())
	defer cancel()
	if err == nil {
		defer release()
		err = route.serve(ctx, &Request{Call: c, HTTP: r, Status: route.Status, w: w, body: body})
	}
	return g.UnlessRevoked(ctx, c.Principal, err)
}

// UnlessRevoked returns err, or the error for a revoked key. A publish is authorised with a cached key, which may
// have been revoked since, and any other error could tell its holder something about the org.
func (g *Gate) UnlessRevoked(ctx context.Context, p auth.Principal, err error) error {
	if err != nil && domain.KindOf(err) != domain.KindUnavailable {
		if _, revoked := g.Auth.Revalidate(ctx, p); domain.KindOf(revoked) == domain.KindUnauthenticated {
			return revoked
		}
	}
	return err
}

// Authorize returns the caller. It returns an error unless they may do the action in the org that the path names.
func (g *Gate) Authorize(r *http.Request, action auth.Action) (c auth.Call, err error) {
	c = auth.Call{Org: r.PathValue("org"), Reason: r.Header.Get(ReasonHeader)}
	switch token, given := Bearer(r); {
	case !given:
		c.Principal, err = g.Session(r, c.Org)
	case token == "":
		err = errNoKeyInHeader
	case action == auth.Publish:
		c.Principal, err = g.Auth.CachedKey(r.Context(), token)
	default:
		c.Principal, err = g.Auth.Key(r.Context(), token)
	}
	if err != nil {
		return c, err
	}
	return c, Check(r, c, action)
}

// Check returns an error unless c may do the action, and the request's path and reason are valid text.
func Check(r *http.Request, c auth.Call, action auth.Action) error {
	return cmp.Or(checkPath(r), c.Check(action), domain.CheckText(ReasonHeader, c.Reason, domain.MaxLabel))
}

// Bearer returns the request's key, and whether it has an Authorization header with that scheme. Any other scheme is
// meant for a proxy in front of Postern, such as one that asks for a password.
func Bearer(r *http.Request) (token string, given bool) {
	for _, header := range r.Header["Authorization"] {
		if scheme, token, _ := strings.Cut(header, " "); strings.EqualFold(scheme, "bearer") {
			return strings.TrimSpace(token), true
		}
	}
	return "", false
}

var (
	errNoCredentials = domain.Errorf(domain.KindUnauthenticated, "", "an API key is required; send Authorization: Bearer <key>")
	errNoKeyInHeader = domain.Errorf(domain.KindUnauthenticated, "", "the Authorization header holds no key; send Authorization: Bearer <key>")
)

// Session returns the user whom the request's cookies identify. It prefers a portal session of the org to an
// operator session, so that an operator who opens a portal link sees what the customer would see.
func (g *Gate) Session(r *http.Request, org string) (auth.Principal, error) {
	var other *auth.Principal
	var err error = errNoCredentials
	if r.Header.Get("Authorization") != "" {
		err = errNoKeyInHeader
	}
	for _, token := range SessionTokens(r) {
		var p auth.Principal
		if p, err = g.Auth.Session(r.Context(), token); domain.KindOf(err) == domain.KindUnauthenticated {
			continue
		} else if err != nil {
			return p, err
		}
		if other = &p; org == "" || p.Scope == "" || p.Scope == org {
			break
		}
	}
	if other == nil {
		return auth.Principal{}, err
	}
	return *other, g.SameSite(r)
}

// SameSite refuses a write that a browser sent from another site.
func (g *Gate) SameSite(r *http.Request) error {
	if g.crossSite.Check(r) != nil {
		return domain.Forbidden("the request came from another site; use this server's own pages, or an API key")
	}
	return nil
}
