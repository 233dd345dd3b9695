package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	sdk "github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

func publishAbout(org h.Org, s *h.Server, subject, owner string) string {
	return s.Post(org.Path+"/events", h.JSON{"type": "a", "data": 1, "subject": subject, "owner": owner}).Want(202).Event.ID
}

func TestLogFiltersInEveryInterface(t *testing.T) {
	u := offlineCLI(t)
	s, org := acme(t)
	u = u.with("POSTERN_URL="+s.URL, "POSTERN_KEY="+s.Key)
	failure := h.Status(503, "X-Request-Id", "req-7", "Set-Cookie", "sid=theirs")
	ep := org.AddEndpoint(h.NewReceiver(t, h.Status(204), failure, h.Status(404), h.Drop, failure).URL, nil)
	var times []time.Time
	var ids []string
	for i := range 4 {
		s.AdvanceTo(s.Clock.Now().Add(500 * time.Millisecond))
		publishAbout(org, s, fmt.Sprint("s", i), "")
		d := ep.WaitAttempts(1)
		times, ids = append(times, d.CreatedAt), append(ids, d.ID)
	}
	session := must(sdk.NewClient(&sdk.Implementation{Name: "test"}, nil).Connect(t.Context(), overHTTP(t, s.URL, s.Key), nil))(t)
	defer session.Close()
	api, agent := must(client.New(s.URL, s.Key, client.WithHTTPClient(conforming(t, s))))(t), mcpAgent{session, t, map[string]bool{}}
	for _, c := range []struct {
		client.DeliveryFilter
		want string
	}{
		{client.DeliveryFilter{Subject: "s1"}, "s1"}, {client.DeliveryFilter{Subject: "s"}, ""},
		{client.DeliveryFilter{ResponseStatus: "2xx"}, "s0"}, {client.DeliveryFilter{ResponseStatus: "200"}, ""},
		{client.DeliveryFilter{ResponseStatus: "5xx"}, "s1"}, {client.DeliveryFilter{ResponseStatus: "404", EndpointID: ep.ID}, "s2"},
		{client.DeliveryFilter{ResponseStatus: "none"}, "s3"}, {client.DeliveryFilter{Since: times[2]}, "s3 s2"},
		{client.DeliveryFilter{Since: times[1], Until: times[3]}, "s2 s1"}, {client.DeliveryFilter{Until: times[1], Subject: "s1"}, ""},
	} {
		subjects := func(list []client.Delivery) string {
			return strings.Join(pluck(list, func(d client.Delivery) string { return d.Subject }), " ")
		}
		h.Equal(t, fmt.Sprintf("the client with %+v", c), subjects(collect(t, api.Deliveries(t.Context(), "acme", c.DeliveryFilter))), c.want)
		args, arguments := []string{"deliveries", "--org=acme", "--json"}, h.JSON{"org": "acme"}
		add := func(flag, name, value string) {
			if value != "" && !strings.HasPrefix(value, "0001-") {
				args, arguments[name] = append(args, flag+"="+value), value
			}
		}
		add("--subject", "subject", c.Subject)
		add("--response-status", "responseStatus", c.ResponseStatus)
		add("--since", "since", c.Since.Format(time.RFC3339Nano))
		add("--until", "until", c.Until.Format(time.RFC3339Nano))
		h.Equal(t, fmt.Sprint(args), subjects(decodeOutput[[]client.Delivery](u.run(0, args...))), c.want)
		h.Equal(t, fmt.Sprint(arguments), subjects(decodeJSON[struct{ Deliveries []client.Delivery }](t, agent.call("list_deliveries", arguments)).Deliveries), c.want)
	}
	events := decodeOutput[[]client.Event](u.run(0, "events", "--org=acme", "--json", "--since="+times[3].Format(time.RFC3339Nano)))
	h.Equal(t, "events in a range", pluck(events, func(e client.Event) string { return e.Subject }), []string{"s3"})
	for _, query := range []string{"responseStatus=50", "responseStatus=5x3", "responseStatus=000", "since=today", "until=2020-01-01T00:00:00Z&since=2021-01-01T00:00:00Z"} {
		name, _, _ := strings.Cut(query, "=")
		s.Get(org.Path+"/deliveries?"+query).Refused(422, name)
	}

	h.Lacks(t, "a success", string(s.Get(ep.Path+"/deliveries/"+ids[0]).Body), "responseHeaders")
	headers := must(api.Delivery(t.Context(), "acme", ep.ID, ids[1]))(t).Attempts[0].ResponseHeaders.Map()
	h.Equal(t, "a failure's headers", []string{headers["X-Request-Id"], headers["Set-Cookie"]}, []string{"req-7", "[masked]"})
	u.run(0, "deliveries", "show", "--org=acme", ids[1]).says("X-Request-Id: req-7")
	detail := decodeJSON[struct {
		Attempts []struct {
			UntrustedReplyHeaders struct{ Warning, Text string }
		}
	}](t, agent.call("get_delivery", h.JSON{"org": "acme", "endpointId": ep.ID, "deliveryId": ids[1]}))
	h.Contains(t, "the headers for an agent", detail.Attempts[0].UntrustedReplyHeaders.Text, "X-Request-Id: req-7")
	page := loadPage(t, s.SignIn("admin", "acme", ""), settingsPath+"webhooks/"+ep.ID+"/deliveries/"+ids[1]).shows("req-7")
	h.Lacks(t, "the delivery's page", page.text(), "sid=theirs")
	loadPage(t, page.client, settingsPath+"webhooks/"+ep.ID).submit("Send a test").shows("The test failed", "req-7")
}

func TestASlowSearchGoesInSteps(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep := org.AddEndpoint(h.NewReceiver(t, h.Status(429, "Retry-After", "3600")).URL, h.JSON{"events": []string{"rare", "common"}})
	publishedAt, rare := s.Clock.Now(), org.Publish("rare", "1").Event.ID
	ep.WaitAttempts(1)
	for range 3 {
		org.PublishMany("common", 1000)
	}
	h.Equal(t, "the released filters fill their page", len(ep.Deliveries("eventType=rare")), 1)
	first := h.As[struct {
		h.Body
		NextBefore string
	}](s.Get(org.Path+"/deliveries?eventType=rare&since=2020-01-01T00:00:00Z"), 200)
	h.Equal(t, "the first step", []any{len(first.Deliveries), first.HasMore, first.NextBefore != ""}, []any{0, true, true})
	found := collect(t, must(client.New(s.URL, s.Key, client.WithHTTPClient(conforming(t, s))))(t).Deliveries(t.Context(), "acme", client.DeliveryFilter{EventType: "rare", Since: publishedAt.Add(-time.Hour)}))
	h.Equal(t, "what the client finds", pluck(found, func(d client.Delivery) string { return d.EventID }), []string{rare})

	page := loadPage(t, s.SignIn("read", "acme", ""), settingsPath+"deliveries?eventType=rare").shows("The search is not finished")
	h.Lacks(t, "the first step", page.text(), "Nothing matches")
	h.Lacks(t, "a reader's page", page.follow("Search older").shows("Retrying").text(), "Redeliver")
}

// follow opens the link with this text.
func (d document) follow(text string) document {
	d.t.Helper()
	for _, a := range elements(d.root, "a") {
		if textOf(a) == text {
			return loadPage(d.t, d.client, attr(a, "href"))
		}
	}
	d.t.Fatalf("%s has no link %q: %s", d.path, text, d.text())
	return d
}

func TestRedeliverFromARowReturnsToTheSamePage(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep := org.AddEndpoint(h.NewReceiver(t).URL, nil)
	publishAbout(org, s, "a & b", "ann")
	redeliver := settingsPath + "webhooks/" + ep.ID + "/deliveries/" + ep.WaitStatus("delivered").ID + "/redeliver"
	admin, filtered := s.SignIn("admin", "acme", ""), settingsPath+"deliveries?responseStatus=2xx&subject=a+%26+b"
	var form url.Values
	for _, f := range elements(loadPage(t, admin, filtered).shows("a & b", "Redeliver").root, "form") {
		if attr(f, "id") == "redeliver" {
			form = valuesOf(f)
		}
	}
	next := postForm(admin, redeliver, form.Encode()).Header.Get("Location")
	h.Equal(t, "the next page", next, strings.Replace(filtered, "?", "?done=queued&", 1)+"#queued")
	for _, back := range []string{"https://elsewhere.test/", "//elsewhere.test", settingsPath + `../../../\elsewhere.test`, "/orgs/other/settings/deliveries"} {
		h.Contains(t, "the page after "+back, postForm(admin, redeliver, "back="+url.QueryEscape(back)).Header.Get("Location"), settingsPath+"webhooks/"+ep.ID)
	}
	h.Equal(t, "a member's search", len(s.NewKey("member", "acme", "ann").Get(org.Path+"/deliveries?subject=a+%26+b").Want(200).Deliveries), 0)
	const reversed = "?since=2021-01-01T00:00&until=2020-01-01T00:00"
	for query, field := range map[string]string{
		"deliveries?responseStatus=bad": "responseStatus", "deliveries?since=soon": "since", "deliveries" + reversed: "until", "events" + reversed: "until",
	} {
		path := settingsPath + query
		h.Equal(t, "marked for "+query, parsePage(t, admin, path, admin.Get(path)).marked(), []string{field})
	}
}

func TestAnAttemptShowsTheOperatorsAdviceOnlyToTheOperator(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	untrusted := httptest.NewTLSServer(http.NotFoundHandler())
	defer untrusted.Close()
	ep := org.AddEndpoint(untrusted.URL, nil)
	org.Publish("a", "1")
	id := ep.WaitAttempts(1).ID
	h.Contains(t, "the operator's detail", ep.Delivery(id).Attempts[0].ErrorDetail, "--ca-file")
	detail := ep.Via(s.SignIn("admin", "acme", "")).Delivery(id).Attempts[0].ErrorDetail
	h.Contains(t, "a customer's detail", detail, "tls.ca")
	h.Lacks(t, "a customer's detail", detail, "--ca-file")
}
