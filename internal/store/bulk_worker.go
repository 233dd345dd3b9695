package store

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// bulkPoll is how often the worker looks for bulk changes while it knows of none.
	bulkPoll = time.Second
	// bulkPause is the pause after a step has failed, and between two looks at changes that the worker
	// is not working on.
	bulkPause = 250 * time.Millisecond
	// bulkTakeover is how long a change must have made no progress before the worker continues it.
	// Two workers would be correct, but they would only wait for each other and delay the org's edits.
	bulkTakeover = 500 * time.Millisecond
)

// bulkWorker continues the bulk changes that nobody else is working on.
type bulkWorker struct {
	store  *Store
	seen   map[domain.Seq]bulkProgress // by the change's id
	failed map[domain.Seq]time.Time    // by org: when a step last failed
}

type bulkProgress struct {
	steps     int64     // what the row has if nobody else has done a step
	notBefore time.Time // when the worker may do the next one
	err       error     // of the worker's last step
}

// RunBulkChanges finishes bulk changes until ctx ends. Every replica runs it. It calls report after
// every round, with an error if some change cannot continue.
func (s *Store) RunBulkChanges(ctx context.Context, report func(error)) {
	w := &bulkWorker{store: s, failed: map[domain.Seq]time.Time{}}
	for ctx.Err() == nil {
		pause, err := w.round(ctx)
		if ctx.Err() == nil {
			report(err)
		}
		if pause > 0 {
			clock.Sleep(ctx, pause, nil)
		}
	}
}

// round does one step of each change that is ready, so that a small change never waits for the end of
// a large one. It returns the pause before the next round.
func (w *bulkWorker) round(ctx context.Context) (pause time.Duration, problem error) {
	listCtx, cancel := context.WithTimeout(ctx, TxTimeout)
	changes, err := all(listCtx, w.store.db, bulkChangeFields, selectBulkChanges+` ORDER BY id`)
	cancel()
	if err != nil {
		return bulkPoll, fmt.Errorf("list the unfinished changes: %w", err)
	}
	if pause = bulkPause; len(changes) == 0 {
		pause = bulkPoll
		clear(w.failed)
	}
	seen := make(map[domain.Seq]bulkProgress, len(changes))
	for _, c := range changes {
		p := w.seen[c.id]
		switch {
		case p.steps != c.steps:
			p = bulkProgress{steps: c.steps, notBefore: time.Now().Add(bulkTakeover)}
		case time.Now().Before(p.notBefore) || time.Since(w.failed[c.org]) < bulkPause || ctx.Err() != nil:
		default:
			if p.err = w.step(ctx, c); p.err == nil {
				p.steps, pause = p.steps+1, 0
			} else {
				w.failed[c.org] = time.Now()
			}
		}
		seen[c.id], problem = p, cmp.Or(problem, p.err)
	}
	w.seen = seen
	return pause, problem
}

// step does not try again after a locked row, because the other orgs' changes would wait with it.
func (w *bulkWorker) step(ctx context.Context, c *bulkChange) error {
	err := w.store.retry(ctx, 0, nil, func(tx *Tx) error {
		_, err := tx.continueBulk(ctx, c)
		return err
	})
	if err != nil {
		return fmt.Errorf("continue the change %s of the org with key %d: %w", c.kind, c.org, domain.Cause(err))
	}
	return nil
}
