package dashboard

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/resource"
)

// log is a page of deliveries.
type log struct {
	Deliveries []resource.Delivery
	Older      string        // the cursor of the next page, or ""
	SearchedTo resource.Time // set if the search stopped before the page was full
	// Labels maps endpoint ids to display names. It is nil in the log of a single endpoint.
	Labels     map[string]string
	OfOneEvent bool
	Erased     bool // the data of that one event is erased, so no delivery can be repeated
	// ErasedEvents has the ids of such events, in the log of several.
	ErasedEvents map[string]bool
}

// log reads the page of deliveries that the form asks for. A filter that is not valid is marked in the form.
func (p *page) log(endpointID string) (l log, err error) {
	q := resource.DeliveryQuery{
		Status: p.Form.Get("status"), EventType: p.Form.line("eventType"), Subject: p.Form.line("subject"),
		ResponseStatus: strings.ToLower(p.Form.line("responseStatus")), Page: p.paging(),
	}
	if q.Since, q.Until, err = p.Form.timeRange(); err != nil {
		return l, p.recordError(err)
	}
	list, err := p.manage.SearchDeliveries(p.ctx, p.Call, endpointID, q)
	if err != nil {
		return l, p.recordInvalid(err)
	}
	erased, err := p.manage.ErasedEventsOf(p.ctx, p.Call, list.Deliveries)
	return log{Deliveries: list.Deliveries, Older: list.NextBefore, SearchedTo: list.SearchedTo, ErasedEvents: erased}, err
}

// recordInvalid is recordError for a list. Only a wrong filter leaves its page worth showing.
func (p *page) recordInvalid(err error) error {
	if err == nil || domain.KindOf(err) != domain.KindInvalid {
		return err
	}
	return p.recordError(err)
}

// timeRange reads the controls since and until. It changes their values to UTC, which the page's script then
// shows in the reader's zone. A link therefore means the same times to everyone.
func (f *form) timeRange() (since, until resource.Time, err error) {
	read := func(name string) resource.Time {
		t, problem := f.dateTime(name)
		if err = cmp.Or(err, problem); !t.IsZero() {
			f.Set(name, t.Format(localTime))
		}
		return t
	}
	since, until = read("since"), read("until")
	return since, until, err
}

// HasAny reports whether one of these controls has a value.
func (f *form) HasAny(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return f.line(name) != "" })
}

func (p *page) labels(deliveries []resource.Delivery) (map[string]string, error) {
	endpoints, err := p.manage.EndpointsOf(p.ctx, p.Call, deliveries)
	labels := map[string]string{}
	for _, d := range deliveries {
		labels[d.EndpointID] = d.EndpointID
	}
	for _, e := range endpoints {
		labels[e.ID] = shortLabel(e)
	}
	return labels, err
}

func shortLabel(e manage.EndpointName) string {
	return shortCell(label(resource.Endpoint{ID: e.ID, Name: e.Name, URL: e.Origin}))
}

func (p *page) orgLog() error {
	l, err := p.log("")
	if err != nil {
		return err
	}
	if l.Labels, err = p.labels(l.Deliveries); err != nil {
		return err
	}
	return p.show("deliveries", "Deliveries", "Deliveries", l)
}

func (p *page) endpointLog() (err error) {
	var data struct {
		endpointHead
		log
		trends
	}
	if data.endpointHead, err = p.head("Deliveries"); err != nil {
		return err
	}
	if data.log, err = p.log(p.id()); err != nil {
		return err
	}
	reply, err := p.manage.EndpointStats(p.ctx, p.Call, p.id(), p.statsQuery())
	if err != nil {
		return err
	}
	data.trends = trends{reply.Stats.Total, []chart{outcomeChart(reply.Stats), latencyChart(reply.Stats)}}
	return p.show("endpoint_log", endpointsTab, label(data.Endpoint), data)
}

// Here returns the page's URL with its filters and its position in the list.
func (p *page) Here() string { return p.With("before", p.Form.Get("before")) }

// returnTo redirects to back, which is a page of the org that lists deliveries, and says there that d was queued.
// If back is anything else, it redirects to d's own page.
func (p *page) returnTo(back string, d resource.Delivery) error {
	u, err := url.Parse(back)
	if err != nil || !strings.HasPrefix(path.Clean(u.Path), p.Base()+"/") {
		return p.done(nil, p.EndpointPath(d.EndpointID)+"/deliveries/"+d.ID, "redelivered")
	}
	query := u.Query()
	if query.Set("done", "queued"); d.Warning != "" {
		query.Set("done", "held")
	}
	return p.done(nil, (&url.URL{Path: path.Clean(u.Path), RawQuery: query.Encode(), Fragment: "queued"}).String(), "")
}
