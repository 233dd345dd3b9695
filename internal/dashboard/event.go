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

var errNoData error = &domain.Error{Kind: domain.KindNotFound, Message: "the event's data has been erased, so there is nothing to download"}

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
	e, erased := reply.Event, !reply.Event.DataErasedAt.IsZero()
	if p.Form.Get("download") == "data" {
		if erased {
			return errNoData
		}
		return p.attach("event-"+e.ID+".json", e.Data)
	}
	data := eventPage{
		Event: e.Event, log: p.eventLog(e.Deliveries), Path: p.EventPath(e.ID), JSON: excerptOf(pretty(string(e.Data)), maxDataBytes),
	}
	data.Erased = erased
	if data.Labels, err = p.labels(data.Deliveries); err != nil {
		return err
	}
	if p.CanWrite() && !erased {
		if data.Choices, data.MoreChoices, err = p.sendChoices(e.Owner); err != nil {
			return err
		}
	}
	return p.show("event", "Events", e.Type, data)
}

// eventLog returns those of an event's deliveries that the form asks for. They are sorted by id, highest first.
func (p *page) eventLog(deliveries []resource.Delivery) log {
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

func (p *page) confirmEraseData() error {
	e, err := p.manage.EventOnly(p.ctx, p.Call, p.id())
	if err != nil {
		return err
	}
	return p.show("confirm", "Events", "Erase the data of this "+e.Type+" event?", confirmation{
		"Its pending deliveries are cancelled, and it can never be sent again. The event and its log stay, with the receivers' replies. This cannot be undone.",
		"Erase data", p.EventPath(e.ID),
	})
}

func (p *page) eraseData() error {
	return p.done(p.manage.EraseEventData(p.ctx, p.Call, p.id()), p.EventPath(p.id()), "erased")
}
