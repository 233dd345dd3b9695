// Package dispatch sends pending deliveries to their endpoints.
//
// Each endpoint that has work has a lane: a struct that enforces the endpoint's concurrency
// limit, rate limit and order, and tracks its health. The queue table in the database is the
// source of truth. A lane keeps only the first few due deliveries in memory, so it may drop
// them at any time and read them again. docs/architecture.md has a diagram of a lane's states.
//
// A lane has no goroutine of its own, because there may be 100,000 lanes. One mutex guards
// them all, and every change follows the same steps:
//
//   - Something calls Dispatcher.update, which takes the mutex. The caller is the store after
//     a commit, a timer, or a read or attempt that has just ended.
//   - The change ends with Dispatcher.schedule, which decides what the lane waits for next: a
//     slot, a timer, or nothing.
//   - Dispatcher.assignSlots gives free slots to waiting lanes. Each slot starts one
//     goroutine, which reads the queue or makes an attempt without holding the mutex.
//
// Lanes do not poll. If a change is not followed by schedule, the lane's deliveries stay
// unsent until something else touches that lane.
package dispatch
