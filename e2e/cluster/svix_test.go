//go:build slow

package cluster

import (
	"fmt"
	"net/http"
	"sync"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

// postToAll posts through every replica at once, four times each, and counts the replies by status and id.
func postToAll(t *testing.T, replicas []*h.Client, key, path, body string) map[string]int {
	replies := make([]*h.Reply, 4*len(replicas))
	var running sync.WaitGroup
	for i := range replies {
		c := replicas[i%len(replicas)].WithHeader("Idempotency-Key", key)
		running.Go(func() {
			var err error
			if replies[i], err = c.Try(http.MethodPost, path, body); err != nil {
				t.Error(err)
			}
		})
	}
	if running.Wait(); t.Failed() {
		t.FailNow()
	}
	counts := map[string]int{}
	for _, r := range replies {
		if r.Status/100 == 2 {
			counts[fmt.Sprint(r.Status, " ", string(r.Body))]++
		} else {
			counts[fmt.Sprint(r.Status)]++
		}
	}
	return counts
}

// svixAcrossReplicas shows that idempotency keys and uids hold whichever replica a call reaches.
func svixAcrossReplicas(t *testing.T) {
	c := start(t, pgtest.URL(t), 3, "--svix-api")
	var replicas []*h.Client
	for _, p := range c.all() {
		replicas = append(replicas, p.Svix())
	}
	api, rcv := replicas[0], h.NewReceiver(t)
	h.Equal(t, "the refusals of one uid", postToAll(t, replicas, "", "/app", `{"name":"n","uid":"acme"}`)["409"], 11)

	const endpoint = "/app/acme/endpoint/one"
	calls := [][2]string{
		{"/app", `{"name":"n"}`}, {"/app/acme/endpoint", `{"uid":"one","url":"` + rcv.URL + `"}`}, {"/event-type", `{"name":"a","description":""}`},
		{endpoint + "/secret/rotate", `{}`}, {"/app/acme/msg", `{"eventType":"a","eventId":"e","payload":{}}`},
		{endpoint + "/send-example", `{"eventType":"svix.ping"}`}, {"/app/acme/msg/e/endpoint/one/resend", ``},
	}
	stored := func() string {
		return fmt.Sprint(len(h.As[struct{ Entries []struct{} }](c.next().Get("/v1/audit"), 200).Entries), " ", len(api.Get("/app/acme/msg").Record(200).Data))
	}
	first := map[string]map[string]int{}
	for _, call := range calls {
		if first[call[0]] = postToAll(t, replicas, "key", call[0], call[1]); len(first[call[0]]) != 1 {
			t.Errorf("%s got different replies: %v", call[0], first[call[0]])
		}
	}
	h.Equal(t, "the audit entries and messages", stored(), "7 2")
	h.Equal(t, "the different portal tokens", len(postToAll(t, replicas, "key", "/auth/app-portal-access/acme", `{}`)), 1)

	// This is what a replica leaves behind if it is killed after a change, and before it has stored the reply.
	before := stored()
	_, err := c.connect().Exec(t.Context(), `UPDATE calls SET reply = NULL WHERE target <> ''`)
	h.Check(t, err)
	for _, call := range calls {
		h.Equal(t, call[0]+" after its reply was lost", len(postToAll(t, replicas, "key", call[0], call[1])), 1)
	}
	h.Equal(t, "the audit entries and messages then", stored(), before)
	h.Equal(t, "a rebuilt reply", postToAll(t, replicas, "key", "/app", `{}`), first["/app"])

	// Every replica has cached what the uid names.
	const message = `{"eventType":"a","payload":{}}`
	postToAll(t, replicas, "", "/app/acme/msg", message)
	api.Patch("/app/acme", `{"uid":"old"}`).Want(200)
	api.Post("/app", `{"name":"n","uid":"acme"}`).Want(201)
	postToAll(t, replicas, "", "/app/acme/msg", message)
	h.Equal(t, "the messages of the application that took the uid", len(api.Get("/app/acme/msg").Record(200).Data), 12)
}
