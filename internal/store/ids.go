package store

import (
	"context"
	"math"
	"sync"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

// MaxNodes is how many processes can make numbers side by side: the lowest bits
// of a Seq name the one that made it.
const MaxNodes = 256

// MaxSeq is later than every Seq.
const MaxSeq = domain.Seq(math.MaxInt64)

// idGenerator makes rising numbers and the UUIDs that stand for them.
type idGenerator struct {
	clock clock.Clock
	salt  uint64 // keeps apart the UUIDs of different installations

	mu   sync.Mutex
	node domain.Seq
	last domain.Seq
}

func (g *idGenerator) next() domain.Seq {
	now := domain.SeqAt(g.clock.Now())
	g.mu.Lock()
	defer g.mu.Unlock()
	g.last = max(now, g.last&^(MaxNodes-1)+MaxNodes) | g.node
	return g.last
}

func (g *idGenerator) expand(s domain.Seq) domain.ID {
	return domain.NewID(s, mix(uint64(s)^g.salt))
}

// mix spreads the bits of n (the finaliser of SplitMix64).
func mix(n uint64) uint64 {
	n = (n ^ n>>30) * 0xbf58476d1ce4e5b9
	n = (n ^ n>>27) * 0x94d049bb133111eb
	return n ^ n>>31
}

// NewID returns an id that no other record has.
func (r *Reads) NewID() domain.ID { return r.ids.expand(r.ids.next()) }

// ID returns the UUID that stands for s.
func (r *Reads) ID(s domain.Seq) domain.ID { return r.ids.expand(s) }

// ParseID returns the number behind a UUID, and false if this installation
// cannot have made it.
func (r *Reads) ParseID(text string) (domain.Seq, bool) {
	id, err := domain.ParseID(text)
	return id.Seq(), err == nil && id.Seq() > 0 && r.ids.expand(id.Seq()) == id
}

// SeqOf is ParseID for lookups: text that is no id gives a number that no record has.
func (r *Reads) SeqOf(text string) domain.Seq {
	if seq, ok := r.ParseID(text); ok {
		return seq
	}
	return -1
}

// SetNode gives this process a node that no other replica has.
func (s *Store) SetNode(node int64) {
	s.ids.mu.Lock()
	defer s.ids.mu.Unlock()
	s.ids.node = domain.Seq(node)
}

// NameSalt returns a secret of this installation that outlasts any change of key.
func (r *Reads) NameSalt(ctx context.Context) (string, error) {
	return value[string](ctx, r.db, `SELECT name_salt FROM meta`)
}
