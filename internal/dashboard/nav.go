package dashboard

import (
	"cmp"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
)

type link struct {
	Label, Path string
	needs       auth.Action
}

// Nav lists the sections that the visitor may open.
func (p *page) Nav() []link {
	links := []link{
		{"Overview", "/", auth.ReadServer}, {"Orgs", "/orgs", auth.ReadServer}, {"API keys", "/keys", auth.ReadServer},
		{"Event types", "/event-types", auth.ReadServer}, {"Profiles", "/profiles", auth.ReadServer},
		{"Replicas", "/replicas", auth.ReadServer}, {"Audit log", "/audit", auth.ReadServer}, {"Find", "/find", auth.ReadServer},
	}
	if base := p.Base(); p.Org != "" {
		links = []link{
			{"Endpoints", base + "/webhooks", auth.ReadEndpoints}, {"Rules", base + "/rules", auth.ReadOrg},
			{"Deliveries", base + "/deliveries", auth.ReadEndpoints}, {"Events", base + "/events", auth.ReadEndpoints},
			{"Event types", base + "/event-types", auth.ReadCatalog}, {"Audit log", base + "/audit", auth.ReadOrg},
			{"Settings", base + "/notifications", auth.ReadOrg},
		}
	}
	return slices.DeleteFunc(links, func(l link) bool { return !p.May(l.needs) })
}

// Heading returns the org for the page's header. If the visitor may not read the org, it has only the org's id as
// its name.
func (p *page) Heading() resource.Org {
	if reply, err := p.manage.Org(p.ctx, p.Call); err == nil {
		reply.Org.Name = cmp.Or(reply.Org.Name, string(reply.Org.UID), p.Org)
		return reply.Org
	}
	return resource.Org{Name: p.Org, Enabled: true}
}

// Templates use these methods to hide controls that the visitor may not use. The services enforce the permissions.

func (p *page) CanWrite() bool      { return p.May(auth.WriteEndpoints) }
func (p *page) CanAdmin() bool      { return p.May(auth.WriteOrg) }
func (p *page) IsServerAdmin() bool { return p.May(auth.AdministerOrg) }
func (p *page) IsOperator() bool    { return p.May(auth.ReadServer) }
