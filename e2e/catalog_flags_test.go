//go:build slow

package e2e

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestFeatureFlagsInTheClientTheCommandsAndThePages(t *testing.T) {
	u, s := onlineCLI(t)
	c, operator := newGoClient(t, s, client.WithHTTPClient(conforming(t, s))), signIn(t, s, s.Key)
	const query = "event-types?type=order.paid"
	stored := func() []any {
		found := must(c.EventType(t.Context(), "order.paid"))(t)
		return []any{strings.Join(found.FeatureFlags, " "), found.GroupName, found.SchemaEnforced}
	}
	made := must(c.PutEventType(t.Context(), client.EventType{
		Name: "order.paid", FeatureFlags: []string{"early-access"}, GroupName: markup, SchemaVersions: json.RawMessage(`{"1":{"type":"object"}}`),
	}))(t)
	must(c.PutEventType(t.Context(), *made))(t)
	loadPage(t, operator, "/event-types/edit?name=order.paid").shows("is not enforced").submit("Save", "description", "Paid.")
	h.Equal(t, "after it is saved as it was read", stored(), []any{"early-access", markup, false})
	staysText(loadPage(t, operator, "/"+query)).shows("early-access", markup, "Not enforced")
	u.run(0, "event-types", "show", "order.paid").says("early-access", "Schema enforced: false")

	flagged := s.FollowLink(strings.TrimSpace(u.run(0, "portal", "--feature-flags", "other,early-access").out))
	loadPage(t, flagged, settingsPath+query).shows("Paid.").omits("early-access", "enforced")
	s.SignIn("admin", "acme", "").Get(settingsPath + query).Want(404)

	loadPage(t, operator, "/event-types/edit").submit("Save", "name", "order.paid", "schema", `{"type":"string"}`)
	h.Equal(t, "after a form that did not show them", stored(), []any{"early-access", markup, true})
	form := loadPage(t, operator, "/event-types/edit?name=order.paid")
	h.Equal(t, "marked", staysText(form.submit("Save", "featureFlags", markup)).marked(), []string{"featureFlags"})
	form.submit("Save", "featureFlags", "", "groupName", "")
	h.Equal(t, "as the form cleared them", stored(), []any{"", "", true})
	u.run(0, "event-types", "put", "order.paid", "--feature-flags", "a,b", "--group-name", "Orders")
	h.Equal(t, "as put", stored(), []any{"a b", "Orders", false})
	u.run(0, "event-types", "update", "order.paid", "--feature-flags", "")
	h.Equal(t, "as updated", stored(), []any{"", "Orders", false})
}
