package health

import "time"

// Kind is a kind of problem.
type Kind struct {
	// Name is the label of the kind's metric. It must not change once it is released.
	Name string
	// Started and Ended are logged when the problem starts and ends. The manual quotes Started.
	Started, Ended string
	// Grace is how long the failure must last before it counts as a problem.
	Grace time.Duration
	// Unready means that the server cannot accept events while it has this problem.
	Unready bool
	// Warning means that nothing has stopped yet.
	Warning bool
}

var kinds []*Kind

func kind(k Kind) *Kind {
	kinds = append(kinds, &k)
	return &k
}

// Kinds lists every kind of problem.
func Kinds() []*Kind { return kinds }

// The kinds of problem. docs/monitoring.md explains each one.
var (
	Writes = kind(Kind{
		Name: "database_writes", Unready: true,
		Started: "the database takes no writes; refusing events until it does", Ended: "the database takes writes again",
	})
	Reads = kind(Kind{
		Name: "database_reads", Unready: true, Grace: time.Second,
		Started: "cannot read from the database", Ended: "the database can be read again",
	})
	TableLocked = kind(Kind{
		Name: "table_locked", Unready: true, Grace: 3 * time.Second,
		Started: "another transaction has locked one of Postern's tables; end that transaction", Ended: "the table is no longer locked",
	})
	Lease = kind(Kind{
		Name: "lease", Unready: true, Grace: time.Second,
		Started: "cannot renew this replica's lease; it will stop delivering if this continues", Ended: "this replica's lease is renewed",
	})
	Outdated = kind(Kind{
		Name: "outdated", Unready: true,
		Started: "this replica can no longer write or deliver", Ended: "this replica can write and deliver again",
	})
	DiskFull = kind(Kind{
		Name: "disk_full", Unready: true,
		Started: "the disk is almost full; refusing events until there is more space", Ended: "the disk has enough space again",
	})
	AttemptLog = kind(Kind{
		Name:    "attempt_log",
		Started: "the disk is too full to log attempts; outcomes are saved without them", Ended: "attempts are logged again",
	})
	RowLocked = kind(Kind{
		Name: "row_locked", Grace: 5 * time.Second,
		Started: "another transaction has locked rows that one org needs; end that transaction", Ended: "the rows are no longer locked",
	})
	Delivery = kind(Kind{
		Name:    "delivery",
		Started: "cannot send to an endpoint because of an error inside Postern", Ended: "sending works again",
	})
	QueueCheck = kind(Kind{
		Name: "queue_check", Warning: true, Grace: 10 * time.Second,
		Started: "cannot check the queue for missed deliveries", Ended: "the queue can be checked again",
	})
	Partitions = kind(Kind{
		Name: "partitions", Grace: 10 * time.Second,
		Started: "some endpoints have no replica that sends to them", Ended: "every endpoint has a replica again",
	})
	Polling = kind(Kind{
		Name: "polling", Grace: time.Second,
		Started: "cannot poll for the other replicas' writes", Ended: "polling works again",
	})
	Abandoned = kind(Kind{
		Name: "abandoned_transactions", Warning: true, Grace: 5 * time.Second,
		Started: "cannot end abandoned transactions, so they may keep their locks", Ended: "abandoned transactions can be ended again",
	})
	Clock = kind(Kind{
		Name: "clock", Warning: true,
		Started: "this replica's clock differs from the database's; synchronise the clocks", Ended: "the clocks agree again",
	})
	WAL = kind(Kind{
		Name: "wal", Warning: true,
		Started: "the write-ahead log keeps growing, because another process is reading the database", Ended: "the write-ahead log has its normal size again",
	})
	Retention = kind(Kind{
		Name:    "retention",
		Started: "cannot delete old history; trying again soon", Ended: "deleting old history works again",
	})
	Bulk = kind(Kind{
		Name: "bulk_change", Grace: 5 * time.Second,
		Started: "cannot finish a large change; trying again soon", Ended: "large changes work again",
	})
	Replays = kind(Kind{
		Name:    "replays",
		Started: "cannot continue a replay; trying again soon", Ended: "replays work again",
	})
	MailQueue = kind(Kind{
		Name:    "mail_queue",
		Started: "cannot use the mail queue; trying again soon", Ended: "the mail queue works again",
	})
	OwnEvents = kind(Kind{
		Name:    "own_events",
		Started: "cannot publish Postern's own events; trying again soon", Ended: "Postern's own events are published again",
	})
	Tracing = kind(Kind{
		Name: "tracing", Warning: true,
		Started: "spans cannot be exported; events and deliveries are not affected", Ended: "spans are exported again",
	})
)
