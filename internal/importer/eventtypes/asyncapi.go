package eventtypes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/schemadoc"
)

// message is a message of an AsyncAPI document, with the name that it has if it gives none itself.
type message struct {
	*node
	key, place string
}

// asyncAPI returns a type for each message of the document's channels, or of its components if they have none.
func (r *reader) asyncAPI(path string, doc *node) (sources []source, _ error) {
	var messages []message
	for key, channel := range doc.Get("channels").Members() {
		found, err := r.messagesOf(fmt.Sprintf("channels[%q]", key), channel)
		if err != nil {
			return nil, err
		}
		messages = append(messages, found...)
	}
	actions, err := r.actions(doc)
	if len(messages) == 0 && err == nil {
		messages, err = r.messagesOf("components", doc.Get("components"))
	}
	if err != nil {
		return nil, err
	}
	seen := map[*node]bool{} // several channels can carry one message
	for _, m := range messages {
		if seen[m.node] {
			continue
		}
		seen[m.node] = true
		// A document in which nothing is sent was written from the subscriber's side, and then everything counts.
		if actions["receive"][m.node] && !actions["send"][m.node] && len(actions["send"]) > 0 {
			r.note("%s is left out, because the application only receives it.", m.place)
			continue
		}
		s, err := r.message(m)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", m.place, err)
		}
		sources = append(sources, s)
	}
	if len(sources) == 0 {
		return nil, fmt.Errorf("%s describes no messages; list them under the messages of its channels", path)
	}
	return sources, nil
}

// messagesOf returns the messages of a channel, or of the document's components.
func (r *reader) messagesOf(place string, owner *node) (messages []message, err error) {
	if owner, err = r.follow(owner); err != nil {
		return nil, fmt.Errorf("%s: %w", place, err)
	}
	for key, entry := range owner.Get("messages").Members() {
		m := message{key: key, place: fmt.Sprintf("%s.messages[%q]", place, key)}
		if m.node, err = r.follow(entry); err != nil {
			return nil, fmt.Errorf("%s: %w", m.place, err)
		}
		if strings.Contains(text(entry, "$ref"), "#/") {
			m.key = lastName(entry) // a channel's own key is often just "message"
		}
		messages = append(messages, m)
	}
	return messages, nil
}

// actions returns, for "send" and "receive", the messages that an operation does that with.
func (r *reader) actions(doc *node) (map[string]map[*node]bool, error) {
	actions := map[string]map[*node]bool{"send": {}, "receive": {}}
	for key, operation := range doc.Get("operations").Members() {
		place := fmt.Sprintf("operations[%q]", key)
		operation, err := r.follow(operation)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", place, err)
		}
		action := text(operation, "action")
		if actions[action] == nil {
			continue
		}
		if err := r.markMessages(place, operation, actions[action]); err != nil {
			return nil, err
		}
		if err := r.markMessages(place+".reply", operation.Get("reply"), actions[opposite[action]]); err != nil {
			return nil, err
		}
	}
	return actions, nil
}

// opposite gives what the application does with the reply to an operation.
var opposite = map[string]string{"send": "receive", "receive": "send"}

// markMessages marks the messages of an operation or a reply. Without a list, they are all those of its channel.
func (r *reader) markMessages(place string, owner *node, marked map[*node]bool) (err error) {
	if owner, err = r.follow(owner); err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	listed := owner.Get("messages")
	if listed.Kind() != schemadoc.Array {
		all, err := r.messagesOf(place+".channel", owner.Get("channel"))
		for _, m := range all {
			marked[m.node] = true
		}
		return err
	}
	for _, m := range listed.Items() {
		if m, err = r.follow(m); err != nil {
			return fmt.Errorf("%s: %w", place, err)
		}
		marked[m] = true
	}
	return nil
}

func (r *reader) message(m message) (s source, err error) {
	whole := schemadoc.NewObject() // a later trait wins over an earlier one, and the message over them all
	for _, part := range slices.Concat(m.Get("traits").Items(), []*node{m.node}) {
		if part, err = r.follow(part); err != nil {
			return s, err
		}
		for name, value := range part.Members() {
			whole.Set(name, value)
		}
	}
	s = source{
		name: cmp.Or(text(whole, "name"), m.key), place: m.place, deprecated: whole.Get("deprecated"), schema: whole.Get("payload"),
		description: []string{text(whole, "summary", "title"), text(whole, "description"), docsLink(whole)},
	}
	for _, example := range whole.Get("examples").Items() {
		if example, err = r.follow(example); err != nil {
			return s, err
		}
		s.examples = slices.Concat(s.examples, present(example.Get("payload")))
	}
	payload, err := r.follow(s.schema)
	if payload.Get("schemaFormat") != nil || payload.Get("schema") != nil {
		s.schema = payload.Get("schema")
		if format := text(payload, "schemaFormat"); !isJSONSchema(format) {
			r.note("%s: its payload is described in %.100s and not in JSON Schema, so it gets no schema.", s.name, format)
			s.schema = nil
		}
	}
	return s, err
}

func isJSONSchema(format string) bool {
	prefixes := []string{"application/schema+", "application/vnd.aai.asyncapi", "application/vnd.oai.openapi"}
	return format == "" || slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(format, prefix) })
}
