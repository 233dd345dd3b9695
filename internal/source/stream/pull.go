package stream

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

const (
	// heartbeat is how often NATS confirms a long request. A consumer that moves to another server may forget its requests.
	heartbeat = 5 * time.Second
	// expiryGrace is how long after a request's expiry its last messages may still arrive.
	expiryGrace = time.Second
	// maxNotices is more than the heartbeats and the final status of one request.
	maxNotices = int(idleWait/heartbeat) + 2
)

// pullRequest is JetStream's request for a consumer's next messages.
type pullRequest struct {
	Batch     int           `json:"batch"`
	MaxBytes  int           `json:"max_bytes,omitempty"`
	Expires   time.Duration `json:"expires"`
	Heartbeat time.Duration `json:"idle_heartbeat,omitempty"`
}

// pull makes one request, and returns its messages. It may return both messages and an error.
//
// It replaces the client's Fetch, which takes any empty message with a Status header for a notice from NATS. A
// publisher's message of that kind could never be answered, so it would come back for ever and block the consumer.
func (s *session) pull(ctx context.Context, req pullRequest) (batch []*nats.Msg, err error) {
	patience, silence := req.Expires+expiryGrace, error(nil)
	if req.Expires >= 2*heartbeat {
		req.Heartbeat, patience, silence = heartbeat, 2*heartbeat, jetstream.ErrNoHeartbeat
	}
	body, err := json.Marshal(req)
	if err != nil {
		return nil, err
	}
	conn, replies := s.js.Conn(), make(chan *nats.Msg, req.Batch+maxNotices)
	inbox, err := conn.ChanSubscribe(conn.NewInbox(), replies)
	if err != nil {
		return nil, err
	}
	defer func() { _ = inbox.Unsubscribe() }() // this fails only once the connection is closed
	subject := jetstream.DefaultAPIPrefix + "CONSUMER.MSG.NEXT." + s.cfg.Stream + "." + s.cfg.Consumer
	if err := conn.PublishRequest(subject, inbox.Subject, body); err != nil {
		return nil, err
	}
	timer := time.NewTimer(patience)
	defer timer.Stop()
	for size := 0; len(batch) < req.Batch && (req.MaxBytes == 0 || size < req.MaxBytes); timer.Reset(patience) {
		select {
		case <-ctx.Done():
			return batch, ctx.Err()
		case <-timer.C:
			return batch, silence
		case msg := <-replies:
			if msg.Reply != "" { // the address for its acknowledgement, which a notice lacks
				batch, size = append(batch, msg), size+msg.Size()
			} else if ended, err := readNotice(msg.Header); ended {
				return batch, err
			}
		}
	}
	return batch, nil
}

// readNotice reports whether a notice from NATS ends the request, and returns an error unless that is a normal end.
func readNotice(notice nats.Header) (ended bool, err error) {
	status, description := notice.Get("Status"), strings.ToLower(notice.Get("Description"))
	switch {
	case status == "100": // a heartbeat
		return false, nil
	case status == "404", status == "408": // there are no more messages, or the request has expired
		return true, nil
	case status == "409" && (strings.Contains(description, "batch completed") || strings.Contains(description, "exceeds maxbytes")):
		return true, nil
	case status == "503":
		return true, nats.ErrNoResponders
	}
	return true, fmt.Errorf("nats: %s (status %s)", description, status)
}
