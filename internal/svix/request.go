package svix

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// request is a request whose caller has the permission that its route needs. Its Org is the application's id.
type request struct {
	auth.Call
	api         *API
	http        *http.Request
	token       string
	body        []byte
	status      int // of the reply
	operational bool
}

func (r *request) path(name string) string { return r.http.PathValue(name) }

func (r *request) idempotencyKey() string { return r.http.Header.Get("Idempotency-Key") }

// findOrg sets Org to the id of the application in the path.
func (r *request) findOrg(ctx context.Context) error {
	org, err := r.api.Auth.FindOrg(ctx, r.Principal, r.path("app"))
	if err == nil {
		r.Org = org.ID
	}
	return err
}

// endpointID returns the id of the endpoint in the path.
func (r *request) endpointID(ctx context.Context) (string, error) {
	return r.api.Manage.EndpointID(ctx, r.Call, r.path("endpoint"))
}

// eventID returns Postern's id of the message in the path, which may name it by its eventId.
func (r *request) eventID(ctx context.Context) (string, error) {
	name := r.path("msg")
	if id, ok := messageIDs.parse(name); ok {
		return id, nil
	}
	found, err := r.api.Manage.Events(ctx, r.Call, resource.EventQuery{ExternalID: name})
	if err != nil {
		return "", err
	} else if len(found.Events) == 0 {
		return "", domain.NotFound("message", name)
	}
	return found.Events[0].ID, nil
}

// strictClient reports whether the caller is an SDK from before version 1.60. Some of those fail on a field that
// they do not know, so they get only the fields of that time.
func (r *request) strictClient() bool {
	version, ok := strings.CutPrefix(r.http.UserAgent(), "svix-libs/1.")
	minor, _, _ := strings.Cut(version, ".")
	n, err := strconv.Atoi(minor)
	return ok && err == nil && n < 60
}

// query reads query parameters. It keeps the first error, so that a handler checks only once.
type query struct {
	values url.Values
	err    error
	store  *store.Store // only to make ids
}

func (r *request) query() *query {
	if r.http.URL.RawQuery == "" {
		return &query{store: r.api.Manage.Store}
	}
	values, err := url.ParseQuery(r.http.URL.RawQuery)
	if err != nil {
		err = domain.Errorf(domain.KindUnreadable, "", "the query cannot be read; percent-encode its values")
	}
	return &query{values, err, r.api.Manage.Store}
}

func (q *query) fail(err error) { q.err = cmp.Or(q.err, err) }

func (q *query) text(name string) string {
	q.fail(domain.CheckText(name, q.values.Get(name), domain.MaxLabel))
	return q.values.Get(name)
}

// list reads a parameter that is repeated, separated by commas, or both. SDKs differ in that.
func (q *query) list(name string) (items []string) {
	for _, value := range append(q.values[name], q.values[name+"[]"]...) {
		items = append(items, strings.FieldsFunc(value, func(r rune) bool { return r == ',' })...)
	}
	return items
}

func (q *query) flag(name string, otherwise bool) bool {
	value, err := strconv.ParseBool(cmp.Or(q.text(name), strconv.FormatBool(otherwise)))
	if err != nil {
		q.fail(domain.Invalid(name, "must be true or false"))
	}
	return value
}

func (q *query) time(name string) resource.Time {
	text := q.text(name)
	if text == "" {
		return resource.Time{}
	}
	// A + that was not percent-encoded arrives as a space. Svix also takes the forms in which languages print a time.
	parts := looseTime.FindStringSubmatch(text)
	if parts != nil {
		text = parts[1] + "T" + parts[2] + cmp.Or(strings.TrimSpace(parts[3]), "+") + cmp.Or(parts[4], "00") + ":" + cmp.Or(parts[5], "00")
	}
	t, err := time.Parse(time.RFC3339, text)
	if err != nil {
		q.fail(domain.Invalid(name, "must be %s", resource.TimeExample))
	}
	return resource.At(t)
}

// looseTime matches a date, a time, and the sign, hours and minutes of a zone.
var looseTime = regexp.MustCompile(`^([\d-]{10})[T ]([\d:.]+) ?(?:Z|UTC|([ +-])(\d\d):?(\d\d))$`)

// after returns the earliest time that the parameter after includes. It excludes the millisecond that it names, so
// that the timestamp of a record can be given to get the later ones.
func (q *query) after() resource.Time {
	t := q.time("after")
	if t.IsZero() {
		return t
	}
	return resource.At(t.Truncate(time.Millisecond).Add(time.Millisecond))
}

// refuse fails for a filter that Postern cannot apply, because the list would hold more than was asked for.
func (q *query) refuse(names ...string) {
	for _, name := range names {
		if value := q.values.Get(name); value != "" && value != "false" {
			q.fail(notSupported(name, "leave it out, and filter the list yourself"))
		}
	}
}
