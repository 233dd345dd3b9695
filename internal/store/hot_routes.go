package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// Route is as much of an endpoint as publishing needs. It holds no secret.
type Route struct {
	EndpointVersion
	Revision domain.Seq
	Profile  string
	Events   domain.Subscription
	Filter   string
	// RuleFilter must match as well. Events and Enabled have the rule worked in.
	RuleFilter string
	Owner      string
	Enabled    bool
	Ordered    bool
}

// Routes returns the routes of an org's endpoints, oldest first.
func (r *Reads) Routes(ctx context.Context, org domain.Seq) ([]*Route, error) {
	return all(ctx, r.db, func(t *Route) []any {
		return []any{
			&t.Key, &t.Version, &t.Revision, &t.Profile, asJSON(&t.Events), &t.Filter, &t.RuleFilter,
			&t.Owner, &t.Enabled, &t.Ordered,
		}
	}, `SELECT e.key, e.version, e.revision, e.profile, COALESCE(r.events, e.events), e.filter, COALESCE(r.filter, ''),
			e.owner, e.enabled AND COALESCE(r.enabled, TRUE), e.ordered
		FROM endpoints e LEFT JOIN rules r ON r.org_key = e.org_key AND r.id = e.rule_id
		WHERE e.org_key = $1 AND e.deleted_at = 0 ORDER BY e.key`, org)
}
