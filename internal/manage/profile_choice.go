package manage

import (
	"context"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

// limitsProfiles reports whether --org-profiles applies to c.
func (s *Service) limitsProfiles(c auth.Call) bool { return c.Scope != "" && len(s.OrgProfiles) > 0 }

// allowedProfiles returns the profiles that c may choose in org, in order of name.
func (s *Service) allowedProfiles(c auth.Call, org *domain.Org) []*profile.Profile {
	return slices.DeleteFunc(s.Profiles.All(), func(p *profile.Profile) bool {
		return s.limitsProfiles(c) && p.Name != s.defaultProfile(org) && !slices.Contains(s.OrgProfiles, p.Name)
	})
}

// checkProfileChoice refuses a profile that c may not choose. current is the stored value, which can always be
// kept: otherwise an endpoint could not be edited once its profile had left the list. Null chooses the default.
func (s *Service) checkProfileChoice(c auth.Call, org *domain.Org, field string, chosen resource.Field[string], current string) error {
	if !s.limitsProfiles(c) || chosen.Value == "" || chosen.Value == current {
		return nil
	}
	names := profileNames(s.allowedProfiles(c, org))
	if slices.Contains(names, chosen.Value) {
		return nil
	}
	return domain.Invalid(field, "%.64q is not available to this org; use one of %s", chosen.Value, strings.Join(names, ", "))
}

func profileNames(profiles []*profile.Profile) []string {
	names := make([]string, len(profiles))
	for i, p := range profiles {
		names[i] = p.Name
	}
	return names
}

// OfferedProfiles returns the profiles that the endpoint form offers to c, starting with the org's default.
// Without --org-profiles an org may choose any profile, but the other formats would only confuse a customer.
func (s *Service) OfferedProfiles(ctx context.Context, c auth.Call) ([]resource.Profile, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	var offered []resource.Profile
	for _, p := range s.allowedProfiles(c, org) {
		switch {
		case p.Name == s.defaultProfile(org):
			offered = slices.Insert(offered, 0, ShowProfile(p))
		case c.Scope == "" || s.limitsProfiles(c) || p.Destination != nil:
			offered = append(offered, ShowProfile(p))
		}
	}
	return offered, nil
}
