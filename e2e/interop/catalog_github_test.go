//go:build slow

package interop

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/importer/eventtypes"
	"github.com/postern-hooks/postern/internal/server"
)

func octokit(t *testing.T, path string) string {
	t.Helper()
	return filepath.Join(npmDir(t), "node_modules", "@octokit", path)
}

const gitHubCatalog = "openapi-webhooks/generated/api.github.com.json"

// gitHubWebhooks is the part of GitHub's document that says where each schema is.
type gitHubWebhooks struct {
	Webhooks map[string]struct {
		Post struct {
			RequestBody struct {
				Content map[string]struct {
					Schema struct {
						Ref string `json:"$ref"`
					}
				}
			}
		}
	}
}

func decodeFile[T any](t *testing.T, path string) (v T, text []byte) {
	t.Helper()
	text, err := os.ReadFile(path)
	h.Check(t, err)
	h.Check(t, json.Unmarshal(text, &v))
	return v, text
}

func importTypes(t *testing.T, s *h.Server, path string) string {
	t.Helper()
	p := h.Run(t, nil, "event-types", "import", path, "--url", s.URL, "--key", s.Key)
	// On a busy machine the whole import can take longer than one wait may, so this waits for its stages.
	for _, stage := range []string{"Created b", "Created issues", "Created pull_request"} {
		p.WaitOutput(stage + "|unchanged")
	}
	h.Equal(t, "the exit status", p.Wait(), 0)
	return p.Stdout.String()
}

func TestEveryEditionOfGitHubsCatalogIsReadWhole(t *testing.T) {
	h.Once(t)
	t.Parallel()
	files, err := filepath.Glob(octokit(t, "openapi-webhooks/generated/*.json"))
	h.Check(t, err)
	h.Equal(t, "editions", len(files), 8)
	for _, file := range files {
		doc, _ := decodeFile[gitHubWebhooks](t, file)
		// Compiling takes most of the time, and the editions share nearly all their schemas. So the references of every
		// edition are resolved, and only the largest is compiled here. TestGitHubsCatalog compiles the usual one.
		catalog, err := eventtypes.Read(file, eventtypes.Options{NoSchemas: filepath.Base(file) != "ghec.json"})
		h.Check(t, err)
		h.Equal(t, file+": types", len(catalog.Types), len(doc.Webhooks))
	}
}

func TestGitHubsCatalog(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, func(cfg *server.Config) { cfg.PublicCatalog, cfg.StrictEventTypes = true, true })
	doc, text := decodeFile[gitHubWebhooks](t, octokit(t, gitHubCatalog))
	h.Contains(t, "the import", importTypes(t, s, octokit(t, gitHubCatalog)), fmt.Sprintf("%d created", len(doc.Webhooks)))
	h.Contains(t, "a repeat", importTypes(t, s, octokit(t, gitHubCatalog)), "0 created, 0 changed")

	t.Run("a payload is accepted exactly if GitHub's own document accepts it", func(t *testing.T) {
		original, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
		h.Check(t, err)
		compiler, accepted := jsonschema.NewCompiler(), 0
		h.Check(t, compiler.AddResource("urn:github", original))
		events, _ := decodeFile[[]struct {
			Name     string
			Examples []json.RawMessage
		}](t, octokit(t, "webhooks-examples/api.github.com/index.json"))
		for _, event := range events {
			for _, payload := range event.Examples {
				data, err := jsonschema.UnmarshalJSON(bytes.NewReader(payload))
				h.Check(t, err)
				name := event.Name
				if action, ok := data.(map[string]any)["action"].(string); ok {
					name += "." + action
				}
				if event.Name == "repository_dispatch" {
					continue // its action is whatever the sender chose
				}
				ref := doc.Webhooks[strings.NewReplacer("_", "-", ".", "-").Replace(name)].Post.RequestBody.Content["application/json"].Schema.Ref
				schema, err := compiler.Compile("urn:github" + ref)
				h.Check(t, err)
				reply := s.In(t).Post("/v1/orgs/acme/events", h.EventJSON(name, string(payload)))
				if schema.Validate(data) != nil {
					reply.Refused(422, "breaks the schema")
				} else {
					reply.Want(202)
					accepted++
				}
			}
		}
		h.Equal(t, "accepted payloads", accepted, 215)
	})

	// The catalog grows to 500 types, with GitHub's descriptions.
	catalog, err := eventtypes.Read(octokit(t, gitHubCatalog), eventtypes.Options{NoSchemas: true})
	h.Check(t, err)
	for _, entry := range catalog.Types[:500-len(catalog.Types)] {
		s.Do(http.MethodPut, "/v1/event-types/v2_"+entry.Name, h.JSON{"description": entry.Description}).Want(201)
	}
	t.Run("no page is over 200 KB", func(t *testing.T) {
		signedIn := s.WithKey("").WithHeader("Content-Type", "application/x-www-form-urlencoded").Post("/login", "key="+s.Key)
		operator := s.WithCookie(signedIn.Cookies()[0]).In(t)
		paths := []string{"/catalog", "/event-types", "/orgs/acme/settings/event-types"}
		for _, entry := range catalog.Types {
			paths = append(paths, "/orgs/acme/settings/event-types?type="+entry.Name, "/event-types/edit?name="+entry.Name)
		}
		for _, path := range paths {
			if page := operator.Get(path); page.Status != 200 || len(page.Body) > 200_000 {
				t.Errorf("%s: status %d, %d bytes", path, page.Status, len(page.Body))
			}
		}
	})
	t.Run("in a browser", func(t *testing.T) { readTheCatalog(newTab(startBrowser(t), t), s) })
}

func readTheCatalog(b *tab, s *h.Server) {
	b.open(s.URL + "/catalog")
	b.see("500 types")
	h.Equal(b.t, "types on the first page", b.eval("document.querySelectorAll('.types li').length"), "500")
	b.fill("Find a type", "issues.open")
	b.follow("Search")
	b.follow("issues.opened")
	b.see(`"action": "opened"`)
	b.follow("Show 34 fields")
	b.see("active_lock_reason")
	h.Equal(b.t, "cookies", b.eval("document.cookie"), "")

	b.open(s.URL + "/login")
	b.eval("document.querySelector('[name=key]').value = %q", s.Key)
	b.follow("Sign in")
	b.open(s.URL + "/event-types?type=pull_request.review_requested")
	b.follow("Edit")
	b.see("The schema is too large to show here")
	b.click("Deprecated")
	b.follow("Save")
	b.see("may be withdrawn")
	b.see("Download schema")
}
