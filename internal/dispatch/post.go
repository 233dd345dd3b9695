package dispatch

import (
	"context"
	"strings"
	"unicode"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
)

// These limit the texts that a receiver or a token server can put into an attempt's error.
const (
	maxAuthDetail = 1000
	maxLocation   = 300
)

// post sends a request, within the endpoint's timeout. That includes any wait for a token. It adds the
// tokens that it used to req.secrets.
func (s *Sender) post(ctx context.Context, e *PreparedEndpoint, req *outgoing) (result domain.SendResult, err error) {
	timed, cancel := context.WithCancel(ctx)
	defer cancel()
	defer s.Clock.At(s.Clock.Now().Add(e.profile.Timeout), cancel).Stop()
	e.spellings.Apply(req.header)
	request := egress.Request{
		Method: e.profile.Method, URL: req.url, Header: req.header, Body: req.body, TLS: e.tls,
		NeedsReply: e.profile.JudgesReply(), NeedsFailure: e.profile.JudgesFailure(),
	}
	if e.authenticator == nil {
		result, err = s.Client.Post(timed, request)
	} else {
		var tokens []string
		result, tokens, err = e.authenticator.Post(timed, request)
		req.secrets = append(req.secrets, tokens...)
	}
	if err == nil && (result.Error != "" || result.TimedOut) {
		// If Postern itself cancelled the request, the receiver did not time out.
		err = ctx.Err()
	}
	return result, err
}

// judge decides whether a reply is a success, and masks the secrets in it. req is nil if no request
// could be built.
func (e *PreparedEndpoint) judge(compiled *compiledRevision, req *outgoing, result domain.SendResult) domain.SendResult {
	var m *masker
	secrets := func() *masker {
		if m == nil { // most replies are empty successes, and need no masker
			if m = compiled.masker(); req != nil {
				m = m.with(req.secrets)
			}
		}
		return m
	}
	mask := func(text []byte) []byte { return secrets().mask(text) }
	if result.ErrorDetail != "" {
		result.ErrorDetail = domain.CleanText(string(mask([]byte(result.ErrorDetail))))
	}
	if result.Error == domain.AuthFailed {
		result.ErrorDetail = oneLine(result.ErrorDetail, maxAuthDetail)
	}
	if result.ResponseStatus/100 == 3 {
		location := maskLocation(result.ResponseHeader.Get("Location"), e.url.Resource())
		result.Location = oneLine(string(mask([]byte(location))), maxLocation)
		if path, _, _ := strings.Cut(result.Location, "?"); strings.Contains(path, maskText) {
			result.Location += slashHint(result.ResponseHeader.Get("Location"), e.url.Resource())
		}
	}
	// This comes after the masking above, because the text that it adds is Postern's own.
	result = e.profile.ClassifyReply(result)
	if len(result.ResponseBody) > 0 {
		result.ResponseBody = mask(result.ResponseBody)
	}
	if result.Error != "" && len(result.ResponseHeader) > 0 {
		result.FailureHeaders = secrets().maskHeaders(result.ResponseHeader, e.url.Resource())
	}
	result.ResponseHeader = nil // outcomes can wait in memory for long
	return result
}

// oneLine removes control characters from another server's text, and cuts it to about limit bytes. The text
// must have been masked, since a secret that is cut would no longer be recognised.
func oneLine(text string, limit int) string {
	if len(text) > limit {
		text = text[:limit] + "…"
	}
	return strings.Join(strings.FieldsFunc(domain.CleanText(text), func(r rune) bool { return !unicode.IsPrint(r) }), " ")
}
