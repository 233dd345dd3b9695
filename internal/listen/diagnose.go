package listen

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/postern-hooks/postern/internal/profile"
)

// Diagnosis says whether a request verifies, and if not, why.
type Diagnosis struct {
	Valid   bool    `json:"valid"`
	Profile string  `json:"profile,omitzero"` // the profile with which a signature matched
	Causes  []Cause `json:"causes"`
}

// Verification is a request to be verified.
type Verification struct {
	Capture
	Secret   string
	Expected *profile.Profile   // nil to accept any profile in Known
	Known    []*profile.Profile // other profiles to try
	Now      time.Time          // zero leaves the timestamp's age unchecked
}

// candidate is a profile that may have signed the request.
type candidate struct {
	name     string
	verifier *profile.Verifier
}

// Diagnose verifies the request. If that fails, it undoes common mistakes in the body and the secret
// until a signature matches, and reports those mistakes.
func (v Verification) Diagnose() (Diagnosis, error) {
	var candidates []candidate
	if v.Expected != nil {
		verifier, err := v.Expected.Verifier()
		if err != nil {
			return Diagnosis{}, fmt.Errorf("profile %s cannot be verified: %w", v.Expected.Name, err)
		}
		candidates = append(candidates, candidate{v.Expected.Name, verifier})
	}
	for _, p := range v.Known {
		if verifier, err := p.Verifier(); err == nil && p != v.Expected && v.Header.Get(verifier.Signatures.Header) != "" {
			candidates = append(candidates, candidate{p.Name, verifier})
		}
	}
	if len(candidates) == 0 {
		return Diagnosis{Causes: []Cause{{"no_signature", "The request has no signature header of a known profile. Capture all its headers, and give --profiles for a profile of your own."}}}, nil
	}
	// Try the unchanged request with every profile first, so that no mistake is reported for a request
	// that one of them accepts.
	for _, c := range candidates {
		if v.matches(c, v.Secret, v.Body) {
			return v.diagnoseMatch(c, nil), nil
		}
	}
	for _, body := range bodyGuesses(v.Body) {
		for _, c := range candidates {
			for _, secret := range secretGuesses(c.verifier, v.Secret) {
				if v.matches(c, secret.value, []byte(body.value)) {
					return v.diagnoseMatch(c, slices.Concat(secret.causes, body.causes)), nil
				}
			}
		}
	}
	return v.diagnoseNoMatch(candidates), nil
}

// matches checks only the signature. It verifies at the time of signing, so that an old timestamp
// cannot make it fail.
func (v Verification) matches(c candidate, secret string, body []byte) bool {
	return c.verifier.Verify(secret, v.Header, body, v.signedAt(c)) == nil
}

// signedAt returns the request's signed timestamp, or the zero time if it has none.
func (v Verification) signedAt(c candidate) time.Time {
	for _, f := range c.verifier.Values {
		if f.Name != "timestamp" {
			continue
		}
		if text, err := f.Read(v.Header); err == nil {
			seconds, _ := strconv.ParseInt(text, 10, 64) // the pattern allows only a number
			return time.Unix(seconds, 0)
		}
	}
	return time.Time{}
}

func (v Verification) diagnoseMatch(c candidate, mistakes []Cause) Diagnosis {
	causes := []Cause{}
	if v.Expected != nil && c.name != v.Expected.Name {
		causes = append(causes, Cause{"wrong_profile", fmt.Sprintf("The request was signed by profile %s, not %s. Verify it that way, or change the endpoint's profile.", c.name, v.Expected.Name)})
	}
	causes = append(causes, mistakes...)
	if at := v.signedAt(c); !at.IsZero() && !v.Now.IsZero() {
		if age := v.Now.Truncate(time.Second).Sub(at); age.Abs() > profile.Tolerance {
			side := "old"
			if age < 0 {
				side = "ahead"
			}
			causes = append(causes, Cause{"stale_timestamp", fmt.Sprintf("The timestamp is %v %s, and receivers allow %v. Check both clocks; for an old capture, give --ignore-time.", age.Abs(), side, profile.Tolerance)})
		}
	}
	return Diagnosis{Valid: len(causes) == 0, Profile: c.name, Causes: causes}
}

func (v Verification) diagnoseNoMatch(candidates []candidate) Diagnosis {
	c := candidates[0]
	err := c.verifier.Verify(v.Secret, v.Header, v.Body, v.signedAt(c))
	causes := []Cause{{"no_match", fmt.Sprintf("With profile %s, %v.", c.name, err)}}
	sent, lengthErr := strconv.Atoi(v.Header.Get("Content-Length"))
	switch {
	case v.Header.Get(c.verifier.Signatures.Header) == "":
		if len(candidates) > 1 {
			causes = append(causes, Cause{"wrong_profile", fmt.Sprintf("The headers are those of profile %s, under which the signature does not match either.", candidates[1].name)})
		}
	case lengthErr == nil && sent != len(v.Body):
		causes = append(causes, Cause{"body_length", fmt.Sprintf("Content-Length is %d but the body has %d bytes, so it was changed or cut short after it was sent.", sent, len(v.Body))})
	default:
		causes[0].Detail += " None of the usual mistakes explains it; the secret may be another endpoint's, or have been rotated."
	}
	return Diagnosis{Causes: causes}
}
