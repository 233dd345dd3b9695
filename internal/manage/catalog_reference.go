package manage

import (
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// Reference is the catalog as one reader may see it.
type Reference struct {
	s      *Service
	org    *domain.Org // whose default profile shapes the examples
	reader auth.Principal
	public bool
}

// exampleOrg stands in for an org where the reader has none.
func exampleOrg() *domain.Org { return &domain.Org{Key: noOrg, ID: "your-org", Enabled: true} }

// Reference returns the catalog for a caller who is signed in.
func (s *Service) Reference(ctx context.Context, c auth.Call) (*Reference, error) {
	if c.Org == "" {
		return &Reference{s: s, org: exampleOrg(), reader: c.Principal}, c.Check(auth.ReadCatalog)
	}
	org, err := s.read(ctx, c, auth.ReadCatalog)
	return &Reference{s: s, org: org, reader: c.Principal}, err
}

// PublicReference returns the catalog that --public-catalog shows to anyone. It has no archived or flagged types,
// and reads nothing about any org.
func (s *Service) PublicReference() *Reference {
	return &Reference{s: s, org: exampleOrg(), public: true}
}

// Types lists the types by name.
func (r *Reference) Types(ctx context.Context) ([]domain.EventTypeSummary, error) {
	types, err := r.s.visibleTypes(ctx, r.reader)
	return slices.DeleteFunc(types, func(t domain.EventTypeSummary) bool { return t.Archived && r.public }), err
}

// Type returns one type.
func (r *Reference) Type(ctx context.Context, name string) (*domain.EventType, error) {
	t, err := r.s.eventType(ctx, r.reader, name)
	if err != nil {
		return nil, explainNotFound(err, "event type", name)
	}
	if t.Archived && r.public {
		return nil, domain.NotFound("event type", name)
	}
	return t, nil
}

// Request returns the request that a new endpoint would get for an event with this data. It returns nil if the
// default profile cannot make one, as when it needs an endpoint's parameters or a field that the data lacks.
func (r *Reference) Request(ctx context.Context, eventType, data string) *resource.Preview {
	s := r.s
	e := s.newEndpoint(auth.Call{}, r.org)
	e.ID = "your-endpoint"
	p, rev, err := s.revision(ctx, &s.Store.Reads, r.org, e)
	if err != nil {
		return nil
	}
	var preview resource.Preview
	m, err := s.sample(ctx, auth.Call{Principal: r.reader}, e, resource.EventInput{Type: eventType, Data: resource.JSON(data)})
	if err != nil || s.render(ctx, &preview, e, p, rev, m) != nil {
		return nil
	}
	return &preview
}
