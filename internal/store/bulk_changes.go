package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// A bulk change is the part of a configuration change whose size depends on how much the org has, such
// as cancelling the pending deliveries of a deleted endpoint. One transaction for all of it would
// delay other orgs, and could never commit if it needed more than TxTimeout.
//
// So it runs in steps. The first step is part of the transaction that makes the change, and is usually
// the only one. If work remains, that transaction also stores a row in bulk_changes. Each later step
// is a transaction that takes the org's lock, does some work and updates the row, so any replica can
// continue it at any time.
//
// A step works from the configuration as it is now, and not as it was when the change began. That is
// what makes it safe for a user to reverse or repeat a change that is unfinished.
type bulkChange struct {
	id, org domain.Seq
	kind    bulkKind
	target  domain.Seq // the endpoint or event, or 0
	ruleID  string     // if set, the change is limited to this rule's actions
	phase   int
	reached domain.Seq // the last key that this phase has handled
	steps   int64      // how many steps have been committed
}

const selectBulkChanges = `SELECT id, org_key, kind, target, rule_id, phase, reached, steps FROM bulk_changes`

func bulkChangeFields(c *bulkChange) []any {
	return []any{&c.id, &c.org, &c.kind, &c.target, &c.ruleID, &c.phase, &c.reached, &c.steps}
}

// bulkKind is stored, so the values must not change.
type bulkKind string

const (
	bulkDropOrder      bulkKind = "drop_order"
	bulkTouch          bulkKind = "touch_endpoints"
	bulkRename         bulkKind = "rename"
	bulkDeleteEndpoint bulkKind = "delete_endpoint"
	bulkDeleteRule     bulkKind = "delete_rule"
	bulkDeleteEvent    bulkKind = "delete_event"
	bulkEraseData      bulkKind = "erase_data"
	bulkDeleteOrg      bulkKind = "delete_org"
	bulkRetry          bulkKind = "retry"
	bulkReleaseHeld    bulkKind = "release_held"
	bulkEndRests       bulkKind = "end_rests"
)

// bulkPhase does some of a change's work and charges b for it. It reports whether it has more to do.
type bulkPhase func(tx *Tx, ctx context.Context, c *bulkChange, b *budget) (more bool, err error)

// bulkPhases lists the phases of each kind in order. An unfinished change stores an index into its
// list, so a new phase must be added at the end.
var bulkPhases = map[bulkKind][]bulkPhase{
	bulkDropOrder:      {(*Tx).dropOrderStep},
	bulkRetry:          {(*Tx).retryStep},
	bulkReleaseHeld:    {(*Tx).releaseHeldStep},
	bulkIndexAttempts:  {(*Tx).indexAttemptsStep},
	bulkEndRests:       {(*Tx).endRestsStep},
	bulkTouch:          {(*Tx).touchStep},
	bulkRename:         {(*Tx).renameStep},
	bulkDeleteEndpoint: {(*Tx).cancelStep},
	bulkDeleteRule:     {(*Tx).deleteEndpointsStep, (*Tx).eraseRuleStep, (*Tx).cancelActionsStep},
	bulkDeleteEvent:    {(*Tx).eraseEventStep},
	bulkEraseData:      {(*Tx).cancelEventStep, (*Tx).eraseDataStep},
	bulkDeleteOrg:      {(*Tx).deleteEndpointsStep, (*Tx).eraseOrgRowsStep, (*Tx).eraseOrgEventsStep, (*Tx).eraseOrgEndpointsStep},
}

// advance does one step of c, and reports whether work remains.
func (tx *Tx) advance(ctx context.Context, c *bulkChange) (more bool, err error) {
	phases, known := bulkPhases[c.kind]
	if !known || c.phase >= len(phases) {
		return false, fmt.Errorf("a newer Postern began a change of the kind %q; run that version to finish it", c.kind)
	}
	for b := tx.newBudget(); *b > 0 && c.phase < len(phases); {
		if more, err = phases[c.phase](tx, ctx, c, b); err != nil {
			return false, err
		}
		if !more {
			c.phase, c.reached = c.phase+1, 0
		}
	}
	return c.phase < len(phases), nil
}

// startBulk does the first step of c, and stores c if work remains. The caller must hold the org's
// lock.
func (tx *Tx) startBulk(ctx context.Context, c bulkChange) error {
	if more, err := tx.advance(ctx, &c); err != nil || !more {
		return err
	}
	// c starts from the beginning, so it replaces an unfinished change of the same thing.
	err := tx.w.Exec(ctx, `DELETE FROM bulk_changes WHERE org_key = $1 AND kind = $2 AND target = $3 AND rule_id = $4`,
		c.org, string(c.kind), c.target, c.ruleID)
	if err != nil {
		return err
	}
	c.id, c.steps = tx.ids.next(), 1
	tx.unfinished = append(tx.unfinished, &c)
	return tx.w.Exec(ctx, `INSERT INTO bulk_changes (id, org_key, kind, target, rule_id, phase, reached, steps)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`, c.id, c.org, string(c.kind), c.target, c.ruleID, c.phase, c.reached, c.steps)
}

// continueBulk does the next step of a stored change, and reports whether work remains. It uses only
// the id and org of stored, because another replica may have done steps since that was read.
func (tx *Tx) continueBulk(ctx context.Context, stored *bulkChange) (more bool, err error) {
	if err := tx.lockOrg(ctx, stored.org); err != nil {
		return false, err
	}
	// A deleted org has no lock, so this row's lock is needed too.
	c, err := one(ctx, tx.w, bulkChangeFields, selectBulkChanges+` WHERE id = $1 FOR UPDATE`, stored.id)
	if errors.Is(err, ErrNotFound) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	if more, err = tx.advance(ctx, c); err != nil {
		return false, err
	} else if !more {
		return false, tx.w.Exec(ctx, `DELETE FROM bulk_changes WHERE id = $1`, c.id)
	}
	return true, tx.w.Exec(ctx, `UPDATE bulk_changes SET phase = $2, reached = $3, steps = steps + 1 WHERE id = $1`, c.id, c.phase, c.reached)
}

const (
	// bulkWait is how long a caller waits for the bulk changes that it has started.
	bulkWait = 3 * time.Second
	// lastStepTime is the time that the last of its steps has to finish.
	lastStepTime = time.Second
	// replyTime is the part of the caller's own time that those steps leave for its reply.
	replyTime = 3 * time.Second
)

// ChangeInSteps is Change for an f that may start bulk changes. After the commit it works on them for
// a few seconds, so that all but the largest are complete when it returns. RunBulkChanges does what
// remains. A step that fails is therefore no error: the change has been made, and will be finished.
func (s *Store) ChangeInSteps(ctx context.Context, scope string, f func(*Tx) error) error {
	var unfinished []*bulkChange
	err := s.Change(ctx, scope, func(tx *Tx) error {
		err := f(tx)
		unfinished = tx.unfinished
		return err
	})
	if err != nil || len(unfinished) == 0 {
		return err
	}
	wait := bulkWait
	if deadline, ok := ctx.Deadline(); ok {
		wait = min(wait, time.Until(deadline)-replyTime)
	}
	end := time.Now().Add(wait)
	ctx, cancel := context.WithDeadline(ctx, end.Add(lastStepTime))
	defer cancel()
	for _, c := range unfinished {
		for more := true; more && err == nil && ctx.Err() == nil && time.Now().Before(end); {
			err = s.update(ctx, func(tx *Tx) (err error) {
				more, err = tx.continueBulk(ctx, c)
				return err
			})
		}
	}
	return nil
}
