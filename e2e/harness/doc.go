// Package harness runs Postern for tests that use it from outside. It has:
//
//   - [Server], which runs in the test's process, on a clock that the test moves;
//   - [Process], which runs the built binary;
//   - [Client], which calls the API;
//   - [Receiver], which receives deliveries.
//
// All of them stop when the test ends. They fail the test instead of returning errors.
package harness
