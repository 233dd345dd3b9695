package store

import (
	"context"
	"slices"
	"time"
)

// PublishTogether puts pubs into one group commit. With Publish, that would depend on timing.
func (s *Store) PublishTogether(pubs ...*Publication) []error {
	for _, p := range pubs {
		p.done, p.deadline = make(chan struct{}), time.Now().Add(CallTimeout)
	}
	s.commits.commit(&batch{pubs: slices.Clone(pubs)})
	errs := make([]error, len(pubs))
	for i, p := range pubs {
		<-p.done
		errs[i] = p.err
	}
	return errs
}

// MigrateFurther migrates as a later Postern would, with one more script.
func MigrateFurther(ctx context.Context, db Backend, script string) error {
	return migrate(ctx, db, append(slices.Clone(migrations), script))
}

// MigrateTo migrates as the Postern of that schema version did.
func MigrateTo(ctx context.Context, db Backend, version int) error {
	return migrate(ctx, db, migrations[:version])
}
