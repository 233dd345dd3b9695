package store

import (
	"context"
	"math"
	"sync"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

// MaxNodes is how many processes can generate ids at the same time. The lowest bits of a Seq hold
// the node number of the process that made it, so replicas never make the same id.
const MaxNodes = 256

// MaxSeq is greater than every Seq in use.
const MaxSeq = domain.Seq(math.MaxInt64)

// idGenerator makes increasing Seq numbers, and converts them to the UUIDs that users see.
type idGenerator struct {
	clock clock.Clock
	salt  uint64 // makes the same Seq a different UUID in each installation

	mu   sync.Mutex
	node domain.Seq
	last domain.Seq
}

// next returns a Seq for the current time. If the clock has not moved forward since the last call,
// it counts up from the last Seq instead, in steps that leave the node's bits unchanged.
func (g *idGenerator) next() domain.Seq {
	t := g.clock.Now()
	// The counter starts from the microsecond. So if two replicas accept events one after the other within a
	// millisecond, the ids still have that order, which is the order of a replay.
	const perMicrosecond = 8 * MaxNodes
	now := domain.SeqAt(t) + domain.Seq(t.Nanosecond()/1000%1000*perMicrosecond)
	g.mu.Lock()
	defer g.mu.Unlock()
	g.last = max(now, g.last&^(MaxNodes-1)+MaxNodes) | g.node
	return g.last
}

func (g *idGenerator) expand(s domain.Seq) domain.ID {
	return domain.NewID(s, mix(uint64(s)^g.salt))
}

// mix scrambles the bits of n. It is the finaliser of SplitMix64.
func mix(n uint64) uint64 {
	n = (n ^ n>>30) * 0xbf58476d1ce4e5b9
	n = (n ^ n>>27) * 0x94d049bb133111eb
	return n ^ n>>31
}

// NewID returns an id that no other record has.
func (r *Reads) NewID() domain.ID { return r.ids.expand(r.ids.next()) }

// ID returns the UUID of s.
func (r *Reads) ID(s domain.Seq) domain.ID { return r.ids.expand(s) }

// ParseID returns the Seq of a UUID. It returns false if text is not a UUID that this installation
// could have made.
func (r *Reads) ParseID(text string) (domain.Seq, bool) {
	id, err := domain.ParseID(text)
	return id.Seq(), err == nil && id.Seq() > 0 && r.ids.expand(id.Seq()) == id
}

// SeqOf is like ParseID, but for an invalid id it returns a Seq that no record has. A lookup with
// it then reports that nothing was found.
func (r *Reads) SeqOf(text string) domain.Seq {
	if seq, ok := r.ParseID(text); ok {
		return seq
	}
	return -1
}

// SetNode sets the node number in this process's ids. No other running replica may have the same
// one.
func (s *Store) SetNode(node int64) {
	s.ids.mu.Lock()
	defer s.ids.mu.Unlock()
	s.ids.node = domain.Seq(node)
}

// NameSalt returns a secret of this installation that stays the same when the master key changes.
func (r *Reads) NameSalt(ctx context.Context) (string, error) {
	return value[string](ctx, r.db, `SELECT name_salt FROM meta`)
}
