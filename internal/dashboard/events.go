package dashboard

import (
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// eventList is a page of events.
type eventList struct {
	listing[resource.Event]
	SearchedTo resource.Time // set if the search stopped before the page was full
}

func (p *page) events() error {
	list, err := p.eventList()
	if err = p.recordInvalid(err); err != nil {
		return err
	}
	return p.show("events", "Events", "Events", list)
}

func (p *page) eventList() (list eventList, err error) {
	q := resource.EventQuery{Type: p.Form.line("type"), Subject: p.Form.line("subject"), Channel: p.Form.line("channel"), Page: p.paging()}
	if q.Since, q.Until, err = p.Form.timeRange(); err != nil {
		return list, err
	}
	if id := p.Form.line("id"); id != "" {
		list.Items, err = p.eventsWithID(id)
		return list, err
	}
	events, next, err := p.manage.SearchEvents(p.ctx, p.Call, q)
	return eventList{listing[resource.Event]{events, next.NextBefore}, next.SearchedTo}, err
}

// eventsWithID looks for Postern's id and for the publisher's, because a receiver cannot tell which one it was sent.
func (p *page) eventsWithID(id string) ([]resource.Event, error) {
	list, err := p.manage.Events(p.ctx, p.Call, resource.EventQuery{ExternalID: id})
	if err != nil {
		return nil, err
	}
	reply, err := p.manage.Event(p.ctx, p.Call, id)
	if domain.KindOf(err) == domain.KindNotFound {
		return list.Events, nil
	} else if err != nil {
		return nil, err
	}
	return append(list.Events, reply.Event.Event), nil
}
