//go:build slow

package interop

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/snippet"
)

// TestThePortalsLibraryExamplesVerifyADelivery runs the signing page's own text. Each program reads a request from its
// standard input, and fails unless the example accepts it.
func TestThePortalsLibraryExamplesVerifyADelivery(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, rcv := h.Start(t, h.RealClock), h.NewReceiver(t)
	secret := s.Org("acme").AddEndpoint(rcv.URL, nil).Secret
	s.Org("acme").Publish("order.paid", `{"name": "Zoë 😀"}`)
	sent, code := rcv.Next(), map[string]string{}
	for _, l := range snippet.Libraries() {
		code[l.Language] = l.Code
	}
	goImport, goCode, _ := strings.Cut(code["Go"], "\n")
	goFile := filepath.Join(h.WriteFiles(t, map[string]string{"main.go": `package main
import ("encoding/json"; "net/http"; "os")
` + goImport + `
func main() {
	var r struct { Secret, Body string; Header http.Header }
	if err := json.NewDecoder(os.Stdin).Decode(&r); err != nil { panic(err) }
	secret, body := r.Secret, []byte(r.Body)
` + goCode + `
	if err != nil { panic(err) }
}`}), "main.go")
	node := `import fs from "node:fs";
const r = JSON.parse(fs.readFileSync(0)), secret = r.Secret, body = Buffer.from(r.Body);
const req = { headers: Object.fromEntries(Object.entries(r.Header).map(([name, values]) => [name.toLowerCase(), values[0]])) };
` + code["Node"]

	for dir, command := range map[string][]string{npmDir(t): {"node", "--input-type=module", "--eval", node}, ".": {"go", "run", goFile}} {
		run := func(body string) (string, error) {
			input, _ := json.Marshal(h.JSON{"Secret": secret, "Body": body, "Header": sent.Header})
			cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
			cmd.Dir, cmd.Stdin = dir, bytes.NewReader(input)
			out, err := cmd.CombinedOutput()
			return string(out), err
		}
		if out, err := run(string(sent.Body)); err != nil {
			t.Errorf("%s refuses the delivery: %v\n%s", command[0], err, out)
		}
		out, _ := run(string(sent.Body) + " ")
		h.Contains(t, command[0]+" on a changed body", strings.ToLower(out), "no matching signature")
	}
}
