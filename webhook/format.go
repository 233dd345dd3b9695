package webhook

import (
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"
)

// maxSignatures limits the work that an unauthenticated request can cause. The current secret's
// signature comes first, so the limit never drops it.
const maxSignatures = 16

// format is where a profile puts its signatures, and what they cover.
type format struct {
	header, prefix string // each signature in the header starts with the prefix
	separator      string // between the header's items; "" if it has only one
	decode         func(string) ([]byte, error)
	key            keyKind

	idHeader   string
	timeHeader string // if it is the same as header, the time is the item that starts with "t="
	// beforeBody returns the text that is signed before the body. It is nil if only the body is
	// signed.
	beforeBody func(id, time string) string
}

var (
	fromHex, fromBase64 = hex.DecodeString, base64.StdEncoding.Strict().DecodeString

	formats = map[string]format{
		"standard":         standard("Webhook", "v1,", base64Key),
		"standard-ed25519": standard("Webhook", "v1a,", publicKey),
		"cloudevents":      standard("Webhook", "v1,", base64Key),
		"svix":             standard("Svix", "v1,", base64Key),
		"exlogare":         timeAmongSignatures("X-Exlogare-Signature"),
		"stripe":           timeAmongSignatures("Stripe-Signature"),
		"exo":              {header: "X-Exo-Signature", prefix: "sha256=", decode: fromHex},
		"exovault":         {header: "X-ExoVault-Signature", prefix: "sha256=", decode: fromHex},
		"github":           {header: "X-Hub-Signature-256", prefix: "sha256=", decode: fromHex},
		"shopify":          {header: "X-Shopify-Hmac-Sha256", decode: fromBase64},
		"stech":            {header: "X-Stech-Signature", prefix: "sha256=", decode: fromHex, timeHeader: "X-Stech-Timestamp", beforeBody: timeAndDot},
		"slack-events": {
			header: "X-Slack-Signature", prefix: "v0=", decode: fromHex,
			timeHeader: "X-Slack-Request-Timestamp", beforeBody: func(_, time string) string { return "v0:" + time + ":" },
		},
	}
)

// standard is the Standard Webhooks format, with headers whose names start with brand.
func standard(brand, prefix string, key keyKind) format {
	return format{
		header: brand + "-Signature", prefix: prefix, separator: " ", decode: fromBase64, key: key,
		idHeader: brand + "-Id", timeHeader: brand + "-Timestamp", beforeBody: func(id, time string) string { return id + "." + time + "." },
	}
}

func timeAmongSignatures(header string) format {
	return format{header: header, prefix: "v1=", separator: ",", decode: fromHex, timeHeader: header, beforeBody: timeAndDot}
}

func timeAndDot(_, time string) string { return time + "." }

// AmbiguousID reports whether an event id makes a Standard Webhooks signature unsafe. A Verifier rejects such
// an id, and Postern does not accept it as an externalId.
//
// The signed text is id.time.body. An attacker could split it at other dots, for example by moving the time and
// the start of the body into the id, and the signature would be valid for another body. So an id is ambiguous if
// a part between two of its dots can be a time: a number of ten digits, as the Unix times from 2001 to 2286 are,
// or, in case the sender's clock was wrong, any number that the start of a JSON body follows.
//
// An id may end in such a number, as order.1234567890 does. The other split then has a body that starts with a
// time and a dot, and a Verifier rejects that body instead.
func AmbiguousID(id string) bool {
	_, rest, _ := strings.Cut(id, ".")
	for {
		part, after, more := strings.Cut(rest, ".")
		if !more {
			return false
		}
		// Leading zeros do not change the time that a verifier reads.
		if isNumber(part) && (len(strings.TrimLeft(part, "0")) == timeDigits || strings.IndexAny(after, "{[") == 0) {
			return true
		}
		rest = after
	}
}

// timeDigits is the length of a time in Unix seconds.
const timeDigits = 10

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// ambiguousBody reports whether body could be a signed time followed by the real body. An attacker gets that by
// using the number at the end of an id as the time. A body that is one JSON number is allowed.
func ambiguousBody(body []byte) bool {
	return len(body) > timeDigits && body[timeDigits] == '.' && isNumber(string(body[:timeDigits])) && !json.Valid(body)
}

// parsedHeaders holds the signatures and the signed values from a request's headers.
type parsedHeaders struct {
	signatures [][]byte
	beforeBody string
	timed      bool
	time       int64
}

func (f format) read(h http.Header, body []byte) (parsed parsedHeaders, err error) {
	for _, name := range []string{f.header, f.idHeader, f.timeHeader} {
		if name != "" && h.Get(name) == "" {
			return parsed, fmt.Errorf("%w: there is no %s; check the endpoint's profile", ErrHeader, name)
		}
	}
	id := h.Get(f.idHeader)
	if AmbiguousID(id) {
		return parsed, fmt.Errorf("%w: %s holds a Unix time between two dots", ErrHeader, f.idHeader)
	} else if f.idHeader != "" && ambiguousBody(body) {
		return parsed, fmt.Errorf("%w: the body starts with a Unix time and a dot, so %s may have been cut short", ErrHeader, f.idHeader)
	}
	items := []string{h.Get(f.header)}
	if f.separator != "" {
		items = strings.SplitN(items[0], f.separator, maxSignatures+2) // 2 more for the time and the unsplit rest
	}
	time := h.Get(f.timeHeader)
	for _, item := range items {
		if text, ok := strings.CutPrefix(item, "t="); ok && f.timeHeader == f.header {
			time = text
		} else if text, ok := strings.CutPrefix(item, f.prefix); ok {
			// Other items are ignored, so that a sender can add a scheme.
			if signature, err := f.decode(text); err == nil && len(signature) > 0 {
				parsed.signatures = append(parsed.signatures, signature)
			}
		}
	}
	if len(parsed.signatures) == 0 {
		return parsed, fmt.Errorf("%w: %s holds no signature of this profile; check the endpoint's profile", ErrHeader, f.header)
	}
	if f.beforeBody == nil {
		return parsed, nil
	}
	seconds, err := strconv.ParseUint(time, 10, 63)
	if err != nil {
		return parsed, fmt.Errorf("%w: %s holds no time in Unix seconds", ErrHeader, f.timeHeader)
	}
	parsed.beforeBody, parsed.timed, parsed.time = f.beforeBody(id, time), true, int64(seconds)
	return parsed, nil
}
