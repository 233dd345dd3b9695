package e2e

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"os"
	"regexp"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/webhook"
)

func readPage(t *testing.T, name string) string {
	t.Helper()
	page, err := os.ReadFile(h.InRepo(name))
	h.Check(t, err)
	return string(page)
}

type codeBlock struct{ language, text string }

func codeBlocks(t *testing.T, name string) (blocks []codeBlock) {
	t.Helper()
	for _, found := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)\n```").FindAllStringSubmatch(readPage(t, name), -1) {
		blocks = append(blocks, codeBlock{found[1], found[2]})
	}
	return blocks
}

func TestConfigurationListsEveryFlagOfServe(t *testing.T) {
	flags := func(pattern, text string) (names []string) {
		for _, found := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
			names = append(names, found[1])
		}
		return names
	}
	listed := flags("(?m)^\\| `(--[a-z-]+)", readPage(t, "docs/configuration.md"))
	h.Equal(t, "the page's flags", listed, flags(`(?m)^ {2,6}(--[a-z-]+)`, offlineCLI(t).run(0, "serve", "--help").out))
}

// TestTheREADMEShowsWhatArrives runs the README's curl call, and compares the request that arrives with the one that it prints.
func TestTheREADMEShowsWhatArrives(t *testing.T) {
	u, s := onlineCLI(t)
	receiver := h.NewReceiver(t)
	endpoint := s.Org("acme").AddEndpoint(receiver.URL+"/webhooks", nil)
	blocks := codeBlocks(t, "README.md")
	h.Equal(t, "code blocks", len(blocks), 3)
	call := strings.ReplaceAll(blocks[1].text, "http://127.0.0.1:8470", s.URL)
	u.with("KEY="+s.NewKey("publish", "", "").Key).exec(0, "bash", "-c", call+" --silent").says(`"deliveryCount":1`)
	got := receiver.Next()
	verifier, err := webhook.New("standard", endpoint.Secret)
	h.Check(t, err)
	h.Check(t, verifier.Verify(got.Header, got.Body))

	shown, err := http.ReadRequest(bufio.NewReader(strings.NewReader(blocks[2].text)))
	h.Check(t, err)
	body, err := io.ReadAll(shown.Body)
	h.Check(t, err)
	// These differ in each run: the id, the signature and the two times.
	varying := regexp.MustCompile(`[0-9a-f-]{36}|[\w+/]{43}=|\b\d{10}\b|[\d-]{10}T[\d:.]{12}Z`)
	shape := func(r h.Request) string {
		return varying.ReplaceAllString(fmt.Sprintf("%s %s %v %s", r.Method, r.URI, r.Header, r.Body), "…")
	}
	h.Equal(t, "the request", shape(got), shape(h.Request{Method: shown.Method, URI: shown.RequestURI, Header: shown.Header, Body: body}))
}

func TestTheExampleOfTheConceptsPage(t *testing.T) {
	_, s := onlineCLI(t)
	receiver := h.NewReceiver(t)
	for _, block := range codeBlocks(t, "docs/concepts.md") {
		for call := range strings.SplitSeq(strings.ReplaceAll(block.text, "https://acme.example", receiver.URL), "\n\n") {
			path, body, _ := strings.Cut(strings.TrimPrefix(call, "POST "), "\n")
			if reply := s.Post(path, body); reply.Status >= 300 {
				t.Fatal(reply)
			}
		}
	}
	arrived := map[string]int{}
	for range 3 {
		arrived[receiver.Next().URI]++
	}
	h.Equal(t, "requests", arrived, map[string]int{"/billing": 2, "/slack": 1})
}
