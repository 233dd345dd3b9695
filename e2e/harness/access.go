package harness

import (
	"context"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/server"
)

// Routes returns every route that a server mounts, as in "GET /v1/orgs/{org}".
func Routes(tb testing.TB) (routes []string) {
	tb.Helper()
	for _, r := range stoppedServer(tb).Routes() {
		routes = append(routes, r.Method+" "+r.Path)
	}
	return routes
}

// SvixRoutes is like Routes, for the routes of Svix's API that need a token.
func SvixRoutes(tb testing.TB) (routes []string) {
	tb.Helper()
	for _, r := range stoppedServer(tb).SvixRoutes() {
		routes = append(routes, r.Method+" "+r.Path)
	}
	return routes
}

func stoppedServer(tb testing.TB) *server.Server {
	tb.Helper()
	cfg := server.Config{Listen: "127.0.0.1:0", SvixAPI: true, Logger: slog.New(slog.DiscardHandler)}
	storage := NewStorage(tb)
	storage.configure(&cfg)
	ctx, stop := context.WithCancel(context.Background())
	srv, err := server.Start(ctx, cfg)
	stop()
	if err != nil {
		tb.Fatal(err)
	}
	if err := srv.Run(ctx); err != nil {
		tb.Fatal(err)
	}
	return srv
}

// APIKey is a client that uses a key created through the API.
type APIKey struct {
	*Client
	ID, Path string
}

// NewKey creates a key. With an empty org, the key has the same scope as c's
// key. With an empty user, it belongs to no user.
func (c *Client) NewKey(role, org, user string) APIKey {
	c.tb.Helper()
	return c.NewKeyWith(JSON{"name": "test", "role": role, "org": org, "user": user})
}

// NewKeyWith creates a key from the API's fields.
func (c *Client) NewKeyWith(fields JSON) APIKey {
	c.tb.Helper()
	made := As[struct {
		APIKey struct{ ID string }
		Key    string
	}](c.Post("/v1/api-keys", fields), http.StatusCreated)
	return APIKey{Client: c.WithKey(made.Key), ID: made.APIKey.ID, Path: "/v1/api-keys/" + made.APIKey.ID}
}

// PortalLink creates a portal sign-in link and returns its path.
func (c *Client) PortalLink(role, org, user string) string {
	c.tb.Helper()
	link := As[struct{ URL string }](c.Post("/v1/orgs/"+org+"/portal-links", JSON{"role": role, "user": user}), http.StatusCreated)
	return strings.TrimPrefix(link.URL, c.URL)
}

// SignIn follows a new portal link, and returns a client that sends its cookie to every path.
func (c *Client) SignIn(role, org, user string) *Client {
	c.tb.Helper()
	return c.FollowLink(c.PortalLink(role, org, user))
}

// FollowLink is like SignIn, for an existing link or its path.
func (c *Client) FollowLink(link string) *Client {
	c.tb.Helper()
	r := c.WithKey("").Get(strings.TrimPrefix(link, c.URL))
	r.Want(http.StatusSeeOther)
	return c.WithCookie(r.Cookies()[0])
}

// Cookies returns the cookies that the reply sets.
func (r *Reply) Cookies() []*http.Cookie { return (&http.Response{Header: r.Header}).Cookies() }

// As requires the reply to have a status, and decodes its body into a T.
// Use it for replies that [Body] does not cover.
func As[T any](r *Reply, status int) (v T) {
	r.tb.Helper()
	if r.Status != status {
		r.tb.Fatalf("%v\nwant %d", r, status)
	}
	r.Decode(&v)
	return v
}
