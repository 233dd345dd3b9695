package auth

import (
	"context"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// Reaches reports whether the org with this id is in p's scope.
func (p Principal) Reaches(org string) bool { return p.Scope == "" || p.Scope == org }

// FindOrg returns the customer's org that has name as its id or uid. An org outside p's scope is reported as not
// found, so that callers can discover neither its uid nor its id.
func (s *Service) FindOrg(ctx context.Context, p Principal, name string) (*domain.Org, error) {
	org, err := s.store.OrgByName(ctx, name)
	if errors.Is(err, store.ErrNotFound) || err == nil && (!p.Reaches(org.ID) || org.ID == domain.OperatorOrg) {
		return nil, domain.Errorf(domain.KindNotFound, "", "there is no application with the id or uid %.140q; check it, or create the application", name)
	}
	return org, err
}
