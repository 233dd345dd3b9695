package infer

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
)

// writer builds the profile of one scheme. requests[0] is the request that the scheme was found in.
type writer struct {
	*scheme
	guesser
	requests []*request

	fields            map[*node]string // the templates of the body's values that are signed by themselves
	format, separator string
	params            []param
	dataSpace         int                 // the bytes of white space inside the event's data
	notes             map[string][]string // by the path of the key that they stand above
	guesses           []string
}

type param struct {
	name, value string
	secret      bool
}

func (w *writer) note(key, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.Contains(w.notes[key], text) {
		w.notes[key], w.guesses = append(w.notes[key], text), append(w.guesses, key+": "+text)
	}
}

// peek is guess without its effects.
func (w *writer) peek(name, value string, at place) string {
	trial := guesser{maps.Clone(w.known), w.signedAt}
	return trial.guess(name, value, at)
}

// param returns the placeholder of a new parameter, for a value that is secret or whose source is not known.
func (w *writer) param(name, value string) string {
	p := param{strings.Trim(notWord.ReplaceAllString(strings.ToLower(name), "_"), "_0123456789"), value, w.isSecret(name, value)}
	for p.name = cmp.Or(p.name, "value"); slices.ContainsFunc(w.params, func(other param) bool { return other.name == p.name }); {
		p.name += "_"
	}
	if w.params = append(w.params, p); p.secret {
		w.note("params."+p.name, "This looks like a credential, so its value is left out. Give it to each endpoint.")
	} else {
		w.note("params."+p.name, "This differs between the captures, and its source is not known. Make it a placeholder, or set it for each endpoint.")
	}
	return "${params." + p.name + "}"
}

// withoutSecret replaces the signing secret in a template that has kept a part of the capture as it was.
func (w *writer) withoutSecret(template string) string {
	if len(w.secret) < minDistinct || !strings.Contains(template, w.secret) {
		return template
	}
	return strings.ReplaceAll(template, w.secret, w.param("secret", w.secret))
}

// signedContent returns the template of the content, and records the placeholders of its values.
func (w *writer) signedContent() string {
	var content strings.Builder
	for _, t := range w.content {
		content.WriteString(w.signedValue(t))
	}
	return content.String()
}

func (w *writer) signedValue(t term) string {
	if t.template != "" || t.value == "" {
		return t.template
	}
	if template := w.substitute(t.value); template != literal(t.value) {
		return template // it is, or holds, the body's hash or an earlier value
	}
	template := w.guess(t.name, t.value, signed)
	if t.node != nil {
		if !strings.Contains(template, "attempt.id") && !strings.Contains(template, "${timestamp") && !strings.Contains(template, "${now") {
			return "${fields" + t.node.path(w.requests[0].root, "") + "}"
		}
		w.fields[t.node] = template
	}
	varies := slices.ContainsFunc(w.requests, func(r *request) bool { return !strings.Contains(r.Header.Get(t.header), t.value) })
	switch {
	case template != "":
	case varies || w.isSecret(t.name, t.value):
		template = w.param(t.name, t.value)
		w.known[t.value] = template
	default:
		return literal(t.value)
	}
	if !strings.HasPrefix(template, "${timestamp") {
		w.note("signature.content", "The signed value %s is taken to be %s.", celString(t.name), template)
	}
	return template
}

// claimsTemplate returns the template of a JWT's claims.
func (w *writer) claimsTemplate() string {
	if issued := w.claims.child("iat"); issued != nil {
		w.guess("iat", issued.text(), signed)
	}
	return w.object(w.claims, "", func(claim *node, _ string) string {
		template := ""
		if _, layout := parseTime(claim.text()); claim.isString() || layout != "" {
			template = cmp.Or(w.known[claim.text()], w.guess(claim.key, claim.text(), inHeader))
		}
		if template == "" && claim.isString() && w.isSecret(claim.key, claim.text()) {
			template = w.param(claim.key, claim.text())
		}
		if template == "" {
			w.note("signature.claims", "%s is taken to be the same in every request.", celString(claim.key))
			return literal(strings.ReplaceAll(string(claim.raw), "\n", " "))
		}
		return jsonTemplate(template, claim.isString())
	}) + "\n"
}

// learnFromRequest records the values that can be computed from the request, wherever they appear.
func (w *writer) learnFromRequest() {
	r := w.requests[0]
	body := r.Body
	if w.trimmed {
		body = bytes.TrimRight(body, "\r\n")
	}
	for _, template := range digestTemplates {
		if value, ok := r.render(template, "", body); ok {
			w.known[value] = template
		}
	}
	for _, received := range r.Requests() {
		if received.URL != "" {
			w.known[received.URL] = "${request.url}"
		}
	}
	if w.site.header == "" && w.site.node == nil {
		w.known[w.site.text] = "${signature}"
	}
}

// write returns the profile of a scheme. It is a result only if the error is nil.
func write(name string, s *scheme, requests []*request) (*Result, error) {
	w := &writer{scheme: s, guesser: guesser{known: map[string]string{}}, requests: requests, fields: map[*node]string{}, notes: map[string][]string{}}
	r := requests[0]
	w.learnFromRequest()
	content := w.signedContent()
	// These come in the order of how much their names say about a value.
	body, claims := w.body(), ""
	if s.claims != nil {
		claims = w.claimsTemplate()
	}
	names, templates := w.headers()
	body, claims = w.withoutSecret(body), w.withoutSecret(claims)

	doc := mapping{w, &yaml.Node{Kind: yaml.MappingNode}, ""}
	doc.set("name", name)
	if prefix := w.ksuidPrefix(); prefix != "" {
		w.note("ksuidPrefix", "The event's id looks like a KSUID. Remove this if you publish your own ids as externalId.")
		doc.set("ksuidPrefix", prefix)
	}
	if r.method() != domain.Methods()[0] {
		doc.set("method", r.method())
	}
	if r.format != domain.BodyJSON {
		doc.set("bodyFormat", r.format)
	}
	if changesWithAttempt(body, r.format) {
		w.note("bodyPerAttempt", "The body holds the attempt's time or signature, so it differs between retries.")
		doc.set("bodyPerAttempt", "true").Tag = "!!bool"
	}
	w.writeParams(doc)
	doc.set("body", body)
	headers := doc.child("headers")
	for i, name := range names {
		headers.set(name, templates[i])
	}
	w.writeSignature(doc.child("signature"), content, claims)
	w.note("retry", "A request does not show the sender's timeout and retries. These are the standard profile's; put in your own.")
	schedule, err := standardSchedule()
	if err != nil {
		return nil, err
	}
	doc.child("retry").list("schedule", schedule...)

	var text bytes.Buffer
	fmt.Fprintf(&text, "# This profile reproduces the signature of every captured request (%d). Each comment marks a guess.\n", len(requests))
	enc := yaml.NewEncoder(&text)
	enc.SetIndent(2)
	if err := cmp.Or(enc.Encode(doc.node), enc.Close()); err != nil {
		return nil, err
	}
	if len(w.secret) >= minDistinct && strings.Contains(text.String(), w.secret) {
		return nil, errors.New("its profile would show the secret, which the request holds too; write one by hand")
	}
	return &Result{YAML: text.String(), Guesses: w.guesses}, check(text.Bytes(), s, requests)
}

// standardSchedule returns the waits of the standard profile, as they are written in a file.
func standardSchedule() (waits []string, err error) {
	builtIn, err := profile.Load("")
	if err != nil {
		return nil, err
	}
	standard, _ := builtIn.Get("standard")
	for _, wait := range standard.Retry.Schedule {
		waits = append(waits, domain.FormatDuration(wait))
	}
	return waits, nil
}

func changesWithAttempt(body, format string) bool {
	compile := expr.CompileJSON
	if domain.TemplateIsText(format) {
		compile = expr.CompileText
	}
	t, err := compile(body, expr.BodyScope)
	return err == nil && slices.ContainsFunc(t.Uses(), expr.Use.ChangesWithAttempt)
}

func (w *writer) writeParams(doc mapping) {
	if w.params == nil {
		return
	}
	params := doc.child("params")
	for _, p := range w.params {
		if one := params.child(p.name); p.secret {
			one.set("secret", "true").Tag = "!!bool"
		} else {
			one.set("default", literal(p.value))
		}
	}
}

func (w *writer) writeSignature(m mapping, content, claims string) {
	m.set("algorithm", w.Algorithm)
	if w.dropped != "" {
		w.note("signature.secret", "The key does not include the secret's prefix. Import the secrets without their first %d characters.", len(w.dropped))
	}
	m.set("secret", w.Kind)
	if w.claims != nil {
		if w.keyID != "" {
			w.note("signature.keyId", "Check whether this is the same for every endpoint.")
			m.set("keyId", cmp.Or(w.guess("kid", w.keyID, inHeader), literal(w.keyID)))
		}
		m.set("claims", claims)
	} else {
		if n := m.set("content", content); strings.HasSuffix(content, "\n") {
			n.Style = yaml.DoubleQuotedStyle
		}
		if w.site.readsAsBase64URL() && len(w.requests) == 1 {
			w.note("signature.encoding", "This signature reads the same in base64url. Only another capture can tell them apart.")
		}
		m.set("encoding", w.site.encoding)
	}
	if w.format != "" {
		m.set("format", w.format)
	}
	if w.separator != "" {
		m.set("separator", w.separator)
	}
}

// mapping builds a YAML map whose keys have the writer's notes as comments.
type mapping struct {
	w    *writer
	node *yaml.Node
	path string
}

func (m mapping) add(key string, value *yaml.Node) *yaml.Node {
	comment := strings.Join(m.w.notes[m.path+key], "\n")
	m.node.Content = append(m.node.Content, &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: key, HeadComment: comment}, value)
	return value
}

func (m mapping) set(key, text string) *yaml.Node {
	return m.add(key, &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: domain.CleanText(text)})
}

func (m mapping) child(key string) mapping {
	return mapping{m.w, m.add(key, &yaml.Node{Kind: yaml.MappingNode}), m.path + key + "."}
}

func (m mapping) list(key string, items ...string) {
	list := m.add(key, &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle})
	for _, item := range items {
		list.Content = append(list.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: item})
	}
}
