package auth

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"strings"
	"time"

	"github.com/go-json-experiment/json"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	jwtActor = "jwt:"
	// notBeforeLeeway allows for an issuer whose clock is ahead, as Svix does.
	notBeforeLeeway = 15 * time.Minute
	// managementAccount is the subject with which Svix's server manages operational webhooks, as if they were
	// applications. Here such a token would only create ordinary ones, which get no operational events.
	managementAccount = "org_00000000000SvixManagement00"
)

// claims are those of a token of Svix. With Org, the token is for the one application that Subject names. Without
// it, Subject is a whole account.
type claims struct {
	Subject      string   `json:"sub"`
	Org          *string  `json:"org"`
	FeatureFlags []string `json:"feature_flags"`
	Expires      *float64 `json:"exp"`
	NotBefore    float64  `json:"nbf"`
}

// FromJWT reports whether p is a whole account that a JSON Web Token has named.
func (p Principal) FromJWT() bool { return p.Key == 0 && strings.HasPrefix(p.Actor, jwtActor) }

// isJWT reports whether token has the three parts of a JSON Web Token, which no API key has.
func isJWT(token string) bool { return strings.Count(token, ".") == 2 }

func (s *Service) jwt(token string) (Principal, error) {
	if s.JWTSecret == "" {
		return Principal{}, unauthenticated("this server takes no JSON Web Tokens; use an API key, or start the server with --svix-jwt-secret")
	}
	c, ok := verifyHS256(token, s.JWTSecret)
	now := s.clock.Now()
	switch {
	case !ok:
		return Principal{}, unauthenticated("the token is not valid; sign it with HS256 and the secret in --svix-jwt-secret, without a crit header")
	case c.Expires != nil && float64(now.Unix()) >= *c.Expires:
		return Principal{}, unauthenticated("the token has expired; make a new one")
	case float64(now.Add(notBeforeLeeway).Unix()) < c.NotBefore:
		return Principal{}, unauthenticated("the token is not valid yet; check its nbf claim, and the clock of whatever made it")
	case c.Subject == managementAccount || c.Org != nil && *c.Org == managementAccount:
		return Principal{}, unauthenticated("management tokens are not supported; use /api/v1/operational-webhook/endpoint with an ordinary token")
	case c.Org != nil && domain.CheckOrgID(c.Subject) == nil && c.Subject != domain.OperatorOrg:
		return Principal{Role: admin, Scope: c.Subject, Cookie: true, Actor: portalActor, FeatureFlags: c.FeatureFlags, endpointsOnly: true}, nil
	case c.Org == nil && strings.HasPrefix(c.Subject, "org_") && domain.CheckOrgID(c.Subject) == nil:
		// ExpiresAt stays zero. Tokens are often made for a single call, and portal access must outlast them.
		return Principal{Role: admin, Actor: jwtActor + c.Subject}, nil
	}
	return Principal{}, unauthenticated("the token's sub claim must be an id that starts with org_, or an application's id if it has an org claim")
}

// verifyHS256 returns a token's claims if it is signed with secret. The token cannot choose another algorithm.
func verifyHS256(token, secret string) (c claims, ok bool) {
	dot := strings.LastIndexByte(token, '.')
	mac := hmac.New(sha256.New, []byte(secret))
	mac.Write([]byte(token[:dot]))
	if !hmac.Equal(base64.RawURLEncoding.AppendEncode(nil, mac.Sum(nil)), []byte(token[dot+1:])) {
		return c, false
	}
	var header struct {
		Algorithm string `json:"alg"`
		// Critical names extensions without which the token must not be accepted. None is supported.
		Critical []string `json:"crit"`
	}
	first, second, _ := strings.Cut(token[:dot], ".")
	ok = decodePart(first, &header) && header.Algorithm == "HS256" && header.Critical == nil && decodePart(second, &c)
	return c, ok
}

func decodePart[T any](part string, to *T) bool {
	text, err := base64.RawURLEncoding.DecodeString(part)
	return err == nil && json.Unmarshal(text, to) == nil
}
