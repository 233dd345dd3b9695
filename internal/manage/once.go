package manage

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"

	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
)

// IdempotentCall is a call that must take effect only once, however often it is made.
type IdempotentCall struct {
	// Name is the same for every repeat. It must contain the caller's token: the stored reply may hold a secret, and
	// is encrypted with a key that is made from the name.
	Name string
	// Run makes the call and returns its reply. It must pass once to the change, as auth.Call.Once.
	Run func(once string) ([]byte, error)
	// Rebuild returns the reply to a call that has changed target, but whose own reply was not stored.
	Rebuild func(target string) ([]byte, error)
}

// Once makes a call, or returns the reply to an earlier one with the same name. A call that failed is not remembered.
func (s *Service) Once(ctx context.Context, call IdempotentCall) ([]byte, error) {
	sum := sha256.Sum256([]byte("row " + call.Name))
	hash := hex.EncodeToString(sum[:])
	keys, err := seal.NewKeyring(0, map[uint32]seal.Key{0: sha256.Sum256([]byte("key " + call.Name))})
	if err != nil {
		return nil, err
	}
	reply, stored, err := s.runOnce(ctx, call, hash)
	if err != nil {
		return nil, err
	}
	if stored == nil {
		if stored, err = s.Store.SaveReply(ctx, hash, keys.Seal(reply, hash)); err != nil {
			return reply, nil // the change is made and recorded, so a repeat can rebuild the reply
		}
	}
	return keys.Open(stored, hash)
}

// runOnce returns either a new reply, or the encrypted one that is stored.
func (s *Service) runOnce(ctx context.Context, call IdempotentCall, hash string) (reply, stored []byte, err error) {
	earlier, err := s.Store.RecordedCall(ctx, hash)
	if errors.Is(err, store.ErrNotFound) {
		var failure error
		if reply, failure = call.Run(hash); failure == nil {
			return reply, nil, nil
		}
		// It may have failed only because a repeat was quicker.
		if earlier, err = s.Store.RecordedCall(ctx, hash); err != nil {
			return nil, nil, failure
		}
	}
	if err != nil {
		return nil, nil, err
	} else if earlier.Reply != nil {
		return nil, earlier.Reply, nil
	}
	reply, err = call.Rebuild(earlier.Target)
	return reply, nil, err
}
