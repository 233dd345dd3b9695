package store

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Weights are in rows; see Publication.weight.
const (
	// maxWeight bounds one commit, and with it how long a newcomer waits for the next.
	maxWeight = 512
	// heavyWeight is a publication that makes a long commit by itself.
	heavyWeight = 8 * maxWeight
	// maxWaiting bounds what one org may have waiting to be committed.
	maxWaiting = 200_000
)

// intake holds publications until they are committed. Orgs take turns, so
// that one that floods waits behind itself alone.
type intake struct {
	orgs       map[domain.Seq]*orgIntake
	roundRobin []*orgIntake

	count, weight int // of all that wait
}

type orgIntake struct {
	key     domain.Seq
	waiting []*Publication
	weight  int
}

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

// take fills a commit, passing over heavy publications unless it is told to allow one. It reports whether it took one.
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
