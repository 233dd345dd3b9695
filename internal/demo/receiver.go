package demo

import (
	"bytes"
	"crypto/rand"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/webhook"
)

// receiver acts as a customer's Standard Webhooks endpoint. If an event's data has "failOnce": true, it fails the
// first attempt.
type receiver struct {
	url      string
	secret   string
	verifier *webhook.Verifier
	accepted clock.Signal

	mu     sync.Mutex
	out    io.Writer
	failed map[string]bool // the ids of events that failed once and have not been retried yet
}

func newReceiver(out io.Writer) (r *receiver, err error) {
	var key [32]byte
	rand.Read(key[:])
	r = &receiver{
		secret:   "whsec_" + base64.StdEncoding.EncodeToString(key[:]),
		accepted: clock.NewSignal(),
		out:      out,
		failed:   map[string]bool{},
	}
	r.verifier, err = webhook.New("standard", r.secret)
	return r, err
}

// print writes text under the lock, so that it does not mix with the lines about received requests.
func (r *receiver) print(text string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	fmt.Fprint(r.out, text)
}

func (r *receiver) ServeHTTP(w http.ResponseWriter, req *http.Request) {
	arrived := time.Now().Format(time.TimeOnly)
	body, err := r.verifier.VerifyRequest(req)
	if err != nil {
		r.print(fmt.Sprintf("  %s  bad signature, answered 401\n", arrived))
		w.WriteHeader(http.StatusUnauthorized)
		return
	}
	var event struct {
		Type string
		Data json.RawMessage
	}
	var options struct{ FailOnce bool }
	var data bytes.Buffer
	// Errors are ignored: a correctly signed body of another shape is accepted too, and the fields that parse are
	// shown.
	_ = json.Unmarshal(body, &event)
	_ = json.Unmarshal(event.Data, &options)
	_ = json.Compact(&data, event.Data)

	status, note := r.decide(req.Header.Get("Webhook-Id"), options.FailOnce)
	r.print(fmt.Sprintf("  %s  %-16s  %-25.80s  signature ok, answered %d%s\n", arrived, event.Type, data.String(), status, note))
	w.WriteHeader(status)
	if status == http.StatusOK {
		r.accepted.Raise()
	}
}

func (r *receiver) decide(eventID string, failOnce bool) (status int, note string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch {
	case r.failed[eventID]:
		delete(r.failed, eventID)
		return http.StatusOK, " to the retry"
	case failOnce:
		r.failed[eventID] = true
		return http.StatusInternalServerError, " on purpose"
	default:
		return http.StatusOK, ""
	}
}
