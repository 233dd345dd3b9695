package auth

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// These limits keep a customer from filling the database. Server-wide keys, which the product's back end uses, have
// none. Each check runs under the org's lock, which Store.Change takes in the database, so it holds across replicas.
const (
	// MaxOrgKeys is the number of API keys at which an org's own admin can create no more.
	MaxOrgKeys = 1_000
	// MaxOrgSignIns limits the unexpired links, sessions and portal tokens that come from an org's own keys.
	MaxOrgSignIns = 10_000
)

func (p Principal) checkKeyLimit(ctx context.Context, tx *store.Tx, org domain.Seq) error {
	if p.serverWide() {
		return nil
	}
	n, err := tx.CountKeys(ctx, org, MaxOrgKeys)
	if n >= MaxOrgKeys {
		return domain.Errorf(domain.KindConflict, "", "the org has reached its limit of %d API keys, counting expired ones; revoke some", MaxOrgKeys)
	}
	return err
}

// addWithinLimit stores a link, session or portal token.
func addWithinLimit(ctx context.Context, tx *store.Tx, g *domain.Grant) error {
	if g.Parent != 0 && g.OrgKey != 0 {
		if n, err := tx.CountSignIns(ctx, g.OrgKey, g.Parent, MaxOrgSignIns); err != nil {
			return err
		} else if n >= MaxOrgSignIns {
			return domain.Errorf(domain.KindConflict, "", "the org's own keys have reached their limit of %d portal links and sessions; "+
				"wait for some to expire, or end them all with DELETE /v1/orgs/%s/portal-sessions", MaxOrgSignIns, g.OrgID)
		}
	}
	return tx.AddGrant(ctx, g)
}
