package publish

import (
	"context"
	"errors"
	"sync"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/store"
)

// orgFinder finds the routing of the org that a publisher has named.
type orgFinder interface {
	// cached may return a routing that is out of date, because the commit checks its version.
	cached(context.Context) (*Routing, error)
	current(context.Context) (*Routing, error)
}

// orgByID finds an org by its id, and creates it if it does not exist.
type orgByID struct {
	s  *Service
	id string
}

func (o orgByID) cached(ctx context.Context) (*Routing, error) {
	if routing := o.s.routings.get(o.id); routing != nil {
		return routing, nil
	}
	return o.s.Routing(ctx, o.id)
}

func (o orgByID) current(ctx context.Context) (*Routing, error) {
	routing, err := o.s.Routing(ctx, o.id)
	if !errors.Is(err, store.ErrNotFound) {
		return routing, err
	}
	err = o.s.Store.Change(ctx, o.id, func(tx *store.Tx) error {
		_, err := tx.EnsureOrg(ctx, o.id)
		return err
	})
	if err != nil {
		return nil, err
	}
	return o.s.Routing(ctx, o.id)
}

// orgByName finds an existing org by its id or uid.
type orgByName struct {
	s      *Service
	caller auth.Principal
	name   string
}

func (o orgByName) cached(ctx context.Context) (*Routing, error) {
	// A change of uid changes the org's version, so the commit also checks that the uid still names this org.
	routing := o.s.routings.get(o.s.orgIDs.get(o.name))
	if routing != nil && routing.Org.HasName(o.name) && o.caller.Reaches(routing.Org.ID) {
		return routing, nil
	}
	return o.current(ctx)
}

func (o orgByName) current(ctx context.Context) (*Routing, error) {
	org, err := o.s.Auth.FindOrg(ctx, o.caller, o.name)
	if err != nil {
		return nil, err
	}
	o.s.orgIDs.put(o.name, org.ID)
	return o.s.Routing(ctx, org.ID)
}

// orgIDCache maps the names that publishers have used to the ids of their orgs.
type orgIDCache struct {
	mu     sync.RWMutex
	byName map[string]string
}

func (c *orgIDCache) get(name string) string {
	c.mu.RLock()
	defer c.mu.RUnlock()
	return c.byName[name]
}

func (c *orgIDCache) put(name, id string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.byName == nil || len(c.byName) >= maxCachedWeight { // no more routings than this are cached
		c.byName = map[string]string{}
	}
	c.byName[name] = id
}
