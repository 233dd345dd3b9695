package dashboard

import (
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/rest"
)

// match is a row of the page of matches.
type match struct {
	resource.Match
	Path string
}

func (p *page) find() error {
	var data struct {
		Matches []match
		HasMore bool
	}
	if p.Form.HasAny("find") {
		list, err := p.manage.Find(p.ctx, p.Call, resource.FindQuery{ID: p.Form.Get("find")})
		if err != nil {
			return err
		}
		for _, m := range list.Matches {
			data.Matches = append(data.Matches, match{m, pathOfMatch(m)})
		}
		data.HasMore = list.HasMore
	}
	if len(data.Matches) == 1 {
		return p.done(nil, data.Matches[0].Path, "")
	}
	return p.show("find", "Find", "Find", data)
}

func pathOfMatch(m resource.Match) string {
	event := "/orgs/" + m.Org + "/settings/events/" + m.Event.ID
	switch d := m.Delivery; {
	case d == nil:
		return event
	case d.EndpointDeleted: // a delivery's own page is under its endpoint
		return event + "?delivery=" + d.ID + "#log"
	default:
		return rest.Home(m.Org) + "/" + d.EndpointID + "/deliveries/" + d.ID
	}
}
