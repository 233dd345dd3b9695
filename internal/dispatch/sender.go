package dispatch

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"net/http"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

// maxCompiledRevisions limits how many compiled revisions are cached for one endpoint.
const maxCompiledRevisions = 8

// Sender renders, signs and posts one request. Lanes and test sends both use it, so that a
// test sends exactly what a delivery would.
type Sender struct {
	Store    *store.Store
	Profiles *profile.Set
	Client   *egress.Client
	Clock    clock.Clock
	Limiter  *expr.Limiter
}

// PreparedEndpoint is one version of an endpoint, with its profile looked up and its URL
// parsed. Concurrent attempts share it.
type PreparedEndpoint struct {
	*store.LaneEndpoint
	profile *profile.Profile
	url     *egress.URL
	rate    float64 // requests a second; 0 is no limit

	mu        sync.Mutex
	revisions map[domain.Seq]*compiledRevision
}

// compiledRevision holds what is needed to render the bodies of one revision.
type compiledRevision struct {
	renderer *profile.Renderer
	err      error // why there is no renderer
	masker   func() *masker
}

// interval returns the minimum time between two attempts under the rate limit.
func (e *PreparedEndpoint) interval() time.Duration {
	if e.rate <= 0 {
		return 0
	}
	return time.Duration(float64(time.Second) / e.rate)
}

// Prepare looks up an endpoint's profile and parses its URL.
func (s *Sender) Prepare(stored *store.LaneEndpoint) (*PreparedEndpoint, error) {
	e := &PreparedEndpoint{LaneEndpoint: stored}
	if stored.Deleted {
		return e, nil
	}
	var ok bool
	if e.profile, ok = s.Profiles.Get(stored.Profile); !ok {
		return nil, fmt.Errorf("endpoint %s uses the profile %q, which this server lacks; add it with --profiles", stored.ID, stored.Profile)
	}
	e.rate = e.profile.Rate(stored.RateLimit)
	var err error
	e.url, err = egress.ParseURL(stored.URL)
	return e, err
}

// bodyTooLargeError means that a body was not sent, because it is larger than the slots
// reserved for its attempt allow.
type bodyTooLargeError struct{ size int }

func (e bodyTooLargeError) Error() string {
	return fmt.Sprintf("the body of %d bytes needs more slots", e.size)
}

// Test makes a single attempt that does not go through a lane.
func (s *Sender) Test(ctx context.Context, e *PreparedEndpoint, revision domain.Seq, m profile.Message) (domain.Attempt, error) {
	return s.send(ctx, e, revision, m, 1, math.MaxInt)
}

// send makes one attempt. A failure of the receiver or the template is reported in the
// Attempt. A returned error is Postern's own, and must not count against the endpoint.
func (s *Sender) send(ctx context.Context, e *PreparedEndpoint, revision domain.Seq, m profile.Message, number, maxBody int) (domain.Attempt, error) {
	compiled, err := s.compile(ctx, e, revision)
	if err != nil {
		return domain.Attempt{}, err
	}
	// Rendering may wait for the org's other costly expressions. It comes before the start
	// time is taken, or the signed timestamp could be old by the time the request is sent.
	body, err := compiled.body(m)
	if len(body) > maxBody {
		return domain.Attempt{}, bodyTooLargeError{len(body)}
	}
	a := domain.Attempt{ID: s.Store.NewID(), Number: number, StartedAt: s.Clock.Now()}
	var header http.Header
	if err == nil {
		header, err = e.header(compiled, m, &a, body)
	}
	if err != nil {
		a.Error, a.ErrorDetail = domain.TemplateFailed, err.Error()
	} else {
		timed, cancel := context.WithCancel(ctx)
		timer := s.Clock.At(s.Clock.Now().Add(e.profile.Timeout), cancel)
		a.SendResult, err = s.Client.Post(timed, e.url, header, body)
		timer.Stop()
		cancel()
		if err == nil && a.Error != "" {
			// If Postern itself cancelled the request, the receiver did not time out.
			err = ctx.Err()
		}
		if err != nil {
			return domain.Attempt{}, err
		}
	}
	a.Duration = s.Clock.Now().Sub(a.StartedAt)
	if a.ErrorDetail != "" {
		a.ErrorDetail = domain.CleanText(string(compiled.masker().mask([]byte(a.ErrorDetail))))
	}
	// This comes after the masking above, because the text that it adds is Postern's own.
	a.SendResult = e.profile.ClassifyReply(a.SendResult)
	if len(a.ResponseBody) > 0 {
		a.ResponseBody = compiled.masker().with(e.profile.Credentials(header)).mask(a.ResponseBody)
	}
	return a, nil
}

func (compiled *compiledRevision) body(m profile.Message) ([]byte, error) {
	if compiled.err != nil {
		return nil, compiled.err
	}
	return compiled.renderer.Body(m)
}

func (e *PreparedEndpoint) header(compiled *compiledRevision, m profile.Message, a *domain.Attempt, body []byte) (http.Header, error) {
	header, err := e.profile.Header(compiled.renderer, m, profile.Signing{
		AttemptID: a.ID, AttemptNumber: a.Number, Now: a.StartedAt, Secrets: e.SigningSecrets(a.StartedAt), Body: body,
	})
	if err != nil {
		return nil, err
	}
	for name, value := range e.Headers {
		header.Set(name, value)
	}
	return header, nil
}

// compile returns a revision of the endpoint, from the cache if possible.
func (s *Sender) compile(ctx context.Context, e *PreparedEndpoint, revision domain.Seq) (*compiledRevision, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if compiled := e.revisions[revision]; compiled != nil {
		return compiled, nil
	}
	rev, err := s.Store.Revision(ctx, revision)
	if err != nil {
		return nil, err
	}
	current := rev
	if len(rev.SecretParams) > 0 && revision != e.Revision {
		if current, err = s.Store.Revision(ctx, e.Revision); err != nil {
			return nil, err
		}
	}
	compiled := &compiledRevision{masker: sync.OnceValue(func() *masker { return newMasker(e, &rev) })}
	if compiled.err = updateSecrets(&rev, current); compiled.err == nil {
		compiled.renderer, compiled.err = profile.NewRenderer(s.Limiter, rev)
	}
	if e.revisions == nil || len(e.revisions) >= maxCompiledRevisions {
		e.revisions = map[domain.Seq]*compiledRevision{}
	}
	e.revisions[revision] = compiled
	return compiled, nil
}

// updateSecrets gives an old revision the endpoint's current secret parameters, so that
// correcting a wrong key also fixes the pending retries.
//
// Secrets are write-only, and an edit must not reveal one. So a new secret is never rendered
// through an old template, which might print it, and an old secret is never sent to a new
// origin, which the person editing might control.
func updateSecrets(rev *domain.Revision, current domain.Revision) error {
	switch {
	case rev.Template == current.Template && maps.Equal(rev.Params, current.Params):
		rev.SecretParams = current.SecretParams
	case len(rev.SecretParams) > 0 && rev.Origin != current.Origin:
		return errors.New("the endpoint's host and its template or parameters have changed since this delivery was made; replay the event instead")
	}
	return nil
}

func (s *Sender) longestTimeout() time.Duration {
	var longest time.Duration
	for _, p := range s.Profiles.All() {
		longest = max(longest, p.Timeout)
	}
	return longest
}
