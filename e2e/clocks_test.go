package e2e

import (
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestSearchAndReplayAfterTheClockWasAhead(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t)
	ep := org.AddEndpoint(rcv.URL, h.JSON{"events": []string{"a"}, "enabled": false})
	s.Clock.Advance(time.Hour)
	org.Publish("a", `"early"`)
	s.Clock.Advance(-time.Hour)
	s.Restart()
	org.PublishMany("a", 20)

	since, until := s.Clock.Now().Add(-time.Minute).Format(time.RFC3339), s.Clock.Now().Add(time.Minute).Format(time.RFC3339)
	var found struct{ Events []struct{ ID string } }
	s.Get(org.Path + "/events?type=a&since=" + since + "&until=" + until).Decode(&found)
	h.Equal(t, "events found", len(found.Events), 20)

	ep.Patch(h.JSON{"enabled": true})
	h.Equal(t, "undelivered: queued", replayed(t, s.Client, ep, h.JSON{"since": since})[1], 20)
	h.Equal(t, "all: queued", replayed(t, s.Client, ep, h.JSON{"since": since, "only": "all"})[1], 20)
	h.Equal(t, "requests", len(rcv.Requests()), 40)
}
