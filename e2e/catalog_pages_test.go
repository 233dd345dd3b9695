package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

func publicCatalog(cfg *server.Config) { cfg.PublicCatalog, cfg.Portal.Name = true, "Shopwell" }

func putType(s *h.Server, name string, fields any) {
	s.Do(http.MethodPut, "/v1/event-types/"+name, fields).Want(201)
}

func storedType(s *h.Server, name string) client.EventType {
	return h.As[struct{ EventType client.EventType }](s.Get("/v1/event-types/"+name), 200).EventType
}

// smallCatalogPage loads a page that must be within the size limit.
func smallCatalogPage(t *testing.T, c *h.Client, path string) document {
	t.Helper()
	d := loadPage(t, c, path)
	if len(d.Body) > 200_000 {
		t.Errorf("%s has %d bytes", path, len(d.Body))
	}
	return d
}

// catalogLinks returns the targets of the links whose text starts with prefix.
func catalogLinks(d document, prefix string) (paths []string) {
	for _, a := range elements(d.root, "a") {
		if strings.HasPrefix(textOf(a), prefix) {
			paths = append(paths, must(must(url.Parse(d.path))(d.t).Parse(attr(a, "href")))(d.t).RequestURI())
		}
	}
	return paths
}

func TestStatesChangeOnlyWhatIsShown(t *testing.T) {
	t.Parallel()
	s, org := acme(t, strictTypes, publicCatalog)
	rcv, customer, visitor := h.NewReceiver(t), s.SignIn("member", "acme", "ann"), s.WithKey("")
	putType(s, "order.old", h.JSON{"deprecated": true})
	putType(s, "order.gone", h.JSON{"schema": h.JSON{"type": "integer"}})
	ep := org.AddEndpoint(rcv.URL, h.JSON{"events": []string{"order.gone"}})
	loadPage(t, visitor, "/catalog").shows("order.gone", "order.old Deprecated")

	api := must(client.New(s.URL, s.Key))(t)
	must(api.UpdateEventType(t.Context(), "order.gone", client.EventTypePatch{Archived: client.Set(true)}))(t)
	h.Lacks(t, "the public index", loadPage(t, visitor, "/catalog").text(), "order.gone")
	h.Lacks(t, "the portal's index", loadPage(t, customer, settingsPath+"event-types").text(), "order.gone")
	for _, query := range []string{"", "&download=schema"} {
		visitor.Get("/catalog?type=order.gone" + query).Want(404)
	}
	loadPage(t, customer, settingsPath+"event-types?type=order.gone").shows("no longer offered")
	operator := signIn(t, s, s.Key)
	loadPage(t, operator, "/event-types").shows("order.gone Archived")

	wide := org.AddEndpoint(nowhere, h.JSON{"events": []string{"order.*"}, "enabled": false})
	for id, offered := range map[string]bool{ep.ID: true, wide.ID: false} {
		page := string(loadPage(t, operator, settingsPath+"webhooks/"+id).Body)
		h.Equal(t, "a test of the archived type is offered", strings.Contains(page, `<option value="order.gone"`), offered)
	}

	ep.Patch(h.JSON{"name": "Still works", "events": []string{"order.gone", "order.old"}})
	s.Post(org.Path+"/events", h.EventJSON("order.gone", `"text"`)).Refused(422, "schema")
	org.Publish("order.gone", "1")
	ep.WaitAttempts(1)

	// None of these knows of states.
	s.Do(http.MethodPut, "/v1/event-types/order.gone", `{"description":"a"}`).Want(200)
	must(api.PutEventType(t.Context(), client.EventType{Name: "order.gone", Description: "b"}))(t)
	loadPage(t, operator, "/event-types/edit").submit("Save", "name", "order.gone", "description", "c")
	h.Equal(t, "description and state", fmt.Sprint(storedType(s, "order.gone").Description, storedType(s, "order.gone").Archived), "ctrue")

	action, values := loadPage(t, operator, "/event-types/edit?name=order.gone").form("Save")
	values.Del("archived")
	postForm(operator, action, values.Encode()).Want(303)
	loadPage(t, visitor, "/catalog").shows("order.gone")
	s.Patch("/v1/event-types/unknown", `{"archived":true}`).Refused(404)
	s.Patch("/v1/event-types/order.old", `{"schema":{"type":"string"},"example":1}`).Refused(422, "example")
}

func TestATypesPage(t *testing.T) {
	s := startOnce(t, publicCatalog)
	putType(s, "shop/order.paid", h.JSON{
		"description": "An order was **paid**. " + markup + " ![map](https://a.test/map.png)",
		"schema":      h.JSON{"required": []string{"id"}, "properties": h.JSON{"id": h.JSON{"type": "integer", "description": "Its `number`."}, markup: h.JSON{"enum": []string{markup}}}},
		"example":     h.JSON{"id": 1042, "note": markup},
	})
	putType(s, "user.joined", h.JSON{"schema": h.JSON{"properties": h.JSON{"mail": h.JSON{"type": "string", "format": "email"}}}})
	s.Patch("/v1/orgs/acme", h.JSON{"name": "Acme Ltd", "defaultProfile": "github"}).Want(200)
	customer := s.SignIn("read", "acme", "")
	for path, header := range map[string]string{"/catalog": "Webhook-Signature: v1,", settingsPath + "event-types": "X-Hub-Signature-256: sha256="} {
		index := staysText(loadPage(t, customer, path+"?search=PAID+order")).shows("1 of 2 types", "An order was paid.")
		d := staysText(loadPage(t, customer, catalogLinks(index, "shop/order.paid")[0]))
		d.shows(markup, header, `"id": 1042`, "id required", "Its number.", "Shopwell")
		h.Equal(t, "bold text and images", []int{len(elements(d.root, "strong")), len(elements(elements(d.root, "main")[0], "img"))}, []int{1, 0})
		h.Equal(t, path+" names the org", strings.Contains(string(d.Body), "cme"), path != "/catalog")
		file := customer.Get(catalogLinks(d, "Download schema")[0])
		h.Equal(t, "the download", []any{file.Header.Get("Content-Disposition"), json.Valid(file.Body)}, []any{"attachment; filename=shop-order.paid.schema.json", true})
		loadPage(t, customer, path+"?type=user.joined").shows("made up from the schema", `"mail": "user@example.com"`)
		for _, query := range []string{"unknown", "user.joined&field=7", "user.joined&field=x", "user.joined&from=-1", "user.joined&download=example"} {
			customer.Get(path + "?type=" + query).Want(404)
		}
	}
	// This profile makes no request without an endpoint's parameters.
	s.Patch("/v1/orgs/acme", h.JSON{"defaultProfile": "pagerduty"}).Want(200)
	loadPage(t, customer, settingsPath+"event-types?type=shop/order.paid").shows("Example data", `"id": 1042`)
}

func TestThePublicCatalogIsOffUnlessAskedFor(t *testing.T) {
	s := startOnce(t)
	putType(s, "a/b.c", nil)
	for _, path := range []string{"/catalog", "/catalog?type=a/b.c", "/catalog/a/b.c"} {
		s.WithKey("").Get(path).Want(404)
	}
	s.Restart(publicCatalog)
	visitor := s.WithKey("")
	d := loadPage(t, visitor, visitor.Get("/catalog/a/b.c").Header.Get("Location")).shows("a/b.c")
	h.Equal(t, "cookies and forms", []int{len(d.Cookies()), len(elements(d.root, "form"))}, []int{0, 0})
	visitor.Get("/v1/event-types").Want(401)
}

func TestEveryTypeIsReachedFromSmallPages(t *testing.T) {
	s := startOnce(t, publicCatalog)
	for i := range 200 { // the longest names and summaries, each in a group of its own
		putType(s, fmt.Sprintf("t%03d%s.%s", i, strings.Repeat("x", 60), strings.Repeat(":", 60)), h.JSON{"description": strings.Repeat(`"`, 200), "deprecated": true})
	}
	for path, c := range map[string]*h.Client{"/catalog": s.WithKey(""), "/event-types": signIn(t, s, s.Key), settingsPath + "event-types": s.SignIn("member", "acme", "ann")} {
		pages, types := []string{path}, 0
		for i := 0; i < len(pages); i++ {
			d := smallCatalogPage(t, c, pages[i])
			pages, types = append(pages, catalogLinks(d, "More types")...), types+len(elements(d.root, "li"))
		}
		h.Equal(t, path+": types, on several pages", []any{types, len(pages) > 1}, []any{200, true})
	}
}

func TestEveryFieldIsReachedFromSmallPages(t *testing.T) {
	s := startOnce(t)
	quotes, fields := strings.Repeat(`"`, 8000), 0
	object := func(n int, schema h.JSON) h.JSON {
		properties := h.JSON{}
		for range n {
			fields++
			properties[fmt.Sprintf("field_%d", fields)] = schema
		}
		return h.JSON{"properties": properties}
	}
	deep := h.JSON{}
	for range 15 {
		deep = object(1, deep)
	}
	schema := object(150, h.JSON{"description": quotes[:400], "pattern": quotes[:100]})
	schema["allOf"] = []h.JSON{deep, object(1, object(1500, h.JSON{})), object(1, h.JSON{"description": quotes, "enum": []string{quotes, "b"}})}
	putType(s, "large", h.JSON{"description": quotes + quotes, "schema": schema, "example": h.JSON{"text": strings.Repeat(quotes, 15)}})
	operator, pages, seen := signIn(t, s, s.Key), []string{"/event-types?type=large"}, map[string]bool{}
	for i := 0; i < len(pages); i++ {
		d := smallCatalogPage(t, operator, pages[i])
		pages = append(append(pages, catalogLinks(d, "Show ")...), catalogLinks(d, "More fields")...)
		for _, code := range elements(d.root, "code") {
			if name := textOf(code); strings.HasPrefix(name, "field_") {
				seen[name] = true
			}
		}
	}
	h.Equal(t, "fields", len(seen), fields)

	// The form leaves out what it cannot hold, and keeps that when it is saved, also after a mistake.
	before := storedType(s, "large")
	form := smallCatalogPage(t, operator, "/event-types/edit?name=large").shows("The schema is too large", "The example is too large")
	refused := form.submit("Save", "example", "{"+strings.Repeat(quotes, 30))
	h.Equal(t, "status and size", []any{refused.Status, len(refused.Body) < 200_000}, []any{422, true})
	refused.submit("Save", "description", "Shorter.", "deprecated", "on").shows("Saved.", "Deprecated")
	after := storedType(s, "large")
	h.Equal(t, "what was omitted is kept", string(after.Schema) == string(before.Schema) && string(after.Example) == string(before.Example), true)
	form.submit("Save", "schema", "null")
	h.Equal(t, "the schema", string(storedType(s, "large").Schema), "null")
}
