package store

import "time"

// Most of a commit's cost is the pages that it touches, which are about the
// same for ten rows as for fifty. So under load, and only then, commits are
// made fewer and fuller. A quiet server waits for nothing.
const (
	// minConcurrentPublishers is how many publishers at once count as load.
	minConcurrentPublishers = 8
	maxBatchWait            = 8 * time.Millisecond
	// Results give way to publications until there are this many, or they have waited this long.
	maxOutcomeDelay = 100 * time.Millisecond
)

// waitForBatch waits until half of a crowd of publishers is in, for no longer than the last commit took.
func (c *committer) waitForBatch(answered int, took time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	publishers := answered + c.intake.count
	if publishers < minConcurrentPublishers {
		return
	}
	timer := time.NewTimer(min(took, maxBatchWait))
	defer timer.Stop()
	for c.batchTarget = publishers / 2; !c.batchReady(); {
		c.mu.Unlock()
		select {
		case <-c.wake:
			c.mu.Lock()
		case <-timer.C:
			c.mu.Lock()
			c.batchTarget = 0
		}
	}
	c.batchTarget = 0
}

// batchReady reports whether a commit should begin. It must be called under mu.
func (c *committer) batchReady() bool {
	return c.intake.count >= c.batchTarget || c.intake.weight >= maxWeight || len(c.outcomes) >= maxOutcomes || c.closed
}

// outcomesCanWait must be called under mu. The commit that follows comes straight back for them.
func (c *committer) outcomesCanWait(pubs int) bool {
	return pubs > 1 && !c.urgent && !c.closed && len(c.outcomes) < maxOutcomes && time.Since(c.outcomesTakenAt) < maxOutcomeDelay
}
