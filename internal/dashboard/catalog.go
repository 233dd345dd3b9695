package dashboard

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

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

const catalogTab = "Event types"

// eventTypes returns the catalog sorted by name. It stops at 2,000 types, to keep the page at a usable size.
func (p *page) eventTypes() (types []resource.EventType, err error) {
	const maxTypes = 2000
	for page := (resource.Page{Limit: 200}); len(types) < maxTypes; {
		list, err := p.manage.EventTypes(p.ctx, p.Call, page)
		if err != nil {
			return nil, err
		}
		types = append(types, list.EventTypes...)
		if page.Before = lastID(list.HasMore, types, func(t resource.EventType) string { return t.Name }); page.Before == "" {
			break
		}
	}
	slices.SortFunc(types, func(a, b resource.EventType) int { return cmp.Compare(a.Name, b.Name) })
	return types, nil
}

// prettyJSON indents a schema or an example. It returns "" if there is none.
func prettyJSON(v resource.JSON) string {
	if v.Kind() == 'n' {
		return ""
	}
	return pretty(string(v))
}

func (p *page) catalog() error {
	types, err := p.eventTypes()
	if err != nil {
		return err
	}
	return p.show("catalog", catalogTab, "Event types", types)
}

func (p *page) eventType() error {
	name := p.r.URL.Query().Get("name")
	if name != "" && p.Form.Problem == "" {
		reply, err := p.manage.EventType(p.ctx, p.Call, name)
		if err != nil {
			return err
		}
		t := reply.EventType
		p.Form.Values = url.Values{"name": {name}, "description": {t.Description}, "schema": {prettyJSON(t.Schema)}, "example": {prettyJSON(t.Example)}}
	}
	return p.show("event_type", catalogTab, cmp.Or(name, "New event type"), name)
}

func (p *page) saveEventType() error {
	in := resource.EventTypeInput{Description: p.Form.text("description")}
	err := cmp.Or(p.Form.json("schema", &in.Schema), p.Form.json("example", &in.Example))
	if err == nil {
		_, err = p.manage.PutEventType(p.ctx, p.Call, p.Form.line("name"), in)
	}
	return p.saved(err, "/event-types", "saved", p.eventType)
}

func (f *form) json(name string, to *resource.JSON) error {
	if f.line(name) == "" {
		return nil
	}
	if err := resource.Decode([]byte(f.text(name)), to); err != nil {
		return domain.Invalid(name, "%s", strings.TrimPrefix(err.Error(), "the body "))
	}
	return nil
}

func (p *page) confirmDeleteEventType() error {
	reply, err := p.manage.EventType(p.ctx, p.Call, p.Form.Get("name"))
	if err != nil {
		return err
	}
	return p.show("confirm", catalogTab, "Remove "+reply.EventType.Name+"?", confirmation{
		"Its events and subscriptions stay as they are. With --strict-event-types it can no longer be published.", "Remove event type", "/event-types",
	})
}

func (p *page) deleteEventType() error {
	return p.done(p.manage.DeleteEventType(p.ctx, p.Call, p.Form.Get("name")), "/event-types", "deleted")
}
