package store

import (
	"context"
	"errors"
	"slices"
)

// ErrFenced refuses the result of an attempt whose lease has since passed to another replica.
var ErrFenced = errors.New("the replica lost its lease during the attempt")

// unfenced returns the results that may be stored, and gives each other its error.
func (tx *Tx) unfenced(ctx context.Context, results []*Outcome) ([]*Outcome, error) {
	if len(results) == 0 {
		return nil, nil
	}
	fence, err := tx.w.Fence(ctx)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(results), func(r *Outcome) bool {
		if r.Fence != fence {
			r.Err = ErrFenced
		}
		return r.Fence != fence
	}), nil
}
