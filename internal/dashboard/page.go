package dashboard

import (
	"bytes"
	"context"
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
	maxForm     = 2 << 20
	maxOpenForm = 16 << 10

	contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors "
)

// page is one request. Templates see its exported parts.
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
	Data  any // each template's own
}

func (d *Dashboard) handler(rt route) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		p := &page{Dashboard: d, ctx: r.Context(), w: w, r: r, status: http.StatusOK, Form: &form{}}
		p.Org = r.PathValue("org")
		ancestors := "'none'"
		if p.Portal() {
			ancestors = d.brand.ancestors
		}
		h := w.Header()
		h.Set("Content-Security-Policy", contentPolicy+ancestors)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "same-origin")
		h.Set("Cache-Control", "no-store")
		if err := p.serve(rt); err != nil {
			p.fail(err)
		}
	}
}

func (p *page) serve(rt route) (err error) {
	release := func() {}
	if rt.action == "" {
		// Anyone may call it, in any org's name, so it must take no room from that org.
		p.r.Body = http.MaxBytesReader(p.w, p.r.Body, maxOpenForm)
		err = p.gate.SameSite(p.r)
	} else if p.Call, err = p.gate.Authorize(p.r, rt.action); err == nil {
		release, err = p.gate.Reserve(p.r, p.Call, maxForm)
	}
	if err != nil {
		return err
	}
	defer release()
	if err := p.readForm(); err != nil {
		return err
	}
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

// show renders a page whole before it sends any of it, so that a fault cannot leave half of one.
func (p *page) show(name, tab, title string, data any) error {
	p.Tab, p.Title, p.Data = tab, title, data
	var html bytes.Buffer
	if err := p.templates[name].ExecuteTemplate(&html, "layout", p); err != nil {
		return err
	}
	if f := p.Form; f.Faulty != "" && !bytes.Contains(html.Bytes(), []byte(`aria-invalid="true"`)) {
		// No control stands for the field, so the problem is said at the top.
		f.Faulty, f.Problem = "", f.Faulty+" "+f.Problem
		return p.show(name, tab, title, data)
	}
	p.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	p.w.WriteHeader(p.status)
	_, _ = html.WriteTo(p.w) // a visitor who has gone cannot be told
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
		title, message = "You are signed out", "This session or link has ended. Open your webhook settings again from where you came."
	}
	if p.Scope != "" {
		p.Org = p.Scope // its navigation must not lead into another's
	}
	p.status = status
	if err := p.show("message", "", title, message); err != nil {
		p.gate.Fail(p.w, p.r, err)
	}
}

// refused marks the form if err is something that its user can mend, and otherwise returns it.
func (p *page) refused(err error) error {
	switch domain.KindOf(err) {
	case domain.KindInternal, domain.KindNotFound:
		return err
	default:
		var e *domain.Error
		e, p.status = p.gate.Explain(p.r, err)
		p.Form.refuse(e)
		return nil
	}
}

// done goes on to path, which then shows one of the notices.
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

// saved goes on to path, or shows the form again with what was wrong.
func (p *page) saved(err error, path, notice string, again func() error) error {
	if err == nil {
		return p.done(nil, path, notice)
	}
	if err := p.refused(err); err != nil {
		return err
	}
	return again()
}

// notices are looked up, so that a link cannot make a page say anything else.
var notices = map[string]string{
	"saved": "Saved.", "deleted": "Deleted.", "revoked": "The key is revoked.",
	"enabled": "Enabled. Waiting deliveries go out now; replay the events that it missed.", "disabled": "Disabled. New events skip this endpoint.",
	"redelivered": "Queued again. This is the new delivery.", "replaying": "The replay has started.", "stopped": "The replay is stopped.",
}

// Notice says how the last form went.
func (p *page) Notice() string {
	if p.r.Method == http.MethodPost {
		return "" // a form posts to its page's address, which may tell of an earlier success
	}
	return notices[p.r.URL.Query().Get("done")]
}

// Portal reports whether the page is for the operator's customers.
func (p *page) Portal() bool { return p.Org != "" || strings.HasPrefix(p.r.URL.Path, auth.LinkPath) }

// Brand is how the portal looks.
func (p *page) Brand() *brand { return p.brand }

// Base starts the path of every page of the org.
func (p *page) Base() string { return strings.TrimSuffix(rest.Home(p.Org), "/webhooks") }

// EndpointPath is the path of an endpoint's settings.
func (p *page) EndpointPath(id string) string { return rest.Home(p.Org) + "/" + id }

// Older is this page's path with its list moved on past id.
func (p *page) Older(id string) string { return p.With("before", id) }

// With is this page's path with one parameter changed, from the start of its list.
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

func (p *page) id() string { return p.r.PathValue("id") }

// confirmation is a page that asks before something is lost.
type confirmation struct{ Text, Button, Back string }

func (p *page) confirm(tab, question string, c confirmation) error {
	return p.show("confirm", tab, question, c)
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
