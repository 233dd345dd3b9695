package e2e

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestRefusedFormsKeepWhatWasTyped(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	operator, ep := signIn(t, s, s.Key), settingsPath+"webhooks/"+s.Org("acme").AddEndpoint(nowhere, nil).ID
	const create, save = "Create endpoint", "Save changes"
	valid := []string{"url", nowhere, "events", "order.*", "name", "Kept", "description", "Kept too"}
	// The last field that is typed is the wrong one.
	for _, c := range []struct {
		path, button string
		typed        []string
	}{
		{settingsPath + "new-endpoint", create, append(valid[2:], "url", "ftp://hooks.test")},
		{settingsPath + "new-endpoint", create, append(valid, "events", "not a type")},
		{settingsPath + "new-endpoint", create, append(valid, "secret", "short")},
		{ep + "?done=saved", save, append(valid, "filter", "data.total >")},
		{ep, save, append(valid, "template", `{"a": "${data.}"}`)},
		{ep, save, append(valid, "headers", "no colon")},
		{ep, save, append(valid, "headers", "Content-Length: 1")},
		{ep, save, append(valid, "rateLimit", "fast")},
		{ep, save, append(valid, "maxConcurrency", "1.5")},
		{ep + "/replays", "Start replay", []string{"only", "all", "since", "yesterday"}},
		{settingsPath + "new-rule", "Create rule", []string{"name", "Kept", "events", "*", "filter", "1 +"}},
		{settingsPath + "notifications", save, []string{"name", "Kept", "notifyEmails", "nobody"}},
		{settingsPath + "notifications", save, []string{"notifyEmails", "a@example.com", "maxEndpoints", "many"}},
		{"/keys", "Create key", []string{"name", "Kept", "role", "member", "org", "acme", "user", ""}},
		{"/keys", "Create key", []string{"name", "Kept", "expiresAt", "2001-01-01T00:00"}},
		{"/event-types/edit", "Save", []string{"name", "a.b", "example", "{"}},
		{"/event-types/edit", "Save", []string{"description", "Kept", "name", "not a type"}},
	} {
		d := loadPage(t, operator, c.path).submit(c.button, c.typed...)
		what, want := c.path+" with "+strings.Join(c.typed[len(c.typed)-2:], "="), map[string]string{}
		h.Equal(t, what, []any{d.Status, d.marked()}, []any{422, []string{c.typed[len(c.typed)-2]}})
		h.Lacks(t, what, d.text(), "Saved.")
		for pair := range slices.Chunk(c.typed, 2) {
			want[pair[0]] = pair[1]
		}
		_, kept := d.form(c.button)
		for name, value := range want {
			h.Equal(t, what+": "+name, kept.Get(name), value)
		}
	}
	d := loadPage(t, operator, ep+"/replays").submit("Start replay", "only", "some")
	h.Lacks(t, "a refusal that no control can show", d.text(), "marked field")
	d.shows("undelivered")
}

const withParams = `name: greeter
extends: standard
params:
  greeting: {default: hello}
  sign: {default: regards}
  token: {secret: true}
body: '{"greeting": "${params.greeting}", "sign": "${params.sign}", "token": "${params.token}"}'
`

func TestUntouchedSaveChangesNothing(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, rcv := h.Start(t, h.Profiles(t, map[string]string{"greeter.yaml": withParams})), h.NewReceiver(t)
	for org, fields := range map[string]h.JSON{
		"template": {"template": h.JSON{"z": "${data}", "a": []int{1}}, "events": []string{"order.*", "other"}, "rateLimit": 12.5, "ordered": true},
		"lines":    {"template": "\n{\r\n\"a\": \"${data}\"\n}\n", "description": "one\r\ntwo\n", "name": " padded ", "filter": "true\r\n&& true"},
		"params":   {"profile": "greeter", "params": h.JSON{"greeting": "two\nlines", "sign": "", "token": "t0ken-t0ken"}, "metadata": h.JSON{"k": "v"}},
	} {
		fields["headers"] = h.JSON{"X-Token": "abc"}
		admin := s.SignIn("admin", org, "")
		ep := s.Org(org).AddEndpoint(strings.Replace(rcv.URL, "//", "//user:passw0rd@", 1)+"/in?q=1", fields)
		state := func() []any {
			s.Clock.Advance(time.Second) // for the rate limit
			s.Org(org).Publish("order.paid", "1")
			sent := rcv.Next()
			ep.WaitIdle()
			shown := h.As[struct{ Endpoint h.JSON }](s.Get(ep.Path), 200).Endpoint
			delete(shown, "updatedAt")
			return []any{shown, string(sent.Body), sent.URI, sent.Header.Get("Authorization"), sent.Header.Get("X-Token")}
		}
		before, page := state(), loadPage(t, admin, "/orgs/"+org+"/settings/webhooks/"+ep.ID)
		h.Lacks(t, "the form", string(page.Body), "passw0rd")
		h.Lacks(t, "the form", string(page.Body), "t0ken")
		page = page.submit("Save changes").shows("Saved.")
		h.Equal(t, org, state(), before)

		page.submit("Save changes", "name", "Renamed", "dropHeader", "X-Token", "headers", "X-New: a:b").shows("Saved.")
		h.Equal(t, "after an edit", []any{ep.Read().Name, ep.Read().HeaderNames}, []any{"Renamed", []string{"X-New"}})
	}
}

func TestRuleForms(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	admin, org := s.SignIn("admin", "acme", ""), s.Org("acme")
	rule := loadPage(t, admin, settingsPath+"new-rule").submit("Create rule", "name", "Large", "moreEvents", "order.*, refund.made", "filter", "data > 9")
	path, _, _ := strings.Cut(rule.path, "?")
	loadPage(t, admin, settingsPath+"new-endpoint?rule="+strings.TrimPrefix(path, settingsPath+"rules/")).submit("Create endpoint", "url", h.NewReceiver(t).URL).shows("whsec_")
	action := s.Get(org.Path + "/webhook-endpoints").Want(200).Endpoints[0]
	loadPage(t, admin, settingsPath+"webhooks/"+action.ID).submit("Save changes", "name", "Ledger").shows("Saved.")
	sent := func() []int {
		return []int{org.Publish("refund.made", "10").DeliveryCount, org.Publish("order.paid", "1").DeliveryCount}
	}
	h.Equal(t, "deliveries", sent(), []int{1, 0})
	loadPage(t, admin, path).submit("Save changes", "filter", "").shows("Saved.", "Ledger")
	h.Equal(t, "deliveries without the filter", sent(), []int{1, 1})
	loadPage(t, admin, path+"/delete").shows("1 action").submit("Delete rule").shows("No rules yet")
	h.Equal(t, "deliveries without the rule", sent(), []int{0, 0})
}

func TestKeyForms(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	operator := signIn(t, s, s.Key)
	made := loadPage(t, operator, "/keys").submit("Create key", "name", "Reports", "role", "read", "org", "acme")
	key := textOf(elements(made.root, "pre")[0])
	s.WithKey(key).Get("/v1/orgs/acme/events").Want(200)
	s.WithKey(key).Get("/v1/orgs/other/events").Refused(404)
	h.Lacks(t, "the list", loadPage(t, operator, "/keys").shows("Reports").text(), key)
	id := h.As[struct{ APIKeys []struct{ ID string } }](s.Get("/v1/api-keys"), 200).APIKeys[0].ID
	loadPage(t, operator, "/keys/"+id+"/revoke").submit("Revoke key").shows("revoked")
	s.WithKey(key).Get("/v1/orgs/acme/events").Refused(401)
}

func TestCatalogForms(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	operator, event := signIn(t, s, s.Key), h.EventJSON("shop/order.paid", `"text"`)
	loadPage(t, operator, "/event-types/edit").submit("Save", "name", "shop/order.paid", "example", "9007199254740993", "schema", `{"type":"integer"}`)
	loadPage(t, operator, "/event-types/edit?name=shop/order.paid").submit("Save", "description", "Money came in.").shows("Saved.")
	loadPage(t, s.SignIn("member", "acme", "ann"), settingsPath+"event-types?type=shop/order.paid").shows("Money came in.", "9007199254740993")
	s.Post("/v1/orgs/acme/events", event).Refused(422, "data")
	loadPage(t, operator, "/event-types/delete?name=shop/order.paid").submit("Remove event type").shows("Deleted.")
	s.Post("/v1/orgs/acme/events", event).Want(http.StatusAccepted)
}

func TestNotificationsForm(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	loadPage(t, signIn(t, s, s.Key), settingsPath+"notifications").submit("Save changes", "name", "Acme", "maxEndpoints", "3").shows("Saved.")
	form := loadPage(t, s.SignIn("admin", "acme", ""), settingsPath+"notifications")
	form.submit("Save changes", "notifyEmails", "a@example.com\r\nb@example.com").shows("Saved.")
	form.submit("Save changes", "maxEndpoints", "99", "enabled", "on").Want(http.StatusForbidden)
	org := s.Get("/v1/orgs/acme").Want(200).Org
	h.Equal(t, "the org", []any{org.Name, org.Enabled, *org.MaxEndpoints, org.NotifyEmails}, []any{"Acme", true, 3, []string{"a@example.com", "b@example.com"}})
}

func TestEveryOverlapThatIsOffered(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	page := loadPage(t, s.SignIn("admin", "acme", ""), settingsPath+"webhooks/"+s.Org("acme").AddEndpoint(nowhere, nil).ID+"/signing")
	options := elements(page.root, "option")
	h.Equal(t, "there is a choice", len(options) > 1, true)
	for _, option := range options {
		page.submit("Rotate secret", "overlap", attr(option, "value")).shows("Copy the new signing secret")
	}
}
