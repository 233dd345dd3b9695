package dashboard

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

// editor is the data for the endpoint form. The endpoint is new if Path is empty.
type editor struct {
	endpointHead
	Rule     string
	Profiles []resource.Profile // those that the form offers, starting with the org's default
	Chosen   resource.Profile
	Options  profileOptions
	chosen   *profile.Profile // Chosen, with its expressions
	Picker   *picker
	Recent   []resource.Event

	Policy          string // the smallest access policy, if the chosen destination has one
	PolicyIsExample bool

	Preview      *resource.Preview
	PreviewBody  excerpt
	PreviewError string
}

func (p *page) editor() (e *editor, err error) {
	e = &editor{Rule: p.r.URL.Query().Get("rule")}
	if p.id() != "" {
		if e.endpointHead, err = p.head("Settings"); err != nil {
			return nil, err
		}
		e.Rule = string(e.Endpoint.RuleID)
	}
	if e.Profiles, err = p.manage.OfferedProfiles(p.ctx, p.Call); err != nil {
		return nil, err
	}
	// An endpoint keeps a profile that is not offered.
	if stored, ok := p.manage.Profiles.Get(e.Endpoint.Profile); ok && e.profile(stored.Name).Name != stored.Name {
		e.Profiles = slices.Insert(e.Profiles, 1, manage.ShowProfile(stored))
	}
	recent, err := p.manage.Events(p.ctx, p.Call, resource.EventQuery{Page: resource.Page{Limit: 15}})
	if err != nil {
		return nil, err
	}
	e.Recent = slices.DeleteFunc(recent.Events, func(ev resource.Event) bool { return !ev.DataErasedAt.IsZero() })
	return e, nil
}

// showEditor shows the form with the values in p.Form. Those never include a stored secret. After an error they do
// include the secrets that the user has just typed: an empty control means "keep" or "generate", so a form that had
// dropped them would be saved without them. The page goes only to that user, and is not cached.
func (p *page) showEditor(e *editor) (err error) {
	e.Chosen = e.profile(p.Form.Get("profile"))
	e.Options = e.options(p.IsOperator())
	e.chosen, _ = p.manage.Profiles.Get(e.Chosen.Name) // only profiles that exist are offered
	e.Policy, e.PolicyIsExample = e.chosen.AccessPolicy(p.Form.draft(e.chosen, e.Endpoint.Auth))
	if e.Rule == "" {
		if e.Picker, err = p.picker(escapedSize(e.PreviewBody.Text)); err != nil {
			return err
		}
	}
	if e.Path == "" {
		return p.show("endpoint", endpointsTab, "New endpoint", e)
	}
	return p.show("endpoint", endpointsTab, label(e.Endpoint), e)
}

// newEndpoint shows an empty form. A link can choose the destination with ?profile=.
func (p *page) newEndpoint() error {
	e, err := p.editor()
	if err != nil {
		return err
	}
	defaults, err := p.manage.EndpointDefaults(p.ctx, p.Call)
	if err != nil {
		return err
	}
	defaults.Profile = e.profile(p.Form.Get("profile")).Name
	p.Form = formOf(defaults)
	p.Form.switchProfile(e, resource.Profile{})
	return p.showEditor(e)
}

func (p *page) endpoint() error {
	e, err := p.editor()
	if err != nil {
		return err
	}
	p.Form = formOf(e.Endpoint)
	if e.urlIsMade() {
		p.Form.Del("url")
	}
	return p.showEditor(e)
}

// submit shows a preview or redraws the form if such a button was pressed, and otherwise calls save. save writes
// the response if it succeeds. If it fails, submit shows the form again with the error.
func (p *page) submit(save func(*editor, resource.EndpointInput) error) error {
	e, err := p.editor()
	if err != nil {
		return err
	}
	if p.Form.Has("preview") {
		return p.preview(e)
	}
	if p.Form.onlyRedraws() {
		p.Form.switchProfile(e, e.profile(p.Form.Get("shownProfile")))
		return p.showEditor(e)
	}
	in, err := p.Form.endpointInput(e, p.manage.Profiles)
	if err == nil {
		err = save(e, in)
	}
	if err != nil {
		return p.showAgain(err, func() error { return p.showEditor(e) })
	}
	return nil
}

func (p *page) createEndpoint() error {
	return p.submit(func(e *editor, in resource.EndpointInput) (err error) {
		var made *resource.EndpointWithSecret
		if e.Rule != "" {
			made, err = p.manage.AddAction(p.ctx, p.Call, e.Rule, in)
		} else {
			made, err = p.manage.CreateEndpoint(p.ctx, p.Call, in)
		}
		if err != nil {
			return err
		}
		return p.showSigning(made, true)
	})
}

func (p *page) saveEndpoint() error {
	return p.submit(func(e *editor, in resource.EndpointInput) error {
		keepUntouched(&in, e.Endpoint)
		_, err := p.manage.UpdateEndpoint(p.ctx, p.Call, p.id(), in)
		return p.done(err, e.Path, "saved")
	})
}

func (p *page) preview(e *editor) error {
	content := p.Form.contentInput(p.manage.Profiles)
	in := resource.PreviewInput{
		EndpointID: p.id(), EventID: p.Form.Get("sample"),
		Profile: content.Profile, Filter: content.Filter, Template: content.Template, Params: content.Params,
		BodyFormat: content.BodyFormat, URLSuffix: content.URLSuffix, Channels: resource.Set(p.Form.list("channels")),
	}
	if events := p.Form.events(); len(events) > 0 {
		in.Events = resource.Set(events)
	}
	reply, err := p.manage.Preview(p.ctx, p.Call, in)
	if err == nil {
		e.Preview, e.PreviewBody = &reply.Preview, excerptOf(pretty(string(reply.Preview.Body)), maxDataBytes)
		if chosen, ok := p.manage.Profiles.Get(in.Profile.Value); ok { // the reply has the stored endpoint's method
			e.Preview.Method = cmp.Or(p.Form.line("method"), chosen.Method)
		}
	} else if err := p.recordError(err); err != nil {
		return err
	}
	// Finding mistakes is the purpose of a preview, so the error is shown in its place and the status is 200.
	if err != nil {
		e.PreviewError = cmp.Or(p.Form.InvalidField, "preview") + ": " + p.Form.Problem
	}
	p.Form.InvalidField, p.Form.Problem, p.status = "", "", http.StatusOK
	return p.showEditor(e)
}
