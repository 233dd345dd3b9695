package harness

import (
	"net/http"
	"time"
)

// Outage is what an endpoint has not received.
type Outage struct {
	Since                   time.Time
	Waiting, Failed, Missed int
	Exact                   bool
}

// Counts returns the numbers of waiting, failed and missed events.
func (o Outage) Counts() [3]int { return [3]int{o.Waiting, o.Failed, o.Missed} }

// Recovery is the progress of a recovery.
type Recovery struct {
	ID, Status       string
	Total, Remaining int
	Progress         float64
}

// Outage counts what the endpoint has not received.
func (e Endpoint) Outage() Outage {
	e.api.tb.Helper()
	return As[struct{ Outage Outage }](e.api.Get(e.Path+"/outage"), http.StatusOK).Outage
}

// Recover starts a recovery.
func (e Endpoint) Recover() Recovery {
	e.api.tb.Helper()
	return As[struct{ Recovery Recovery }](e.api.Post(e.Path+"/recover", nil), http.StatusAccepted).Recovery
}

// Recovery returns the last recovery.
func (e Endpoint) Recovery() Recovery {
	e.api.tb.Helper()
	return As[struct{ Recovery Recovery }](e.api.Get(e.Path+"/recovery"), http.StatusOK).Recovery
}
