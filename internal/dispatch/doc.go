// Package dispatch sends pending deliveries to their endpoints.
//
// Each endpoint that has work has a lane: a struct that enforces the endpoint's concurrency
// limit, rate limit and order, and tracks its health. The queue table in the database is the
// source of truth. A lane keeps only the first few due deliveries in memory, so it may drop
// them at any time and read them again. docs/architecture.md has a diagram of a lane's states.
//
// Inside a lane, a delivery is first "ready" (in memory, waiting to be sent), then "in flight" (its
// request is being made), and then "unsaved" (the attempt has ended, and the store has not yet
// committed its outcome). A "slot" is a unit of capacity that all lanes share. A lane must hold at
// least one to make a request or to read the queue, which limits the connections and memory of the
// whole process (pools.go).
//
// A lane has no goroutine of its own, because there may be 100,000 lanes. One mutex guards them
// all, and every change follows the same steps:
//
//   - Something calls Dispatcher.update, which takes the mutex. The caller is the store after
//     a commit, a timer, or a read or attempt that has just ended.
//   - The change ends with Dispatcher.schedule, which decides what the lane waits for next: a
//     slot, a timer, or nothing.
//   - Dispatcher.assignSlots gives free slots to waiting lanes. Each lane that gets slots
//     starts a goroutine, which reads the queue or makes an attempt without the mutex.
//
// Lanes do not poll. If a change is not followed by schedule, the lane's deliveries stay
// unsent until something else touches that lane. A periodic check finds the deliveries that no
// lane was told about (check.go).
package dispatch
