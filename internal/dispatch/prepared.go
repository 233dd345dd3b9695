package dispatch

import (
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/cloudauth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/oauth"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

// PreparedEndpoint is one version of an endpoint, with its profile looked up and its URL
// parsed. Concurrent attempts share it.
type PreparedEndpoint struct {
	*store.LaneEndpoint
	profile *profile.Profile
	url     *egress.URL
	rate    float64 // requests a second; 0 is no limit
	urlKey  *urlKey // nil unless it shares the rate limit of its URL

	tls           egress.EndpointTLS
	authenticator egress.Authenticator // nil without auth
	spellings     egress.Spellings

	revisions revisionCache
}

// interval returns the minimum time between two attempts under the rate limit. A profile's limit that allows
// bursts has none, and is kept by the urlLimit alone.
func (e *PreparedEndpoint) interval() time.Duration {
	if e.RateLimit == 0 && e.profile.RateBurst > 1 {
		return 0
	}
	return intervalAt(e.rate)
}

func intervalAt(rate float64) time.Duration {
	if rate <= 0 {
		return 0
	}
	return time.Duration(float64(time.Second) / rate)
}

// Prepare looks up an endpoint's profile and parses its URL.
func (s *Sender) Prepare(stored *store.LaneEndpoint) (*PreparedEndpoint, error) {
	e := &PreparedEndpoint{LaneEndpoint: stored}
	if stored.Deleted || stored.Auth == nil || !stored.Auth.GetsTokens() {
		s.Client.ForgetAuthenticator(stored.Key)
	}
	if stored.Deleted {
		return e, nil
	}
	var ok bool
	if e.profile, ok = s.Profiles.Get(stored.Profile); !ok {
		return nil, fmt.Errorf("endpoint %s uses the profile %q, which this server lacks; add it with --profiles", stored.ID, stored.Profile)
	}
	e.profile = e.profile.ForEndpoint(&stored.Settings)
	e.rate = e.profile.Rate(stored.RateLimit)
	// The org's limit never raises the profile's, which is the service's own.
	if limit := stored.OrgRateLimit; stored.RateLimit == 0 && limit > 0 && (e.rate == 0 || limit < e.rate) {
		e.rate = limit
	}
	e.tls = egress.NewEndpointTLS(stored.Key, stored.TLS)
	e.spellings = egress.SpellingsOf(e.profile.Headers, stored.Headers)
	var err error
	if e.url, err = egress.ParseURL(stored.URL); err != nil {
		return e, err
	}
	e.urlKey = urlKeyOf(e)
	if stored.Auth != nil {
		e.authenticator, err = s.authenticator(e)
	}
	return e, err
}

// authenticator returns the implementation for the type of e's auth.
func (s *Sender) authenticator(e *PreparedEndpoint) (egress.Authenticator, error) {
	cloud := cloudauth.Config{Client: s.Client, Clock: s.Clock, Auth: e.Auth, URL: e.url, Service: e.profile.Auth.Service}
	switch e.Auth.Type {
	case domain.AuthAWS:
		return cloudauth.AWS(cloud), nil
	case domain.AuthAzureSAS:
		return cloudauth.Azure(cloud)
	case domain.AuthOAuth2, domain.AuthOAuth2JWT:
		return oauth.For(oauth.Config{Client: s.Client, Clock: s.Clock, Endpoint: e.Key, Auth: e.Auth, TLS: e.TLS, Timeout: e.profile.Timeout}), nil
	}
	return nil, fmt.Errorf("endpoint %s has auth of the type %q, which this server lacks; upgrade it", e.ID, e.Auth.Type)
}
