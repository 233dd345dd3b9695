package dashboard

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

const (
	maxForm          = 2 << 20
	maxAnonymousForm = 16 << 10

	contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors "
)

// page is the state of one request. Templates can use its exported fields and methods.
type page struct {
	*Dashboard
	auth.Call
	ctx    context.Context
	w      http.ResponseWriter
	r      *http.Request
	status int

	Title string
	Tab   string // the section that the navigation marks
	Form  *form
	Data  any // its type depends on the template
}

func (d *Dashboard) handler(rt route) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		p := &page{Dashboard: d, ctx: r.Context(), w: w, r: r, status: http.StatusOK, Form: &form{}}
		p.Org = r.PathValue("org")
		ancestors := "'none'"
		if p.Portal() {
			ancestors = d.Brand.ancestors
		}
		h := w.Header()
		h.Set("Content-Security-Policy", contentPolicy+ancestors)
		h.Set("X-Content-Type-Options", "nosniff")
		if h.Set("Referrer-Policy", "same-origin"); r.PathValue("token") != "" {
			// The URL is a secret. With no-referrer, the page's form would be sent with "Origin: null", and refused.
			h.Set("Referrer-Policy", "strict-origin")
		}
		h.Set("Cache-Control", "no-store")
		if err := p.serve(rt); err != nil {
			p.fail(err)
		}
	}
}

func (p *page) serve(rt route) error {
	deadline := rest.NewDeadline()
	if rt.action == "" {
		// This route needs no session, and anyone can put any org in its path. It must not use that org's memory
		// quota, or a stranger could block the org's requests.
		if err := p.gate.SameSite(p.r); err != nil {
			return err
		}
		p.r.Body = http.MaxBytesReader(p.w, deadline.Exclude(p.r.Body), maxAnonymousForm)
	} else {
		c, body, release, err := p.gate.Admit(p.r, deadline, rt.action, maxForm)
		if p.Call = c; err != nil {
			return err
		}
		defer release()
		p.r.Body = io.NopCloser(bytes.NewReader(body))
	}
	if err := p.readForm(); err != nil {
		return err
	}
	ctx, cancel := deadline.Apply(p.r.Context())
	defer cancel()
	p.ctx = ctx
	return rt.serve(p)
}

func (p *page) readForm() error {
	if p.r.ParseForm() != nil {
		return domain.Errorf(domain.KindUnreadable, "", "the form is too large or cannot be read; go back and send it again")
	}
	for name, values := range p.r.URL.Query() {
		if err := domain.CheckText(domain.CleanText(name), strings.Join(values, ""), domain.MaxLabel); err != nil {
			return err
		}
	}
	p.Form.Values = p.r.Form
	return nil
}

// show renders a page into a buffer and then sends it, so that a template error cannot produce half a page.
func (p *page) show(name, tab, title string, data any) error {
	p.Tab, p.Title, p.Data = tab, title, data
	var html bytes.Buffer
	if err := p.templates[name]().ExecuteTemplate(&html, "layout", p); err != nil {
		return err
	}
	if f := p.Form; f.InvalidField != "" && !bytes.Contains(html.Bytes(), []byte(`aria-invalid="true"`)) {
		// The page has no control for the invalid field, so render it again with the error at the top.
		f.InvalidField, f.Problem = "", f.InvalidField+" "+f.Problem
		return p.show(name, tab, title, data)
	}
	p.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	p.w.WriteHeader(p.status)
	_, _ = html.WriteTo(p.w) // this fails only if the visitor has disconnected
	return nil
}

func (p *page) fail(err error) {
	e, status := p.gate.Explain(p.r, err)
	if status == http.StatusUnauthorized && !p.Portal() {
		http.Redirect(p.w, p.r, "/login", http.StatusSeeOther)
		return
	}
	title, message := http.StatusText(status), e.Error()
	if status == http.StatusUnauthorized {
		title, message = "You are signed out", "This session or link has ended. Go back to the app that sent you here, and open your webhook settings again."
	}
	if p.Scope != "" {
		p.Org = p.Scope // the navigation must link to the visitor's own org, not the one in the path
	}
	p.status = status
	if err := p.show("message", "", title, message); err != nil {
		p.gate.Fail(p.w, p.r, err)
	}
}

// recordError records err on the form and returns nil if it is an error that the user can fix. It returns any other
// error.
func (p *page) recordError(err error) error {
	switch domain.KindOf(err) {
	case domain.KindInternal, domain.KindNotFound:
		return err
	default:
		var e *domain.Error
		e, p.status = p.gate.Explain(p.r, err)
		p.Form.setError(e)
		if !p.IsOperator() {
			p.Form.Problem = withoutProfileNames(p.Form.Problem, p.manage.Profiles)
		}
		return nil
	}
}

// done returns err if it is not nil. Otherwise it redirects to path. notice is the key in notices of the message
// that the next page shows, or "" for none.
func (p *page) done(err error, path, notice string) error {
	if err != nil {
		return err
	}
	if notice != "" {
		path += "?done=" + notice
	}
	http.Redirect(p.w, p.r, path, http.StatusSeeOther)
	return nil
}

// saved answers a form that tried to save something. It redirects to path if err is nil, and otherwise calls
// showAgain.
func (p *page) saved(err error, path, notice string, showForm func() error) error {
	if err != nil {
		return p.showAgain(err, showForm)
	}
	return p.done(nil, path, notice)
}

// showAgain shows the form again with err, if the user can fix that error. It returns any other error.
func (p *page) showAgain(err error, showForm func() error) error {
	if err := p.recordError(err); err != nil {
		return err
	}
	return showForm()
}

// notices holds the messages that ?done= can select. The URL carries only the key, so that nobody can make a link
// that shows their own text on the page.
var notices = map[string]string{
	"saved": "Saved.", "deleted": "Deleted.", "revoked": "The key is revoked.", "erased": "Erased.",
	"enabled": "Enabled. Pending deliveries are being sent now.", "disabled": "Disabled. New events skip this endpoint.",
	"retrying":    "The waiting events are being sent now.",
	"redelivered": "Queued again. This is the new delivery.", "replaying": "The replay has started.", "stopped": "The replay is stopped.",
}

// Notice returns the success message of the form that redirected to this page, if any.
func (p *page) Notice() string {
	if p.r.Method == http.MethodPost {
		return "" // a form posts to its page's URL, which may still have ?done= from an earlier success
	}
	return notices[p.r.URL.Query().Get("done")]
}

// Portal reports whether the page is for the operator's customers.
func (p *page) Portal() bool {
	return p.Org != "" || p.Public() || strings.HasPrefix(p.r.URL.Path, auth.LinkPath)
}

// Base returns the path prefix of the org's pages.
func (p *page) Base() string { return strings.TrimSuffix(rest.Home(p.Org), "/webhooks") }

// EndpointPath is the path of an endpoint's settings.
func (p *page) EndpointPath(id string) string { return rest.Home(p.Org) + "/" + id }

// With returns this page's URL with one query parameter changed, or removed if value is "". Unless that parameter is
// "before", the list starts again from its first page.
func (p *page) With(name, value string) string {
	query := p.r.URL.Query()
	query.Del("done")
	query.Del("before")
	if query.Del(name); value != "" {
		query.Set(name, value)
	}
	return (&url.URL{Path: p.r.URL.Path, RawQuery: query.Encode()}).String()
}

func (p *page) paging() resource.Page { return resource.Page{Before: p.Form.Get("before")} }

// listing is one page of a list. Older is the cursor of the next page, or "" if this is the last page.
type listing[T any] struct {
	Items []T
	Older string
}

func newListing[T any](items []T, hasMore bool, id func(T) string) listing[T] {
	return listing[T]{items, lastID(hasMore, items, id)}
}

// lastID returns the id at which the next page of a list starts, or "" if there is no next page.
func lastID[T any](hasMore bool, items []T, id func(T) string) string {
	if !hasMore {
		return ""
	}
	return id(items[len(items)-1])
}

// EventPath is the path of an event's page.
func (p *page) EventPath(id string) string { return p.Base() + "/events/" + id }

func (p *page) id() string { return p.r.PathValue("id") }

// confirmation is the content of a page that asks the user to confirm a destructive action.
type confirmation struct{ Text, Button, Back string }

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
