package dispatch

import (
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// slotBytes is how much event data one slot covers; a larger event takes more
// slots, so the pools bound memory as well as connections.
const slotBytes = 32 << 10

// pools divide the slots by how far a lane can be trusted to give them back,
// so that stuck lanes cannot use up what the others need.
type pools struct {
	reserved   pool // one slot each, for lanes that have nothing in flight
	burst      pool // more for lanes whose receiver answers, and a large first request
	quarantine pool // more for untried lanes, and all for those that hang

	// Reads have slots of their own, so that what has been read is sent before more is.
	responsiveReads pool // for lanes whose receiver answers
	untriedReads    pool // for untried lanes
	hangingReads    pool // for those that hang
}

// readSlots is few, which leaves the API some of the database.
const readSlots = 4

func newPools(slots int) pools {
	return pools{
		reserved: newPool(slots * 3 / 8), burst: newPool(slots * 3 / 8), quarantine: newPool(slots / 4),
		responsiveReads: newPool(readSlots), untriedReads: newPool(readSlots), hangingReads: newPool(1),
	}
}

func (ps *pools) all() [6]*pool {
	return [6]*pool{&ps.reserved, &ps.burst, &ps.quarantine, &ps.responsiveReads, &ps.untriedReads, &ps.hangingReads}
}

// mayStart is false for reads while their results could only pile up in memory.
func (ps *pools) mayStart(p *pool) bool {
	return (p != &ps.untriedReads || ps.reserved.free > 0) && (p != &ps.hangingReads || ps.quarantine.free > 0)
}

// choose returns the pool that l's next step draws on, and how many slots it takes.
func (ps *pools) choose(l *lane) (*pool, int) {
	if !l.canSend() {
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

// pool is slots with a line for them, in which orgs take turns and so do the lanes of each.
type pool struct {
	free       int
	orgs       map[domain.Seq]*orgShare
	roundRobin []*orgShare // the orgs that have a lane in line
}

type orgShare struct {
	org   domain.Seq
	used  int
	lanes []*lane
}

func newPool(slots int) pool { return pool{free: max(slots, 1), orgs: map[domain.Seq]*orgShare{}} }

// withinQuota stops an org at four times what is still free: one org gets four
// fifths at most, and however many crowd in, a newcomer finds room longest.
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

func without[T comparable](line []T, member T) []T {
	i := slices.Index(line, member)
	return slices.Delete(line, i, i+1)
}

// next takes the lane whose turn it is out of the line, or returns nil.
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
