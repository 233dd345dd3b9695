package harness

import (
	"net/http"
	"strings"
	"time"
)

// Records is an org with one record of every kind, so that every dashboard page
// has something to show. The user "ann" owns its endpoint and its event.
type Records struct {
	Org                                         string
	Endpoint                                    Endpoint
	Event, Delivery, Attempt, Replay, Rule, Key string
}

// AddRecords creates [Records] whose endpoints send to url. It puts text in every field that a user can fill in.
func (s *Server) AddRecords(org, url, text string) Records {
	s.tb.Helper()
	r, path := Records{Org: org}, s.Org(org).Path
	s.Do(http.MethodPut, "/v1/event-types/order.paid", JSON{"description": text, "example": text, "schema": JSON{"title": text}})
	r.Endpoint = s.NewKey("member", org, "ann").Org(org).AddEndpoint(url, JSON{"name": text, "description": text}).Via(s.Client)
	s.WithHeader("Postern-Reason", text).Patch(path, JSON{"name": text}).Want(200)
	r.Event = s.Post(path+"/events", JSON{"type": "order.paid", "data": text, "subject": text, "owner": "ann"}).Want(202).Event.ID
	r.Delivery = r.Endpoint.WaitAttempts(1).ID
	r.Attempt = r.Endpoint.Delivery(r.Delivery).Attempts[0].ID
	since := s.Clock.Now().Add(-time.Hour)
	r.Replay = As[struct{ Replay struct{ ID string } }](s.Post(r.Endpoint.Path+"/replay",
		JSON{"since": since, "until": since.Add(time.Minute)}), 202).Replay.ID
	Eventually(s.tb, "the replay to end", func() bool { return strings.Contains(string(s.Get(r.Endpoint.Path+"/replays").Body), "completed") })
	r.Rule = As[struct{ Rule struct{ ID string } }](s.Post(path+"/rules", JSON{"name": text, "events": []string{"never.sent"}}), 201).Rule.ID
	s.Post(path+"/rules/"+r.Rule+"/actions", JSON{"url": url, "name": text}).Want(201)
	r.Key = s.NewKeyWith(JSON{"name": text, "role": "read", "org": org}).ID
	return r
}

// Path turns a dashboard route, such as "GET /keys/{id}/revoke", into a path with org and these records' ids.
func (r Records) Path(pattern, org string) string {
	_, path, _ := strings.Cut(pattern, " ")
	return strings.NewReplacer(
		"{org}", org, "{$}", "", "webhooks/{id}", "webhooks/"+r.Endpoint.ID, "events/{id}", "events/"+r.Event, "rules/{id}", "rules/"+r.Rule,
		"keys/{id}", "keys/"+r.Key, "{delivery}", r.Delivery, "{attempt}", r.Attempt, "{replay}", r.Replay,
		"event-types/delete", "event-types/delete?name=order.paid",
	).Replace(path)
}
