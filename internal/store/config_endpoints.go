package store

import (
	"context"
	"fmt"

	"github.com/postern-hooks/postern/internal/domain"
)

// An action's events are those of its rule.
const selectEndpoints = `SELECT key, org_key, id, name, description, metadata,
	COALESCE((SELECT r.events FROM rules r WHERE r.org_key = endpoints.org_key AND r.id = endpoints.rule_id), events),
	filter, owner, managed_by, rule_id, profile, template, params, revision, rate_limit, max_concurrency, ordered, enabled, disabled_reason, sealed,
	health, health_epoch, version, created_at, updated_at, deleted_at > 0 FROM endpoints`

func (r *Reads) endpoints(ctx context.Context, rest string, args ...any) ([]*domain.Endpoint, error) {
	var found []*domain.Endpoint
	err := r.db.Query(ctx, func(row Row) error {
		var e domain.Endpoint
		var sealed []byte
		err := row.Scan(&e.Key, &e.OrgKey, &e.ID, &e.Name, &e.Description, asJSON(&e.Metadata), asJSON(&e.Events),
			&e.Filter, &e.Owner, &e.ManagedBy, &e.RuleID, &e.Profile, &e.Template, asJSON(&e.Params), &e.Revision,
			&e.RateLimit, &e.MaxConcurrency, &e.Ordered, &e.Enabled, &e.DisabledReason, &sealed,
			asJSON(&e.Health), &e.HealthEpoch, &e.Version, asTime(&e.CreatedAt), asTime(&e.UpdatedAt), &e.Deleted)
		if err == nil && !e.Deleted {
			err = openJSON(r, "endpoints", e.Key, sealed, &e.Credentials)
		}
		found = append(found, &e)
		return err
	}, selectEndpoints+rest, args...)
	return found, err
}

// Endpoint returns an org's endpoint.
func (r *Reads) Endpoint(ctx context.Context, org domain.Seq, id string) (*domain.Endpoint, error) {
	return only(r.endpoints(ctx, ` WHERE org_key = $1 AND id = $2 AND deleted_at = 0`, org, id))
}

// EndpointByKey returns an endpoint, even a deleted one.
func (r *Reads) EndpointByKey(ctx context.Context, key domain.Seq) (*domain.Endpoint, error) {
	return only(r.endpoints(ctx, ` WHERE key = $1`, key))
}

// EndpointPosition returns where an id stands in an org's list, even if its endpoint was just deleted.
func (r *Reads) EndpointPosition(ctx context.Context, org domain.Seq, id string) (domain.Seq, error) {
	return value[domain.Seq](ctx, r.db, `SELECT key FROM endpoints WHERE org_key = $1 AND id = $2 ORDER BY key DESC LIMIT 1`, org, id)
}

// EndpointQuery picks among an org's endpoints. Empty fields pick all.
type EndpointQuery struct {
	Org       domain.Seq
	ManagedBy string
	RuleID    string
	Profile   string
	Skip      int // for lists that are paged by offset
}

func (q EndpointQuery) conditions() *conditions {
	c := &conditions{parts: []string{"deleted_at = 0"}}
	c.add("org_key = ?", q.Org)
	c.addText("managed_by = ?", q.ManagedBy)
	c.addText("rule_id = ?", q.RuleID)
	c.addText("profile || '' = ?", q.Profile) // the expression keeps the planner on the org's index
	return c
}

// Endpoints lists endpoints, newest first.
func (r *Reads) Endpoints(ctx context.Context, q EndpointQuery, p Page) ([]*domain.Endpoint, error) {
	c := q.conditions()
	rest := c.page("key", p) + " OFFSET " + c.bind(q.Skip)
	return r.endpoints(ctx, rest, c.args...)
}

// CountEndpoints counts what Endpoints would list.
func (r *Reads) CountEndpoints(ctx context.Context, q EndpointQuery) (int, error) {
	c := q.conditions()
	return value[int](ctx, r.db, `SELECT COUNT(*) FROM endpoints`+c.where(), c.args...)
}

// SaveEndpoint stores e, new if its Key is 0. Health is stored only when its
// epoch has moved on, because the endpoint's lane writes it too.
func (tx *Tx) SaveEndpoint(ctx context.Context, e *domain.Endpoint, rev domain.Revision, fingerprint string) error {
	if e.Key == 0 {
		e.Key, e.CreatedAt = tx.ids.next(), tx.Now
	}
	if err := tx.revise(ctx, e, rev); err != nil {
		return err
	}
	e.Version, e.UpdatedAt = tx.version, tx.Now
	err := tx.w.Exec(ctx, `INSERT INTO endpoints (key, org_key, id, name, description, metadata, events, filter, owner,
			managed_by, rule_id, profile, profile_fingerprint, template, params, revision, rate_limit, max_concurrency,
			ordered, enabled, disabled_reason, sealed, health, health_epoch, version, created_at, updated_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22,
			$23, $24, $25, $26, $27)
		ON CONFLICT (key) DO UPDATE SET name = $4, description = $5, metadata = $6, events = $7, filter = $8, owner = $9,
			profile = $12, profile_fingerprint = $13, template = $14, params = $15, revision = $16, rate_limit = $17,
			max_concurrency = $18, ordered = $19, enabled = $20, disabled_reason = $21, sealed = $22,
			health = CASE WHEN endpoints.health_epoch = $24 THEN endpoints.health ELSE $23 END, health_epoch = $24,
			version = $25, updated_at = $27`,
		e.Key, e.OrgKey, e.ID, e.Name, e.Description, toJSON(e.Metadata), toJSON(e.Events), e.Filter, e.Owner,
		e.ManagedBy, e.RuleID, e.Profile, fingerprint, e.Template, toJSON(e.Params), e.Revision, e.RateLimit,
		e.MaxConcurrency, e.Ordered, e.Enabled, e.DisabledReason, sealJSON(&tx.Reads, "endpoints", e.Key, &e.Credentials),
		toJSON(e.Health), e.HealthEpoch, e.Version, Micros(e.CreatedAt), Micros(e.UpdatedAt))
	if err != nil {
		return err
	}
	tx.changed = append(tx.changed, EndpointVersion{e.Key, e.Version})
	return tx.touchOrg(ctx, e.OrgKey)
}

// DeleteEndpoint drops an endpoint's secrets and frees its id. CancelPending
// then clears its queue.
func (tx *Tx) DeleteEndpoint(ctx context.Context, e *domain.Endpoint) error {
	return tx.deleteEndpoints(ctx, e.OrgKey, `key = $2`, e.Key)
}

func (tx *Tx) deleteEndpoints(ctx context.Context, org domain.Seq, where string, args ...any) error {
	where += ` AND deleted_at = 0`
	if err := tx.touchEndpoints(ctx, where, args...); err != nil {
		return err
	}
	err := tx.w.Exec(ctx, `UPDATE endpoints SET deleted_at = $1, sealed = NULL WHERE `+where,
		append([]any{Micros(tx.Now)}, args...)...)
	if err != nil {
		return err
	}
	return tx.touchOrg(ctx, org)
}

// EndpointVersion names a state of an endpoint.
type EndpointVersion struct {
	Key     domain.Seq
	Version int64
}

// touchEndpoints makes lanes read again. Parameters in where start at $2.
func (tx *Tx) touchEndpoints(ctx context.Context, where string, args ...any) error {
	keys, err := column[domain.Seq](ctx, tx.w, fmt.Sprintf(`UPDATE endpoints SET version = $1 WHERE %s RETURNING key`, where),
		append([]any{tx.version}, args...)...)
	for _, key := range keys {
		tx.changed = append(tx.changed, EndpointVersion{key, tx.version})
	}
	return err
}
