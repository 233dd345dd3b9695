package svix

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/rest"
)

type errorReply struct {
	Code   string `json:"code"`
	Detail string `json:"detail"`
}

// validationReply is the body of a 422.
type validationReply struct {
	Detail []validationItem `json:"detail"`
}

type validationItem struct {
	Location []string `json:"loc"`
	Message  string   `json:"msg"`
	Type     string   `json:"type"`
}

var codes = map[domain.Kind]string{
	domain.KindInternal:        "server_error",
	domain.KindUnreadable:      "bad_request",
	domain.KindUnauthenticated: "authentication_failed",
	domain.KindForbidden:       "insufficient access",
	domain.KindNotFound:        "not_found",
	domain.KindConflict:        "conflict",
	domain.KindTooLarge:        "payload_too_large",
	domain.KindBusy:            "too_many_requests",
	domain.KindUnavailable:     "service_unavailable",
}

// codedError is an error for which Svix has a code of its own.
type codedError struct {
	code string
	error
}

func (e codedError) Unwrap() error { return e.error }

// fieldNames maps Postern's names of fields to Svix's, where they differ.
var fieldNames = map[string]string{
	"type": "eventType", "data": "payload", "externalId": "eventId", "events": "eventTypes", "types": "event_types",
	"rateLimit": "throttleRate", "overlap": "gracePeriodSeconds", "schemaVersions": "schemas", "enabled": "disabled",
}

// fail answers with err in Svix's form.
func (a *API) fail(w http.ResponseWriter, r *http.Request, err error) {
	e, status := a.Gate.Explain(r, err)
	rest.SetErrorHeaders(w, e)
	path, message := strings.FieldsFunc(e.Field, func(r rune) bool { return strings.ContainsRune(".[]", r) }), e.Message
	if len(path) > 0 {
		name := cmp.Or(fieldNames[path[0]], path[0])
		path[0], message = name, name+strings.TrimPrefix(e.Error(), path[0])
	}
	coded, _ := errors.AsType[codedError](err)
	// Encoding plain strings cannot fail.
	if status != http.StatusUnprocessableEntity {
		_ = rest.WriteJSON(w, status, &errorReply{Code: cmp.Or(coded.code, codes[e.Kind]), Detail: message})
		return
	}
	place := "body"
	if r.Method == get || r.Method == del || r.URL.Query().Has(e.Field) {
		place = "query"
	}
	item := validationItem{Location: append([]string{place}, path...), Message: message, Type: cmp.Or(coded.code, "value_error")}
	_ = rest.WriteJSON(w, status, &validationReply{Detail: []validationItem{item}})
}

// unsupported answers a request that no route takes. It does not use 501, because the SDKs would retry that.
func unsupported(w http.ResponseWriter, allowed []string) {
	status, reply := http.StatusNotFound, errorReply{
		Code:   "not_supported",
		Detail: `Postern does not support this operation, or the path is wrong; see "Moving from Svix" in Postern's manual`,
	}
	if len(allowed) > 0 {
		w.Header()["Allow"] = allowed
		status, reply = http.StatusMethodNotAllowed, errorReply{Code: "method_not_allowed", Detail: "the route does not take this method; see the Allow header"}
	}
	_ = rest.WriteJSON(w, status, &reply)
}

// Off answers in place of the API on a server that does not serve it.
func Off(w http.ResponseWriter, _ *http.Request) {
	_ = rest.WriteJSON(w, http.StatusNotFound, &errorReply{Code: "not_found", Detail: "this server does not serve Svix's API; start it with --svix-api"})
}
