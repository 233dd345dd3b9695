package e2e

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

// operatorsWords matches a flag, a variable, a command, a file on the server, or a mention of the operator.
var operatorsWords = regexp.MustCompile(`(?i)(^|\s)--[a-z]|POSTERN_[A-Z]|postern (serve|profiles|endpoints|event-types|re[a-z]+) |\.yaml|admin\.key|data directory|the operator|its operator`)

func wantNoOperatorAdvice(t *testing.T, what, text string) {
	t.Helper()
	if at := operatorsWords.FindStringIndex(text); at != nil {
		t.Errorf("%s has advice for the operator: %s", what, text[max(at[0]-80, 0):min(at[1]+80, len(text))])
	}
}

// unverifiable signs a value that no header carries, which only a change to its file can fix.
const unverifiable = "name: hidden\nextends: standard\nsignature: {content: '${event.type}.${body}'}\n"

func TestNoPageGivesACustomerAdviceForTheOperator(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"hidden.yaml": unverifiable}))
	w := s.AddRecords("acme", h.NewReceiver(t, h.Drop).URL, "plain")
	w.Endpoint.Patch(h.JSON{"profile": "hidden"})
	operator, ep := signIn(t, s, s.Key), settingsPath+"webhooks/"+w.Endpoint.ID
	loadPage(t, operator, ep+"/signing").shows("for this format: ")
	loadPage(t, operator, settingsPath+"notifications").shows("--smtp-url")
	wantNoOperatorAdvice(t, "the sign-in page", loadPage(t, s.WithKey(""), "/login").text())
	for _, role := range []string{"admin", "member", "read"} {
		c := s.SignIn(role, "acme", "ann")
		for _, pattern := range pages(role) {
			wantNoOperatorAdvice(t, pattern+" as "+role, loadPage(t, c, w.Path(pattern, "acme")).text())
		}
		h.Lacks(t, "the signing page", loadPage(t, c, ep+"/signing").shows("no ready-made code").text(), "for this format: ")
	}
}

func TestOnlyTheOperatorsErrorsSayWhatTheOperatorCanDo(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, unplugged(t), func(cfg *server.Config) { cfg.MaxEventSize = 1 << 10 })
	key, customer, operator := s.NewKey("admin", "acme", "").Client, s.SignIn("admin", "acme", ""), signIn(t, s, s.Key)
	check := func(advice, field, value string) {
		endpoint := h.JSON{"id": "e", "url": nowhere, "events": []string{"a"}, "secret": "whsec_" + strings.Repeat("abcd", 8), field: value}
		ways := func(api, browser *h.Client) map[string]string {
			call := h.JSON{"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": h.JSON{
				"name": "create_endpoint", "arguments": h.JSON{"org": "acme", "url": nowhere, "events": []string{"a"}, field: value},
			}}
			return map[string]string{
				"the API":           string(api.Post(acmePath+"/webhook-endpoints", endpoint).Body),
				"the API by cookie": string(browser.Post(acmePath+"/webhook-endpoints", endpoint).Body),
				"an import":         string(api.Post(acmePath+"/webhook-endpoints/import", h.JSON{"endpoints": []h.JSON{endpoint}}).Body),
				"MCP":               string(api.WithHeader("Accept", "application/json, text/event-stream").Post("/mcp", call).Body),
				"the form":          loadPage(t, browser, settingsPath+"new-endpoint").submit("Create endpoint", "url", nowhere, "moreEvents", "a", field, value).text(),
			}
		}
		for way, text := range ways(s.Client, operator) {
			h.Contains(t, way+" for the operator", text, advice)
		}
		for way, text := range ways(key, customer) {
			h.Lacks(t, way+" for a customer", text, advice)
			wantNoOperatorAdvice(t, way+" with "+value, text)
		}
	}
	check("--allow-http", "url", "http://hooks.test")
	check("--dev", "url", "https://127.0.0.1")
	check("--max-timeout", "timeout", "9m")
	check("declare it under params", "template", `["${params.a}"]`)
	check("bodyPerAttempt", "template", `["${timestamp}"]`)
	s.Patch(acmePath, h.JSON{"maxEndpoints": 0}).Want(http.StatusOK)
	check("maxEndpoints", "name", "One too many")

	large := h.EventJSON("a", `"`+strings.Repeat("a", 2<<10)+`"`)
	s.NewKey("publish", "", "").Post(acmePath+"/events", large).Refused(413, "--max-event-size")
	refused := s.NewKey("publish", "acme", "").Post(acmePath+"/events", large)
	refused.Refused(413, "send a reference")
	wantNoOperatorAdvice(t, "a publish", string(refused.Body))
}

func TestAFormsErrorsDoNotNameTheProfile(t *testing.T) {
	s, org := acmeOnce(t)
	customer := s.SignIn("admin", "acme", "")
	for _, profile := range []string{"ekso", "stripe", "exovault"} {
		form := loadPage(t, customer, settingsPath+"webhooks/"+org.AddEndpoint(nowhere, h.JSON{"profile": profile}).ID)
		for _, change := range [][]string{{"bodyFormat", "xml"}, {"template", `["${params.a}"]`}} {
			refused := form.submit("Save changes", change...)
			h.Equal(t, "the status", refused.Status, http.StatusUnprocessableEntity)
			h.Lacks(t, "the form", refused.text(), profile)
		}
	}
}

func TestTheSigningPageLeadsWithTheOfficialLibraries(t *testing.T) {
	s, org := acmeOnce(t)
	customer := s.SignIn("admin", "acme", "")
	for _, c := range []struct {
		fields h.JSON
		want   bool
	}{
		{nil, true}, {h.JSON{"profile": "cloudevents"}, true}, {h.JSON{"profile": "stripe"}, false},
		{h.JSON{"profile": "standard-ed25519"}, false}, {h.JSON{"bodyFormat": "form"}, false}, // the libraries parse the body as JSON
	} {
		page := loadPage(t, customer, settingsPath+"webhooks/"+org.AddEndpoint(nowhere, c.fields).ID+"/signing").shows("export function verify")
		first := textOf(elements(page.root, "pre")[0])
		h.Equal(t, "the library comes first with "+jsonText(c.fields), strings.Contains(first, `from "standardwebhooks"`), c.want)
	}
}
