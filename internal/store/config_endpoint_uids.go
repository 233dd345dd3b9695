package store

import (
	"context"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// EndpointName is an endpoint's id, its uid and who may see it.
type EndpointName struct {
	ID        string
	UID       string
	ManagedBy string
}

// EndpointsNamed returns the org's endpoints whose id or uid is one of names, of which there must be
// at least one. Those that match by id come first.
func (r *Reads) EndpointsNamed(ctx context.Context, org domain.Seq, names ...string) ([]*EndpointName, error) {
	var c conditions
	c.add("org_key = ?", org)
	params := make([]string, len(names))
	for i, name := range names {
		params[i] = c.bind(name)
	}
	from, among := ` FROM endpoints`+c.where()+` AND deleted_at = 0`, ` IN (`+strings.Join(params, ", ")+`)`
	var byUID int
	return all(ctx, r.db, func(n *EndpointName) []any { return []any{&byUID, &n.ID, &n.UID, &n.ManagedBy} },
		`SELECT 0, id, uid, managed_by`+from+` AND id`+among+`
		UNION ALL SELECT 1, id, uid, managed_by`+from+` AND uid <> '' AND uid`+among+` ORDER BY 1`, c.args...)
}
