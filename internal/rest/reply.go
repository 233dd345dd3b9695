package rest

import (
	"bytes"
	"context"
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// These options return published data exactly as it was received, including its escapes.
var encoding = json.JoinOptions(json.Deterministic(true), jsontext.PreserveRawStrings(true),
	jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))

// All replies share these header values, to save allocations. They must not be modified.
var (
	typeJSON    = []string{"application/json"}
	typeProblem = []string{"application/problem+json"}
	noSniff     = []string{"nosniff"}
	noStore     = []string{"no-store"}
)

// Encode returns v as JSON, in the same form as the API's replies.
func Encode[T any](v *T) ([]byte, error) {
	if reply, ok := any(v).(*resource.EventReply); ok {
		return encodeEvent(*reply)
	}
	return json.Marshal(v, encoding)
}

// encodeEvent encodes the reply with null as a placeholder, and then replaces that with the event's data, because
// the encoder would remove the data's white space. The placeholder text cannot occur inside a JSON string, where
// its quotes would be escaped.
func encodeEvent(reply resource.EventReply) ([]byte, error) {
	data := reply.Event.Data
	reply.Event.Data = resource.JSON("null")
	body, err := json.Marshal(&reply, encoding)
	return bytes.Replace(body, []byte(`"data":null`), append([]byte(`"data":`), data...), 1), err
}

// WriteJSON answers with v, or with nothing if status is 204.
func WriteJSON[T any](w http.ResponseWriter, status int, v *T) error {
	if status == http.StatusNoContent {
		w.WriteHeader(status)
		return nil
	}
	return write(w, status, typeJSON, v)
}

func write[T any](w http.ResponseWriter, status int, contentType []string, v *T) error {
	body, err := Encode(v)
	if err != nil {
		return err
	}
	writeBody(w, status, contentType, body)
	return nil
}

// WriteEncoded answers with the JSON that Encode has returned.
func WriteEncoded(w http.ResponseWriter, status int, body []byte) {
	writeBody(w, status, typeJSON, body)
}

func writeBody(w http.ResponseWriter, status int, contentType []string, body []byte) {
	h := w.Header()
	h["Content-Type"], h["X-Content-Type-Options"], h["Cache-Control"] = contentType, noSniff, noStore
	w.WriteHeader(status)
	_, _ = w.Write(append(body, '\n')) // this fails only if the client has disconnected
}

// Problem is an RFC 9457 problem document.
type Problem struct {
	Type   string         `json:"type"`
	Title  string         `json:"title"`
	Status int            `json:"status"`
	Detail string         `json:"detail" jsonschema:"What went wrong, and how to fix it."`
	Errors []ProblemField `json:"errors,omitzero"`
}

// ProblemField names the input that caused the error.
type ProblemField struct {
	Location string `json:"location" jsonschema:"Such as body.url or query.limit."`
	Message  string `json:"message"`
}

var statuses = map[domain.Kind]int{
	domain.KindInternal:        http.StatusInternalServerError,
	domain.KindUnreadable:      http.StatusBadRequest,
	domain.KindUnauthenticated: http.StatusUnauthorized,
	domain.KindForbidden:       http.StatusForbidden,
	domain.KindNotFound:        http.StatusNotFound,
	domain.KindConflict:        http.StatusConflict,
	domain.KindTooLarge:        http.StatusRequestEntityTooLarge,
	domain.KindInvalid:         http.StatusUnprocessableEntity,
	domain.KindBusy:            http.StatusTooManyRequests,
	domain.KindUnavailable:     http.StatusServiceUnavailable,
}

// Explain returns the error to show to the user, and its HTTP status. An unexpected error may contain internal
// details, so it is logged and replaced with a general message. Only the operator gets the operator's advice.
func (g *Gate) Explain(r *http.Request, err error) (*domain.Error, int) {
	if domain.KindOf(err) == domain.KindInternal && errors.Is(err, context.DeadlineExceeded) {
		err = store.Unavailable("the server could not finish the request in time", err)
	}
	e, ok := errors.AsType[*domain.Error](err)
	if !ok {
		if r.Context().Err() == nil {
			g.Log.Error("request failed", "route", r.Pattern, "error", err)
		}
		e = &domain.Error{Message: "the server failed" + domain.ForOperator("its log says why")}
	}
	if r.Context().Err() == nil {
		g.Refused(statuses[e.Kind])
	}
	if domain.WithoutOperatorAdvice(e.Message) != e.Message {
		shown := *e // e may be shared between requests
		shown.Message = g.reader(r).Message(e.Message)
		e = &shown
	}
	return e, statuses[e.Kind]
}

// reader returns the caller of a request that has failed, or the zero Principal if that cannot be found out.
func (g *Gate) reader(r *http.Request) (p auth.Principal) {
	ctx, cancel := context.WithTimeout(r.Context(), time.Second) // the error may be that the database does not answer
	defer cancel()
	var err error
	if token, given := Bearer(r); given {
		p, err = g.Auth.Token(ctx, token, auth.Publish)
	} else {
		p, err = g.Session(r.WithContext(ctx), r.PathValue("org"))
	}
	if err != nil {
		return auth.Principal{}
	}
	return p
}

// Fail answers with the problem document of err.
func (g *Gate) Fail(w http.ResponseWriter, r *http.Request, err error) {
	e, status := g.Explain(r, err)
	SetErrorHeaders(w, e)
	var fields []ProblemField
	if e.Field != "" {
		fields = []ProblemField{{Location: locationOf(r, e.Field) + "." + e.Field, Message: e.Message}}
	}
	WriteProblem(w, status, e.Error(), fields...)
}

// SetErrorHeaders sets the headers that tell a client what to do about e.
func SetErrorHeaders(w http.ResponseWriter, e *domain.Error) {
	if e.RetryAfter > 0 {
		w.Header().Set("Retry-After", strconv.Itoa(int((e.RetryAfter+time.Second-1)/time.Second)))
	}
	if e.Kind == domain.KindUnauthenticated {
		w.Header().Set("WWW-Authenticate", "Bearer")
	}
}

// WriteProblem answers with a problem document.
func WriteProblem(w http.ResponseWriter, status int, detail string, fields ...ProblemField) {
	p := Problem{Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: detail, Errors: fields}
	_ = write(w, status, typeProblem, &p) // encoding plain strings cannot fail
}

// locationOf returns the part of the request that a field came from.
func locationOf(r *http.Request, field string) string {
	switch {
	case field == ReasonHeader:
		return "header"
	case field != "id" && r.PathValue(field) != "":
		return "path"
	case r.Method == http.MethodGet || r.Method == http.MethodDelete:
		return "query"
	}
	return "body"
}

// Unrouted is the catch-all handler of mux. It answers 405 if the path exists with another method, and otherwise
// 404.
func Unrouted(mux *http.ServeMux) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		status, detail := http.StatusNotFound, "there is no such route; see /openapi.json"
		if allowed := AllowedMethods(mux, r); allowed != nil {
			w.Header()["Allow"] = allowed
			status, detail = http.StatusMethodNotAllowed, "the route does not take this method; see the Allow header"
		}
		WriteProblem(w, status, detail)
	}
}

// AllowedMethods lists the methods with which mux would not give r to its catch-all handler.
func AllowedMethods(mux *http.ServeMux, r *http.Request) (allowed []string) {
	probe := r.Clone(r.Context())
	for _, probe.Method = range []string{http.MethodGet, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete} {
		if _, pattern := mux.Handler(probe); pattern != r.Pattern {
			allowed = append(allowed, probe.Method)
		}
	}
	return allowed
}
