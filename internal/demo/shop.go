package demo

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"strings"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/server"
)

// history is how much past traffic the demo simulates at start-up.
const history = time.Hour

// portalOrg is the sample org with the most to show: a rule, and healthy, failing and disabled endpoints.
const portalOrg = "globex"

var shopTypes = []struct{ name, about string }{
	{"order.created", "A customer placed an order."},
	{"order.paid", "The payment for an order went through."},
	{"order.shipped", "An order left the warehouse."},
	{"order.refunded", "An order was refunded in full."},
}

// shopSetup lists the API calls that set up the shop: method, path and body. %s is a placeholder for the
// receivers' URL.
var shopSetup = [][3]string{
	{http.MethodPatch, "globex", `{"name":"Globex"}`},
	{http.MethodPatch, "initech", `{"name":"Initech"}`},
	{http.MethodPost, "globex/rules", `{"id":"large","name":"Large orders","events":["order.paid"],"filter":"data.total >= 400"}`},
	{http.MethodPost, "globex/rules/large/actions", `{"id":"fraud","name":"Fraud review","url":"%s/fraud"}`},
	{http.MethodPost, "globex/webhook-endpoints", `{"id":"legacy","name":"Old CRM","url":"%s/gone","events":["order.created"]}`},
	{http.MethodPost, "globex/webhook-endpoints", `{"id":"warehouse","name":"Warehouse","url":"%s/warehouse","events":["order.paid","order.refunded"]}`},
	{http.MethodPost, "globex/webhook-endpoints",
		`{"id":"loyalty","name":"Loyalty points","url":"%s/loyalty","events":["order.paid"],"ordered":true,"maxConcurrency":1,"profile":"demo-outage"}`},
	{http.MethodPost, "globex/webhook-endpoints", `{"id":"billing","name":"Billing service","url":"%s/billing","events":["order.*"]}`},
	{http.MethodPost, "initech/webhook-endpoints", `{"id":"reports","name":"Reports","url":"%s/reports","events":["*"]}`},
}

// shop is a made-up product whose customers give the dashboard something to show.
// Its events really are published and delivered.
type shop struct {
	api       *client.Client
	clock     *laggingClock
	receivers *httptest.Server
}

func (s *shop) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	behind, delay := time.Since(s.clock.Now()), rand.N(15*time.Millisecond)
	if r.URL.Path == "/loyalty" && behind < time.Second {
		delay += 50 * time.Millisecond // so that its recovery is slow enough to watch
	}
	clock.Sleep(r.Context(), delay, nil)
	outage := behind > 17*time.Minute && behind < 26*time.Minute
	switch {
	case r.URL.Path == "/gone":
		http.Error(w, "This integration was retired.", http.StatusGone)
	case r.URL.Path == "/loyalty" && behind > 2*time.Minute && behind < 40*time.Minute:
		http.Error(w, "The service is being moved.", http.StatusBadGateway)
	case r.URL.Path == "/warehouse" && (outage || rand.N(25) == 0), r.URL.Path == "/billing" && rand.N(40) == 0:
		http.Error(w, `{"error":"the database did not answer"}`, http.StatusInternalServerError)
	default:
		fmt.Fprint(w, `{"received":true}`)
	}
}

// setUp sets up the shop and simulates its past traffic. When it returns, the clock shows the real time.
func (s *shop) setUp(ctx context.Context, srv *server.Server) error {
	for _, t := range shopTypes {
		if _, err := s.api.PutEventType(ctx, client.EventType{Name: t.name, Description: t.about, Example: order(1042)}); err != nil {
			return err
		}
	}
	for _, call := range shopSetup {
		body := json.RawMessage(strings.ReplaceAll(call[2], "%s", s.receivers.URL))
		if err := s.api.Do(ctx, call[0], "/v1/orgs/"+call[1], body, nil); err != nil {
			return err
		}
	}
	for lag := history; lag > 0; {
		if err := s.publishOrders(ctx, 12+int(4*math.Sin(lag.Minutes()/6))+rand.N(4)); err != nil {
			return err
		}
		// Wait until no attempt is in flight or due. Moving the clock during an attempt would make it time out.
		for idle := false; !idle && clock.Sleep(ctx, 2*time.Millisecond, nil); {
			idle = srv.Idle()
		}
		lag -= time.Minute
		s.clock.setLag(lag)
	}
	return nil
}

// keepPublishing publishes events at about the same rate as the simulated past, until ctx ends.
func (s *shop) keepPublishing(ctx context.Context) {
	for clock.Sleep(ctx, 4*time.Second, nil) {
		_ = s.publishOrders(ctx, 1) // errors are ignored, because the user may have changed or deleted anything by now
	}
}

func (s *shop) publishOrders(ctx context.Context, n int) error {
	for org, count := range map[string]int{portalOrg: n, "initech": (n + 1) / 2} {
		events := make([]string, count)
		for i := range events {
			id := 1000 + rand.N(9000)
			events[i] = fmt.Sprintf(`{"type":%q,"subject":"order-%d","data":%s}`, shopTypes[rand.N(10)/3].name, id, order(id))
		}
		batch := json.RawMessage(`{"events":[` + strings.Join(events, ",") + `]}`)
		if err := s.api.Do(ctx, http.MethodPost, "/v1/orgs/"+org+"/events/batch", batch, nil); err != nil {
			return err
		}
	}
	return nil
}

func order(id int) json.RawMessage {
	return fmt.Appendf(nil, `{"id":%d,"total":%d.90,"currency":"EUR","lines":[{"sku":"A-%d","quantity":%d}]}`, id, 10+id%490, id%97, 1+id%3)
}
