package profile

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/net/http/httpguts"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

const (
	maxTimeout     = 10 * time.Minute
	maxRateBurst   = 1000
	defaultTimeout = "15s"
)

var (
	paramName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)
	// ksuidPrefix allows no dot, which separates the id from the time in many signed texts.
	ksuidPrefix = regexp.MustCompile(`^[A-Za-z0-9_-]{1,32}$`)

	framingHeaders = []string{"Host", "Content-Length", "Transfer-Encoding", "Connection", "Keep-Alive", "Proxy-Connection", "Te", "Trailer", "Upgrade"}
)

// builder fills a Profile from its merged file.
type builder struct {
	reader
	*Profile
}

func build(name string, root *node, builtIn bool) (*Profile, error) {
	b := builder{reader: reader{root: root}, Profile: &Profile{Name: name, BuiltIn: builtIn, Headers: map[string]string{}}}
	b.entries(root, "name", "title", "description", "destination", "extends", "ksuidPrefix", "method", "urlSuffix", "bodyFormat", "body", "bodyPerAttempt",
		"headers", "params", "signature", "auth", "setup", "timeout", "success", "successStatuses", "reply", "retry", "disable", "rateLimit", "rateBurst", "maxEndpointsPerOrg", "auditEvents")
	// An inherited title or description would be about another profile.
	b.Title, b.Description = b.line(root.own("title")), b.line(root.own("description"))
	b.MaxEndpointsPerOrg = b.count(root.child("maxEndpointsPerOrg"))
	b.AuditEvents = b.flag(root.child("auditEvents"))
	b.Method = b.choice(root.child("method"), domain.Methods()...)
	b.BodyFormat = b.choice(root.child("bodyFormat"), domain.BodyFormats()...)
	b.readKSUIDPrefix(root.child("ksuidPrefix"))
	b.readPolicy(root)
	b.readParams(root.child("params"))
	b.readAuth(root.child("auth"))
	b.readSetup(root.child("setup"))
	b.readDestination(root.own("destination"))
	b.readURLSuffix(root.child("urlSuffix"))
	b.readSignature(root.child("signature"))
	for _, n := range b.entries(root.child("headers")) {
		b.readHeader(n)
	}
	b.readBody(root) // after the headers, because its check depends on Content-Type
	b.fingerprint = b.computeFingerprint()
	b.throwaway = sync.OnceValue(b.NewSecret)
	return b.Profile, b.err
}

func (b *builder) readKSUIDPrefix(n *node) {
	if b.KSUIDPrefix = b.text(n, ""); n != nil && !ksuidPrefix.MatchString(b.KSUIDPrefix) {
		b.fail(n, "must be 1 to 32 letters, digits, _ or -, such as msg_; write null to send the usual id")
	}
}

func (b *builder) readPolicy(root *node) {
	b.Timeout = b.duration(root.child("timeout"), defaultTimeout)
	if b.Timeout <= 0 || b.Timeout > maxTimeout {
		b.fail(root.child("timeout"), "must be more than 0s and at most 10m")
	}
	b.Success = b.choice(root.child("success"), Success2xx, SuccessAny)
	b.SuccessStatuses = readList(&b.reader, root.child("successStatuses"), "[302, 303]", func(n *node, _ string) int { return b.count(n) })
	b.failTemplate(root.child("successStatuses"), domain.CheckSuccessStatuses("", b.SuccessStatuses))
	b.readReply(root.child("reply"))
	b.RateLimit = b.rate(root.child("rateLimit"))
	if b.RateBurst = b.count(root.child("rateBurst")); b.RateBurst > maxRateBurst {
		b.fail(root.child("rateBurst"), "must be at most %d", maxRateBurst)
	}

	retry := root.child("retry")
	b.entries(retry, "schedule", "when", "jitter", "retryAfter", "onRecovery")
	b.Retry = Retry{
		Schedule:   slices.Concat(readList(&b.reader, retry.child("schedule"), "[30s, 5m, 1h]", b.waits)...),
		When:       b.choice(retry.child("when"), WhenAny, WhenTransient),
		Jitter:     b.fraction(retry.child("jitter")),
		RetryAfter: b.flag(retry.child("retryAfter")),
		OnRecovery: b.flag(retry.child("onRecovery")),
	}

	disable := root.child("disable")
	b.entries(disable, "afterFailures", "afterDuration", "onGone")
	b.Disable = Disable{
		AfterFailures: b.count(disable.child("afterFailures")),
		AfterDuration: b.duration(disable.child("afterDuration"), "0s"),
		OnGone:        b.flag(disable.child("onGone")),
	}
	if b.Disable.AfterDuration > 0 && disable.child("afterFailures") == nil {
		b.fail(disable.child("afterDuration"), "has no effect on its own; add afterFailures: 1 or more")
	}
}

func (b *builder) readParams(params *node) {
	defaults := map[string]string{}
	for _, n := range b.entries(params) {
		b.checkParamName(n)
		b.entries(n, "label", "description", "default", "example", "choices", "secret", "required")
		param := Param{
			Name:        n.key,
			Label:       b.line(n.child("label")),
			Description: b.line(n.child("description")),
			Example:     b.line(n.child("example")),
			Choices:     readList(&b.reader, n.child("choices"), "[low, high]", b.text),
			Secret:      b.flag(n.child("secret")),
			Required:    b.flag(n.child("required")),
		}
		if param.Secret && len(param.Choices) > 0 {
			b.fail(n.child("choices"), "anyone who reads the profile would see them; remove the choices, or secret: true")
		}
		if value := n.child("default"); value != nil {
			param.Default = new(b.text(value, ""))
			defaults[n.key] = *param.Default
			if param.Secret {
				b.fail(value, "anyone who reads the profile would see it; remove the default, or secret: true")
			}
		}
		b.Params = append(b.Params, param)
	}
	for _, param := range b.Params {
		if param.Default != nil && !b.BuiltIn {
			b.failTemplate(params.child(param.Name).child("default"), b.checkParam(param.Name, defaults))
		}
	}
}

func (b *builder) checkParamName(n *node) {
	if !paramName.MatchString(n.key) {
		b.fail(n, "a parameter's name must be letters, digits and _, and not start with a digit")
	}
}

func (b *builder) readAuth(n *node) {
	b.entries(n, "types", "service", "scopes")
	b.Auth = Auth{
		Types:   readList(&b.reader, n.child("types"), "[aws]", func(n *node, _ string) string { return b.choice(n, domain.AuthTypes()...) }),
		Service: b.line(n.child("service")),
		Scopes:  readList(&b.reader, n.child("scopes"), "[events.write]", b.text),
	}
}

// compileLater returns a function that gives what compile makes of n. For a built-in profile it compiles on first
// use, so that listing the profiles stays cheap; tests check those. The function returns nil after an error.
func compileLater[T any](b *builder, n *node, compile func() (*T, error)) func() *T {
	result := sync.OnceValues(compile)
	if !b.BuiltIn {
		_, err := result()
		b.failTemplate(n, err)
	}
	return func() *T {
		compiled, _ := result()
		return compiled
	}
}

func (b *builder) readBody(root *node) {
	n := root.child("body")
	b.Body, b.BodyPerAttempt = b.text(n, ""), b.flag(root.child("bodyPerAttempt"))
	switch {
	case n == nil:
		b.fail(root, "the profile has no body; add one, or inherit one with \"extends: standard\"")
		return
	case b.BuiltIn: // tests check the built-in bodies, so that start-up does not have to compile their CEL
		return
	case n.file != root.file && b.BodyFormat == domain.BodyText && root.child("bodyFormat").file == root.file:
		b.fail(root.child("bodyFormat"), "needs a body of its own, because the inherited one may be JSON, whose values text does not escape; add one")
	}
	t, err := b.checkBody(b.BodyFormat, b.Body)
	if b.failTemplate(n, err); err == nil && !b.sendsSignature(t) {
		b.fail(root.child("signature"), "no header carries the signature; add one such as \"X-Signature: ${signatures}\", "+
			"put ${signature} in the body, or set algorithm: none")
	}
}

func (b *builder) readURLSuffix(n *node) {
	b.URLSuffix = b.line(n)
	b.failTemplate(n, b.checkSuffix(b.URLSuffix))
}

// template compiles src. It never returns nil, so that reading can continue after an error.
func (b *builder) template(n *node, src string, scope expr.Scope) *expr.Template {
	t, err := expr.CompileText(src, scope)
	if err != nil {
		b.failTemplate(n, err)
		return expr.Literal("")
	}
	b.failTemplate(n, b.checkUses(t))
	return t
}

func (b *builder) readHeader(n *node) {
	src := b.line(n)
	if n.file == implicitFile {
		src = contentTypes[b.BodyFormat]
	}
	h := header{key: http.CanonicalHeaderKey(n.key), value: b.template(n, src, expr.HeaderScope)}
	switch {
	case !httpguts.ValidHeaderFieldName(n.key):
		b.fail(n, "this cannot be a header's name; use letters, digits and -")
	case slices.Contains(framingHeaders, h.key):
		b.fail(n, "this header controls the connection, and Postern sets it; remove it")
	case slices.ContainsFunc(h.value.Parts(), func(p expr.Part) bool { return strings.ContainsFunc(p.Text, unicode.IsControl) }):
		b.fail(n, "holds a line break or another control character; write it on one line")
	case !b.Signed() && carriesSignature(h.value):
		b.fail(n, "carries a signature, but the profile does not sign; set signature.algorithm, or remove this header (%s: null)", n.key)
	}
	h.signed = b.Signed() && (carriesSignature(h.value) ||
		slices.ContainsFunc(b.content.Uses(), func(u expr.Use) bool { return h.value.Mentions(u.Name) }))
	h.confidential = mentionsAny(h.value, []string{"request.url", "request.path", "request.query"}) ||
		slices.ContainsFunc(b.Params, func(p Param) bool { return p.Secret && h.value.Mentions(paramPrefix+p.Name) })
	b.Headers[n.key] = src
	b.headers = append(b.headers, h)
}

func carriesSignature(t *expr.Template) bool {
	return t.Mentions("signature") || t.Mentions("signatures")
}
