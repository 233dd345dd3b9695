package dashboard

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

func (p *page) orgs() error {
	list, err := p.manage.Orgs(p.ctx, p.Call, resource.OrgQuery{Search: p.Form.line("search"), Page: p.paging()})
	if err != nil {
		return err
	}
	return p.show("orgs", "Orgs", "Orgs", newListing(list.Orgs, list.HasMore, func(o resource.Org) string { return o.ID }))
}

func (p *page) orgSettings() error {
	if p.Form.Problem == "" {
		org := resource.Org{Enabled: true}
		if reply, err := p.manage.Org(p.ctx, p.Call); err == nil {
			org = reply.Org
		} else if domain.KindOf(err) != domain.KindNotFound {
			return err
		}
		p.Form.Values = url.Values{"notifyEmails": {strings.Join(org.NotifyEmails, "\n")}, "name": {org.Name}}
		if p.Form.setChecked("enabled", org.Enabled); org.MaxEndpoints != nil {
			p.Form.Set("maxEndpoints", strconv.Itoa(*org.MaxEndpoints))
		}
	}
	return p.show("notifications", "Notifications", "Notifications", p.manage.Info.Mail)
}

func (p *page) saveOrgSettings() (err error) {
	in := resource.OrgInput{NotifyEmails: resource.Set(p.Form.list("notifyEmails"))}
	if p.Form.Has("maxEndpoints") { // only the operator's form has these fields
		in.Name, in.Enabled = resource.Set(p.Form.line("name")), resource.Set(p.Form.Has("enabled"))
		in.MaxEndpoints, err = number[int](p.Form, "maxEndpoints")
	}
	if err == nil {
		_, err = p.manage.UpdateOrg(p.ctx, p.Call, in)
	}
	return p.saved(err, p.Base()+"/notifications", "saved", p.orgSettings)
}
