package dispatch

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/expr"
	problems "github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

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

	revisions revisionCache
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

// Test makes a single attempt that does not go through a lane. Its error is expr.ErrBusy if the
// org's other filters and templates delay it for longer than store.CallTimeout.
func (s *Sender) Test(ctx context.Context, e *PreparedEndpoint, revision domain.Seq, m profile.Message) (domain.Attempt, error) {
	rendering, cancel := context.WithTimeout(ctx, store.CallTimeout)
	defer cancel()
	return s.send(ctx, rendering, e, revision, m, 1, math.MaxInt)
}

// send makes one attempt. A failure of the receiver or the template is reported in the
// Attempt, and so is a panic. A returned error is Postern's own, and must not count against
// the endpoint.
//
// The end of rendering stops a costly render, and the error is then expr.ErrBusy. It does not
// affect a request that has begun. Concurrent calls for e share one compilation, so they must
// have the same contexts.
func (s *Sender) send(ctx, rendering context.Context, e *PreparedEndpoint, revision domain.Seq, m profile.Message, number, maxBody int) (a domain.Attempt, err error) {
	defer func() {
		if value := recover(); value != nil {
			// Nothing of a reply is kept, because its secrets may not have been masked yet.
			a, err = domain.Attempt{
				ID: s.Store.NewID(), Number: number, StartedAt: s.Clock.Now(), SendResult: s.templateFailure(expr.Recovered(value)),
			}, nil
		}
	}()
	compiled, err := e.revisions.get(revision, func() (*compiledRevision, error) { return s.compile(ctx, rendering, e, revision) })
	if err != nil {
		return domain.Attempt{}, err
	}
	// Rendering may wait for the org's other costly expressions. It comes before the start
	// time is taken, or the signed timestamp could be old by the time the request is sent.
	body, err := compiled.body(rendering, m)
	if len(body) > maxBody {
		return domain.Attempt{}, bodyTooLargeError{len(body)}
	}
	a = domain.Attempt{ID: s.Store.NewID(), Number: number, StartedAt: s.Clock.Now()}
	var header http.Header
	if err == nil {
		header, err = e.header(rendering, compiled, m, &a, body)
	}
	if errors.Is(err, expr.ErrBusy) {
		return domain.Attempt{}, err
	} else if err != nil {
		a.SendResult = s.templateFailure(err)
	} else if a.SendResult, err = s.post(ctx, e, header, body); err != nil {
		return domain.Attempt{}, err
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

// post sends a request, within the profile's timeout.
func (s *Sender) post(ctx context.Context, e *PreparedEndpoint, header http.Header, body []byte) (domain.SendResult, error) {
	timed, cancel := context.WithCancel(ctx)
	defer cancel()
	defer s.Clock.At(s.Clock.Now().Add(e.profile.Timeout), cancel).Stop()
	result, err := s.Client.Post(timed, e.url, header, body)
	if err == nil && result.Error != "" {
		// If Postern itself cancelled the request, the receiver did not time out.
		err = ctx.Err()
	}
	return result, err
}

// templateFailure returns the result of an attempt whose request could not be built.
func (s *Sender) templateFailure(cause error) domain.SendResult {
	if bug, ok := errors.AsType[*expr.PanicError](cause); ok {
		s.Store.Health().Report(problems.Panic, errors.New(bug.Stack))
	}
	return domain.SendResult{Error: domain.TemplateFailed, ErrorDetail: cause.Error()}
}

func (e *PreparedEndpoint) header(ctx context.Context, compiled *compiledRevision, m profile.Message, a *domain.Attempt, body []byte) (http.Header, error) {
	header, err := e.profile.Header(ctx, compiled.renderer, m, profile.Signing{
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

func (s *Sender) longestTimeout() time.Duration {
	var longest time.Duration
	for _, p := range s.Profiles.All() {
		longest = max(longest, p.Timeout)
	}
	return longest
}
