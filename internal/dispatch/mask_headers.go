package dispatch

import (
	"bytes"
	"cmp"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	maxHeaderName  = 100
	maxHeaderValue = 500
	maxCookies     = 20 // each is looked for in every header
)

var (
	// secretHeader matches the lower-case names of headers that can hold a receiver's own credentials,
	// which the masker does not know. harmlessHeader lists the exceptions, which often explain a failure.
	secretHeader   = regexp.MustCompile(`cookie|auth|token|secret|key|sess|signature|hmac|pass(w|ph|co)|pwd|credential|jwt|[cx]srf|bearer|assertion|ticket|\b(sid|sig|otp|pass)\b`)
	harmlessHeader = regexp.MustCompile(`^(www|proxy)-authenticate$|^access-control-|rate-?limit-(limit|remaining|reset)`)
	// embeddedURL matches the URLs in a header such as Link or Refresh. Of a relative one, it may match only the query.
	embeddedURL = regexp.MustCompile(`(?i)(?:[a-z][a-z0-9+.-]*:)?//[^\s<>"]+|/[^\s<>"]*\?[^\s<>"]+|\?[^\s<>"=]+=[^\s<>"]+`)
	// credential matches a JWT, and the token after a scheme of authentication. It leaves out a challenge's
	// parameters, such as error="invalid_token".
	credential = regexp.MustCompile(`eyJ[\w-]+\.[\w-]*\.[\w.-]*|((?i:bearer|basic|negotiate|ntlm) +)[\w.~+/-]{8,}=*([\s,;]|$)`)
)

// maskHeaders returns a reply's headers in the form that is stored. resource is the endpoint's path and query.
// If they do not all fit, it leaves out the longest, so that a large policy header cannot displace a request id.
func (m *masker) maskHeaders(header http.Header, resource string) domain.HeaderLines {
	m = m.with(cookieValues(header))
	lines := make([]string, 0, len(header))
	for name, values := range header {
		if len(name) <= maxHeaderName && !m.inName(name) {
			lines = append(lines, name+": "+m.headerValue(strings.ToLower(name), values, resource))
		}
	}
	slices.SortFunc(lines, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	size := 0
	for i, line := range lines {
		if size += len(line) + 1; size > domain.MaxResponseHeaders {
			lines = lines[:i]
			break
		}
	}
	slices.Sort(lines)
	return domain.HeaderLines(domain.CleanText(strings.Join(lines, "\n")))
}

// cookieValues returns the values of the first cookies that a reply sets, because its other headers may repeat them.
func cookieValues(header http.Header) (values []string) {
	for _, line := range header["Set-Cookie"] {
		pair, _, _ := strings.Cut(line, ";")
		_, value, _ := strings.Cut(pair, "=")
		if value = strings.Trim(value, ` "`); len(value) >= minSecretPart && len(values) < maxCookies {
			values = append(values, value)
		}
	}
	return values
}

// inName reports whether a header's name holds a secret. It ignores case, which HTTP does not keep in names.
func (m *masker) inName(name string) bool {
	lower := bytes.ToLower([]byte(name))
	return slices.ContainsFunc(m.secrets, func(secret []byte) bool {
		return len(secret) >= minSecretPart && len(secret) <= len(lower) && bytes.Contains(lower, bytes.ToLower(secret))
	})
}

func (m *masker) headerValue(name string, values []string, resource string) string {
	if secretHeader.MatchString(name) && !harmlessHeader.MatchString(name) {
		return maskText
	}
	hideURL := func(url string) string { return maskLocation(url, resource) }
	shown := make([]string, len(values))
	for i, value := range values {
		// The known secrets go first. Masking a URL could otherwise cut one in two, and leave a half visible.
		value = credential.ReplaceAllString(string(m.mask([]byte(value))), "${1}"+maskText+"${2}")
		if strings.HasSuffix(name, "location") {
			shown[i] = hideURL(value)
		} else {
			shown[i] = embeddedURL.ReplaceAllStringFunc(value, hideURL)
		}
	}
	return oneLine(strings.Join(shown, ", "), maxHeaderValue)
}
