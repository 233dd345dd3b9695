//go:build slow

package e2e

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

type loggedAttempt struct {
	h.Attempt
	EventID, EventType, DeliveryID, EndpointID, URL string
	ResponseHeaders                                 map[string]string
	Manual, ResponseErased, EndpointDeleted         bool
}

type attemptList struct {
	Attempts   []loggedAttempt
	HasMore    bool
	NextBefore string
}

// attemptsAt lists the attempts of the endpoint or event at path.
func attemptsAt(c *h.Client, path, query string) attemptList {
	return h.As[attemptList](c.Get(path+"/attempts?"+query), 200)
}

func (l attemptList) String() string {
	return strings.Join(pluck(l.Attempts, func(a loggedAttempt) string { return fmt.Sprint(a.EventType, a.Number, ":", a.ResponseStatus) }), " ")
}

// onlyScheduledRetries adds the profile "scheduled", with which a success brings no retry forward.
func onlyScheduledRetries(t *testing.T) h.Option {
	return h.Profiles(t, map[string]string{"scheduled.yaml": "name: scheduled\nextends: standard\nretry: {onRecovery: false}\n"})
}

func TestAttemptsAreListedByEndpointAndByEvent(t *testing.T) {
	s, org := acme(t, onlyScheduledRetries(t))
	receiver := h.NewReceiver(t, h.Status(503), h.Status(204), h.Drop, h.Status(302), h.Status(404))
	ep := org.AddEndpoint(receiver.URL, h.JSON{"profile": "scheduled", "retrySchedule": []string{"10s", "1h"}, "successStatuses": []int{302}})
	other := org.AddEndpoint(h.NewReceiver(t).URL, h.JSON{"events": []string{"a"}})
	var events []string
	var times []string
	for i, eventType := range []string{"a", "b", "c", "d"} {
		s.AdvanceTo(s.Clock.Now().Add(2 * time.Second))
		event := h.JSON{"type": eventType, "data": 1, "channels": []string{"all", []string{"x_1", "xx1"}[i%2]}}
		events = append(events, s.Post(org.Path+"/events", event).Want(202).Event.ID)
		times = append(times, url.QueryEscape(ep.WaitAttempts(1).Attempts[0].StartedAt.Format(time.RFC3339Nano)))
	}
	other.WaitIdle()
	// The oldest event's retry is the newest attempt. The other retry is not due yet.
	oldest := ep.Deliveries("eventType=a")[0]
	s.AdvanceTo(oldest.NextAttemptAt.Add(time.Millisecond))
	h.Eventually(t, "the retry", func() bool { return ep.Delivery(oldest.ID).AttemptCount == 2 })

	for query, want := range map[string]string{
		"":                                     "a2:404 d1:302 c1:0 b1:204 a1:503",
		"outcome=succeeded":                    "d1:302 b1:204",
		"outcome=failed":                       "a2:404 c1:0 a1:503",
		"responseStatus=3xx":                   "d1:302",
		"responseStatus=none":                  "c1:0",
		"responseStatus=503&outcome=succeeded": "",
		"eventType=a,d":                        "a2:404 d1:302 a1:503",
		"channel=x_1":                          "a2:404 c1:0 a1:503",
		"channel=x":                            "",
		"since=" + times[1] + "&until=" + times[3]: "c1:0 b1:204",
	} {
		h.Equal(t, query, attemptsAt(s.Client, ep.Path, query).String(), want)
	}
	first := attemptsAt(s.Client, ep.Path, "limit=3")
	rest := attemptsAt(s.Client, ep.Path, "limit=3&before="+first.NextBefore)
	h.Equal(t, "two pages", fmt.Sprint(first.HasMore, rest.HasMore, rest), "true false b1:204 a1:503")
	a := first.Attempts[0]
	h.Equal(t, "what it belongs to", []string{a.EventID, a.DeliveryID, a.EndpointID}, []string{events[0], oldest.ID, ep.ID})

	event := org.Path + "/events/" + events[0]
	h.Equal(t, "the event's attempts", len(attemptsAt(s.Client, event, "").Attempts), 3)
	h.Equal(t, "to one endpoint", attemptsAt(s.Client, event, "endpointId="+ep.ID).String(), "a2:404 a1:503")
	h.Equal(t, "a next page", attemptsAt(s.Client, event, "outcome=failed&before="+a.ID).String(), "a1:503")
	h.Equal(t, "with another type", attemptsAt(s.Client, event, "eventType=b").String(), "")
	h.Equal(t, "read alone", h.As[struct{ Attempt loggedAttempt }](s.Get(event+"/attempts/"+a.ID), 200).Attempt, a)
	s.Get(org.Path+"/events/"+events[1]+"/attempts/"+a.ID).Refused(404, "attempt")
	s.Get(event+"/attempts?endpointId=absent").Refused(404, "endpoint")
	for _, query := range []string{"outcome=ok", "responseStatus=5", "channel=a,b", "before=x", "limit=999", "endpointId=" + other.ID} {
		name, _, _ := strings.Cut(query, "=")
		s.Get(ep.Path+"/attempts?"+query).Refused(422, name)
	}

	s.Delete(other.Path).Want(204)
	kept := attemptsAt(s.Client, event, "outcome=succeeded").Attempts[0]
	h.Equal(t, "of a deleted endpoint", fmt.Sprintf("%s %t %q", kept.EndpointID, kept.EndpointDeleted, kept.URL), other.ID+` true ""`)
}

func TestMembersSeeOnlyTheirOwnAttempts(t *testing.T) {
	s, org := acme(t)
	address := h.NewReceiver(t).URL
	ann, bob := s.NewKey("member", "acme", "ann"), s.NewKey("member", "acme", "bob")
	hers, admins := ann.Org("acme").AddEndpoint(address, nil), org.AddEndpoint(address, nil)
	id := publishAbout(org, s, "", "ann")
	event := org.Path + "/events/" + id
	own, foreign := hers.WaitAttempts(1).Attempts[0].ID, admins.WaitAttempts(1).Attempts[0].ID

	h.Equal(t, "her attempts", pluck(attemptsAt(ann.Client, event, "").Attempts, func(a loggedAttempt) string { return a.ID }), []string{own})
	ann.Get(event + "/attempts/" + own).Want(200)
	ann.Delete(event + "/attempts/" + own + "/response").Refused(403)
	for _, path := range []string{admins.Path + "/attempts", event + "/attempts/" + foreign, event + "/attempts?endpointId=" + admins.ID} {
		ann.Get(path).Refused(404)
	}
	for _, path := range []string{hers.Path + "/attempts", event + "/attempts", event + "/attempts/" + own} {
		bob.Get(path).Refused(404)
		s.Get(strings.Replace(path, "/acme/", "/other/", 1)).Refused(404)
	}
}

func TestAnAttemptKeepsItsURLAndWhoAskedForIt(t *testing.T) {
	s, org := acme(t)
	address := h.NewReceiver(t).URL
	ep := org.AddEndpoint(strings.Replace(address, "://", "://user:hunter22@", 1)+"/0", nil)
	began := s.Clock.Now()
	org.Publish("a", `1`)
	first := ep.WaitStatus("delivered")
	ep.Patch(h.JSON{"url": address + "/1"})
	s.Post(ep.Path+"/deliveries/"+first.ID+"/redeliver", nil).Want(202)
	ep.WaitIdle()
	ep.Patch(h.JSON{"url": address + "/2"})
	s.AdvanceTo(s.Clock.Now().Add(time.Second))
	s.Post(ep.Path+"/replay", h.JSON{"since": began, "only": "all"}).Want(202)
	h.Eventually(t, "the replay", func() bool { return len(attemptsAt(s.Client, ep.Path, "").Attempts) == 3 })

	shown := func(c *h.Client) []string {
		return pluck(attemptsAt(c, ep.Path, "").Attempts, func(a loggedAttempt) string {
			h.Lacks(t, "the URL", a.URL, "hunter22")
			_, path, _ := strings.Cut(a.URL, strings.TrimPrefix(address, "http://"))
			return fmt.Sprint(path, " ", a.Manual)
		})
	}
	h.Equal(t, "for an admin", shown(s.Client), []string{"/2 true", "/1 true", "/0 false"})
	h.Equal(t, "for a reader", shown(s.NewKey("read", "acme", "").Client), []string{" true", " true", " false"})
	for i := range 10 {
		ep.Patch(h.JSON{"url": fmt.Sprint(address, "/later", i)})
	}
	h.Equal(t, "after ten more changes", shown(s.Client), []string{"/2 true", " true", " false"})
}

func TestAnAttemptsResponseIsErased(t *testing.T) {
	s, org := acme(t)
	const private = "card-4242"
	ep := org.AddEndpoint(h.NewReceiver(t, func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Location", "/"+private)
		w.Header().Set("X-Request-Id", private)
		h.Text(302, private)(w, r)
	}).URL, nil)
	event := org.Publish("a", `1`).Event.ID
	d := ep.WaitAttempts(1)
	path := org.Path + "/events/" + event + "/attempts/" + d.Attempts[0].ID
	places := []string{path, ep.Path, ep.Path + "/attempts", ep.Path + "/deliveries/" + d.ID}
	for _, place := range places {
		h.Contains(t, place, string(s.Get(place).Body), private)
	}
	for range 2 {
		s.Delete(path + "/response").Want(204)
	}
	for _, place := range places {
		h.Lacks(t, place, string(s.Get(place).Body), private)
	}
	a := attemptsAt(s.Client, ep.Path, "").Attempts[0]
	h.Equal(t, "what stays", fmt.Sprint(a.ResponseErased, " ", a.ResponseStatus, " ", a.Error), "true 302 redirect_blocked")
	h.Equal(t, "audit entries", strings.Count(string(s.Get(org.Path+"/audit").Body), a.ID), 1)
}
