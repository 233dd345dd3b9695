package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// Route is the part of an endpoint that publishing needs. It holds no secret.
//
// If the endpoint is a rule's action, Events are the rule's, RuleFilter must match
// as well as Filter, and Enabled is true only if the rule is enabled too.
type Route struct {
	EndpointVersion
	domain.Routing
	Revision   domain.Seq
	Profile    string
	RuleFilter string
	Enabled    bool
}

// OrgWithRoutes returns an org and its routes as they were at one moment, so that the routes can be cached
// under the org's version. With two separate reads they could be newer than that version, and a failover
// that lost the edit would make the wrong copy valid again.
func (s *Store) OrgWithRoutes(ctx context.Context, id string) (org *domain.Org, routes []*Route, err error) {
	err = s.snapshot(ctx, func(r *Reads) error {
		if org, err = r.Org(ctx, id); err == nil {
			routes, err = r.Routes(ctx, org.Key)
		}
		return err
	})
	return org, routes, err
}

// Routes returns the routes of an org's endpoints, oldest first.
func (r *Reads) Routes(ctx context.Context, org domain.Seq) ([]*Route, error) {
	return all(ctx, r.db, func(route *Route) []any {
		return []any{&route.Key, &route.Version, &route.Revision, &route.Profile, asJSON(&route.Routing), ruleEvents{&route.Events}, &route.RuleFilter, &route.Enabled}
	}, `SELECT e.key, e.version, e.revision, e.profile, e.routing, r.events, COALESCE(r.filter, ''), e.enabled AND COALESCE(r.enabled, TRUE)
		FROM endpoints e LEFT JOIN rules r ON r.org_key = e.org_key AND r.id = e.rule_id
		WHERE e.org_key = $1 AND e.deleted_at = 0 ORDER BY e.key`, org)
}
