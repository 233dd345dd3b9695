package e2e

import (
	"net/http"
	"slices"
	"testing"

	"golang.org/x/net/html"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// pick submits a form with some boxes of the event picker changed.
func (d document) pick(button string, untick, tick []string) document {
	d.t.Helper()
	for _, n := range elements(d.root, "input") {
		if value := attr(n, "value"); attr(n, "name") == "events" && slices.Contains(slices.Concat(untick, tick), value) {
			n.Attr = slices.DeleteFunc(n.Attr, func(a html.Attribute) bool { return a.Key == "checked" })
			if slices.Contains(tick, value) {
				n.Attr = append(n.Attr, html.Attribute{Key: "checked"})
			}
		}
	}
	return d.submit(button)
}

func TestThePickerChangesOnlyWhatTheUserTouched(t *testing.T) {
	s, org := acmeOnce(t)
	for name, state := range map[string]string{
		"order.paid": `{"description":"**Money** came in."}`, "order.sent": `{"deprecated":true}`, "order.old": `{"archived":true}`,
		"order.older": `{"archived":true}`, "user:added": `{}`, "user:removed": `{}`,
	} {
		s.Do(http.MethodPut, "/v1/event-types/"+name, state).Want(http.StatusCreated)
	}
	customer := s.SignIn("admin", "acme", "")
	fresh := loadPage(t, customer, settingsPath+"new-endpoint").shows("order.sentdeprecated", "Money came in.", "Nothing is chosen yet.")
	h.Equal(t, "the boxes", fresh.offered("events"), []string{"*", "order.*", "order.paid", "order.sent", "user:*", "user:added", "user:removed"})

	all := loadPage(t, customer, settingsPath+"webhooks/"+org.AddEndpoint(nowhere, h.JSON{"events": []string{"order.*"}}).ID)
	h.Contains(t, "the test form", string(all.Body), `<option value="order.paid">`)
	h.Lacks(t, "the page", string(all.Body), "order.old")

	stored := []string{"user:removed", "gone.*", "order.old", "user:added", "unlisted"}
	rule := h.As[struct{ Rule struct{ ID string } }](s.Post(acmePath+"/rules", h.JSON{"name": "r", "events": stored}), 201).Rule.ID
	e := org.AddEndpoint(nowhere, h.JSON{"events": stored})
	for page, api := range map[string]string{"webhooks/" + e.ID: e.Path, "rules/" + rule: acmePath + "/rules/" + rule} {
		events := func() []string {
			reply := h.As[struct{ Endpoint, Rule struct{ Events []string } }](s.Get(api), http.StatusOK)
			return append(reply.Endpoint.Events, reply.Rule.Events...)
		}
		form := loadPage(t, customer, settingsPath+page).shows("order.oldarchived", "Chosen: 3 of 5 types, and 1 not in the list. A prefix with *")
		form.submit("Save changes").shows("Saved.")
		h.Equal(t, "after an untouched save", events(), stored)

		found := form.submit("Search", "eventSearch", "MONEY order").shows("Found 1 type.")
		h.Contains(t, "a group without a match", string(found.Body), `<div class="group" hidden>`)
		found.submit("Save changes", "enter", "").shows("Saved.")
		form.submit("Save changes", "enter", "", "eventSearch", "user").shows("Found 2 types.")
		h.Equal(t, "after a search", events(), stored)

		s.Patch(api, h.JSON{"events": []string{"user:removed", "gone.*", "user:added", "unlisted", "meanwhile"}}).Want(http.StatusOK)
		form.pick("Save changes", []string{"unlisted"}, []string{"order.*"}).shows("Saved.")
		h.Equal(t, "after a save of an old page", events(), []string{"user:removed", "gone.*", "user:added", "meanwhile", "order.*"})
		h.Equal(t, "with nothing ticked", loadPage(t, customer, settingsPath+page).pick("Save changes", events(), nil).marked(), []string{"events"})
	}
}
