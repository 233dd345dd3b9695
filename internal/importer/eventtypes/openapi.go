package eventtypes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// openAPI returns a type for each entry of webhooks, and of x-webhooks, which tools used before OpenAPI 3.1.
func (r *reader) openAPI(path string, doc *node) (sources []source, _ error) {
	for _, section := range []string{"webhooks", "x-webhooks"} {
		webhooks, err := r.follow(doc.Get(section))
		if err != nil {
			return nil, err
		}
		for key, item := range webhooks.Members() {
			place := fmt.Sprintf("%s[%q]", section, key)
			if item, err = r.follow(item); err != nil {
				return nil, fmt.Errorf("%s: %w", place, err)
			}
			before := len(sources)
			for _, method := range []string{"post", "put", "patch"} {
				if item.Get(method) == nil {
					continue
				}
				s, err := r.operation(key, item, item.Get(method))
				if s.place = place + "." + method; err != nil {
					return nil, fmt.Errorf("%s: %w", s.place, err)
				}
				sources = append(sources, s)
			}
			if len(sources) == before {
				r.note("%s is left out, because it has no post, put or patch operation.", place)
			}
		}
	}
	if len(sources) == 0 {
		return nil, fmt.Errorf("%s describes no webhooks; list them under the top-level webhooks member of OpenAPI 3.1, since paths and callbacks are not read", path)
	}
	return sources, nil
}

// gitHubName turns an operation id of GitHub's, such as pull-request/ready-for-review, into the event and the action
// that its payloads have. The key of its entry does not show where the event ends.
var gitHubName = strings.NewReplacer("-", "_", "/", ".").Replace

func (r *reader) operation(key string, item, operation *node) (s source, err error) {
	if operation, err = r.follow(operation); err != nil {
		return s, err
	}
	summary := cmp.Or(text(operation, "summary"), text(item, "summary"))
	description := cmp.Or(text(operation, "description"), text(item, "description"))
	s = source{name: key, deprecated: operation.Get("deprecated")}
	if id := text(operation, "operationId"); operation.Get("x-github") != nil && id != "" {
		// GitHub's summary is the same for every action of an event, and its description says what this one is.
		s.name, summary, description = gitHubName(id), description, summary
	}
	body, err := r.follow(operation.Get("requestBody"))
	if err != nil {
		return s, err
	}
	s.description = []string{summary, cmp.Or(description, text(body, "description")), docsLink(operation)}
	if isRef(operation.Get("description")) {
		r.note("%s: its description is left out, because it is a $ref; write the text in its place.", s.name)
	}
	content := jsonContent(body.Get("content"))
	if content == nil && body.Get("content").Len() > 0 {
		r.note("%s: its body is not JSON, so it gets no schema.", s.name)
	}
	s.schema, s.examples = content.Get("schema"), present(content.Get("example"))
	for _, example := range content.Get("examples").Members() {
		if example, err = r.follow(example); err != nil {
			return s, err
		}
		if example.Get("externalValue") != nil {
			r.note("%s: an example is left out, because externalValue is not read; give it as value.", s.name)
		}
		s.examples = slices.Concat(s.examples, present(example.Get("value")))
	}
	return s, nil
}

// jsonContent returns the entry for application/json, or else for the first media type that can be JSON.
func jsonContent(content *node) (found *node) {
	for mediaType, entry := range content.Members() {
		if strings.Contains(strings.ToLower(mediaType), "json") || mediaType == "*/*" {
			found = cmp.Or(found, entry)
		}
	}
	return cmp.Or(content.Get("application/json"), found)
}
