package store

import "context"

// StepBulkChanges does one step of each unfinished bulk change, and returns how many there were.
func (s *Store) StepBulkChanges(ctx context.Context) (int, error) {
	changes, err := all(ctx, s.db, bulkChangeFields, selectBulkChanges+` ORDER BY id`)
	for _, c := range changes {
		if err == nil {
			err = s.update(ctx, func(tx *Tx) error {
				_, err := tx.continueBulk(ctx, c)
				return err
			})
		}
	}
	return len(changes), err
}
