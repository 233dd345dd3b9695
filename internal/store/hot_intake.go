package store

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// A publication's weight estimates the work of storing it, in rows. Store.Publish computes it.
const (
	// maxWeight is the weight at which a commit is full. It keeps commits short, and so limits how
	// long a new publication waits for the running commit to end. A publication is never split, so
	// the last one may take a commit over this weight.
	maxWeight = 512
	// heavyWeight is the weight from which a publication is called heavy: it makes a commit slow
	// all by itself. committer.run limits how often those are taken.
	heavyWeight = 8 * maxWeight
	// maxWaiting is the most weight that one org may have in the intake. Without it, an org that
	// publishes faster than the database can write would use up the server's memory.
	maxWaiting = 200_000
)

// intake holds the publications that are waiting for a commit. Each org has its own first-in,
// first-out queue, and commits are filled round-robin from those queues. With one shared queue, an
// org that sends a flood of events would delay every other org. This way it delays only itself.
//
// It is not safe for concurrent use. The committer's mutex guards it.
type intake struct {
	orgs       map[domain.Seq]*orgIntake // only the orgs that have something waiting
	roundRobin []*orgIntake              // the same orgs; the first is served next

	count, weight int // totals of all waiting publications
}

// orgIntake is one org's queue, oldest first.
type orgIntake struct {
	key     domain.Seq
	waiting []*Publication
	weight  int
}

// add queues p, or refuses it if its org already has too much waiting. If the org has nothing
// waiting, p is accepted at any weight. Otherwise a very large publication could never be stored.
func (in *intake) add(p *Publication) error {
	org := in.orgs[p.Org]
	switch {
	case org == nil:
		if in.orgs == nil {
			in.orgs = map[domain.Seq]*orgIntake{}
		}
		org = &orgIntake{key: p.Org}
		in.orgs[p.Org] = org
		in.roundRobin = append(in.roundRobin, org)
	case org.weight+p.weight > maxWaiting:
		return &domain.Error{
			Kind: domain.KindBusy, RetryAfter: time.Second,
			Message: "events for this org arrive faster than they can be stored; send fewer at once and try again",
		}
	}
	org.waiting = append(org.waiting, p)
	org.weight += p.weight
	in.count, in.weight = in.count+1, in.weight+p.weight
	return nil
}

// take removes the publications for one commit. It takes one from each org, round-robin, until the
// commit is full or nothing is left. It also reports whether it took a heavy one.
//
// If allowHeavy is false, it skips every org whose oldest publication is heavy. The org's later
// publications must wait too, or its events would be stored out of order. Skipped orgs go to the
// front of the round-robin, so that a steady flow of small publications cannot delay them for ever.
func (in *intake) take(allowHeavy bool) (pubs []*Publication, heavy bool) {
	var skipped []*orgIntake
	for total := 0; total < maxWeight && len(in.roundRobin) > 0; {
		org := in.roundRobin[0]
		in.roundRobin = in.roundRobin[1:]
		next := org.waiting[0]
		if next.weight >= heavyWeight && !allowHeavy {
			skipped = append(skipped, org)
			continue
		}
		org.waiting[0], org.waiting = nil, org.waiting[1:]
		org.weight -= next.weight
		in.count, in.weight = in.count-1, in.weight-next.weight
		total += next.weight
		pubs, heavy = append(pubs, next), heavy || next.weight >= heavyWeight
		if len(org.waiting) > 0 {
			in.roundRobin = append(in.roundRobin, org)
		} else {
			delete(in.orgs, org.key)
		}
	}
	if len(skipped) > 0 {
		in.roundRobin = append(skipped, in.roundRobin...)
	}
	return pubs, heavy
}
