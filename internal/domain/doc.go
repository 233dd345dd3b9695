// Package domain defines Postern's core types: orgs, endpoints, events,
// deliveries and attempts, and the errors that users see. It does no I/O.
package domain
