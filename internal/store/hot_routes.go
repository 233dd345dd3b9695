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

// routeColumns selects a Route from the endpoint e and its rule r. If e is missing, the route's key is 0.
const (
	routeColumns = `e.key, COALESCE(e.version, 0), e.revision, COALESCE(e.profile, ''), COALESCE(e.routing, '{}'),
		r.events, COALESCE(r.filter, ''), COALESCE(e.enabled, FALSE) AND COALESCE(r.enabled, TRUE)`
	joinRule = `LEFT JOIN rules r ON r.org_key = e.org_key AND r.id = e.rule_id`
)

func routeFields(r *Route) []any {
	return []any{asSeq(&r.Key), &r.Version, asSeq(&r.Revision), &r.Profile, asJSON(&r.Routing), ruleEvents{&r.Events}, &r.RuleFilter, &r.Enabled}
}

// OrgRoutes is an org and its routes, oldest first, as they were at one moment. So the routes can be cached
// under the org's version. With two separate reads they could be newer than that version, and a failover
// that lost the edit would make the wrong copy valid again.
type OrgRoutes struct {
	Org    *domain.Org
	Routes []*Route
}

// OrgWithRoutes returns the org with this id. The caller must not modify the result.
func (s *Store) OrgWithRoutes(ctx context.Context, id string) (*OrgRoutes, error) {
	return s.routeReads.get(ctx, id)
}

// orgsWithRoutes avoids "deleted_at = 0". Until it has statistics, PostgreSQL takes that to be rare, and
// would read the endpoints of all orgs.
func (r *Reads) orgsWithRoutes(ctx context.Context, ids []string) (map[string]*OrgRoutes, error) {
	found := make(map[string]*OrgRoutes, len(ids))
	err := r.db.Query(ctx, func(row Row) error {
		org, route := &domain.Org{}, &Route{}
		if err := row.Scan(append(orgFields(org), routeFields(route)...)...); err != nil {
			return err
		}
		if found[org.ID] == nil {
			found[org.ID] = &OrgRoutes{Org: org}
		}
		if route.Key != 0 {
			found[org.ID].Routes = append(found[org.ID].Routes, route)
		}
		return nil
	}, `SELECT `+orgColumns+`, `+routeColumns+` FROM orgs o LEFT JOIN endpoints e ON e.org_key = o.key AND NOT e.deleted_at > 0 `+joinRule+`
		WHERE o.id = ANY($1) ORDER BY e.key`, ids)
	return found, err
}

// Route returns the route of one endpoint.
func (r *Reads) Route(ctx context.Context, endpoint domain.Seq) (*Route, error) {
	return one(ctx, r.db, routeFields, `SELECT `+routeColumns+` FROM endpoints e `+joinRule+` WHERE e.key = $1 AND e.deleted_at = 0`, endpoint)
}
