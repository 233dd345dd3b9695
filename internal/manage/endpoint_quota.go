package manage

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// defaultMaxEndpoints is the limit for an org that does not set maxEndpoints.
const defaultMaxEndpoints = 1000

// anyProfile stands for all profiles in endpointCounts.
const anyProfile = ""

// endpointCounts counts an org's endpoints during one transaction. It asks the database only once for
// each profile, because an import would otherwise count a large org a hundred times. The transaction
// has the org's lock, so concurrent requests cannot exceed a limit.
type endpointCounts struct {
	tx      *store.Tx
	org     domain.Seq
	planned map[string]int // by profile: more endpoints to count as if they were stored
	stored  map[string]int // by profile
}

func newEndpointCounts(tx *store.Tx, org *domain.Org, planned map[string]int) *endpointCounts {
	return &endpointCounts{tx: tx, org: org.Key, planned: planned, stored: map[string]int{}}
}

func (c *endpointCounts) count(ctx context.Context, profile string) (n int, err error) {
	n, known := c.stored[profile]
	if !known {
		if n, err = c.tx.CountEndpoints(ctx, store.EndpointQuery{Org: c.org, Profile: profile}); err != nil {
			return 0, err
		}
		c.stored[profile] = n
	}
	for name, planned := range c.planned {
		if profile == anyProfile || profile == name {
			n += planned
		}
	}
	return n, nil
}

// add counts an endpoint that the transaction has stored.
func (c *endpointCounts) add(e *domain.Endpoint) {
	for profile := range c.stored {
		if profile == anyProfile || profile == e.Profile {
			c.stored[profile]++
		}
	}
}

// checkQuota checks the limits on the number of endpoints. added is true for a new endpoint, and false for
// one that is only changing its profile.
func (s *Service) checkQuota(ctx context.Context, org *domain.Org, e *domain.Endpoint, added bool, counts *endpointCounts) error {
	check := func(profile string, limit int, whose string) error {
		n, err := counts.count(ctx, profile)
		if err == nil && n >= limit {
			err = domain.Errorf(domain.KindConflict, "",
				"the org has reached %s limit of %d endpoints; delete one, or ask for a higher limit%s",
				whose, limit, domain.ForOperator("raise the org's maxEndpoints"))
		}
		return err
	}
	limit := org.MaxEndpoints
	if limit == nil {
		limit = new(defaultMaxEndpoints)
		if p, ok := s.Profiles.Get(e.Profile); ok && p.MaxEndpointsPerOrg > 0 {
			if err := check(p.Name, p.MaxEndpointsPerOrg, "profile "+p.Name+"'s"); err != nil {
				return err
			}
		}
	}
	if !added {
		return nil
	}
	return check(anyProfile, *limit, "its")
}
