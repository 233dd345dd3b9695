package dispatch

import "sync"

// maxIdleWorkers bounds the goroutines that wait for more work.
const maxIdleWorkers = 256

// workerPool runs work on goroutines that it keeps for reuse, since growing a new
// stack for every attempt costs more than rendering and signing it.
type workerPool struct {
	running sync.WaitGroup

	mu     sync.Mutex
	idle   []chan func() // the last to finish goes first: its stack is still in the cache
	closed bool
}

// Go never blocks.
func (c *workerPool) Go(work func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if n := len(c.idle) - 1; n >= 0 {
		c.idle[n] <- work
		c.idle = c.idle[:n]
		return
	}
	c.running.Go(func() {
		for next := make(chan func(), 1); work != nil; work = c.waitForWork(next) {
			work()
		}
	})
}

func (c *workerPool) waitForWork(next chan func()) func() {
	c.mu.Lock()
	if c.closed || len(c.idle) >= maxIdleWorkers {
		c.mu.Unlock()
		return nil
	}
	c.idle = append(c.idle, next)
	c.mu.Unlock()
	return <-next
}

// Wait returns once all work has ended, and the goroutines with it.
func (c *workerPool) Wait() {
	c.mu.Lock()
	for _, next := range c.idle {
		close(next)
	}
	c.idle, c.closed = nil, true
	c.mu.Unlock()
	c.running.Wait()
}
