package store

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// Reviser saves an endpoint with a new revision and the fingerprint of its current profile.
type Reviser func(*Tx, *domain.Org, *domain.Endpoint) error

// notDeleted is true for an endpoint that is not deleted, and is not being deleted with its org or rule.
var notDeleted = `deleted_at = 0
	AND ` + exists(`orgs o WHERE o.key = endpoints.org_key AND o.id IS NOT NULL`) + `
	AND NOT ` + exists(`rules r WHERE r.org_key = endpoints.org_key AND r.id = endpoints.rule_id AND r.deleted`)

// ReviseEndpointsUsing calls revise for every endpoint whose revision was made from that version of a
// profile. It works in steps, and each step holds the locks of its endpoints' orgs. It leaves out an
// org that is locked, and returns ErrLocked once it has done all the others.
//
// This needs no row in bulk_changes, because the fingerprints show what is left to do.
func (s *Store) ReviseEndpointsUsing(ctx context.Context, u ProfileUse, revise Reviser) error {
	var skipped []domain.Seq
	var locked error
	for ctx.Err() == nil {
		byOrg, err := s.nextUsing(ctx, u, skipped)
		if err != nil {
			return err
		} else if len(byOrg) == 0 {
			return locked
		}
		reviseOrgs := func(orgs ...domain.Seq) error {
			return s.update(ctx, func(tx *Tx) error {
				for _, org := range orgs {
					if err := tx.reviseUsing(ctx, u, org, byOrg[org], revise); err != nil {
						return err
					}
				}
				return nil
			})
		}
		// One commit for each org would make a start with many small orgs slow.
		orgs := slices.Sorted(maps.Keys(byOrg))
		if err := reviseOrgs(orgs...); err == nil {
			continue
		} else if !errors.Is(err, ErrLocked) {
			return err
		}
		for _, org := range orgs {
			if err := reviseOrgs(org); errors.Is(err, ErrLocked) {
				skipped, locked = append(skipped, org), err
			} else if err != nil {
				return err
			}
		}
	}
	return ctx.Err()
}

// nextUsing returns the keys of the endpoints for one step, by org.
func (s *Store) nextUsing(ctx context.Context, u ProfileUse, skippedOrgs []domain.Seq) (map[domain.Seq][]domain.Seq, error) {
	// Compiling a template takes much longer than writing it.
	const compileFactor = 16
	b, byOrg := stepBudget, map[domain.Seq][]domain.Seq{}
	err := s.db.Query(ctx, func(row Row) error {
		var key, org domain.Seq
		var bytes int
		err := row.Scan(&key, &org, &bytes)
		if b > 0 {
			b -= budget(endpointCost + compileFactor*bytes/unitBytes)
			byOrg[org] = append(byOrg[org], key)
		}
		return err
	}, `SELECT key, org_key, `+endpointBytes+` FROM endpoints WHERE profile = $1 AND profile_fingerprint = $2
		AND `+notDeleted+` AND NOT (org_key = ANY($3)) LIMIT $4`,
		u.Name, u.Fingerprint, skippedOrgs, b.rows(endpointCost))
	return byOrg, err
}

func (tx *Tx) reviseUsing(ctx context.Context, u ProfileUse, orgKey domain.Seq, keys []domain.Seq, revise Reviser) error {
	if err := tx.lockOrg(ctx, orgKey); err != nil {
		return err
	}
	// Read the endpoints only now. A copy from before the lock could undo an edit on another replica.
	// The || '' hides the index on the profile, which would read all of its endpoints.
	endpoints, err := tx.endpoints(ctx, ` WHERE key = ANY($3) AND profile || '' = $1 AND profile_fingerprint = $2 AND `+notDeleted,
		u.Name, u.Fingerprint, keys)
	if err != nil || len(endpoints) == 0 {
		return err
	}
	org, err := tx.OrgByKey(ctx, orgKey)
	if err != nil {
		return err
	}
	for _, e := range endpoints {
		if err := revise(tx, org, e); err != nil {
			return err
		}
	}
	return nil
}
