package manage

import (
	"cmp"
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// endpoint returns an endpoint of org that c may see.
func endpoint(ctx context.Context, r *store.Reads, c auth.Call, org *domain.Org, id string) (*domain.Endpoint, error) {
	e, err := r.Endpoint(ctx, org.Key, id)
	if err == nil && c.Member() != "" && e.ManagedBy != c.Member() {
		err = store.ErrNotFound
	}
	return e, explainNotFound(err, "endpoint", id)
}

// readEndpoint authorises c, and returns its org and one of the org's endpoints.
func (s *Service) readEndpoint(ctx context.Context, c auth.Call, a auth.Action, id string) (*domain.Org, *domain.Endpoint, error) {
	org, err := s.read(ctx, c, a)
	if err != nil {
		return nil, nil, err
	}
	e, err := endpoint(ctx, &s.Store.Reads, c, org, id)
	return org, e, err
}

// changeEndpoint authorises c, and runs f on one of its org's endpoints in a transaction.
func (s *Service) changeEndpoint(ctx context.Context, c auth.Call, id string, f func(*store.Tx, *domain.Org, *domain.Endpoint) error) error {
	return s.change(ctx, c, auth.WriteEndpoints, func(tx *store.Tx, org *domain.Org) error {
		e, err := endpoint(ctx, &tx.Reads, c, org, id)
		if err != nil {
			return err
		}
		return f(tx, org, e)
	})
}

// Endpoints lists an org's endpoints, rules' actions included.
func (s *Service) Endpoints(ctx context.Context, c auth.Call, q resource.EndpointQuery) (*resource.EndpointList, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return nil, err
	}
	keyOf := func(id string) (domain.Seq, error) { return s.Store.EndpointPosition(ctx, org.Key, id) }
	query := store.EndpointQuery{Org: org.Key, ManagedBy: c.Member(), RuleID: q.RuleID, Profile: q.Profile, Skip: q.Offset}
	read := func(p store.Page) ([]*domain.Endpoint, error) { return s.Store.Endpoints(ctx, query, p) }
	show := func(e *domain.Endpoint) resource.Endpoint { return s.showEndpoint(c, e) }
	shown, more, err := store.ListEitherWay(s.Store, q.Before, q.Limit, q.Ascending, keyOf, read, show)
	return &resource.EndpointList{Endpoints: shown, HasMore: more}, err
}

// allEndpoints reads every matching endpoint, newest first. It reads in pages, so that no query takes
// long. Do not call it in a transaction, because there may be 100,000.
func (s *Service) allEndpoints(ctx context.Context, q store.EndpointQuery) (found []*domain.Endpoint, err error) {
	for p := (store.Page{Limit: 2000}); ; p.Before = found[len(found)-1].Key {
		page, err := s.Store.Endpoints(ctx, q, p)
		if found = append(found, page...); err != nil || len(page) < p.Limit {
			return found, err
		}
	}
}

// Endpoint returns one endpoint.
func (s *Service) Endpoint(ctx context.Context, c auth.Call, id string) (*resource.EndpointReply, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return nil, err
	}
	return &resource.EndpointReply{Endpoint: s.showEndpoint(c, e)}, nil
}

// CreateEndpoint creates an endpoint. Its reply is the only time that the signing secret is shown.
func (s *Service) CreateEndpoint(ctx context.Context, c auth.Call, in resource.EndpointInput) (*resource.EndpointWithSecret, error) {
	return s.create(ctx, c, auth.WriteEndpoints, "", in)
}

func (s *Service) create(ctx context.Context, c auth.Call, a auth.Action, ruleID string, in resource.EndpointInput) (*resource.EndpointWithSecret, error) {
	if err := s.precompile(ctx, c, a, in); err != nil {
		return nil, err
	}
	var e *domain.Endpoint
	err := s.change(ctx, c, a, func(tx *store.Tx, org *domain.Org) error {
		e = s.newEndpoint(c, org)
		if ruleID != "" {
			rule, err := tx.Rule(ctx, org.Key, ruleID)
			if err != nil {
				return explainNotFound(err, "rule", ruleID)
			}
			e.RuleID, e.Events = rule.ID, rule.Events
		}
		taken, err := namesTakenFrom(ctx, tx, org, in)
		if err != nil {
			return err
		}
		checks := newEndpointChecks{types: eventTypesOf(ctx, tx), counts: newEndpointCounts(tx, org, nil), taken: taken}
		if err := s.prepareNew(ctx, org, e, in, checks); err != nil {
			return err
		}
		return s.add(ctx, tx, c, org, e)
	})
	if err != nil {
		return nil, err
	}
	return &resource.EndpointWithSecret{Endpoint: s.showEndpoint(c, e), SigningSecret: resource.Text(e.Secret)}, nil
}

// newEndpointChecks has what prepareNew needs from the database.
type newEndpointChecks struct {
	types  eventTypes
	counts *endpointCounts
	taken  takenNames
}

// prepareNew fills a new endpoint from in, and checks that its id and uid
// are free and that the org is under its limit. It writes nothing.
func (s *Service) prepareNew(ctx context.Context, org *domain.Org, e *domain.Endpoint, in resource.EndpointInput, checks newEndpointChecks) error {
	e.ID = in.ID.Value
	if err := s.edit(checks.types, org, e, in); err != nil {
		return err
	}
	if err := cmp.Or(checkNewID(in.ID, "endpoint", func() error { return checks.taken.find(e.ID) }), checks.taken.checkUID(e)); err != nil {
		return err
	}
	return s.checkQuota(ctx, org, e, true, checks.counts)
}

// add stores an endpoint that prepareNew has accepted.
func (s *Service) add(ctx context.Context, tx *store.Tx, c auth.Call, org *domain.Org, e *domain.Endpoint) error {
	if err := s.save(ctx, tx, org, e); err != nil {
		return err
	}
	return tx.Audit(ctx, c.AuditEntry(org, domain.EndpointCreated, e.ID))
}

func (s *Service) newEndpoint(c auth.Call, org *domain.Org) *domain.Endpoint {
	return &domain.Endpoint{
		OrgKey: org.Key, ManagedBy: c.Member(), Enabled: true, Profile: s.defaultProfile(org),
		Settings: domain.DefaultSettings(), Routing: domain.Routing{Owner: c.Member()},
	}
}

// EndpointDefaults returns the values that a new endpoint in c's org starts with.
func (s *Service) EndpointDefaults(ctx context.Context, c auth.Call) (resource.Endpoint, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return resource.Endpoint{}, err
	}
	return s.showEndpoint(c, s.newEndpoint(c, org)), nil
}

func (s *Service) defaultProfile(org *domain.Org) string {
	return cmp.Or(org.DefaultProfile, s.Info.DefaultProfile)
}

// checkNewID checks that an id that the user chose is valid and free. find looks up the record with that id.
func checkNewID(id resource.Field[string], what string, find func() error) error {
	if !id.Given || id.Null {
		return nil
	}
	if err := domain.CheckName("id", id.Value); err != nil {
		return err
	}
	err := find()
	if err == nil {
		return domain.Errorf(domain.KindConflict, "id", "%q is taken by another %s of this org; change that one, or choose another id", id.Value, what)
	} else if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	return err
}

// UpdateEndpoint applies a merge patch to an endpoint.
func (s *Service) UpdateEndpoint(ctx context.Context, c auth.Call, id string, in resource.EndpointInput) (*resource.EndpointReply, error) {
	return s.EditEndpoint(ctx, c, id, func(*resource.Endpoint) (resource.EndpointInput, error) { return in, nil })
}

// Patcher builds a merge patch from an endpoint's current state.
type Patcher func(*resource.Endpoint) (resource.EndpointInput, error)

// EditEndpoint is UpdateEndpoint for a patch that depends on the current state. It calls
// patch inside the transaction, so no other change can come between the read and the write.
func (s *Service) EditEndpoint(ctx context.Context, c auth.Call, id string, patch Patcher) (*resource.EndpointReply, error) {
	if err := s.precompileEdit(ctx, c, id, patch); err != nil {
		return nil, err
	}
	var reply resource.EndpointReply
	err := s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		in, err := patch(new(s.showEndpoint(c, e)))
		if err := cmp.Or(err, checkSameID(in.ID, id)); err != nil {
			return err
		}
		was := *e
		if err := s.edit(eventTypesOf(ctx, tx), org, e, in); err != nil {
			return err
		}
		if err := checkChangedUID(ctx, tx, org, &was, e); err != nil {
			return err
		}
		if e.Profile != was.Profile {
			if err := s.checkQuota(ctx, org, e, false, newEndpointCounts(tx, org, nil)); err != nil {
				return err
			}
		}
		if err := s.saveEdit(ctx, tx, org, &was, e); err != nil {
			return err
		}
		reply.Endpoint = s.showEndpoint(c, e)
		if e.Secret != was.Secret {
			if err := tx.Audit(ctx, c.AuditEntry(org, domain.SecretRotated, id)); err != nil {
				return err
			}
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.EndpointUpdated, id))
	})
	return &reply, err
}

// saveEdit stores e, which is the edited copy of was, and applies the changes to its pending deliveries.
func (s *Service) saveEdit(ctx context.Context, tx *store.Tx, org *domain.Org, was, e *domain.Endpoint) error {
	corrected := e.URL != was.URL && s.recoversOnTest(e)
	if corrected && e.Enabled {
		e.Health.NoteSuccess() // a new URL has a new epoch, so this is stored
	}
	switch err := s.save(ctx, tx, org, e); {
	case err != nil:
		return err
	case corrected:
		return tx.EndRests(ctx, e)
	case was.Ordered && !e.Ordered:
		return tx.DropOrder(ctx, e.Key)
	}
	return nil
}

func checkSameID(given resource.Field[string], id string) error {
	if given.Given && given.Value != id {
		return domain.Invalid("id", "cannot be changed; leave it out")
	}
	return nil
}

// DeleteEndpoint deletes an endpoint and cancels its pending deliveries.
func (s *Service) DeleteEndpoint(ctx context.Context, c auth.Call, id string) error {
	return s.changeEndpoint(ctx, c, id, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		if err := tx.DeleteEndpoint(ctx, e); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.EndpointDeleted, id))
	})
}
