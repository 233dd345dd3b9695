package dashboard

import (
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

const (
	eventDeliveries = 50  // on one page of an event
	maxChoices      = 200 // endpoints in the list of an event's page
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
	q := resource.EventQuery{Type: p.Form.line("type"), Subject: p.Form.line("subject"), Page: p.paging()}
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

// eventPage is the data of an event's page.
type eventPage struct {
	resource.Event
	log
	Path        string
	JSON        excerpt
	Choices     []endpointChoice // the endpoints that it can be sent to
	MoreChoices bool
}

type endpointChoice struct{ ID, Label string }

func (p *page) event() error {
	reply, err := p.manage.Event(p.ctx, p.Call, p.id())
	if err != nil {
		return err
	}
	e := reply.Event
	if p.Form.Get("download") == "data" {
		return p.attach("event-"+e.ID+".json", e.Data)
	}
	data := eventPage{
		Event: e.Event, log: p.pageOf(e.Deliveries), Path: p.Base() + "/events/" + e.ID, JSON: excerptOf(pretty(string(e.Data)), maxDataBytes),
	}
	if data.Labels, err = p.labels(data.Deliveries); err != nil {
		return err
	}
	if p.CanWrite() {
		if data.Choices, data.MoreChoices, err = p.sendChoices(e.Owner); err != nil {
			return err
		}
	}
	return p.show("event", "Events", e.Type, data)
}

// pageOf returns those of an event's deliveries that the form asks for. They are sorted by id, highest first.
func (p *page) pageOf(deliveries []resource.Delivery) log {
	before, only := p.Form.line("before"), p.Form.line("delivery")
	deliveries = slices.DeleteFunc(deliveries, func(d resource.Delivery) bool { return before != "" && d.ID >= before || only != "" && d.ID != only })
	shown := deliveries[:min(len(deliveries), eventDeliveries)]
	return log{Deliveries: shown, Older: lastID(len(shown) < len(deliveries), shown, func(d resource.Delivery) string { return d.ID }), OfOneEvent: true}
}

// sendChoices returns the endpoints for the list, sorted by name. Names need not differ, so a repeated one gets its id.
func (p *page) sendChoices(owner string) (choices []endpointChoice, more bool, err error) {
	endpoints, more, err := p.manage.SendChoices(p.ctx, p.Call, owner, p.Form.line("search"), maxChoices)
	uses := map[string]int{}
	for _, e := range endpoints {
		uses[shortLabel(e)]++
	}
	for _, e := range endpoints {
		text := shortLabel(e)
		if uses[text] > 1 {
			text += " · " + e.ID
		}
		if !e.Enabled {
			text += " (disabled)"
		}
		choices = append(choices, endpointChoice{e.ID, text})
	}
	slices.SortFunc(choices, func(a, b endpointChoice) int {
		return strings.Compare(strings.ToLower(a.Label), strings.ToLower(b.Label))
	})
	return choices, more, err
}

func (p *page) sendEvent() error {
	if !p.Form.HasAny("endpointId") {
		p.Form.InvalidField, p.Form.Problem = "endpointId", "choose where to send the event"
		return p.event()
	}
	reply, err := p.manage.SendEvent(p.ctx, p.Call, p.Form.line("endpointId"), p.id())
	if err != nil {
		return p.showAgain(err, p.event)
	}
	return p.returnTo(p.r.URL.Path, reply.Delivery)
}

func (p *page) audit() error {
	list, err := p.manage.Audit(p.ctx, p.Call, p.paging())
	if err != nil {
		return err
	}
	return p.show("audit", "Audit log", "Audit log", newListing(list.Entries, list.HasMore, func(e resource.AuditEntry) string { return e.ID }))
}
