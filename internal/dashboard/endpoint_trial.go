package dashboard

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/postern-hooks/postern/internal/resource"
)

// The test form is on every page of an endpoint, so these limit the bytes of HTML that its parts take.
const maxSuggestions, maxShownData = 10_000, 8_000

// suggestions returns the first of types that fit in maxSuggestions.
func suggestions(types []string) []string {
	size := 0
	for i, name := range types {
		if size += len(`<option value="">`) + len(name); size > maxSuggestions {
			return types[:i]
		}
	}
	return types
}

// TestForm returns the form for a test event of the user's own. It holds what the user
// has just sent, or else the event that the plain test sends.
func (p *page) TestForm(endpointID string) *form {
	// A failed read only leaves the form empty. The page may hold a new secret, which an error would lose.
	sample, _ := p.manage.SampleEvent(p.ctx, p.Call, endpointID, p.Form.line("testType"))
	f := &form{Values: url.Values{"testTypes": suggestions(sample.Types)}}
	f.Set("testType", sample.Type)
	if data := areaText(pretty(string(sample.Data))); escapedSize(data) <= maxShownData { // an empty control sends the example too
		f.Set("testData", data)
	}
	f.Set("shownData", checksum(f.Get("testData")))
	if p.editedTestData() {
		f.Set("testData", p.Form.text("testData"))
	}
	return f
}

// editedTestData reports whether the user gave data. Data that the page
// showed does not count, because the user may have chosen another type since.
func (p *page) editedTestData() bool {
	return p.Form.line("testData") != "" && checksum(p.Form.text("testData")) != p.Form.Get("shownData")
}

func checksum(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

func (p *page) testEndpoint() error {
	head, err := p.head("")
	if err != nil {
		return err
	}
	var reply *resource.TestReply
	in := resource.TestInput{Type: p.Form.line("testType")}
	if p.editedTestData() {
		err = p.Form.json("testData", &in.Data)
	}
	if err == nil {
		reply, err = p.manage.TestEndpoint(p.ctx, p.Call, p.id(), in)
	}
	if err == nil {
		head.Test = &reply.Attempt
	} else if err := p.recordError(err); err != nil {
		return err
	}
	if err != nil {
		// The prefix is that of the controls testType and testData.
		head.TestNote = "the test was not sent: " + strings.TrimPrefix(err.Error(), "test")
	}
	p.Form.Problem, p.status = "", http.StatusOK
	return p.show("tested", endpointsTab, label(head.Endpoint), head)
}
