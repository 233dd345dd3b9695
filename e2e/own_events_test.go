package e2e

import (
	"encoding/json"
	"net/http"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

type ownEvent struct {
	Type string
	Data h.JSON
}

// watchOwn subscribes a new receiver to Postern's own events of these types. It gets them in order.
func watchOwn(t *testing.T, org h.Org, types ...string) *h.Receiver {
	t.Helper()
	rcv := h.NewReceiver(t)
	org.AddEndpoint(rcv.URL, h.JSON{"events": types, "ordered": true, "maxConcurrency": 1})
	return rcv
}

func nextOwn(t *testing.T, rcv *h.Receiver) (e ownEvent) {
	t.Helper()
	if err := json.Unmarshal(rcv.Next().Body, &e); err != nil {
		t.Fatal(err)
	}
	return e
}

func storedTypes(s *h.Server, org h.Org) []string {
	return pluck(s.Get(org.Path+"/events").Want(http.StatusOK).Events, func(e h.Event) string { return e.Type })
}

// awaitNotices returns when the notifications for everything that happened before the call have been sent.
func awaitNotices(t *testing.T, s *h.Server) {
	t.Helper()
	org := s.Org("marker")
	rcv := watchOwn(t, org, "admin_action.recorded")
	s.Patch(org.Path, h.JSON{"name": "Marker"}).Want(http.StatusOK)
	rcv.Next()
}

func TestEndpointHealthRaisesEvents(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	watchers := []*h.Receiver{watchOwn(t, org, "postern.*"), watchOwn(t, s.Org("_operator"), "postern.*")}
	stranger := s.Org("other").AddEndpoint(h.NewReceiver(t).URL, h.JSON{"events": []string{"postern.*"}})
	rcv := h.NewReceiver(t, h.Status(400), h.Status(400), h.Status(200))
	ep := org.AddEndpoint(rcv.URL+"/private?token=1", h.JSON{"profile": "stech", "name": "Orders", "events": []string{"order.paid"}})

	var ended []h.Delivery
	for _, status := range []string{"gave_up", "gave_up", "delivered"} {
		org.Publish("order.paid", "{}")
		ended = append(ended, ep.WaitStatus(status))
	}
	want := func(eventType string, d h.Delivery) ownEvent {
		data := h.JSON{
			"orgId": "acme", "endpointId": ep.ID, "endpointName": "Orders", "origin": rcv.URL,
			"deliveryId": d.ID, "eventId": d.EventID, "eventType": "order.paid", "status": d.Status,
			"attemptCount": 1.0, "lastResponseStatus": float64(d.LastResponseStatus), "lastError": nil,
		}
		if d.LastError != "" {
			data["lastError"] = d.LastError
		}
		return ownEvent{eventType, data}
	}
	for _, w := range watchers {
		h.Equal(t, "first failure", nextOwn(t, w), want("postern.delivery.exhausted", ended[0]))
		h.Equal(t, "first failure", nextOwn(t, w), want("postern.endpoint.failing", ended[0]))
		h.Equal(t, "second failure", nextOwn(t, w), want("postern.delivery.exhausted", ended[1]))
		h.Equal(t, "success", nextOwn(t, w), want("postern.endpoint.recovered", ended[2]))
	}
	h.Equal(t, "another org's deliveries", len(stranger.Deliveries("")), 0)
}

func TestOwnDeliveriesRaiseNoEvents(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	gone := h.NewReceiver(t, h.Status(http.StatusGone))
	watcher := org.AddEndpoint(gone.URL, h.JSON{"events": []string{"postern.endpoint.disabled"}})
	operator := watchOwn(t, s.Org("_operator"), "postern.*")
	org.AddEndpoint(gone.URL, nil)
	org.Publish("order.paid", "{}")

	watcher.WaitStatus("gave_up")
	h.Equal(t, "watcher's state", watcher.Read().DisabledReason, "gone")
	awaitNotices(t, s)
	h.Equal(t, "operator's events", storedTypes(s, s.Org("_operator")),
		[]string{"postern.endpoint.disabled", "postern.endpoint.failing", "postern.delivery.exhausted"})
	operator.Next()
	operator.Next()
	h.Equal(t, "reason", nextOwn(t, operator).Data["disabledReason"], "gone")
}

func TestOwnEventsAreStoredOnlyForSubscribers(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	ep := org.AddEndpoint(nowhere, nil)
	s.Post(ep.Path+"/rotate-secret", h.JSON{}).Want(http.StatusOK)
	off := org.AddEndpoint(nowhere, h.JSON{"events": []string{"audit.flagged"}, "enabled": false})
	s.Delete(ep.Path).Want(http.StatusNoContent)

	awaitNotices(t, s)
	h.Equal(t, "stored events", storedTypes(s, org), []string{"audit.flagged"})
	h.Equal(t, "deliveries while disabled", len(off.Deliveries("")), 0)
}

func TestOwnEventsPassAnOrgWithCostlyFilters(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	costly, slow, quick := s.Org("costly-notices"), h.NewReceiver(t), h.NewReceiver(t)
	audit := []string{"admin_action.recorded"}
	costly.AddEndpoint(slow.URL, h.JSON{"events": audit, "filter": h.CostlyFilter, "ordered": true})
	org.AddEndpoint(quick.URL, h.JSON{"events": audit})
	free := s.Occupy("costly-notices")

	for _, reason := range []string{"first", "second"} {
		s.WithHeader("Postern-Reason", reason).Patch(costly.Path, h.JSON{"name": reason}).Want(http.StatusOK)
	}
	s.Patch(org.Path, h.JSON{"name": "passes"}).Want(http.StatusOK)
	quick.Next()
	h.Equal(t, "events of the costly org so far", len(slow.Requests()), 0)

	free()
	h.Contains(t, "its first event", string(slow.Next().Body), "first")
	h.Contains(t, "its second event", string(slow.Next().Body), "second")
}
