package store

import "time"

// Most of the cost of a commit comes from the database pages that it writes, and fifty rows touch
// about as many pages as ten. So under load the committer makes fewer and larger commits, in two
// ways: it waits briefly for more publications (waitForBatch), and it delays outcomes until a later
// commit (outcomesCanWait, gatherOutcomes). When there is little traffic a publication never waits, since
// that would only add latency.
const (
	// minConcurrentPublishers is the lowest number of publishers for which waitForBatch waits.
	minConcurrentPublishers = 8
	// maxBatchWait is the longest that waitForBatch waits.
	maxBatchWait = 8 * time.Millisecond
	// maxOutcomeDelay is how long outcomes may be left out of commits in favour of publications.
	maxOutcomeDelay = 100 * time.Millisecond
	// gatherFactor limits the commits that hold only outcomes to about a tenth of the time.
	gatherFactor = 9
)

// waitForBatch runs after a commit, and waits until enough publications have arrived to make the
// next commit worthwhile. answered is the number of publications in the commit that just ended, and
// took is its duration.
//
// A busy publisher sends its next event as soon as it gets an answer. So the publications that were
// just answered, plus those that are waiting, estimate how many publishers are active. Without a
// wait, the fastest few would start a commit almost alone, and all the others would have to wait
// for it to end.
//
// It never waits longer than the last commit took, because by then one more commit would have been
// cheaper than the wait. So a publisher that is slow, or has stopped, costs little.
func (c *committer) waitForBatch(answered int, took time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	publishers := answered + c.intake.count
	if publishers < minConcurrentPublishers {
		return
	}
	c.batchTarget = publishers
	c.waitUntilReady(min(took, maxBatchWait))
}

// gatherOutcomes runs after a commit that had only outcomes and lasted for took. It waits for more of them,
// unless somebody is waiting for the next commit. Otherwise a busy server would commit them two or three at a time.
func (c *committer) gatherOutcomes(took time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.batchTarget, c.gathering = 1, true
	c.waitUntilReady(min(gatherFactor*took, maxOutcomeDelay))
}

// waitUntilReady waits until batchReady is true, for at most limit. The caller must hold mu.
func (c *committer) waitUntilReady(limit time.Duration) {
	timer := time.NewTimer(limit)
	defer timer.Stop()
	for !c.batchReady() {
		c.mu.Unlock()
		select {
		case <-c.wake:
			c.mu.Lock()
		case <-timer.C:
			c.mu.Lock()
			c.batchTarget = 0
		}
	}
	c.batchTarget, c.gathering = 0, false
}

// batchReady reports whether the next commit should start: enough publications have arrived, a
// commit is already full, or the store is closing. Outside waitUntilReady the target is 0, so it is
// always true. The caller must hold mu.
func (c *committer) batchReady() bool {
	return c.intake.count >= c.batchTarget || c.intake.weight >= maxWeight || len(c.outcomes) >= maxOutcomes ||
		c.gathering && c.urgent || c.closed
}

// outcomesCanWait reports whether a commit with this many publications may leave the waiting
// outcomes out. Publishers are blocked until their commit ends and lanes usually are not, so it is
// better to write many outcomes together later than to slow down every commit with a few.
//
// Outcomes are left out only of a commit that has publications, and the committer's loop calls this
// again after every commit. The caller must hold mu.
func (c *committer) outcomesCanWait(pubs int) bool {
	return pubs > 1 && !c.urgent && !c.closed && len(c.outcomes) < maxOutcomes && time.Since(c.outcomesTakenAt) < maxOutcomeDelay
}
