//go:build slow

package cluster

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"maps"
	"net/http"
	"strings"
	"sync"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// oneAPI shows that it does not matter which replica a request reaches.
func oneAPI(t *testing.T) {
	replicas := start(t, pgtest.URL(t), 3).all()
	for name, test := range map[string]func(*testing.T, []*h.Client){
		"edit and rotation": editGovernsTheNextDelivery,
		"revocation":        revocationGovernsTheNextRequest,
		"idempotency key":   oneKeyMakesOneEvent,
		"cap":               capHolds,
		"payloads":          payloadsArriveUnchanged,
	} {
		t.Run(name, func(t *testing.T) {
			test(t, []*h.Client{replicas[0].In(t), replicas[1].In(t), replicas[2].In(t)})
		})
	}
}

// The payloads are stored as they are, compressed, and too large to be read with their delivery. Each is
// published through every replica, so it reaches the lane both in memory and by a poll.
func payloadsArriveUnchanged(t *testing.T, replicas []*h.Client) {
	const record = `{"z":"<&>é\u00e9\/", "a":9007199254740993},`
	rcv := h.NewReceiver(t)
	ep := replicas[0].Org("payloads").AddEndpoint(rcv.URL, nil)
	for _, data := range []string{
		"[" + record + "0]", "[" + strings.Repeat(record, 500) + "0]", "[" + strings.Repeat(record, 500) + storetest.Incompressible(50_000) + "]",
	} {
		for _, publisher := range replicas {
			publisher.Org("payloads").Publish("a", data)
			sent := string(rcv.Next().Body)
			h.Equal(t, "the body has the published bytes", strings.Contains(sent, data), true)
			publisher.Post(ep.Path+"/deliveries/"+ep.WaitStatus("delivered").ID+"/redeliver", nil).Want(202)
			h.Equal(t, "a redelivery is the same", string(rcv.Next().Body) == sent, true)
		}
	}
}

func signature(t *testing.T, r h.Request, secret string) string {
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
	if err != nil {
		t.Fatal(err)
	}
	mac := hmac.New(sha256.New, key)
	fmt.Fprintf(mac, "%s.%s.%s", r.Header.Get("webhook-id"), r.Header.Get("webhook-timestamp"), r.Body)
	return "v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil))
}

// Every pair of editing replica and publishing replica is tried. So the lane's owner is
// sometimes the editor, sometimes the publisher, and sometimes neither.
func editGovernsTheNextDelivery(t *testing.T, replicas []*h.Client) {
	rcv := h.NewReceiver(t)
	ep := replicas[0].Org("edits").AddEndpoint(rcv.URL, nil)
	for i, editor := range replicas {
		for j, publisher := range replicas {
			name := fmt.Sprintf("round%d%d", i, j)
			ep.Via(editor).Patch(h.JSON{"url": rcv.URL + "/" + name, "events": []string{name}})
			publisher.Org("edits").Publish(name, "1")
			if got := rcv.Next().URI; got != "/"+name {
				t.Errorf("%s went to %s", name, got)
			}
			secret := editor.Post(ep.Path+"/rotate-secret", h.JSON{"overlap": "0s"}).Want(http.StatusOK).SigningSecret
			publisher.Org("edits").Publish(name, "2")
			if got := rcv.Next(); got.Header.Get("webhook-signature") != signature(t, got, secret) {
				t.Errorf("%s was not signed with the new secret alone", name)
			}
		}
	}
}

func revocationGovernsTheNextRequest(t *testing.T, replicas []*h.Client) {
	key := replicas[0].NewKey("publish", "", "")
	for _, r := range replicas {
		r.WithKey(key.Key).Org("keys").Publish("a", "1") // now it has the key in its cache
	}
	replicas[0].Delete(key.Path).Want(http.StatusNoContent)
	for _, r := range replicas {
		r.WithKey(key.Key).Post("/v1/orgs/keys/events", h.EventJSON("a", "2")).Refused(http.StatusUnauthorized)
	}
}

// race posts body twice to every replica at once, and counts the replies by status.
func race(t *testing.T, replicas []*h.Client, path string, body h.JSON) map[int]int {
	var mu sync.Mutex
	var calls sync.WaitGroup
	statuses := map[int]int{}
	for i := range 2 * len(replicas) {
		calls.Go(func() {
			r, err := replicas[i%len(replicas)].Try(http.MethodPost, path, body)
			if err != nil {
				t.Error(err)
				return
			}
			mu.Lock()
			defer mu.Unlock()
			statuses[r.Status]++
		})
	}
	calls.Wait()
	return statuses
}

// The first round also races to create the org.
func oneKeyMakesOneEvent(t *testing.T, replicas []*h.Client) {
	const rounds, path = 20, "/v1/orgs/once/events"
	for i := range rounds {
		got := race(t, replicas, path, h.JSON{"type": "a", "data": i, "idempotencyKey": fmt.Sprint(i)})
		if !maps.Equal(got, map[int]int{http.StatusAccepted: 1, http.StatusOK: 5}) {
			t.Fatalf("replies by status: %v, want one new event and five duplicates", got)
		}
	}
	if n := len(replicas[0].Get(path + "?limit=100").Want(http.StatusOK).Events); n != rounds {
		t.Errorf("%d events for %d keys", n, rounds)
	}
}

func capHolds(t *testing.T, replicas []*h.Client) {
	org := replicas[0].Org("capped")
	org.Publish("a", "1")
	for limit := 1; limit <= 5; limit++ {
		replicas[0].Patch(org.Path, h.JSON{"maxEndpoints": limit}).Want(http.StatusOK)
		got := race(t, replicas, org.Path+"/webhook-endpoints", h.JSON{"url": "http://127.0.0.1:1/unused", "events": []string{"*"}})
		if !maps.Equal(got, map[int]int{http.StatusCreated: 1, http.StatusConflict: 5}) {
			t.Fatalf("replies by status: %v, want one endpoint in the one free place", got)
		}
	}
}
