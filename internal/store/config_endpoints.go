package store

import (
	"context"
	"fmt"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

const endpointColumns = `key, org_key, id, name, managed_by, rule_id, profile, revision, routing, settings,
	(SELECT r.events FROM rules r WHERE r.org_key = endpoints.org_key AND r.id = endpoints.rule_id),
	enabled, disabled_reason, sealed, health, health_epoch, version, created_at, updated_at, deleted_at > 0,
	disabled_at, disabled_periods, undelivered`

// scanEndpoint scans endpointColumns, and then any further columns into more.
func (r *Reads) scanEndpoint(row Row, more ...any) (*domain.Endpoint, error) {
	e := &domain.Endpoint{Settings: domain.DefaultSettings()}
	var sealed []byte
	err := row.Scan(append([]any{
		&e.Key, &e.OrgKey, &e.ID, &e.Name, &e.ManagedBy, &e.RuleID, &e.Profile, &e.Revision,
		asJSON(&e.Routing), asJSON(&e.Settings), ruleEvents{&e.Events}, &e.Enabled, &e.DisabledReason, &sealed,
		asJSON(&e.Health), &e.HealthEpoch, &e.Version, asTime(&e.CreatedAt), asTime(&e.UpdatedAt), &e.Deleted,
		asTime(&e.DisabledAt), asJSON(&e.DisabledPeriods), asJSON(&e.Undelivered),
	}, more...)...)
	if !e.Enabled && e.DisabledAt.IsZero() { // the first release did not store that time
		if e.DisabledAt = e.UpdatedAt; e.DisabledReason != domain.DisabledByUser {
			e.DisabledAt = domain.Earliest(e.UpdatedAt, e.Health.LastFailedAt)
		}
	}
	e.Undelivered = e.Undelivered.OrSince(e.Health)
	if err == nil && !e.Deleted {
		err = openJSON(r, "endpoints", e.Key, sealed, &e.Credentials)
	}
	return e, err
}

// endpoints selects endpoints with rest, which starts with the WHERE clause.
func (r *Reads) endpoints(ctx context.Context, rest string, args ...any) ([]*domain.Endpoint, error) {
	var found []*domain.Endpoint
	err := r.db.Query(ctx, func(row Row) error {
		var failure domain.FilterFailure
		e, err := r.scanEndpoint(row, &failure.Error, asTime(&failure.At))
		e.FilterFailure = failure
		found = append(found, e)
		return err
	}, `SELECT `+endpointColumns+`, `+filterFailureColumns+` FROM endpoints`+rest, args...)
	return found, err
}

// ruleEvents scans the events of an endpoint's rule, which replace the endpoint's own.
// The column is NULL if there is no rule. It must come after the routing column in the query.
type ruleEvents struct{ to *domain.Subscription }

func (s ruleEvents) Scan(src any) error {
	if src == nil {
		return nil
	}
	return asJSON(s.to).Scan(src)
}

// Endpoint returns an org's endpoint.
func (r *Reads) Endpoint(ctx context.Context, org domain.Seq, id string) (*domain.Endpoint, error) {
	return only(r.endpoints(ctx, ` WHERE org_key = $1 AND id = $2 AND deleted_at = 0`, org, id))
}

// EndpointsByID looks up several ids, of which there must be at least one. It returns the org's endpoints
// that have them, and those of the ids that a deleted endpoint had.
func (r *Reads) EndpointsByID(ctx context.Context, org domain.Seq, ids []string) (found map[string]*domain.Endpoint, deleted []string, err error) {
	var c conditions
	c.add("org_key = ?", org)
	params := make([]string, len(ids))
	for i, id := range ids {
		params[i] = c.bind(id)
	}
	where := c.where() + ` AND id IN (` + strings.Join(params, ", ") + `)`
	list, err := r.endpoints(ctx, where+` AND deleted_at = 0`, c.args...)
	if err != nil {
		return nil, nil, err
	}
	found = map[string]*domain.Endpoint{}
	for _, e := range list {
		found[e.ID] = e
	}
	deleted, err = column[string](ctx, r.db, `SELECT DISTINCT id FROM endpoints`+where+` AND deleted_at > 0`, c.args...)
	return found, deleted, err
}

// EndpointByKey returns an endpoint, even a deleted one.
func (r *Reads) EndpointByKey(ctx context.Context, key domain.Seq) (*domain.Endpoint, error) {
	return only(r.endpoints(ctx, ` WHERE key = $1`, key))
}

// EndpointPosition returns the key of the newest endpoint with this id, for paging. It finds
// deleted endpoints too, so that deleting the last item of a page does not break the next page.
func (r *Reads) EndpointPosition(ctx context.Context, org domain.Seq, id string) (domain.Seq, error) {
	return value[domain.Seq](ctx, r.db, `SELECT key FROM endpoints WHERE org_key = $1 AND id = $2 AND deleted_at = 0
		UNION ALL SELECT key FROM endpoints WHERE org_key = $1 AND id = $2 AND deleted_at > 0 ORDER BY 1 DESC LIMIT 1`, org, id)
}

// EndpointQuery filters an org's endpoints. An empty field matches every endpoint.
type EndpointQuery struct {
	Org       domain.Seq
	ManagedBy string
	RuleID    string
	Profile   string
	Skip      int // for lists that are paged by offset
}

// ofRule selects a rule's actions. Its second part lets the databases use the partial index
// endpoints_by_rule.
const ofRule = `rule_id = ? AND rule_id <> ''`

func (q EndpointQuery) conditions() *conditions {
	c := &conditions{parts: []string{"deleted_at = 0"}}
	c.add("org_key = ?", q.Org)
	c.addText("managed_by = ?", q.ManagedBy)
	c.addText(ofRule, q.RuleID)
	c.addText("profile || '' = ?", q.Profile) // the expression keeps the planner on the org's index
	return c
}

// Endpoints lists endpoints, in the page's order.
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

// SaveEndpoint stores e, which is new if its Key is 0. It overwrites the stored
// health only if e.HealthEpoch has changed, which means that a user reset it. The
// endpoint's lane writes the health too, so e.Health may already be out of date. For
// that reason it stores e.Undelivered only if there is none, which keeps an estimate from the old health.
func (tx *Tx) SaveEndpoint(ctx context.Context, e *domain.Endpoint, rev domain.Revision, fingerprint string) error {
	stored, err := tx.storedJSON(ctx, e.Key)
	if err != nil {
		return err
	}
	if e.Key == 0 {
		e.Key, e.CreatedAt = tx.ids.next(), tx.Now
	}
	if err := tx.revise(ctx, e, rev); err != nil {
		return err
	}
	e.Version, e.UpdatedAt = tx.version, tx.Now
	e.NoteEnabled(tx.Now, TxTimeout)
	// A new setting does not belong in this list. Add it to domain.Settings, Routing or Credentials.
	insert, args := insertEndpoint([]columnValue{
		{"key", e.Key}, {"org_key", e.OrgKey}, {"id", e.ID}, {"managed_by", e.ManagedBy}, {"rule_id", e.RuleID},
		{"uid", e.UID}, {"name", e.Name}, {"profile", e.Profile}, {"profile_fingerprint", fingerprint}, {"revision", e.Revision},
		{"routing", toJSON(keepingUnknown(e.Routing, stored.routing))}, {"settings", toJSON(keepingUnknown(e.Settings, stored.settings))},
		{"sealed", sealJSON(&tx.Reads, "endpoints", e.Key, new(keepingUnknown(e.Credentials, stored.credentials)))},
		{"enabled", e.Enabled}, {"disabled_reason", e.DisabledReason},
		{"disabled_at", Micros(e.DisabledAt)}, {"disabled_periods", toJSON(e.DisabledPeriods)}, {"undelivered", toJSON(e.Undelivered)},
		{"health", toJSON(e.Health)}, {"health_epoch", e.HealthEpoch}, {"version", e.Version},
		{"created_at", Micros(e.CreatedAt)}, {"updated_at", Micros(e.UpdatedAt)},
	})
	err = tx.w.Exec(ctx, insert+` ON CONFLICT (key) DO UPDATE SET uid = excluded.uid, name = excluded.name, profile = excluded.profile,
		profile_fingerprint = excluded.profile_fingerprint, revision = excluded.revision,
		routing = excluded.routing, settings = excluded.settings, sealed = excluded.sealed,
		enabled = excluded.enabled, disabled_reason = excluded.disabled_reason,
		disabled_at = excluded.disabled_at, disabled_periods = excluded.disabled_periods,
		undelivered = CASE endpoints.undelivered WHEN '{}' THEN excluded.undelivered ELSE endpoints.undelivered END,
		health = CASE WHEN endpoints.health_epoch = excluded.health_epoch THEN endpoints.health ELSE excluded.health END,
		health_epoch = excluded.health_epoch, version = excluded.version, updated_at = excluded.updated_at`, args...)
	if err != nil {
		return err
	}
	tx.changed = append(tx.changed, EndpointVersion{e.Key, e.Version})
	if err := tx.touchOrg(ctx, e.OrgKey); err != nil || stored.routing == nil || stored.filter() == e.Filter {
		return err
	}
	return tx.clearFilterFailure(ctx, e)
}

type columnValue struct {
	name  string
	value any
}

// insertEndpoint builds the INSERT and its arguments, so that nobody has to number the parameters by hand.
func insertEndpoint(row []columnValue) (sql string, args []any) {
	var names, params []string
	for i, c := range row {
		names, params, args = append(names, c.name), append(params, fmt.Sprint("$", i+1)), append(args, c.value)
	}
	return fmt.Sprintf("INSERT INTO endpoints (%s) VALUES (%s)", strings.Join(names, ", "), strings.Join(params, ", ")), args
}

// DeleteEndpoint marks an endpoint as deleted, erases its secrets and frees its id and uid. Cancelling its
// pending deliveries is a bulk change.
func (tx *Tx) DeleteEndpoint(ctx context.Context, e *domain.Endpoint) error {
	if err := tx.touchOrg(ctx, e.OrgKey); err != nil {
		return err
	}
	if err := tx.markDeleted(ctx, []domain.Seq{e.Key}); err != nil {
		return err
	}
	return tx.startBulk(ctx, bulkChange{org: e.OrgKey, kind: bulkDeleteEndpoint, target: e.Key})
}

func (tx *Tx) markDeleted(ctx context.Context, keys []domain.Seq) error {
	deleted, err := column[domain.Seq](ctx, tx.w, `UPDATE endpoints SET version = $1, deleted_at = $2, sealed = NULL
		WHERE key = ANY($3) AND deleted_at = 0 RETURNING key`, tx.version, Micros(tx.Now), keys)
	for _, key := range deleted {
		tx.changed = append(tx.changed, EndpointVersion{key, tx.version})
	}
	return err
}

// EndpointVersion identifies one version of an endpoint's configuration.
type EndpointVersion struct {
	Key     domain.Seq
	Version int64
}

// touchEndpoints gives the matching endpoints a new version, so that
// their lanes read them again. Parameters in where start at $2. It must
// match no more endpoints than fit in one step.
func (tx *Tx) touchEndpoints(ctx context.Context, where string, args ...any) error {
	keys, err := column[domain.Seq](ctx, tx.w, fmt.Sprintf(`UPDATE endpoints SET version = $1 WHERE %s RETURNING key`, where),
		append([]any{tx.version}, args...)...)
	for _, key := range keys {
		tx.changed = append(tx.changed, EndpointVersion{key, tx.version})
	}
	return err
}
