package rest

import (
	"errors"
	"io"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"strings"
)

// plainPath matches paths that are written the same way in a URL, a cookie and HTML, so none of those needs escaping.
var plainPath = regexp.MustCompile(`^(/[A-Za-z0-9._~-]+)*$`)

// SplitPublicURL checks the value of --public-url, which must not end in a slash. The base path is "" if Postern has the
// whole host.
func SplitPublicURL(text string) (origin, basePath string, err error) {
	u, err := url.Parse(text)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || u.User != nil || strings.ContainsAny(text, "?#") {
		return "", "", errors.New("--public-url must be a scheme, a host and an optional path, such as https://hooks.example.com or https://app.example.com/webhooks")
	}
	origin = u.Scheme + "://" + u.Host
	basePath, ok := strings.CutPrefix(text, origin)
	switch last := path.Base(basePath); {
	case !ok:
		return "", "", errors.New("--public-url must start with http:// or https://, in lower case, and a host without escapes")
	case !plainPath.MatchString(basePath) || basePath != "" && path.Clean(basePath) != basePath:
		return "", "", errors.New("--public-url has a path that cannot be served; use only letters, digits and - . _ ~ between single slashes, as in /apps/webhooks")
	case last == "v1" || last == "mcp":
		// Clients remove that ending from the URL that they are given. Also, /v1/orgs would be both a page and a route.
		return "", "", errors.New("--public-url must not end in /" + last + ", which Postern adds itself; leave it out, or choose another path")
	}
	return origin, basePath, nil
}

// UnderBasePath serves mux under the path of the public URL, and still at the root, where probes, publishers and a proxy
// that strips the path arrive. mux must have a catch-all handler.
//
// Handlers and templates know nothing of the base path. It is removed from each request here, and added to the redirects and
// links of each reply.
func (g *Gate) UnderBasePath(mux *http.ServeMux) http.Handler {
	if g.basePath == "" {
		return mux
	}
	var pairs []string
	for _, attribute := range urlAttributes {
		pairs = append(pairs, " "+attribute+`="/`, " "+attribute+`="`+g.basePath+"/")
	}
	links := strings.NewReplacer(pairs...)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mux.ServeHTTP(&basePathWriter{w, g.basePath, links}, withoutBasePath(mux, r, g.basePath))
	})
}

// urlAttributes are the HTML attributes in which pages put paths. A text search finds only real attributes, because
// the quotation marks in users' text are escaped.
var urlAttributes = []string{"href", "src", "action", "formaction", "data-address"}

// withoutBasePath returns r as mux should see it. A base path such as /api or /portal is also the start of some routes, so
// the routes decide whether r has it.
func withoutBasePath(mux *http.ServeMux, r *http.Request, basePath string) *http.Request {
	tail, ok := strings.CutPrefix(r.URL.EscapedPath(), basePath)
	if !ok || tail != "" && tail[0] != '/' {
		return r
	}
	routed := func(r *http.Request) bool {
		_, pattern := mux.Handler(r)
		return pattern != "/"
	}
	inner, u := r.WithContext(r.Context()), *r.URL
	inner.URL = &u
	if u.Path, u.RawPath = u.Path[len(basePath):], tail; tail == "" {
		u.Path = "/"
	}
	// No link leads to the base path without its slash, so a route of that name, such as /api/webhooks, keeps it.
	if (tail == "" || !routed(inner)) && routed(r) {
		return r
	}
	return inner
}

// basePathWriter adds the base path to the paths in a reply.
type basePathWriter struct {
	http.ResponseWriter
	basePath string
	links    *strings.Replacer
}

func (w *basePathWriter) WriteHeader(status int) {
	if to := w.Header().Get("Location"); strings.HasPrefix(to, "/") {
		w.Header().Set("Location", w.basePath+to)
	}
	w.ResponseWriter.WriteHeader(status)
}

// Write relies on each page being written in one call, so that no attribute is split.
func (w *basePathWriter) Write(p []byte) (int, error) {
	if !strings.HasPrefix(w.Header().Get("Content-Type"), "text/html") {
		return w.ResponseWriter.Write(p)
	}
	if _, err := io.WriteString(w.ResponseWriter, w.links.Replace(string(p))); err != nil {
		return 0, err
	}
	return len(p), nil
}

// Unwrap is for http.ResponseController.
func (w *basePathWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }
