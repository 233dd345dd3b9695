package store

import (
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// failingAfter is the number of failed attempts after which Svix calls a message failing.
const failingAfter = 4

// OperationalNotice has everything for one of Svix's operational webhooks, as it was at the time of the cause. Its
// Notice belongs to no org, so it is still announced if the org is deleted a moment later.
type OperationalNotice struct {
	OrgID       string `json:"orgId"`
	OrgUID      string `json:"orgUid,omitzero"`
	EndpointID  string `json:"endpointId"`
	EndpointUID string `json:"endpointUid,omitzero"`

	FailingSince time.Time `json:"failingSince,omitzero"` // of a disabled endpoint

	// The rest is about an attempt.
	Event           domain.Seq `json:"event,omitzero"`
	EventExternalID string     `json:"eventExternalId,omitzero"`
	Attempt         domain.Seq `json:"attempt,omitzero"`
	AttemptedAt     time.Time  `json:"attemptedAt,omitzero"`
	ResponseStatus  int        `json:"responseStatus,omitzero"`
}

// operationalTypes returns the operational types that an endpoint of the operator's org subscribes to. It is
// the only query that they cost while there are none.
func (tx *Tx) operationalTypes(ctx context.Context) (map[string]bool, error) {
	found, err := tx.orgsWithRoutes(ctx, []string{domain.OperatorOrg})
	if err != nil || found[domain.OperatorOrg] == nil {
		return nil, err
	}
	types := map[string]bool{}
	for _, route := range found[domain.OperatorOrg].Routes {
		for _, pattern := range route.Events {
			if domain.IsSvixOperational(pattern) {
				types[pattern] = true
			}
		}
	}
	return types, nil
}

// operationalSubject is an endpoint that operational webhooks can be about.
type operationalSubject struct {
	key     domain.Seq
	deleted bool
	names   OperationalNotice
}

func (s *operationalSubject) notice(eventType string) *Notice {
	return &Notice{Type: eventType, Operational: new(s.names)}
}

// operationalSubjects reads endpoints by their keys. It leaves out those of the operator's org, or a failing
// subscriber would cause events for itself.
func (tx *Tx) operationalSubjects(ctx context.Context, keys []domain.Seq) ([]*operationalSubject, error) {
	return all(ctx, tx.w, func(s *operationalSubject) []any {
		return []any{&s.key, &s.deleted, &s.names.OrgID, &s.names.OrgUID, &s.names.EndpointID, &s.names.EndpointUID}
	}, `SELECT e.key, e.deleted_at > 0, o.id, COALESCE(o.uid, ''), e.id, e.uid FROM endpoints e CROSS JOIN orgs o
		WHERE e.key = ANY($1) AND o.key = e.org_key + 0 AND o.id <> $2`, keys, domain.OperatorOrg)
}

// changeTypes gives the operational type of each audited change to an endpoint.
var changeTypes = map[domain.AuditAction]string{
	domain.EndpointCreated: domain.TypeSvixEndpointCreated,
	domain.EndpointUpdated: domain.TypeSvixEndpointUpdated,
	domain.SecretRotated:   domain.TypeSvixEndpointUpdated,
	domain.EndpointDeleted: domain.TypeSvixEndpointDeleted,
}

// changeNotices returns the operational notices that follow from audit notices. The transaction must already
// have made the changes.
func (tx *Tx) changeNotices(ctx context.Context, notices []*Notice) ([]*Notice, error) {
	changes := slices.DeleteFunc(slices.Clone(notices), func(n *Notice) bool { return n.Audit == nil || changeTypes[n.Audit.Action] == "" })
	if len(changes) == 0 {
		return nil, nil
	}
	types, err := tx.operationalTypes(ctx)
	if err != nil || len(types) == 0 {
		return nil, err
	}
	keys := make([]domain.Seq, len(tx.changed))
	for i, changed := range tx.changed {
		keys[i] = changed.Key
	}
	subjects, err := tx.operationalSubjects(ctx, keys)
	if err != nil {
		return nil, err
	}
	var out []*Notice
	for _, n := range changes {
		eventType := changeTypes[n.Audit.Action]
		i := slices.IndexFunc(subjects, func(s *operationalSubject) bool { return s.names.EndpointID == n.Audit.TargetID })
		if i < 0 || !types[eventType] {
			continue
		}
		if eventType == domain.TypeSvixEndpointUpdated {
			if tx.updateNoticed == subjects[i].key { // an edit that sets the secret has two audit entries
				continue
			}
			tx.updateNoticed = subjects[i].key
		}
		out = append(out, subjects[i].notice(eventType))
	}
	return out, nil
}

// addDisabledNotice writes the operational notice for an endpoint that Postern has just disabled.
func (tx *Tx) addDisabledNotice(ctx context.Context, e *endpointState) error {
	types, err := tx.operationalTypes(ctx)
	if err != nil || !types[domain.TypeSvixEndpointDisabled] {
		return err
	}
	subjects, err := tx.operationalSubjects(ctx, []domain.Seq{e.key})
	if err != nil || len(subjects) == 0 {
		return err
	}
	n := subjects[0].notice(domain.TypeSvixEndpointDisabled)
	n.Operational.FailingSince = e.health.FailingSince
	return tx.addNotices(ctx, n)
}

// operationalType returns the type of the operational webhook that o causes, or "".
func (o *Outcome) operationalType() string {
	switch {
	case o.Internal || o.Manual():
	case o.exhausted():
		return domain.TypeSvixAttemptExhausted
	case o.Status == domain.Pending && o.Attempt.Number == failingAfter:
		return domain.TypeSvixAttemptFailing
	case o.Status == domain.Delivered && o.Attempt.Number > failingAfter:
		return domain.TypeSvixAttemptRecovered
	}
	return ""
}

// attemptNotices returns the operational notices for outcomes that are about to be stored.
func (tx *Tx) attemptNotices(ctx context.Context, outcomes []*Outcome) ([]*Notice, error) {
	if !slices.ContainsFunc(outcomes, func(o *Outcome) bool { return o.operationalType() != "" }) {
		return nil, nil
	}
	types, err := tx.operationalTypes(ctx)
	outcomes = slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool { return !types[o.operationalType()] })
	if err != nil || len(outcomes) == 0 {
		return nil, err
	}
	if outcomes, err = tx.withoutRepeats(ctx, outcomes); err != nil {
		return nil, err
	}
	var endpoints, events []domain.Seq
	for _, o := range outcomes {
		endpoints, events = append(endpoints, o.Endpoint), append(events, o.Event)
	}
	subjects, err := tx.operationalSubjects(ctx, endpoints)
	if err != nil {
		return nil, err
	}
	externalIDs, err := tx.externalIDs(ctx, events)
	if err != nil {
		return nil, err
	}
	byKey := make(map[domain.Seq]*operationalSubject, len(subjects))
	for _, s := range subjects {
		byKey[s.key] = s
	}
	var out []*Notice
	for _, o := range outcomes {
		if s := byKey[o.Endpoint]; s != nil && !s.deleted {
			n := s.notice(o.operationalType())
			about := n.Operational
			about.Event, about.EventExternalID = o.Event, externalIDs[o.Event]
			about.Attempt, about.AttemptedAt, about.ResponseStatus = o.Attempt.ID.Seq(), o.Attempt.StartedAt, o.Attempt.ResponseStatus
			out = append(out, n)
		}
	}
	return out, nil
}

// withoutRepeats removes the outcomes whose deliveries were cancelled, and those that an earlier commit has
// already stored although its answer was lost.
func (tx *Tx) withoutRepeats(ctx context.Context, outcomes []*Outcome) ([]*Outcome, error) {
	pending, err := tx.w.StillPending(ctx, outcomes)
	if err != nil {
		return nil, err
	}
	var events, attempts []domain.Seq
	for _, o := range outcomes {
		events, attempts = append(events, o.Event), append(attempts, o.Attempt.ID.Seq())
	}
	// The "+ 0" keeps the planners on the primary key, which starts with the event.
	stored, err := column[domain.Seq](ctx, tx.w, `SELECT id FROM attempts WHERE event_id = ANY($1) AND id + 0 = ANY($2)`, events, attempts)
	return slices.DeleteFunc(outcomes, func(o *Outcome) bool {
		return !slices.Contains(pending, o.Delivery) || slices.Contains(stored, o.Attempt.ID.Seq())
	}), err
}

// externalIDs returns the external id of each of the events that has one.
func (tx *Tx) externalIDs(ctx context.Context, events []domain.Seq) (map[domain.Seq]string, error) {
	ids := map[domain.Seq]string{}
	err := tx.w.Query(ctx, func(row Row) error {
		var event domain.Seq
		var id string
		err := row.Scan(&event, &id)
		ids[event] = id
		return err
	}, `SELECT id, COALESCE(external_id, '') FROM events WHERE id = ANY($1)`, events)
	return ids, err
}
