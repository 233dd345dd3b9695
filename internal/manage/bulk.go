package manage

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

// postponedPause is the pause before the endpoints of locked orgs are tried again.
const postponedPause = time.Second

// ApplyProfileChanges runs at start-up. It fails if a profile that is in use has no file. If a
// profile's file has changed, it gives the endpoints of that profile new revisions. It leaves those of
// a locked org to FinishBulkChanges, so that one org cannot stop the server from starting.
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
		if use.Fingerprint == "" || use.Fingerprint == p.Fingerprint() {
			continue
		}
		if err := s.applyProfile(ctx, *use); errors.Is(err, store.ErrLocked) {
			s.postponed = append(s.postponed, *use)
		} else if err != nil {
			return err
		}
	}
	return nil
}

// applyProfile revises the endpoints that use an old version of a profile.
func (s *Service) applyProfile(ctx context.Context, old store.ProfileUse) error {
	return s.Store.ReviseEndpointsUsing(ctx, old, func(tx *store.Tx, org *domain.Org, e *domain.Endpoint) error {
		err := s.save(ctx, tx, org, e)
		if domain.KindOf(err) == domain.KindInvalid {
			return fmt.Errorf("profile %s is no longer valid for endpoint %s of org %s (%w); undo the change to its file, or make it a new profile",
				old.Name, e.ID, org.ID, err)
		}
		return err
	})
}

// FinishBulkChanges does the work that remains of large changes, until ctx ends. Call it after
// ApplyProfileChanges has returned.
func (s *Service) FinishBulkChanges(ctx context.Context) {
	// Only one loop reports to the monitor. Otherwise one's success would hide the other's failure.
	var profileErr atomic.Pointer[error]
	profileErr.Store(new(error))
	var running sync.WaitGroup
	defer running.Wait()
	running.Go(func() {
		for len(s.postponed) > 0 && clock.Sleep(ctx, postponedPause, nil) {
			profileErr.Store(new(s.applyPostponed(ctx)))
		}
	})
	s.Store.RunBulkChanges(ctx, func(err error) {
		s.Store.Health().Report(health.Bulk, cmp.Or(err, *profileErr.Load()))
	})
}

func (s *Service) applyPostponed(ctx context.Context) (problem error) {
	s.postponed = slices.DeleteFunc(s.postponed, func(old store.ProfileUse) bool {
		err := s.applyProfile(ctx, old)
		problem = cmp.Or(problem, err)
		return err == nil
	})
	return problem
}
