package dashboard

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

const (
	endpointsPerPage = 40
	// maxSearched limits the endpoints that one page of a search reads. URLs are encrypted, so SQL cannot search them.
	maxSearched = 2000
)

type endpointList struct {
	Rows      []endpointRow
	Older     string
	Filtered  bool
	EgressIPs []string
}

type endpointRow struct {
	resource.Endpoint
	Destination string // the service's name, if the endpoint is not a webhook
	Span        string
	Total       resource.Tally
	Spark       spark
}

func (p *page) endpoints() error {
	data := endpointList{Filtered: p.Form.line("search") != "" || p.Form.Get("state") != "", EgressIPs: p.manage.Info.EgressIPs}
	found, older, err := p.findEndpoints(data.Filtered)
	if data.Older = older; err != nil {
		return err
	}
	for _, e := range found {
		span, now := 24*time.Hour, p.manage.Clock.Now()
		if now.Sub(e.CreatedAt.Time) < 3*time.Hour { // a day's chart would be almost empty
			span = time.Hour
		}
		reply, err := p.manage.EndpointStats(p.ctx, p.Call, e.ID, resource.StatsQuery{Since: resource.At(now.Add(-span))})
		if err != nil {
			return err
		}
		data.Rows = append(data.Rows, endpointRow{e, p.destinationName(e), domain.FormatDuration(span), reply.Stats.Total, newSpark(reply.Stats)})
	}
	return p.show("endpoints", endpointsTab, "Endpoints", data)
}

// findEndpoints returns a page of the endpoints that match the search, and the id at which the next page starts.
func (p *page) findEndpoints(filtered bool) (found []resource.Endpoint, older string, err error) {
	q := resource.EndpointQuery{Page: p.paging()}
	if q.Limit = endpointsPerPage + 1; filtered {
		q.Limit = 200
	}
	for searched := 0; searched < maxSearched; searched += q.Limit {
		list, err := p.manage.Endpoints(p.ctx, p.Call, q)
		if err != nil {
			return nil, "", err
		}
		for _, e := range list.Endpoints {
			if p.matchesSearch(e) {
				if len(found) == endpointsPerPage {
					return found, q.Before, nil
				}
				found = append(found, e)
			}
			q.Before = e.ID
		}
		if !list.HasMore {
			return found, "", nil
		}
	}
	return found, q.Before, nil
}

func (p *page) matchesSearch(e resource.Endpoint) bool {
	if state := p.Form.Get("state"); state != "" && !strings.EqualFold(state, healthOf(e).Text) {
		return false
	}
	texts := []string{e.ID, string(e.UID), e.Name, e.Description, e.URL, p.Address(e), p.destinationName(e)}
	return domain.NewSearch(p.Form.Get("search")).Matches(slices.Concat(texts, e.Events, e.Channels)...)
}

// Address says where an endpoint's events go. That is its URL, unless the profile has made the URL of a parameter
// that the user knows better, such as a topic's ARN. Many topics have the same URL.
func (p *page) Address(e resource.Endpoint) string {
	if profile, ok := p.manage.Profiles.Get(e.Profile); ok && e.URLFromProfile {
		if names := profile.AddressParams(); len(names) > 0 {
			return e.Params[names[0]]
		}
	}
	return e.URL
}

func (p *page) destinationName(e resource.Endpoint) string {
	if profile, ok := p.manage.Profiles.Get(e.Profile); ok && profile.Destination != nil {
		return profile.DisplayName()
	}
	return ""
}

// spark is a small chart of attempts. It has one path for each outcome, because an element for each bar would
// make a list of endpoints too large.
type spark struct {
	Width     int
	Good, Bad string
}

func newSpark(s resource.Stats) spark {
	var good, bad strings.Builder
	c := outcomeChart(s)
	for _, b := range c.Bars {
		if b.Good > 0 {
			fmt.Fprintf(&good, "M%d %.0fV%d", b.X, b.GoodY, chartHeight)
		}
		if b.Bad > 0 {
			fmt.Fprintf(&bad, "M%d %.0fv%.0f", b.X, b.BadY, b.Bad)
		}
	}
	return spark{c.Width, good.String(), bad.String()}
}
