package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// LaneEndpoint is an endpoint with what its lane needs to know about its rule and its org.
type LaneEndpoint struct {
	*domain.Endpoint
	// Active is false if the endpoint is deleted, or if it, its rule or its org is disabled. The
	// lane then sends nothing.
	Active bool
	// OrgRateLimit applies if the endpoint has no rate limit of its own.
	OrgRateLimit float64
	OrgID        string // empty once the org is deleted

	sealedRevision []byte // of its current revision, or nil if that has not been read
}

// LaneEndpoint returns the endpoint with this key, even a deleted one. The caller must not modify it.
func (s *Store) LaneEndpoint(ctx context.Context, key domain.Seq) (*LaneEndpoint, error) {
	return s.endpointReads.get(ctx, key)
}

// laneEndpoints reads all that lanes need for their first attempt in one query, so that an endpoint
// which has been quiet waits for only one round trip.
func (r *Reads) laneEndpoints(ctx context.Context, keys []domain.Seq) (map[domain.Seq]*LaneEndpoint, error) {
	found := make(map[domain.Seq]*LaneEndpoint, len(keys))
	err := r.db.Query(ctx, func(row Row) (err error) {
		lane := &LaneEndpoint{}
		if lane.Endpoint, err = r.scanEndpoint(row, &lane.Active, &lane.OrgRateLimit, &lane.OrgID, &lane.sealedRevision); err == nil {
			found[lane.Key] = lane
		}
		return err
	}, `SELECT `+endpointColumns+`,
			enabled AND deleted_at = 0 AND COALESCE((SELECT o.enabled FROM orgs o WHERE o.key = endpoints.org_key), FALSE)
				AND COALESCE((SELECT r.enabled FROM rules r WHERE r.org_key = endpoints.org_key AND r.id = endpoints.rule_id), TRUE),
			COALESCE((SELECT o.rate_limit FROM orgs o WHERE o.key = endpoints.org_key), 0),
			COALESCE((SELECT o.id FROM orgs o WHERE o.key = endpoints.org_key), ''),
			(SELECT v.sealed FROM revisions v WHERE v.id = endpoints.revision)
		FROM endpoints WHERE key = ANY($1)`, keys)
	return found, err
}

// RevisionOf is like Revision, but needs no query for the endpoint's current revision.
func (r *Reads) RevisionOf(ctx context.Context, e *LaneEndpoint, id domain.Seq) (domain.Revision, error) {
	if id == e.Revision && e.sealedRevision != nil {
		return r.openRevision(id, e.sealedRevision)
	}
	return r.Revision(ctx, id)
}
