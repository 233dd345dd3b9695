package health

import "time"

// The kinds of problem with a source of events. docs/sources.md explains each one.
var (
	Outbox = kind(Kind{Name: "outbox", Started: "cannot read the outbox", Ended: "the outbox can be read again"})
	// OutboxRows has a grace period, because a product's transaction may lock a row for a moment.
	OutboxRows = kind(Kind{
		Name: "outbox_rows", Grace: 5 * time.Second,
		Started: "some orgs' rows are stuck in the outbox", Ended: "no rows are stuck in the outbox any more",
	})
	OutboxAccess = kind(Kind{
		Name: "outbox_access", Warning: true,
		Started: "Postern may not have full access to the outbox", Ended: "Postern has full access to the outbox again",
	})
	OutboxStore = kind(Kind{
		Name:    "outbox_store",
		Started: "events cannot be stored for now; they stay in the outbox and are tried again", Ended: "events from the outbox are stored again",
	})
	NATS      = kind(Kind{Name: "nats", Started: "cannot read from NATS", Ended: "NATS can be read again"})
	NATSStore = kind(Kind{
		Name:    "nats_store",
		Started: "events cannot be stored for now; they stay in NATS and are tried again", Ended: "events from NATS are stored again",
	})
	DeadLetters = kind(Kind{
		Name:    "nats_dead_letters",
		Started: "bad messages cannot be set aside", Ended: "bad messages are set aside again",
	})
)
