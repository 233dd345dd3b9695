package e2e

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/dashboard"
)

const (
	forOperators = "operator "
	forAuditors  = forOperators + "auditor "
	forAdmins    = forOperators + "admin "
	forReaders   = forAdmins + "auditor read "
	forManagers  = forAdmins + "member "
	forViewers   = forReaders + "member "
	anyone       = "public"

	getOrg, postOrg = "GET /orgs/{org}/settings/", "POST /orgs/{org}/settings/"
)

// pageAccess says who may use each page. It is written out here, so that a
// mistake in the server's own table fails the test.
var pageAccess = map[string][]string{
	anyone: {"GET /login", "POST /login", "POST /logout", "GET /portal/{token}", "POST /portal/{token}", postOrg + "logout"},
	forViewers: {
		"GET /orgs/{org}", getOrg + "{$}", getOrg + "webhooks", getOrg + "webhooks/{id}", getOrg + "webhooks/{id}/signing",
		getOrg + "webhooks/{id}/deliveries", getOrg + "webhooks/{id}/deliveries/{delivery}", getOrg + "webhooks/{id}/replays",
		getOrg + "webhooks/{id}/outage", getOrg + "webhooks/{id}/attempts", getOrg + "events/{id}/attempts",
		getOrg + "deliveries", getOrg + "events", getOrg + "events/{id}", getOrg + "event-types",
	},
	forManagers: {
		getOrg + "new-endpoint", postOrg + "new-endpoint", postOrg + "webhooks/{id}", postOrg + "webhooks/{id}/enable",
		postOrg + "webhooks/{id}/test", getOrg + "webhooks/{id}/delete", postOrg + "webhooks/{id}/delete", postOrg + "webhooks/{id}/signing",
		postOrg + "webhooks/{id}/deliveries/{delivery}/redeliver", postOrg + "webhooks/{id}/replays", postOrg + "webhooks/{id}/replays/{replay}/stop",
		postOrg + "events/{id}", postOrg + "webhooks/{id}/retry", postOrg + "webhooks/{id}/recover",
	},
	forReaders: {getOrg + "rules", getOrg + "rules/{id}", getOrg + "audit", getOrg + "notifications"},
	forAdmins: {
		getOrg + "new-rule", postOrg + "new-rule", postOrg + "rules/{id}", getOrg + "rules/{id}/delete", postOrg + "rules/{id}/delete",
		postOrg + "notifications",
	},
	forAuditors: {"GET /{$}", "GET /orgs", "GET /keys", "GET /event-types", "GET /profiles", "GET /replicas", "GET /audit", "GET /find"},
	forOperators: {
		"POST /keys", "GET /keys/{id}/revoke", "POST /keys/{id}/revoke",
		"GET /event-types/edit", "POST /event-types/edit", "GET /event-types/delete", "POST /event-types/delete",
		getOrg + "events/{id}/data/delete", postOrg + "events/{id}/data/delete",
		getOrg + "events/{id}/attempts/{attempt}/response/delete", postOrg + "events/{id}/attempts/{attempt}/response/delete",
	},
}

func audience(pattern string) string {
	for who, patterns := range pageAccess {
		if slices.Contains(patterns, pattern) {
			return who
		}
	}
	return ""
}

// pages lists the GET patterns that show a page to who.
func pages(who string) []string {
	return slices.DeleteFunc(dashboard.Patterns(), func(p string) bool {
		return !strings.HasPrefix(p, "GET") || !strings.Contains(audience(p), who) || p == "GET /orgs/{org}" || p == getOrg+"{$}"
	})
}

// anyForm is a valid submission for every form, once the replay's start time has been appended.
const anyForm = "url=" + nowhere + "&events=order.paid&name=order.paid&profile=standard&role=read&enabled=true&since="

func TestEveryPageWithEveryRole(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, rcv := h.Start(t), h.NewReceiver(t)
	other, form := s.AddRecords("other", rcv.URL, "theirs"), anyForm+s.Clock.Now().Add(-time.Hour).Format("2006-01-02T15:04")
	for who := range strings.FieldsSeq(forViewers + "nobody") {
		var c *h.Client
		own := s.AddRecords("of-"+who, rcv.URL, "ours")
		switch who {
		case "operator":
			c = signIn(t, s, s.Key)
		case "auditor":
			c = signIn(t, s, s.NewKey("read", "", "").Key)
		case "nobody":
			c = s.WithKey("")
		default:
			c = s.SignIn(who, own.Org, "ann")
		}
		// Deletions go last, so that the other pages have something to show.
		patterns := dashboard.Patterns()
		deletes := func(p string) int { return strings.Count(p, "POST") * strings.Count(p, "/delete") }
		slices.SortStableFunc(patterns, func(a, b string) int { return deletes(a) - deletes(b) })
		for _, pattern := range patterns {
			to := audience(pattern)
			if to == "" {
				t.Fatalf("%s has no stated permission; add it to the table in this file", pattern)
			} else if to == anyone {
				continue
			}
			want := func(how string, c *h.Client, path string, statuses ...int) {
				var r *h.Reply
				if strings.HasPrefix(pattern, "GET") {
					r = c.Get(path)
				} else {
					r = postForm(c, path, form)
				}
				if signedOut := r.Header.Get("Location") == "/login"; !slices.Contains(statuses, r.Status) || signedOut != (who == "nobody" && r.Status == 303) {
					t.Errorf("%s as %s, %s: got %d, want %v: %.300s", pattern, who, how, r.Status, statuses, parsePage(t, c, path, r).text())
				}
			}
			inOrg, path := strings.Contains(pattern, "{org}"), own.Path(pattern, own.Org)
			if inOrg && who != "nobody" && !strings.Contains(forAuditors, who) {
				want("in another org", c, other.Path(pattern, other.Org), 404)
			}
			switch {
			case who == "nobody" && inOrg:
				want("signed out", c, path, 401)
			case who == "nobody":
				want("signed out", c, path, 303)
			case !strings.Contains(to, who):
				want("in its org", c, path, 403)
			default:
				if inOrg && strings.Contains(pattern, "{id}") {
					want("with another org's id", c, other.Path(pattern, own.Org), 404)
				}
				if strings.HasPrefix(pattern, "POST") {
					want("from another site", c.WithHeader("Sec-Fetch-Site", "cross-site"), path, 403)
					want("from another origin", c.WithHeader("Origin", "https://elsewhere.test"), path, 403)
				}
				want("in its org", c, path, 200, 303)
			}
		}
	}
}

func TestSignInIsRateLimited(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	for range 8 {
		signIn(t, s, s.Key) // successful sign-ins do not count toward the limit
	}
	login := loadPage(t, s.WithKey(""), "/login")
	for i := range 5 {
		refused := login.submit("Sign in", "key", fmt.Sprint("mistyped-", i))
		h.Equal(t, "status and marks", []any{refused.Status, refused.marked()}, []any{401, []string{"key"}})
		h.Lacks(t, "the refusal", string(refused.Body), "mistyped")
	}
	limited := login.submit("Sign in", "key", s.Key).shows("too many tries")
	h.Equal(t, "status, wait and cookies", []any{limited.Status, limited.Header.Get("Retry-After"), len(limited.Cookies())}, []any{429, "12", 0})
	s.Clock.Advance(12 * time.Second)
	signIn(t, s, s.Key)
	h.Equal(t, "a key that only publishes", login.submit("Sign in", "key", s.NewKey("publish", "", "").Key).Status, 403)
	h.Lacks(t, "the log", s.Logs.String(), s.Key)
}

func TestSignOutEndsTheSession(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	operator, customer := signIn(t, s, s.Key), s.SignIn("admin", "acme", "ann")
	for c, path := range map[*h.Client]string{operator: "/logout", customer: settingsPath + "logout", s.WithKey(""): "/login"} {
		postForm(c.WithHeader("Sec-Fetch-Site", "cross-site"), path, "key="+s.Key).Want(http.StatusForbidden)
	}
	loadPage(t, customer, settingsPath+"webhooks").submit("Sign out").shows("You are signed out")
	customer.Get(settingsPath + "webhooks").Want(http.StatusUnauthorized)
	h.Equal(t, "the operator's next page", loadPage(t, operator, settingsPath+"webhooks").submit("Sign out").path, "/login")
	h.Equal(t, "the old cookie leads to", operator.Get("/").Header.Get("Location"), "/login")
}

// A larger form would count toward the memory limit, which the operator's own calls also need.
func TestAFormWithoutAKeyIsSmall(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	visitor := s.WithKey("").WithHeader("Content-Type", "application/x-www-form-urlencoded")
	visitor.Post("/login", "key="+s.Key+"&more="+strings.Repeat("x", 15<<10)).Want(http.StatusSeeOther)
	visitor.Post("/login", "key="+s.Key+"&more="+strings.Repeat("x", 16<<10)).Want(http.StatusBadRequest)
}
