package store

import (
	"context"
	"fmt"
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

// Further returns the migrations of a later Postern, which has one more version for each script.
func Further(scripts ...string) []Migration {
	list := Migrations()
	for _, script := range scripts {
		list = append(list, Migration{fmt.Sprintf("%04d_later.sql", lastVersion(list)+1), script})
	}
	return list
}

// MigrateFurther migrates as that later Postern would.
func MigrateFurther(ctx context.Context, db Backend, scripts ...string) error {
	return Migrate(ctx, db, Further(scripts...), nil)
}

// MigrateTo migrates as the Postern of that schema version did.
func MigrateTo(ctx context.Context, db Backend, version int) error {
	return Migrate(ctx, db, between(Migrations(), 1, version), nil)
}
