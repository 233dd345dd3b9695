package manage

import (
	"context"
	"fmt"
	"math"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/store"
)

var allRows = store.Page{Limit: math.MaxInt32}

type revisionBuilder func(*profile.Profile, domain.Revision) (domain.Revision, error)

// revision collects everything that is needed to render e's request bodies.
func (s *Service) revision(ctx context.Context, r *store.Reads, org *domain.Org, e *domain.Endpoint, finish revisionBuilder) (*profile.Profile, domain.Revision, error) {
	rev := domain.Revision{
		Template: e.Template, Params: e.Params, SecretParams: e.SecretParams, Origin: origin(e.URL),
		OrgID: org.PublicID(), EndpointID: e.ID, EndpointName: e.Name,
	}
	p, err := s.profile("profile", e.Profile)
	if err != nil {
		return nil, rev, err
	}
	if e.RuleID != "" {
		rule, err := r.Rule(ctx, org.Key, e.RuleID)
		if err != nil {
			return nil, rev, explainNotFound(err, "rule", e.RuleID)
		}
		rev.RuleID, rev.RuleName = rule.ID, rule.Name
	}
	rev, err = finish(p, rev)
	return p, rev, err
}

// save stores e with a revision that is up to date.
func (s *Service) save(ctx context.Context, tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
	return s.saveWith(ctx, tx, org, e, (*profile.Profile).NewRevision)
}

func (s *Service) saveWith(ctx context.Context, tx *store.Tx, org *domain.Org, e *domain.Endpoint, finish revisionBuilder) error {
	if e.ID == "" {
		e.ID = tx.NewID().String()
	}
	p, rev, err := s.revision(ctx, &tx.Reads, org, e, finish)
	if err != nil {
		return err
	}
	return tx.SaveEndpoint(ctx, e, rev, p.Fingerprint())
}

// reviseAll gives the endpoints new revisions after a change to an org's public id or a
// rule's name, which templates can use. No template has changed, so none is compiled.
func (s *Service) reviseAll(ctx context.Context, tx *store.Tx, org *domain.Org, q store.EndpointQuery) error {
	endpoints, err := tx.Endpoints(ctx, q, allRows)
	if err != nil {
		return err
	}
	for _, e := range endpoints {
		if err := s.saveWith(ctx, tx, org, e, (*profile.Profile).CompleteRevision); err != nil {
			return err
		}
	}
	return nil
}

// ApplyProfileChanges runs at start-up. It fails if a profile that is in use has no file.
// If a profile's file has changed, it gives the endpoints of that profile new revisions.
func (s *Service) ApplyProfileChanges(ctx context.Context) error {
	uses, err := s.Store.ProfilesInUse(ctx)
	if err != nil {
		return err
	}
	for _, use := range uses {
		p, ok := s.Profiles.Get(use.Name)
		if !ok {
			return fmt.Errorf("endpoints or orgs use the profile %q, which no file defines; put %s.yaml in the directory given as --profiles",
				use.Name, use.Name)
		}
		for more := use.Fingerprint != "" && use.Fingerprint != p.Fingerprint(); more; {
			err := s.Store.Change(ctx, store.ServerWide, func(tx *store.Tx) (err error) {
				more, err = s.reviseBatch(ctx, tx, *use)
				return err
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Service) reviseBatch(ctx context.Context, tx *store.Tx, use store.ProfileUse) (more bool, err error) {
	const step = 500
	endpoints, err := tx.EndpointsUsing(ctx, use, step)
	if err != nil {
		return false, err
	}
	for _, e := range endpoints {
		org, err := tx.OrgByKey(ctx, e.OrgKey)
		if err != nil {
			return false, err
		}
		if err := s.save(ctx, tx, org, e); err != nil {
			return false, fmt.Errorf("profile %s is no longer valid for endpoint %s of org %s (%w); undo the change to its file, or make it a new profile",
				use.Name, e.ID, org.ID, err)
		}
	}
	return len(endpoints) == step, nil
}
