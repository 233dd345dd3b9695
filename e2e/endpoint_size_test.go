//go:build slow

package e2e

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestSetupPagesStaySmallAtRealSize(t *testing.T) {
	s, org := acmeOnce(t)
	types := s.AddManyTypes()
	s.Patch("/v1/event-types/"+types[0], h.JSON{"example": slices.Repeat([]string{"a long example"}, 10_000)}).Want(http.StatusOK)
	e := org.AddManyEndpoints(nowhere, types)
	rule := h.As[struct{ Rule struct{ ID string } }](s.Post(acmePath+"/rules", h.JSON{"name": "r", "events": types}), 201).Rule.ID
	for range 200 {
		s.Post(acmePath+"/rules/"+rule+"/actions", h.JSON{"url": nowhere, "name": "An action"}).Want(http.StatusCreated)
	}
	e.Patch(h.JSON{"enabled": false})
	customer := s.SignIn("admin", "acme", "")
	for _, c := range []*h.Client{customer, signIn(t, s, s.Key)} {
		for _, path := range []string{"webhooks", "new-endpoint", "webhooks/" + e.ID, "webhooks/" + e.ID + "/signing", "rules", "new-rule", "rules/" + rule} {
			size := len(loadPage(t, c, settingsPath+path).Body)
			if t.Log(path, size); size > 200_000 {
				t.Errorf("%s has %d bytes", path, size)
			}
		}
	}
	form := loadPage(t, customer, settingsPath+"webhooks/"+e.ID).shows("Chosen: 500 of 500 types.", "This event occurs when")
	preview := form.submit("Preview").shows("Only the start of this large body")
	if t.Log("a preview", len(preview.Body)); len(preview.Body) > 200_000 {
		t.Errorf("a preview has %d bytes", len(preview.Body))
	}
	form.submit("Save changes").shows("Saved.")
	h.Equal(t, "the subscription", e.Read().Events, types)

	count := func(query string) (n int) {
		for path := settingsPath + "webhooks?" + query; path != ""; {
			page := loadPage(t, customer, path)
			n, path = n+strings.Count(page.text(), "Service "), ""
			for _, a := range elements(page.root, "a") {
				if attr(a, "rel") == "next" {
					path = attr(a, "href")
				}
			}
		}
		return n
	}
	for query, want := range map[string]int{"": 200, "search=SERVICE+/19": 11, "state=disabled": 1, "state=active&search=issue.closed": 199, "search=nothing": 0} {
		h.Equal(t, "endpoints found by "+query, count(query), want)
	}
}
