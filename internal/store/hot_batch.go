package store

import (
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// timePerWeight is the extra time that a commit gets for each unit of its publications' weight.
// Without it, a very large publication could never be stored within TxTimeout.
const timePerWeight = 200 * time.Microsecond

// batch is the work for one transaction of the committer.
type batch struct {
	pubs     []*Publication
	outcomes []*Outcome

	// noWait means that the transaction must not wait for a lock at all, because this work has
	// already met one.
	noWait bool
	// The rest is set while the batch is blocked. See blockedWork.
	blockedAt, retryAt time.Time
	pause              time.Duration
}

func (b *batch) size() int { return len(b.pubs) + len(b.outcomes) }

func (b *batch) timeout() time.Duration {
	timeout := TxTimeout
	for _, p := range b.pubs {
		timeout += time.Duration(p.weight) * timePerWeight
	}
	return timeout
}

// dropExpired removes the publications whose callers have stopped waiting. They have been told to
// try again, so storing their events now would only make duplicates.
func (b *batch) dropExpired(now time.Time) {
	b.pubs = slices.DeleteFunc(b.pubs, func(p *Publication) bool { return now.After(p.deadline) })
}

// orgs returns the orgs that have work in b, in order.
func (b *batch) orgs() (orgs []domain.Seq) {
	for _, p := range b.pubs {
		orgs = append(orgs, p.Org)
	}
	for _, o := range b.outcomes {
		orgs = append(orgs, o.Org)
	}
	slices.Sort(orgs)
	return slices.Compact(orgs)
}

// splitAt returns the work of the orgs before org, and that of the others.
func (b *batch) splitAt(org domain.Seq) []*batch {
	parts := map[bool]*batch{true: {noWait: true}, false: {noWait: true}}
	for _, p := range b.pubs {
		part := parts[p.Org < org]
		part.pubs = append(part.pubs, p)
	}
	for _, o := range b.outcomes {
		part := parts[o.Org < org]
		part.outcomes = append(part.outcomes, o)
	}
	return []*batch{parts[true], parts[false]}
}

// splitAfter returns the first n items, and the others. Publications count before outcomes.
func (b *batch) splitAfter(n int) []*batch {
	pubs := min(n, len(b.pubs))
	return []*batch{
		{pubs: b.pubs[:pubs:pubs], outcomes: b.outcomes[:n-pubs], noWait: b.noWait},
		{pubs: b.pubs[pubs:], outcomes: b.outcomes[n-pubs:], noWait: b.noWait},
	}
}
