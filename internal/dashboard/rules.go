package dashboard

import (
	"cmp"
	"net/http"
	"net/url"

	"github.com/postern-hooks/postern/internal/resource"
)

const rulesTab = "Rules"

func (p *page) rules() error {
	list, err := p.manage.Rules(p.ctx, p.Call, p.paging())
	if err != nil {
		return err
	}
	return p.show("rules", rulesTab, "Rules", newListing(list.Rules, list.HasMore, func(r resource.Rule) string { return r.ID }))
}

// rule shows the form of a rule, which is new if the path has no id.
func (p *page) rule() error {
	rule := resource.Rule{Enabled: true}
	if p.id() != "" {
		reply, err := p.manage.Rule(p.ctx, p.Call, p.id())
		if err != nil {
			return err
		}
		rule = reply.Rule
	}
	if p.r.Method != http.MethodPost {
		p.Form.Values = url.Values{"name": {rule.Name}, "filter": {string(rule.Filter)}}
		p.Form.setEvents(rule.Events)
		p.Form.setChecked("enabled", rule.Enabled)
	}
	const actionBytes = 350
	types, err := p.picker(len(rule.Actions) * actionBytes)
	if err != nil {
		return err
	}
	return p.show("rule", rulesTab, cmp.Or(rule.Name, "New rule"), struct {
		resource.Rule
		Picker *picker
	}{rule, types})
}

func (p *page) saveRule() (err error) {
	f := p.Form
	if f.onlyRedraws() {
		return p.rule()
	}
	in := resource.RuleInput{
		Name: resource.Set(f.line("name")), Events: resource.Set(f.events()),
		Filter: resource.Set(f.text("filter")), Enabled: resource.Set(f.Has("enabled")),
	}
	var reply *resource.RuleReply
	if p.id() == "" {
		reply, err = p.manage.CreateRule(p.ctx, p.Call, in)
	} else if reply, err = p.manage.Rule(p.ctx, p.Call, p.id()); err == nil {
		in.Events = f.eventsPatch(reply.Rule.Events)
		reply, err = p.manage.UpdateRule(p.ctx, p.Call, p.id(), in)
	}
	path := p.Base() + "/rules/"
	if err == nil {
		path += reply.Rule.ID
	}
	return p.saved(err, path, "saved", p.rule)
}

func (p *page) confirmDeleteRule() error {
	reply, err := p.manage.Rule(p.ctx, p.Call, p.id())
	if err != nil {
		return err
	}
	return p.show("confirm", rulesTab, "Delete "+reply.Rule.Name+"?", confirmation{
		"This also deletes its " + plural(len(reply.Rule.Actions), "action") + " and cancels their pending deliveries. It cannot be undone.",
		"Delete rule", p.Base() + "/rules/" + p.id(),
	})
}

func (p *page) deleteRule() error {
	return p.done(p.manage.DeleteRule(p.ctx, p.Call, p.id()), p.Base()+"/rules", "deleted")
}
