package e2e

import (
	"fmt"
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// Receivers refuse a timestamp that is five minutes old.
func TestABodyThatWaitsForItsOrgsLockIsSignedWhenItIsSent(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s, rcv := h.Start(t), h.NewReceiver(t)
	org := s.Org("costly-template")
	org.AddEndpoint(rcv.URL, h.JSON{"template": `["${` + h.CostlyFilter + `}"]`})
	free := s.Occupy("costly-template")
	org.Publish("a", "1")
	h.Eventually(t, "the attempt to begin", func() bool {
		return strings.Contains(string(s.Get("/metrics").Body), "\npostern_attempts_in_flight 1\n")
	})
	s.Clock.Advance(10 * time.Minute)
	free()
	h.Equal(t, "timestamp", rcv.Next().Header.Get("webhook-timestamp"), fmt.Sprint(s.Clock.Now().Unix()))
}
