package manage

import (
	"context"
	"slices"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// EndpointID returns the id of the endpoint that has this id or uid.
func (s *Service) EndpointID(ctx context.Context, c auth.Call, idOrUID string) (string, error) {
	org, err := s.read(ctx, c, auth.ReadEndpoints)
	if err != nil {
		return "", err
	}
	var found []*store.EndpointName
	if couldBeName(idOrUID) {
		if found, err = s.Store.EndpointsNamed(ctx, org.Key, idOrUID); err != nil {
			return "", err
		}
	}
	if len(found) == 0 || c.Member() != "" && found[0].ManagedBy != c.Member() {
		return "", explainNotFound(store.ErrNotFound, "endpoint", idOrUID)
	}
	return found[0].ID, nil
}

// couldBeName keeps text that no endpoint can have out of queries. PostgreSQL refuses a NUL, for one.
func couldBeName(text string) bool {
	return text != "" && (domain.CheckUID("uid", text) == nil || domain.CheckName("id", text) == nil)
}

// takenNames maps the ids and uids that are in use to the id of the endpoint that has each. They share one
// namespace, or EndpointID could find two endpoints.
type takenNames map[string]string

// namesTakenFrom looks up the ids and uids that the inputs ask for, with one query.
func namesTakenFrom(ctx context.Context, tx *store.Tx, org *domain.Org, inputs ...resource.EndpointInput) (takenNames, error) {
	var names []string
	for _, in := range inputs {
		names = append(names, in.ID.Value, in.UID.Value)
	}
	taken := takenNames{}
	if names = slices.DeleteFunc(names, func(name string) bool { return !couldBeName(name) }); len(names) == 0 {
		return taken, nil
	}
	found, err := tx.EndpointsNamed(ctx, org.Key, names...)
	for _, n := range found {
		taken.add(n.ID, n.UID)
	}
	return taken, err
}

func (t takenNames) add(id, uid string) {
	if t[id] = id; uid != "" {
		t[uid] = id
	}
}

// find returns store.ErrNotFound if name is free.
func (t takenNames) find(name string) error {
	if t[name] == "" {
		return store.ErrNotFound
	}
	return nil
}

// checkUID checks that no other endpoint has e's uid, as its uid or as its id.
func (t takenNames) checkUID(e *domain.Endpoint) error {
	if holder := t[e.UID]; holder != "" && holder != e.ID {
		return domain.Errorf(domain.KindConflict, "uid", "%q is taken by another endpoint of this org; change that one, or choose another uid", e.UID)
	}
	return nil
}

// checkChangedUID is checkUID for an endpoint that was stored as was.
func checkChangedUID(ctx context.Context, tx *store.Tx, org *domain.Org, was, e *domain.Endpoint) error {
	if e.UID == was.UID {
		return nil
	}
	taken, err := namesTakenFrom(ctx, tx, org, resource.EndpointInput{UID: resource.Set(e.UID)})
	if err != nil {
		return err
	}
	return taken.checkUID(e)
}
