package dashboard

import (
	"cmp"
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

// orgSettings is the data of the page of an org's settings.
type orgSettings struct {
	resource.Org
	SendsMail       bool
	ServerRetention string
}

func (p *page) orgSettings() error {
	org := resource.Org{Enabled: true}
	if reply, err := p.manage.Org(p.ctx, p.Call); err == nil {
		org = reply.Org
	} else if domain.KindOf(err) != domain.KindNotFound {
		return err
	}
	if p.Form.Problem == "" {
		p.Form = formOfOrg(org)
	}
	return p.show("notifications", "Settings", "Settings", orgSettings{org, p.manage.Info.Mail, domain.FormatDuration(p.manage.Retention)})
}

func formOfOrg(org resource.Org) *form {
	f := &form{Values: url.Values{
		"notifyEmails": {strings.Join(org.NotifyEmails, "\n")}, "name": {org.Name}, "uid": {string(org.UID)},
		"retention": {string(org.Retention)}, "dataRetention": {string(org.DataRetention)},
	}}
	f.setChecked("enabled", org.Enabled)
	f.setMetadata(org.Metadata)
	if org.MaxEndpoints != nil {
		f.Set("maxEndpoints", strconv.Itoa(*org.MaxEndpoints))
	}
	if org.RateLimit != nil {
		f.Set("rateLimit", strconv.FormatFloat(*org.RateLimit, 'f', -1, 64))
	}
	return f
}

func (p *page) saveOrgSettings() error {
	in, err := p.Form.orgInput()
	if err == nil {
		_, err = p.manage.UpdateOrg(p.ctx, p.Call, in)
	}
	return p.saved(err, p.Base()+"/notifications", "saved", p.orgSettings)
}

// orgInput patches only the fields that the form has. A customer's form lacks those that are the operator's.
func (f *form) orgInput() (in resource.OrgInput, err error) {
	in = resource.OrgInput{
		NotifyEmails: resource.Set(f.list("notifyEmails")),
		UID:          f.lineOrNull("uid"), Retention: f.lineOrNull("retention"), DataRetention: f.lineOrNull("dataRetention"),
	}
	var badLimit, badRate error
	if f.Has("maxEndpoints") {
		in.Name, in.Enabled = resource.Set(f.line("name")), resource.Set(f.Has("enabled"))
		in.MaxEndpoints, badLimit = number[int](f, "maxEndpoints")
	}
	if f.Has("rateLimit") {
		in.RateLimit, badRate = number[float64](f, "rateLimit")
	}
	return in, cmp.Or(badRate, f.readMetadata(&in.Metadata), badLimit)
}
