package resource

// Tally holds the counts and durations for one period of time.
type Tally struct {
	Succeeded     int64   `json:"succeeded" jsonschema:"Attempts that delivered."`
	Failed        int64   `json:"failed" jsonschema:"Attempts that did not."`
	Undelivered   int64   `json:"undelivered" jsonschema:"Deliveries that ended failed or gave_up."`
	AvgDurationMs float64 `json:"avgDurationMs"`
	MaxDurationMs float64 `json:"maxDurationMs"`
	Accepted      int64   `json:"accepted,omitzero" jsonschema:"Events published. Only for the whole server."`
	Backlog       int64   `json:"backlog,omitzero" jsonschema:"The highest number of pending deliveries that was sampled. Only for the whole server."`
}

// Bucket is one step of Stats.
type Bucket struct {
	Start Time `json:"start"`
	Tally
}

// Stats is counts and latency over time.
type Stats struct {
	Since   Time     `json:"since" jsonschema:"The start of the first bucket."`
	Step    string   `json:"step" jsonschema:"The length of each bucket, chosen to suit the range."`
	Total   Tally    `json:"total"`
	Buckets []Bucket `json:"buckets" jsonschema:"Oldest first, with none left out."`
}

// StatsQuery selects a time range that ends now.
type StatsQuery struct {
	Since Time `json:"since,omitzero" jsonschema:"24 hours ago by default."`
}

// StatsReply wraps Stats.
type StatsReply struct {
	Stats Stats `json:"stats"`
}

// FailingEndpoint is an endpoint with its failed attempts of the last day.
type FailingEndpoint struct {
	Org      string   `json:"org"`
	OrgName  string   `json:"-"`
	Failures int64    `json:"failures"`
	Endpoint Endpoint `json:"endpoint"`
}
