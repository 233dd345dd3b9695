package dispatch

import (
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// slotBytes is how much event data one slot covers. A larger event takes more slots, so the
// pools limit memory as well as connections.
const slotBytes = 32 << 10

// pools divides the slots by how soon a lane is likely to release them. A request to a hanging
// receiver keeps its slot until the timeout. With a single pool, enough hanging receivers
// would take every slot, and healthy endpoints would have to wait.
type pools struct {
	// reserved gives one slot to a lane that has no request in flight and is not hanging. So a
	// healthy endpoint can make progress even when the other pools are full.
	reserved pool
	// burst serves the requests of responsive lanes that do not get a reserved slot, and an untried
	// lane's first request if that needs several slots.
	burst pool
	// quarantine serves all the requests of hanging lanes, and those of an untried lane that
	// already has one in flight.
	quarantine pool

	// Reads of the database have their own pools, one for each receiverState. They are small,
	// so that lanes send what they have read before many more lanes read, and separate, so
	// that a responsive lane does not wait behind thousands of others.
	responsiveReads pool
	untriedReads    pool
	hangingReads    pool
	// firstReads serves the untried lanes that already have a delivery, and need only their endpoint. It
	// is larger, because the store combines those reads into one query.
	firstReads pool
}

// readSlots is small so that lanes leave database capacity for the API.
const readSlots = 4

const firstReadSlots = 128

func newPools(slots int) pools {
	return pools{
		reserved: newPool(slots * 3 / 8), burst: newPool(slots * 3 / 8), quarantine: newPool(slots / 4),
		responsiveReads: newPool(readSlots), untriedReads: newPool(readSlots), hangingReads: newPool(1),
		firstReads: newPool(firstReadSlots),
	}
}

func (ps *pools) all() [7]*pool {
	return [7]*pool{&ps.reserved, &ps.burst, &ps.quarantine, &ps.responsiveReads, &ps.firstReads, &ps.untriedReads, &ps.hangingReads}
}

// mayStart reports whether p may serve a lane now. Untried and hanging lanes may not read while the
// pool that they would send from is full. What they read could not be sent, and would only use
// memory.
func (ps *pools) mayStart(p *pool) bool {
	switch p {
	case &ps.untriedReads, &ps.firstReads:
		return ps.reserved.free > 0
	case &ps.hangingReads:
		return ps.quarantine.free > 0
	}
	return true
}

// choose returns the pool for l's next attempt or read, and how many slots that needs.
func (ps *pools) choose(l *lane) (*pool, int) {
	if !l.canSend() {
		if l.receiver == untried && len(l.ready) > 0 {
			return &ps.firstReads, 1
		}
		return [...]*pool{responsive: &ps.responsiveReads, untried: &ps.untriedReads, hanging: &ps.hangingReads}[l.receiver], 1
	}
	slots := 1 + (l.ready[0].Size+l.bodyGrowth)/slotBytes
	alone := l.inFlight == 0 && slots == 1
	switch {
	case l.receiver == untried && alone, l.receiver == responsive && alone && ps.reserved.withinQuota(l.org):
		return &ps.reserved, slots
	case l.receiver == responsive, l.receiver == untried && l.inFlight == 0:
		return &ps.burst, slots
	default:
		return &ps.quarantine, slots
	}
}

// pool is a number of slots and the lanes that wait for them. It serves orgs in round-robin
// order, and each org's lanes in order of arrival. So an org with 1,000 busy endpoints is
// served no more often than an org with one.
type pool struct {
	free int
	orgs map[domain.Seq]*orgShare
	// roundRobin lists the orgs that have a waiting lane, with the next to be served first.
	roundRobin []*orgShare
}

// orgShare holds one org's used slots and waiting lanes in a pool.
type orgShare struct {
	org   domain.Seq
	used  int
	lanes []*lane
}

func newPool(slots int) pool { return pool{free: max(slots, 1), orgs: map[domain.Seq]*orgShare{}} }

// withinQuota reports whether the org may take more slots. An org must hold fewer than four
// times as many as are still free. So one org can take at most four fifths of the pool, and as
// the pool fills, the orgs that hold the fewest slots are the last to be refused.
func (p *pool) withinQuota(org domain.Seq) bool {
	used := 0
	if s := p.orgs[org]; s != nil {
		used = s.used
	}
	return used < 4*p.free
}

func (p *pool) share(org domain.Seq) *orgShare {
	s := p.orgs[org]
	if s == nil {
		s = &orgShare{org: org}
		p.orgs[org] = s
	}
	return s
}

func (p *pool) take(org domain.Seq, slots int) {
	s := p.share(org)
	s.used += slots
	p.free -= slots
	p.prune(s)
}

func (p *pool) release(org domain.Seq, slots int) { p.take(org, -slots) }

// prune deletes an unused share, so that the map does not keep every org that ever sent.
func (p *pool) prune(s *orgShare) {
	if s.used == 0 && len(s.lanes) == 0 {
		delete(p.orgs, s.org)
	}
}

func (p *pool) enqueue(l *lane) {
	s := p.share(l.org)
	if len(s.lanes) == 0 {
		p.roundRobin = append(p.roundRobin, s)
	}
	s.lanes = append(s.lanes, l)
	l.waitingIn = p
}

func (p *pool) remove(l *lane) {
	s := p.orgs[l.org]
	if s.lanes = without(s.lanes, l); len(s.lanes) == 0 {
		p.roundRobin = without(p.roundRobin, s)
	}
	p.prune(s)
	l.waitingIn = nil
}

func without[T comparable](list []T, member T) []T {
	i := slices.Index(list, member)
	return slices.Delete(list, i, i+1)
}

// next removes and returns the next lane in round-robin order whose org is within its quota.
// It returns nil if there is none, or if no slot is free.
func (p *pool) next() *lane {
	for n := len(p.roundRobin); n > 0 && p.free > 0; n-- {
		s := p.roundRobin[0]
		p.roundRobin = p.roundRobin[1:]
		var l *lane
		if p.withinQuota(s.org) {
			l, s.lanes[0], s.lanes = s.lanes[0], nil, s.lanes[1:]
		}
		if len(s.lanes) > 0 {
			p.roundRobin = append(p.roundRobin, s)
		}
		if l != nil {
			p.prune(s)
			l.waitingIn = nil
			return l
		}
	}
	return nil
}
