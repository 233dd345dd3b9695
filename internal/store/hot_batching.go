package store

import "time"

// Most of a commit's cost is the pages that it touches, which are about the
// same for ten rows as for fifty. So under load, and only then, commits are
// made fewer and fuller. A quiet server waits for nothing.
const (
	// minCrowd is how many publishers at once count as load.
	minCrowd  = 8
	maxGather = 8 * time.Millisecond
	// Results give way to publications until there are this many, or they have waited this long.
	resultsWait = 100 * time.Millisecond
)

// gather waits until half of a crowd of publishers is in, for no longer than the last commit took.
func (c *committer) gather(answered int, took time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	crowd := answered + c.intake.count
	if crowd < minCrowd {
		return
	}
	limit := time.NewTimer(min(took, maxGather))
	defer limit.Stop()
	for c.quorum = crowd / 2; !c.gathered(); {
		c.mu.Unlock()
		select {
		case <-c.wake:
			c.mu.Lock()
		case <-limit.C:
			c.mu.Lock()
			c.quorum = 0
		}
	}
	c.quorum = 0
}

// gathered reports whether a commit should begin. It must be called under mu.
func (c *committer) gathered() bool {
	return c.intake.count >= c.quorum || c.intake.weight >= maxWeight || len(c.results) >= maxResults || c.closed
}

// resultsCanWait must be called under mu. The commit that follows comes straight back for them.
func (c *committer) resultsCanWait(pubs int) bool {
	return pubs > 1 && !c.urgent && !c.closed && len(c.results) < maxResults && time.Since(c.settledAt) < resultsWait
}
