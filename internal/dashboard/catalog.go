package dashboard

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
)

// The catalog is at three paths: in the portal, in the operator's pages and in public. At each, ?type= gives the page
// of one type. A name is not part of the path, because browsers would rewrite names such as a/../b.
func catalogRoutes() []route {
	return []route{
		{get + "event-types", auth.ReadCatalog, (*page).catalog},
		{"GET /event-types", auth.ReadServer, (*page).catalog},
		{"GET /event-types/edit", auth.WriteCatalog, (*page).eventType},
		{"POST /event-types/edit", auth.WriteCatalog, (*page).saveEventType},
		{"GET /event-types/delete", auth.WriteCatalog, (*page).confirmDeleteEventType},
		{"POST /event-types/delete", auth.WriteCatalog, (*page).deleteEventType},
	}
}

const (
	catalogTab        = "Event types"
	publicCatalogPath = "/catalog"
	// maxPublicReaders is how many anonymous requests may read a schema at once. The others wait, so that strangers
	// cannot take the cores and the database connections that deliveries need.
	maxPublicReaders = 1
)

func publicCatalogRoutes() []route {
	return []route{
		{"GET " + publicCatalogPath, "", (*page).publicCatalog},
		{"GET " + publicCatalogPath + "/{name...}", "", func(p *page) error {
			return p.done(nil, publicCatalogPath+typeQuery(p.r.PathValue("name")), "")
		}},
	}
}

// typeQuery returns the query of a type's page, or "" for the index.
func typeQuery(name string) string {
	if name == "" {
		return ""
	}
	return "?type=" + url.QueryEscape(name)
}

// Public reports whether the page belongs to the catalog that needs no sign-in.
func (p *page) Public() bool { return strings.HasPrefix(p.r.URL.Path, publicCatalogPath) }

// EditsCatalog reports whether the page offers to change the catalog.
func (p *page) EditsCatalog() bool { return !p.Portal() && p.May(auth.WriteCatalog) }

// CatalogPath returns the path of the index that the page belongs to.
func (p *page) CatalogPath() string { return p.r.URL.EscapedPath() }

// reply sends a response that has been worked out.
type reply func() error

func (p *page) catalog() error {
	reference, err := p.manage.Reference(p.ctx, p.Call)
	if err != nil {
		return err
	}
	send, err := p.readCatalog(reference)
	if err != nil {
		return err
	}
	return send()
}

func (p *page) publicCatalog() error {
	send, err := p.readPublicCatalog()
	if err != nil {
		return err
	}
	if p.status == http.StatusOK {
		p.w.Header().Set("Cache-Control", "public, max-age=60")
	}
	return send()
}

// readPublicCatalog gives its slot back before the reply is sent, so a slow reader holds up nobody.
func (p *page) readPublicCatalog() (reply, error) {
	select {
	case p.publicReaders <- struct{}{}:
		defer func() { <-p.publicReaders }()
		return p.readCatalog(p.manage.PublicReference())
	case <-p.ctx.Done():
		return nil, p.ctx.Err()
	}
}

func (p *page) readCatalog(reference *manage.Reference) (reply, error) {
	name := p.Form.Get("type")
	if name == "" {
		return p.catalogIndex(reference)
	}
	t, err := reference.Type(p.ctx, name)
	if domain.KindOf(err) == domain.KindNotFound {
		p.status = http.StatusNotFound
		return p.catalogIndex(reference)
	} else if err != nil {
		return nil, err
	}
	if what := p.Form.Get("download"); what != "" {
		return p.download(t, what)
	}
	return p.catalogType(reference, t)
}
