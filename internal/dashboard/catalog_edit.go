package dashboard

import (
	"cmp"
	"net/url"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// editBudget is the most HTML that the text areas of a type's form may take together, in bytes.
const editBudget = 170_000

// eventTypeForm describes the form of a type. Name is empty for a new one.
type eventTypeForm struct {
	Name string
	// Omitted has the fields whose text is too large for the page. Their controls are empty, and then change nothing.
	Omitted map[string]bool
	// Versioned is true if the stored schema is the latest of Svix's versions, and so is not enforced.
	Versioned bool
}

// prettyJSON indents a schema or an example. It returns "" if there is none.
func prettyJSON(v resource.JSON) string {
	if v.Kind() == 'n' {
		return ""
	}
	return pretty(string(v))
}

func (p *page) eventType() error {
	view := eventTypeForm{Name: p.r.URL.Query().Get("name"), Omitted: map[string]bool{}}
	if view.Name != "" && p.Form.Problem == "" {
		reply, err := p.manage.EventType(p.ctx, p.Call, view.Name)
		if err != nil {
			return err
		}
		t := reply.EventType
		p.Form.Values = url.Values{"name": {t.Name}, "description": {t.Description}, "schema": {prettyJSON(t.Schema)}, "example": {prettyJSON(t.Example)}}
		p.Form.Set("featureFlags", strings.Join(t.FeatureFlags, ", "))
		p.Form.Set("groupName", string(t.GroupName))
		view.Versioned = prettyJSON(t.Schema) != "" && !t.SchemaEnforced
		p.Form.setChecked("deprecated", t.Deprecated)
		p.Form.setChecked("archived", t.Archived)
	}
	left := editBudget - escapedSize(p.Form.Get("featureFlags"))
	for _, name := range []string{"name", "description", "example", "schema"} {
		if size := escapedSize(p.Form.Get(name)); size > left || p.Form.keeps(name) {
			view.Omitted[name] = true
			p.Form.Del(name)
		} else {
			left -= size
		}
	}
	return p.show("event_type", catalogTab, cmp.Or(view.Name, "New event type"), view)
}

// keeps reports whether a field was omitted from the form, and nothing was typed in its place.
func (f *form) keeps(name string) bool { return f.Checked("omitted", name) && f.line(name) == "" }

func (p *page) saveEventType() error {
	f, name := p.Form, p.Form.line("name")
	var in resource.EventTypePatch
	err := cmp.Or(f.json("schema", &in.Schema), f.json("example", &in.Example))
	if !f.keeps("description") {
		in.Description = resource.Set(f.text("description"))
	}
	// A box that is not ticked clears its state only if the form showed the stored one.
	for box, state := range map[string]*resource.Field[bool]{"deprecated": &in.Deprecated, "archived": &in.Archived} {
		if f.Has(box) || f.Has("states") {
			*state = resource.Set(f.Has(box))
		}
	}
	// So does an empty control.
	if f.HasAny("featureFlags") || f.Has("featureFlags") && f.Has("states") {
		in.FeatureFlags = resource.Set(f.list("featureFlags"))
	}
	if f.HasAny("groupName") || f.Has("states") {
		in.GroupName = f.lineOrNull("groupName")
	}
	if err == nil && f.Has("omitted") && f.Has("states") {
		_, err = p.manage.UpdateEventType(p.ctx, p.Call, name, in)
	} else if err == nil {
		_, err = p.manage.PutEventType(p.ctx, p.Call, name, resource.EventTypeInput{
			Description: in.Description.Value, Schema: in.Schema, Example: in.Example, Deprecated: in.Deprecated, Archived: in.Archived,
			FeatureFlags: in.FeatureFlags, GroupName: in.GroupName,
		})
	}
	if err != nil {
		return p.showAgain(err, p.eventType)
	}
	return p.done(nil, "/event-types"+typeQuery(name)+"&done=saved", "")
}

// json reads a text area of JSON. An empty one gives null, unless it stands for a text that was omitted.
func (f *form) json(name string, to *resource.JSON) error {
	if f.keeps(name) {
		return nil
	}
	text := f.text(name)
	if f.line(name) == "" {
		text = "null"
	}
	if err := resource.Decode([]byte(text), to); err != nil {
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
		"Its events and subscriptions stay as they are. With --strict-event-types it can no longer be published. To only hide it from customers, archive it instead.",
		"Remove event type", "/event-types",
	})
}

func (p *page) deleteEventType() error {
	return p.done(p.manage.DeleteEventType(p.ctx, p.Call, p.Form.Get("name")), "/event-types", "deleted")
}
