// Package portal tests the dashboard and the customer portal, in Chromium and as plain HTTP.
package portal

import (
	"net/http"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

const (
	settingsPath = "/orgs/acme/settings/"
	// nowhere is for endpoints that are never sent to. The tests' resolver does not know it.
	nowhere = "https://hooks.test/in"
)

// signIn returns a client with the cookie that /login gives for key.
func signIn(t *testing.T, s *h.Server, key string) *h.Client {
	t.Helper()
	r := postForm(s.WithKey(""), "/login", "key="+key)
	r.Want(http.StatusSeeOther)
	return s.WithCookie(r.Cookies()[0])
}

func postForm(c *h.Client, path, form string) *h.Reply {
	return c.WithHeader("Content-Type", "application/x-www-form-urlencoded").Post(path, form)
}

// records is an org with one of everything. Its endpoint and event are those of the user "ann".
type records struct {
	Org                                string
	Endpoint                           h.Endpoint
	Event, Delivery, Replay, Rule, Key string
}

// furnish puts text wherever a user or a receiver can put some.
func furnish(t *testing.T, s *h.Server, org, url, text string) records {
	t.Helper()
	w, path := records{Org: org}, s.Org(org).Path
	s.Do(http.MethodPut, "/v1/event-types/order.paid", h.JSON{"description": text, "example": text, "schema": h.JSON{"title": text}})
	w.Endpoint = s.NewKey("member", org, "ann").Org(org).AddEndpoint(url, h.JSON{"name": text, "description": text}).Via(s.Client)
	s.WithHeader("Postern-Reason", text).Patch(path, h.JSON{"name": text}).Want(200)
	w.Event = s.Post(path+"/events", h.JSON{"type": "order.paid", "data": text, "subject": text, "owner": "ann"}).Want(202).Event.ID
	w.Delivery = w.Endpoint.WaitAttempts(1).ID
	since := s.Clock.Now().Add(-time.Hour)
	w.Replay = h.As[struct{ Replay struct{ ID string } }](s.Post(w.Endpoint.Path+"/replay",
		h.JSON{"since": since, "until": since.Add(time.Minute)}), 202).Replay.ID
	h.Eventually(t, "the replay's end", func() bool { return strings.Contains(string(s.Get(w.Endpoint.Path+"/replays").Body), "completed") })
	w.Rule = h.As[struct{ Rule struct{ ID string } }](s.Post(path+"/rules", h.JSON{"name": text, "events": []string{"never.sent"}}), 201).Rule.ID
	s.Post(path+"/rules/"+w.Rule+"/actions", h.JSON{"url": url, "name": text}).Want(201)
	w.Key = s.NewKeyWith(h.JSON{"name": text, "role": "read", "org": org}).ID
	return w
}

// Path fills in a pattern with the ids of w's records, under org.
func (w records) Path(pattern, org string) string {
	_, path, _ := strings.Cut(pattern, " ")
	return strings.NewReplacer(
		"{org}", org, "{$}", "", "webhooks/{id}", "webhooks/"+w.Endpoint.ID, "events/{id}", "events/"+w.Event, "rules/{id}", "rules/"+w.Rule,
		"keys/{id}", "keys/"+w.Key, "{delivery}", w.Delivery, "{replay}", w.Replay, "event-types/delete", "event-types/delete?name=order.paid",
	).Replace(path)
}
