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

// maxCompiledRevisions bounds the revisions that a target keeps compiled.
const maxCompiledRevisions = 8

// Sender renders, signs and posts one request, for lanes and for tests of an endpoint alike.
type Sender struct {
	Store    *store.Store
	Profiles *profile.Set
	Client   *egress.Client
	Clock    clock.Clock
	Limiter  *expr.Limiter
}

// PreparedEndpoint is one version of an endpoint, ready to be sent to.
type PreparedEndpoint struct {
	*store.LaneEndpoint
	profile *profile.Profile
	url     *egress.URL
	rate    float64 // requests a second; 0 is no limit

	mu        sync.Mutex
	revisions map[domain.Seq]*compiledRevision
}

// compiledRevision is a revision, compiled.
type compiledRevision struct {
	renderer *profile.Renderer
	err      error // why there is no renderer
	masker   func() *masker
}

// interval is the least time between two attempts.
func (t *PreparedEndpoint) interval() time.Duration {
	if t.rate <= 0 {
		return 0
	}
	return time.Duration(float64(time.Second) / t.rate)
}

// Prepare prepares an endpoint to be sent to.
func (s *Sender) Prepare(stored *store.LaneEndpoint) (*PreparedEndpoint, error) {
	t := &PreparedEndpoint{LaneEndpoint: stored}
	if stored.Deleted {
		return t, nil
	}
	var ok bool
	if t.profile, ok = s.Profiles.Get(stored.Profile); !ok {
		return nil, fmt.Errorf("endpoint %s uses the profile %q, which this server lacks; add it with --profiles", stored.ID, stored.Profile)
	}
	t.rate = t.profile.Rate(stored.RateLimit)
	var err error
	t.url, err = egress.ParseURL(stored.URL)
	return t, err
}

// bodyTooLargeError says that a body was not sent, since it needs more room than its attempt had.
type bodyTooLargeError struct{ size int }

func (o bodyTooLargeError) Error() string {
	return fmt.Sprintf("the body needs room for %d bytes", o.size)
}

// Test makes an attempt outside any lane.
func (s *Sender) Test(ctx context.Context, t *PreparedEndpoint, revision domain.Seq, m profile.Message) (domain.Attempt, error) {
	return s.send(ctx, t, revision, m, 1, math.MaxInt)
}

// send makes one attempt. An error is Postern's own trouble, and says nothing of the endpoint.
func (s *Sender) send(ctx context.Context, t *PreparedEndpoint, revision domain.Seq, m profile.Message, number, maxBody int) (domain.Attempt, error) {
	f, err := s.compile(ctx, t, revision)
	if err != nil {
		return domain.Attempt{}, err
	}
	body, err := f.body(m) // first, since it may wait for the org's turn, and the signed time must be fresh
	if len(body) > maxBody {
		return domain.Attempt{}, bodyTooLargeError{len(body)}
	}
	a := domain.Attempt{ID: s.Store.NewID(), Number: number, StartedAt: s.Clock.Now()}
	var header http.Header
	if err == nil {
		header, err = t.header(f, m, &a, body)
	}
	if err != nil {
		a.Error, a.ErrorDetail = domain.TemplateFailed, err.Error()
	} else {
		timed, cancel := context.WithCancel(ctx)
		timer := s.Clock.At(s.Clock.Now().Add(t.profile.Timeout), cancel)
		a.SendResult, err = s.Client.Post(timed, t.url, header, body)
		timer.Stop()
		cancel()
		if err == nil && a.Error != "" {
			err = ctx.Err() // cut short from our side, so not a timeout
		}
		if err != nil {
			return domain.Attempt{}, err
		}
	}
	a.Duration = s.Clock.Now().Sub(a.StartedAt)
	if a.ErrorDetail != "" {
		a.ErrorDetail = domain.CleanText(string(f.masker().mask([]byte(a.ErrorDetail))))
	}
	a.SendResult = t.profile.ClassifyReply(a.SendResult) // its words are Postern's own, and need no masking
	if len(a.ResponseBody) > 0 {
		a.ResponseBody = f.masker().with(t.profile.Credentials(header)).mask(a.ResponseBody)
	}
	return a, nil
}

func (f *compiledRevision) body(m profile.Message) ([]byte, error) {
	if f.err != nil {
		return nil, f.err
	}
	return f.renderer.Body(m)
}

func (t *PreparedEndpoint) header(f *compiledRevision, m profile.Message, a *domain.Attempt, body []byte) (http.Header, error) {
	header, err := t.profile.Header(f.renderer, m, profile.Signing{
		AttemptID: a.ID, AttemptNumber: a.Number, Now: a.StartedAt, Secrets: t.SigningSecrets(a.StartedAt), Body: body,
	})
	if err != nil {
		return nil, err
	}
	for name, value := range t.Headers {
		header.Set(name, value)
	}
	return header, nil
}

func (s *Sender) compile(ctx context.Context, t *PreparedEndpoint, revision domain.Seq) (*compiledRevision, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if f := t.revisions[revision]; f != nil {
		return f, nil
	}
	rev, err := s.Store.Revision(ctx, revision)
	if err != nil {
		return nil, err
	}
	current := rev
	if len(rev.SecretParams) > 0 && revision != t.Revision {
		if current, err = s.Store.Revision(ctx, t.Revision); err != nil {
			return nil, err
		}
	}
	f := &compiledRevision{masker: sync.OnceValue(func() *masker { return newMasker(t, &rev) })}
	if f.err = updateSecrets(&rev, current); f.err == nil {
		f.renderer, f.err = profile.NewRenderer(s.Limiter, rev)
	}
	if t.revisions == nil || len(t.revisions) >= maxCompiledRevisions {
		t.revisions = map[domain.Seq]*compiledRevision{}
	}
	t.revisions[revision] = f
	return f, nil
}

// updateSecrets lets a corrected key mend retries. But a secret goes only through
// the template that it was given for, and to that origin, or an edit could read it back.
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
