package e2e

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const importedSecret = "the-old-senders-secret"

// runImport imports text, requires an exit status, and returns all that was printed.
func runImport(t *testing.T, s *h.Client, text string, status int, flags ...string) string {
	t.Helper()
	path := filepath.Join(h.WriteFiles(t, map[string]string{"hooks": text}), "hooks")
	p := h.Run(t, nil, append([]string{"endpoints", "import", path, "--url", s.URL, "--key", s.Key, "--profile", "github"}, flags...)...)
	got := p.Wait()
	out := p.Stdout.String() + p.Stderr.String()
	if got != status || strings.Contains(out, importedSecret) {
		t.Fatalf("exit status %d, want %d and no secret in:\n%s", got, status, out)
	}
	return out
}

func wantOutput(t *testing.T, out string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(out, part) {
			t.Errorf("the output lacks %q:\n%s", part, out)
		}
	}
}

func wantGitHubSignature(t *testing.T, req h.Request, key string) {
	t.Helper()
	mac := hmac.New(sha256.New, []byte(key))
	mac.Write(req.Body)
	if got, want := req.Header.Get("X-Hub-Signature-256"), fmt.Sprintf("sha256=%x", mac.Sum(nil)); got != want {
		t.Errorf("the signature is %s, want %s", got, want)
	}
}

func TestASecondRunKeepsLaterChanges(t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t)
	text := fmt.Sprintf("id;org;url;events;secret\nwh_1;acme;%[1]s;a.b;%[2]s\n;beta;%[1]s;*;%[2]s\nwh_3;beta;%[1]s/3;*;%[2]s\n", rcv.URL, importedSecret)
	wantOutput(t, runImport(t, s.Client, text, 0, "--dry-run"), "3 to create")
	s.Get("/v1/orgs/acme").Refused(404)
	wantOutput(t, runImport(t, s.Client, text, 0), "3 created")
	s.Org("acme").Publish("a.b", "{}")
	wantGitHubSignature(t, rcv.Next(), importedSecret)

	var report struct{ Rows []struct{ ID, Status string } }
	if err := json.Unmarshal([]byte(runImport(t, s.Client, text, 0, "--json")), &report); err != nil || report.Rows[1].Status != "unchanged" {
		t.Fatalf("%+v, %v", report, err)
	}
	wantOutput(t, runImport(t, s.Client, "url,events\n"+rcv.URL+",a.b", 0, "--org", "acme"), "1 unchanged")

	rotated := s.Post("/v1/orgs/acme/webhook-endpoints/wh_1/rotate-secret", h.JSON{}).Want(200).SigningSecret
	s.Patch("/v1/orgs/beta/webhook-endpoints/"+report.Rows[1].ID, h.JSON{"url": rcv.URL + "/moved"}).Want(200)
	s.Delete("/v1/orgs/beta/webhook-endpoints/wh_3").Want(204)
	wantOutput(t, runImport(t, s.Client, text, 0), "line 2: acme/wh_1 exists, and differs in secret;", "differs in url;",
		"Rows: 2 different and left alone, 1 deleted earlier.")
	s.Org("acme").Publish("a.b", "{}")
	wantGitHubSignature(t, rcv.Next(), rotated)
	wantOutput(t, runImport(t, s.Client, text, 0, "--restore-deleted"), "1 created")
}

func TestEveryBadRowIsReportedAndNothingChanges(t *testing.T) {
	s := h.Start(t)
	rows := []string{
		`{"org":"good","url":"https://hooks.test/1","events":"*","secret":"S"}`,
		`{"url":"ftp://hooks.test/2","events":"*","secret":"S"}`,
		`{"url":"https://hooks.test/3","events":"*"}`,
		`{"url":"https://hooks.test/4","events":"*","secret":"S","filter":"data.a =="}`,
		`{"url":"https://hooks.test/5","events":"*","secret":"S","profile":"S"}`,
		`{"url":"https://hooks.test/6","events":"*","secret":"S","enabled":"perhaps"}`,
	}
	text := strings.ReplaceAll("[\n"+strings.Join(rows, ",\n")+"]", `"S"`, `"`+importedSecret+`"`)
	wantOutput(t, runImport(t, s.Client, text, 1, "--org", "acme"),
		"line 3: url:", "line 4: secret: is missing", "line 5: filter:", "line 6: profile:", "line 7: enabled:", "5 of 6 rows")
	key := s.NewKey("admin", "acme", "")
	wantOutput(t, runImport(t, s.WithKey(key.Key), text, 1, "--org", "acme"), "line 2: ", "6 of 6 rows")
	s.Get("/v1/orgs/good").Refused(404)
}

func TestTheCapIsCheckedAcrossRequests(t *testing.T) {
	s := h.Start(t)
	var text strings.Builder
	text.WriteString("org,url,events,secret\n")
	for i := range 130 {
		fmt.Fprintf(&text, "acme,https://hooks.test/%d,*,%s\n", i, importedSecret)
	}
	s.Patch("/v1/orgs/acme", h.JSON{"maxEndpoints": 128}).Want(200)
	wantOutput(t, runImport(t, s.Client, text.String(), 1), "line 130: the org has reached", "128 to create, 2 bad")
	s.Patch("/v1/orgs/acme", h.JSON{"maxEndpoints": 130}).Want(200)
	wantOutput(t, runImport(t, s.Client, text.String(), 0), "130 created")
}

func TestGeneratedSecretsGoToTheirFile(t *testing.T) {
	s, rcv := h.Start(t), h.NewReceiver(t)
	path := filepath.Join(t.TempDir(), "secrets.jsonl")
	text := "org,url,events\nacme," + rcv.URL + ",*"
	out := runImport(t, s.Client, text, 0, "--generate-secrets", path, "--json")
	wantOutput(t, runImport(t, s.Client, text, 0, "--generate-secrets", path), "1 unchanged")
	var kept struct{ Secret string }
	if data, err := os.ReadFile(path); err != nil || json.Unmarshal(data, &kept) != nil || strings.Contains(out, kept.Secret) {
		t.Fatalf("the file holds %q (%v), and the output is %s", data, err, out)
	}
	s.Org("acme").Publish("a.b", "{}")
	wantGitHubSignature(t, rcv.Next(), kept.Secret)
}

func TestTheRouteIsAllOrNothing(t *testing.T) {
	s := h.Start(t)
	const path = "/v1/orgs/acme/webhook-endpoints"
	good := h.JSON{"id": "a", "url": "https://hooks.test/in", "events": []string{"*"}}
	type reply struct {
		Applied bool
		Results []struct{ Status, SigningSecret string }
	}
	got := h.As[reply](s.Post(path+"/import", h.JSON{"generateSecrets": true, "endpoints": []h.JSON{good, good, {}}}), 200)
	if fmt.Sprint(got) != "{false [{new } {invalid } {invalid }]}" {
		t.Errorf("got %+v", got)
	}
	s.Get(path + "/a").Refused(404)
	s.Post(path+"/import", h.JSON{"endpoints": make([]struct{}, 101)}).Refused(422, "1 to 100")

	s.Post(path, good).Want(201)
	member := s.WithKey(s.NewKey("member", "acme", "ann").Key)
	if got := h.As[reply](member.Post(path+"/import", h.JSON{"endpoints": []h.JSON{good}}), 200); got.Results[0].Status != "invalid" {
		t.Errorf("a member compared another's endpoint: %+v", got)
	}
}
