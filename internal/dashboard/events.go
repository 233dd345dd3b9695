package dashboard

import (
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

func (p *page) events() error {
	if id := p.Form.line("id"); id != "" {
		var data listing[resource.Event]
		reply, err := p.manage.Event(p.ctx, p.Call, id)
		if err == nil {
			data.Items = []resource.Event{reply.Event.Event}
		} else if domain.KindOf(err) != domain.KindNotFound {
			return err
		}
		return p.show("events", "Events", "Events", data)
	}
	list, err := p.manage.Events(p.ctx, p.Call, resource.EventQuery{Type: p.Form.line("type"), Subject: p.Form.line("subject"), Page: p.paging()})
	if err != nil {
		return err
	}
	return p.show("events", "Events", "Events", newListing(list.Events, list.HasMore, func(e resource.Event) string { return e.ID }))
}

func (p *page) event() error {
	reply, err := p.manage.Event(p.ctx, p.Call, p.id())
	if err != nil {
		return err
	}
	e := reply.Event
	return p.show("event", "Events", e.Type, struct {
		resource.Event
		JSON string
		log
	}{e.Event, string(e.Data), log{Deliveries: e.Deliveries, Labels: p.labels(e.Deliveries)}})
}

func (p *page) audit() error {
	list, err := p.manage.Audit(p.ctx, p.Call, p.paging())
	if err != nil {
		return err
	}
	return p.show("audit", "Audit log", "Audit log", newListing(list.Entries, list.HasMore, func(e resource.AuditEntry) string { return e.ID }))
}
