package resource

import "github.com/postern-hooks/postern/internal/domain"

// RetryReply answers the retry call.
type RetryReply struct {
	Endpoint Endpoint `json:"endpoint"`
	Warning  string   `json:"warning,omitzero" jsonschema:"Why the deliveries still wait, if they do."`
}

// Outage says what an endpoint has not received.
type Outage struct {
	Since    Time  `json:"since" jsonschema:"When the endpoint began to fail or was disabled. If it works again, when the first event failed or was missed. Null if there is no outage."`
	Waiting  int64 `json:"waiting" jsonschema:"Pending deliveries."`
	Retrying int64 `json:"retrying" jsonschema:"Those of the waiting that have had an attempt."`
	Failed   int64 `json:"failed" jsonschema:"Events whose deliveries ended without success."`
	Missed   int64 `json:"missed" jsonschema:"Events that skipped the endpoint while it was disabled."`
	Skipped  int64 `json:"skipped" jsonschema:"Events that failed or were missed, but cannot be sent because their data is erased. The other counts leave them out."`
	Exact    bool  `json:"exact" jsonschema:"False if counting stopped at a limit, so that there may be more."`
}

// Recovery is the progress of sending what an endpoint had not received.
type Recovery struct {
	ID        string                `json:"id" jsonschema:"Also the id of the replay that queues the failed and missed events. Stopping that does not stop the deliveries that are pending."`
	Status    domain.RecoveryStatus `json:"status" jsonschema:"running, waiting, completed or stopped. waiting means that nothing can be sent now, because retries are scheduled or the endpoint is disabled or paused. The list may grow."`
	Queueing  bool                  `json:"queueing" jsonschema:"True while its replay is running."`
	Total     int64                 `json:"total" jsonschema:"Events to send."`
	Remaining int64                 `json:"remaining" jsonschema:"Those that are pending or not queued yet."`
	Skipped   int64                 `json:"skipped" jsonschema:"Events that it has passed over so far, because their data is erased. total leaves them out."`
	Exact     bool                  `json:"exact" jsonschema:"False if total and remaining may be too low."`
	Progress  float64               `json:"progress" jsonschema:"From 0 to 1."`
	CreatedAt Time                  `json:"createdAt"`
}

// OutageReply describes an endpoint's outage and its recovery.
type OutageReply struct {
	Outage   Outage    `json:"outage" jsonschema:"What a new recovery would send."`
	Recovery *Recovery `json:"recovery" jsonschema:"The last recovery, if it began in the last seven days."`
}

// RecoveryReply answers the recover call.
type RecoveryReply struct {
	Recovery Recovery `json:"recovery"`
	Outage   Outage   `json:"outage" jsonschema:"What it sends."`
	Warning  string   `json:"warning,omitzero" jsonschema:"Why the deliveries still wait, if they do."`
}

// RecoveryProgressReply wraps an endpoint's last recovery.
type RecoveryProgressReply struct {
	Recovery Recovery `json:"recovery"`
}
