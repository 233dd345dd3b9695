package dispatch

import "sync"

// maxIdleWorkers limits how many goroutines are kept waiting for more work.
const maxIdleWorkers = 256

// workerPool runs work on goroutines that it reuses. A new goroutine starts with a small
// stack, and an attempt makes it grow several times. With a new goroutine for each attempt,
// that copying takes about 6% of the CPU in the fanout benchmark on PostgreSQL.
type workerPool struct {
	running sync.WaitGroup

	mu sync.Mutex
	// idle has a channel for each waiting worker. The last one to finish is used first,
	// because its stack is the most likely to be in the CPU's cache.
	idle   []chan func()
	closed bool
}

// Go runs work on an idle worker, or on a new one. It never blocks, so it is safe to call
// under the dispatcher's mutex. The slot pools limit how much work runs at once.
func (p *workerPool) Go(work func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if n := len(p.idle) - 1; n >= 0 {
		p.idle[n] <- work
		p.idle = p.idle[:n]
		return
	}
	p.running.Go(func() {
		for next := make(chan func(), 1); work != nil; work = p.waitForWork(next) {
			work()
		}
	})
}

// waitForWork returns the worker's next work, or nil if the worker should end.
func (p *workerPool) waitForWork(next chan func()) func() {
	p.mu.Lock()
	if p.closed || len(p.idle) >= maxIdleWorkers {
		p.mu.Unlock()
		return nil
	}
	p.idle = append(p.idle, next)
	p.mu.Unlock()
	return <-next
}

// Wait returns once all work has finished and all workers have ended.
func (p *workerPool) Wait() {
	p.mu.Lock()
	for _, next := range p.idle {
		close(next)
	}
	p.idle, p.closed = nil, true
	p.mu.Unlock()
	p.running.Wait()
}
