//go:build slow

package e2e

import (
	"fmt"
	"testing"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestClientPagesThroughLongLists(t *testing.T) {
	h.Once(t)
	t.Parallel()
	c, ctx := newGoClient(t, h.Start(t)), t.Context()
	events := make([]client.NewEvent, 401)
	for i := range events {
		events[i] = client.NewEvent{Type: "tick", Data: i}
	}
	receipts := must(c.PublishBatch(ctx, "acme", events))(t)
	list := c.Events(ctx, "acme", client.EventFilter{})
	for _, err := range list {
		h.Check(t, err)
		break // the next loop starts from the beginning again
	}
	listed := collect(t, list)
	h.Equal(t, "events", len(listed), len(events))
	for i, event := range listed {
		h.Equal(t, "newest first", event.ID, receipts[len(receipts)-1-i].Event.ID)
	}

	// A name works as a paging cursor only while its record exists.
	for i := range 201 {
		must(c.PutEventType(ctx, client.EventType{Name: fmt.Sprint("type.", i)}))(t)
	}
	for entry, err := range c.EventTypes(ctx) {
		h.Check(t, err)
		h.Check(t, c.DeleteEventType(ctx, entry.Name))
	}
	h.Equal(t, "types left", len(collect(t, c.EventTypes(ctx))), 0)

	var last error
	for _, last = range c.Deliveries(ctx, "acme", client.DeliveryFilter{Status: "lost"}) {
	}
	_ = wantClientError(t, 422, last)
}
