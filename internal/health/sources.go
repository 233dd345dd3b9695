package health

// The kinds of problem with a source of events.
var (
	Outbox = kind(Kind{Name: "outbox", Started: "cannot read the outbox", Ended: "the outbox can be read again"})
	NATS   = kind(Kind{Name: "nats", Started: "cannot read from NATS", Ended: "NATS can be read again"})
)
