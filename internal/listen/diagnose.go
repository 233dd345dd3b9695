package listen

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/postern-hooks/postern/internal/profile"
)

// Diagnosis says whether a request verifies, and if not, why.
type Diagnosis struct {
	Valid   bool    `json:"valid"`
	Profile string  `json:"profile,omitzero"` // under which a signature matched
	Causes  []Cause `json:"causes"`
}

// Verification is a request to be verified.
type Verification struct {
	Capture
	Secret   string
	Expected *profile.Profile   // nil if any of Known will do
	Known    []*profile.Profile // to try besides
	Now      time.Time          // zero leaves the timestamp's age unchecked
}

type suspect struct {
	name   string
	recipe *profile.Verifier
}

// Diagnose verifies the request, and failing that undoes the usual mistakes until a signature matches.
func (q Verification) Diagnose() (Diagnosis, error) {
	var suspects []suspect
	if q.Expected != nil {
		recipe, err := q.Expected.Verifier()
		if err != nil {
			return Diagnosis{}, fmt.Errorf("profile %s cannot be verified: %w", q.Expected.Name, err)
		}
		suspects = append(suspects, suspect{q.Expected.Name, recipe})
	}
	for _, p := range q.Known {
		if recipe, err := p.Verifier(); err == nil && p != q.Expected && q.Header.Get(recipe.Signatures.Header) != "" {
			suspects = append(suspects, suspect{p.Name, recipe})
		}
	}
	if len(suspects) == 0 {
		return Diagnosis{Causes: []Cause{{"no_signature", "The request has no signature header of a known profile. Capture all its headers, and give --profiles for a profile of your own."}}}, nil
	}
	// The request as it stands comes first, so that no mistake is blamed while some profile accepts it.
	for _, s := range suspects {
		if q.matches(s, q.Secret, q.Body) {
			return q.verdict(s, nil), nil
		}
	}
	for _, body := range bodyGuesses(q.Body) {
		for _, s := range suspects {
			for _, secret := range secretGuesses(s.recipe, q.Secret) {
				if q.matches(s, secret.value, []byte(body.value)) {
					return q.verdict(s, slices.Concat(secret.causes, body.causes)), nil
				}
			}
		}
	}
	return q.unexplained(suspects), nil
}

// matches verifies at the time of signing, which leaves only the signature in question.
func (q Verification) matches(s suspect, secret string, body []byte) bool {
	return s.recipe.Verify(secret, q.Header, body, q.signedAt(s)) == nil
}

// signedAt is zero if the request has no signed timestamp.
func (q Verification) signedAt(s suspect) time.Time {
	for _, f := range s.recipe.Values {
		if f.Name != "timestamp" {
			continue
		}
		if match := regexp.MustCompile(f.Pattern).FindStringSubmatch(q.Header.Get(f.Header)); len(match) > 1 {
			seconds, _ := strconv.ParseInt(match[1], 10, 64) // the pattern allows only a number
			return time.Unix(seconds, 0)
		}
	}
	return time.Time{}
}

func (q Verification) verdict(s suspect, mistakes []Cause) Diagnosis {
	causes := []Cause{}
	if q.Expected != nil && s.name != q.Expected.Name {
		causes = append(causes, Cause{"wrong_profile", fmt.Sprintf("The request was signed by profile %s, not %s. Verify it that way, or change the endpoint's profile.", s.name, q.Expected.Name)})
	}
	causes = append(causes, mistakes...)
	if at := q.signedAt(s); !at.IsZero() && !q.Now.IsZero() {
		if age := q.Now.Truncate(time.Second).Sub(at); age.Abs() > profile.Tolerance {
			side := "old"
			if age < 0 {
				side = "ahead"
			}
			causes = append(causes, Cause{"stale_timestamp", fmt.Sprintf("The timestamp is %v %s, and receivers allow %v. Check both clocks; for an old capture, give --ignore-time.", age.Abs(), side, profile.Tolerance)})
		}
	}
	return Diagnosis{Valid: len(causes) == 0, Profile: s.name, Causes: causes}
}

func (q Verification) unexplained(suspects []suspect) Diagnosis {
	s := suspects[0]
	err := s.recipe.Verify(q.Secret, q.Header, q.Body, q.signedAt(s))
	causes := []Cause{{"no_match", fmt.Sprintf("By profile %s, %v.", s.name, err)}}
	sent, lengthErr := strconv.Atoi(q.Header.Get("Content-Length"))
	switch {
	case q.Header.Get(s.recipe.Signatures.Header) == "":
		if len(suspects) > 1 {
			causes = append(causes, Cause{"wrong_profile", fmt.Sprintf("The headers are those of profile %s, under which the signature does not match either.", suspects[1].name)})
		}
	case lengthErr == nil && sent != len(q.Body):
		causes = append(causes, Cause{"body_length", fmt.Sprintf("Content-Length is %d but the body has %d bytes, so it was changed or cut short after it was sent.", sent, len(q.Body))})
	default:
		causes[0].Detail += " None of the usual mistakes explains it; the secret may be another endpoint's, or have been rotated."
	}
	return Diagnosis{Causes: causes}
}
