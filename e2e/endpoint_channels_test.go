//go:build slow

package e2e

import (
	"slices"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

// publishIn publishes an event of acme in these channels, and returns its id.
func publishIn(s *h.Server, eventType string, channels ...string) string {
	return s.Post(acmePath+"/events", h.JSON{"type": eventType, "data": h.JSON{"card": "4242-4242"}, "channels": channels}).Want(202).Event.ID
}

// typesSentTo returns the sorted event types of an endpoint's deliveries.
func typesSentTo(e h.Endpoint) (types []string) {
	for _, d := range e.Deliveries("") {
		types = append(types, d.EventType)
	}
	slices.Sort(types)
	return types
}

func TestChannelsDecideWhatAnEndpointGets(t *testing.T) {
	t.Parallel()
	s, rcv := h.Start(t), h.NewReceiver(t)
	c, org, began := newGoClient(t, s), s.Org("acme"), s.Clock.Now()
	all, eu := org.AddEndpoint(rcv.URL, nil), org.AddEndpoint(rcv.URL, h.JSON{"channels": []string{"eu", "uk"}})
	disabled := org.AddEndpoint(rcv.URL, h.JSON{"channels": []string{"us"}})
	disabled.Patch(h.JSON{"enabled": false})
	s.Clock.Advance(time.Minute)
	publishIn(s, "none")
	publishIn(s, "eu", "eu")
	publishIn(s, "both", "us", "uk")
	publishIn(s, "capitals", "EU")
	us := publishIn(s, "us", "us")
	h.Equal(t, "without channels", typesSentTo(all), []string{"both", "capitals", "eu", "none", "us"})
	h.Equal(t, "with channels", typesSentTo(eu), []string{"both", "eu"})
	s.Clock.Advance(time.Minute)
	h.Equal(t, "missed in an outage", must(c.Outage(t.Context(), "acme", disabled.ID))(t).Missed, 2)

	late := org.AddEndpoint(rcv.URL, h.JSON{"channels": []string{"us"}})
	replay := must(c.StartReplay(t.Context(), "acme", late.ID, client.NewReplay{Since: began, Only: "all"}))(t)
	h.Eventually(t, "the replay to end", func() bool {
		return must(c.Replay(t.Context(), "acme", late.ID, replay.ID))(t).Status == client.ReplayCompleted
	})
	h.Equal(t, "replayed", typesSentTo(late), []string{"both", "us"})

	matches := func(in h.JSON) bool {
		in["endpointId"] = eu.ID
		return h.As[struct{ Preview struct{ Matches bool } }](s.Post(acmePath+"/preview", in), 200).Preview.Matches
	}
	h.Equal(t, "a preview of another channel's event", matches(h.JSON{"eventId": us}), false)
	h.Equal(t, "a preview with that channel", matches(h.JSON{"eventId": us, "channels": []string{"us"}}), true)
	h.Equal(t, "a preview without channels", matches(h.JSON{"eventId": us, "channels": nil}), true)
	h.Equal(t, "a preview of the sample", matches(h.JSON{}), true)

	s.Patch(eu.Path, h.JSON{"channels": []string{"eu", "a b"}}).Refused(422, "channels[1]")
	eu.Patch(h.JSON{"channels": nil})
	publishIn(s, "later")
	h.Equal(t, "after its channels are removed", typesSentTo(eu), []string{"both", "eu", "later"})
}

func TestAnEndpointsUIDIsUniqueAmongIDsAndUIDs(t *testing.T) {
	t.Parallel()
	s := h.Start(t)
	const create = acmePath + "/webhook-endpoints"
	fresh := func(id, uid string) h.JSON {
		return h.JSON{"url": nowhere, "events": []string{"a"}, "id": id, "uid": uid}
	}
	first := s.Org("acme").AddEndpoint(nowhere, h.JSON{"id": "first", "uid": "one"})
	second := s.Org("acme").AddEndpoint(nowhere, h.JSON{"id": "second"})
	s.Org("other").AddEndpoint(nowhere, h.JSON{"id": "first", "uid": "one"})
	for _, taken := range []string{"one", "first"} {
		s.Post(create, fresh("third", taken)).Refused(409, "uid", "taken")
		s.Post(create, fresh(taken, "three")).Refused(409, "id", "taken")
		s.Patch(second.Path, h.JSON{"uid": taken}).Refused(409, "uid", "taken")
	}
	s.Patch(second.Path, h.JSON{"uid": "a/b"}).Refused(422, "uid")
	first.Patch(h.JSON{"uid": "one", "name": "It keeps its own uid"})
	second.Patch(h.JSON{"uid": "second"})

	imported := h.As[struct {
		Applied bool
		Results []struct{ Status string }
	}](s.Post(create+"/import", h.JSON{"generateSecrets": true, "endpoints": []h.JSON{
		fresh("a", "x"), fresh("b", "x"), fresh("x", ""), fresh("c", "a"), fresh("d", "one"), fresh("one", ""), fresh("e", ""),
	}}), 200)
	var refused []int
	for i, r := range imported.Results {
		if r.Status == "invalid" {
			refused = append(refused, i)
		}
	}
	h.Equal(t, "the import, and its refused items", []any{imported.Applied, refused}, []any{false, []int{1, 2, 3, 4, 5}})

	first.Patch(h.JSON{"uid": nil})
	second.Patch(h.JSON{"uid": "one"})
	s.Delete(second.Path).Want(204)
	first.Patch(h.JSON{"uid": "one"})
	s.Post(create, fresh("third", "second")).Want(201)
}
