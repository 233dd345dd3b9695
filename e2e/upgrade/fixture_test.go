package upgrade

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/server"
)

func TestEveryFixtureCarriesOn(t *testing.T) {
	t.Parallel()
	for _, dir := range versions(t) {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			t.Parallel()
			var r record
			s := start(t, dir, func(cfg *server.Config) time.Time {
				f := fixtureFor(dir, cfg)
				h.Check(t, json.Unmarshal(read(t, f.recordFile()), &r))
				f.load(t, cfg)
				noTableIsEmpty(t, cfg)
				return r.Now
			})
			got := s.resume(t, &r)
			h.Equal(t, "URIs", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(r.Sent)))
			for uri, want := range r.Sent {
				if len(got[uri]) != len(want) {
					t.Fatalf("%s got %d requests, want %d", uri, len(got[uri]), len(want))
				}
				for i := range want {
					h.Equal(t, uri+" body", got[uri][i].Body, want[i].Body)
					for name, value := range want[i].Header {
						h.Equal(t, uri+" "+name, got[uri][i].Header[name], value)
					}
				}
			}
		})
	}
}

func noTableIsEmpty(t *testing.T, cfg *server.Config) {
	t.Helper()
	db, list := connect(t, cfg), `SELECT group_concat(name, ' ') FROM sqlite_schema WHERE type = 'table'`
	defer db.Close()
	if cfg.DatabaseURL != "" {
		list = `SELECT string_agg(tablename, ' ') FROM pg_tables WHERE schemaname = current_schema()`
	}
	for table := range strings.FieldsSeq(value[string](t, db, list)) {
		// Only a migration can fill additive_versions.
		if table != "additive_versions" && value[int](t, db, `SELECT count(*) FROM `+table) == 0 {
			t.Errorf("the fixture's table %s is empty; have the generator fill it", table)
		}
	}
}

// resume checks a server that has just started on a fixture, and returns
// the requests that it sent for the pending work.
func (s *site) resume(t *testing.T, r *record) map[string][]sent {
	t.Helper()
	for path, recorded := range r.Reads {
		var want any
		h.Check(t, json.Unmarshal(recorded, &want))
		includes(t, path, h.As[any](s.Get(path), http.StatusOK), want)
	}
	s.checkAccess(t, r)
	repeat := s.Post(acme+"/events", keyedEvent).Want(http.StatusOK)
	h.Equal(t, "a repeated idempotency key is a duplicate", repeat.Duplicate, true)

	h.Eventually(t, "the attempts due at the start, which the clock's jump would time out", func() bool {
		pending := s.Get(late + "/deliveries?status=pending").Want(http.StatusOK).Deliveries
		return !slices.ContainsFunc(pending, func(d h.Delivery) bool { return !d.NextAttemptAt.After(s.Clock.Now()) })
	})

	// At this time every retry is due, and the old secret still signs.
	s.mailbox.open.Store(true)
	s.AdvanceTo(r.Now.Add(2 * time.Hour).Truncate(time.Second))
	for _, path := range r.Paused {
		s.Patch(path, h.JSON{"enabled": true, "rateLimit": 1000}).Want(http.StatusOK)
	}
	h.Eventually(t, "the replay to end", func() bool {
		return h.As[struct{ Replay struct{ Status string } }](s.Get(r.Replay), http.StatusOK).Replay.Status == "completed"
	})
	h.Eventually(t, "the queued notice to be announced", func() bool {
		return slices.ContainsFunc(s.receiver.Requests(), func(req h.Request) bool {
			return req.URI == ownURI && strings.Contains(string(req.Body), "postern.endpoint.disabled")
		})
	})
	for _, org := range []string{acme, formats, late} {
		h.Eventually(t, "the queue of "+org+" to empty", func() bool {
			s.Clock.Advance(time.Millisecond) // enough for the rate limit, and too little to change the signed timestamps
			return len(s.Get(org+"/deliveries?status=pending").Want(http.StatusOK).Deliveries) == 0
		})
	}
	h.Contains(t, "the queued mail", s.mailbox.next(t), "gone")
	db := connect(t, &s.config)
	defer db.Close()
	h.Eventually(t, "the bulk change to finish", func() bool { return value[int](t, db, `SELECT count(*) FROM bulk_changes`) == 0 })
	got := s.received(t, r)

	// A new event is delivered after the old ones.
	s.Post(acme+"/events", h.JSON{"type": "step.made", "subject": "one", "data": steps}).Want(http.StatusAccepted)
	h.Eventually(t, "a new event to arrive", func() bool { return len(s.received(t, r)[orderedURI]) > steps })
	for i, req := range s.received(t, r)[orderedURI] {
		h.Contains(t, "the next in order", req.Body, fmt.Sprintf(`"data":%d}`, i))
	}
	return got
}

func (s *site) checkAccess(t *testing.T, r *record) {
	t.Helper()
	const endpoints = acme + "/webhook-endpoints"
	s.WithKey(r.Keys["read"]).Get(endpoints).Want(http.StatusOK)
	s.WithKey(r.Keys["publish"]).Get(endpoints).Want(http.StatusForbidden)
	s.WithKey(r.Keys["revoked"]).Get(endpoints).Want(http.StatusUnauthorized)
	h.Equal(t, "a member's endpoints", len(s.WithKey(r.Keys["member"]).Get(endpoints).Want(http.StatusOK).Endpoints), 1)
	s.WithKey("").WithHeader("Cookie", r.Cookie).Get(endpoints).Want(http.StatusOK)
	h.Equal(t, "cookies that the link sets", len(s.WithKey("").Get(r.Link).Cookies()) > 0, true)
}

// correctedProfiles are the built-in profiles whose body has been corrected since a fixture was made.
// Their endpoints get a new revision at start-up, which moves their updatedAt.
var correctedProfiles = []string{"pagerduty", "sentry"}

// includes requires got to equal want, except for fields that were added after the fixture was made.
func includes(t *testing.T, place string, got, want any) {
	t.Helper()
	switch want := want.(type) {
	case map[string]any:
		object, _ := got.(map[string]any)
		if profile, _ := want["profile"].(string); slices.Contains(correctedProfiles, profile) {
			delete(want, "updatedAt")
		}
		for name, value := range want {
			if field, ok := object[name]; ok {
				includes(t, place+"."+name, field, value)
			} else {
				t.Errorf("%s lacks %s", place, name)
			}
		}
		h.Equal(t, place+" is an object", object != nil, true)
	case []any:
		list, ok := got.([]any)
		if !ok || len(list) != len(want) {
			t.Errorf("%s is %.200v, want %d items", place, got, len(want))
			return
		}
		for i := range want {
			includes(t, fmt.Sprintf("%s[%d]", place, i), list[i], want[i])
		}
	default:
		h.Equal(t, place, got, want)
	}
}

var uuid = regexp.MustCompile(`[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}`)

// received checks the standard signatures, and returns the requests without what differs from run to run.
func (s *site) received(t *testing.T, r *record) map[string][]sent {
	t.Helper()
	got := map[string][]sent{}
	for _, req := range s.receiver.Requests() {
		if secrets := r.Secrets[req.URI]; secrets != nil {
			h.Equal(t, req.URI+" signatures", req.Header.Get("webhook-signature"), sign(t, req, secrets))
		}
		if req.URI == ownURI || req.URI == googleTokenURI {
			continue // its events, or its signed assertion, are made by this run
		}
		if req.URI == "/slow" || req.URI == "/woken" {
			req.Header = nil // they may be due at the start, so their timestamps vary
		}
		header := map[string]string{}
		for name := range req.Header {
			header[name] = uuid.ReplaceAllStringFunc(req.Header.Get(name), func(text string) string {
				if id, err := domain.ParseID(text); err == nil && id.Seq().Time().After(r.Now.Add(time.Hour)) {
					return "(a new id)"
				}
				return text
			})
		}
		delete(header, "Accept-Encoding") // net/http sets this, not Postern
		got[req.URI] = append(got[req.URI], sent{header, string(req.Body)})
	}
	for uri, list := range got {
		if uri != orderedURI {
			slices.SortFunc(list, func(a, b sent) int { return strings.Compare(a.Body, b.Body) })
		}
	}
	return got
}

func sign(t *testing.T, req h.Request, secrets []string) string {
	t.Helper()
	var signatures []string
	for _, secret := range secrets {
		key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
		h.Check(t, err)
		mac := hmac.New(sha256.New, key)
		fmt.Fprintf(mac, "%s.%s.%s", req.Header.Get("webhook-id"), req.Header.Get("webhook-timestamp"), req.Body)
		signatures = append(signatures, "v1,"+base64.StdEncoding.EncodeToString(mac.Sum(nil)))
	}
	return strings.Join(signatures, " ")
}
