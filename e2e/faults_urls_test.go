package e2e

import (
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/server"
)

func trusting(ca *egresstest.CA) h.Option {
	return func(cfg *server.Config) { cfg.CAFile = ca.File }
}

func TestURLPasswordIsSentAndNeverShown(t *testing.T) {
	s := startOnce(t)
	echo := func(w http.ResponseWriter, r *http.Request) {
		user, password, _ := r.BasicAuth()
		w.WriteHeader(http.StatusUnauthorized)
		fmt.Fprint(w, user, ":", password, " in ", r.Header.Get("Authorization"))
	}
	rcv, org := h.NewReceiver(t, echo), s.Org("acme")
	reached := org.AddEndpoint(withHost(rcv.URL, "u:p%40ss@127.0.0.1"), nil)
	unknown := org.AddEndpoint("https://u:p%40ss@unknown.test/", nil)
	org.Publish("a", "1")
	h.Equal(t, "Authorization", rcv.Next().Header["Authorization"], []string{"Basic dTpwQHNz"})
	h.Equal(t, "the URL as read", unknown.Read().URL, "https://u:xxxxx@unknown.test/")

	shown := map[string]string{}
	for _, ep := range []h.Endpoint{reached, unknown} {
		for _, path := range []string{ep.Path + "/deliveries/" + ep.WaitAttempts(1).ID, ep.Path, org.Path + "/webhook-endpoints", org.Path + "/audit"} {
			r := s.Get(path)
			r.Want(200)
			shown[path] = string(r.Body)
		}
	}
	h.Equal(t, "the stored reply", reached.WaitAttempts(1).Attempts[0].ResponseBody, "u:[masked] in Basic [masked]")
	for _, url := range []string{"https://u:p%40ss@10.0.0.1/", "https://u:p%40ss@a..b/", "u:p%40ss@host"} {
		r := s.Patch(unknown.Path, h.JSON{"url": url})
		r.Refused(422, "body.url")
		shown["the refusal of "+url] = string(r.Body)
	}
	s.Stop()
	shown["the server's log"] = s.Logs.String()
	h.Contains(t, "the server's log", s.Logs.String(), "unknown.test")
	for what, text := range shown {
		for _, spelling := range []string{"p%40ss", "p@ss", "dTpwQHNz"} {
			h.Lacks(t, what, text, spelling)
		}
	}
}

func TestIPv6LiteralIsNeverLookedUp(t *testing.T) {
	s := startOnce(t)
	l, err := net.Listen("tcp", "[::1]:0")
	if err != nil {
		t.Skipf("no IPv6 loopback: %v", err)
	}
	rcv := &httptest.Server{Listener: l, Config: &http.Server{Handler: h.Status(200)}}
	rcv.Start()
	t.Cleanup(rcv.Close)
	wantDelivered(t, "with --dev", firstAttempt(s, "acme", rcv.URL))

	s.Restart(func(cfg *server.Config) { cfg.Dev, cfg.AllowHTTP = false, true })
	s.Post("/v1/orgs/acme/webhook-endpoints", h.JSON{"url": rcv.URL, "events": []string{"*"}}).Refused(422, "loopback")
	s.Org("acme").Publish("a", "2")
	h.Eventually(t, "the guard's error", func() bool {
		return s.Get("/v1/orgs/acme/deliveries").Want(200).Deliveries[0].LastError == "ssrf_blocked"
	})
	h.Equal(t, "names looked up", len(s.DNS.Asked()), 0)
}

func TestTrailingDotAndInternationalNamesOverTLS(t *testing.T) {
	ca := egresstest.NewCA(t)
	s := startOnce(t, trusting(ca))
	wire := []string{"hook.test", "xn--bcher-kva.test"}
	for i, given := range []string{"hook.test.", "bücher.test"} {
		s.DNS.Set(wire[i], "127.0.0.1")
		rcv := h.NewTLSReceiver(t, ca.Issue(t, wire[i]), func(w http.ResponseWriter, r *http.Request) {
			host, _, _ := net.SplitHostPort(r.Host)
			fmt.Fprint(w, r.TLS.ServerName, " ", host)
		})
		d := firstAttempt(s, orgName(i), withHost(rcv.URL, given))
		wantDelivered(t, given, d)
		h.Equal(t, "SNI and Host", d.Attempts[0].ResponseBody, wire[i]+" "+wire[i])
	}
	h.Equal(t, "names looked up", slices.Compact(s.DNS.Asked()), wire)
}

func TestPastedURLs(t *testing.T) {
	s := startOnce(t)
	rcv := h.NewReceiver(t)
	for i, c := range []struct{ pasted, uri string }{
		{" " + rcv.URL + "/a\r\n", "/a"},
		{"\u202a" + rcv.URL + "/a\u202c\u200b", "/a"},
		{strings.ToUpper(rcv.URL) + "/Path", "/Path"},
		{rcv.URL + "?token=a+b%3D", "/?token=a+b%3D"},
		{rcv.URL + "/a%2Fb/../{id}//é", "/a%2Fb/../{id}//%C3%A9"},
	} {
		wantDelivered(t, c.pasted, firstAttempt(s, orgName(i), c.pasted))
		h.Equal(t, "the request for "+c.pasted, rcv.Next().URI, c.uri)
	}
	for pasted, hint := range map[string]string{
		"hook.test/in": "https://", "https://https://hook.test": "twice", "https://hook.test/a b": "%20",
		`"https://hook.test"`: "quotation", "<https://hook.test>": "brackets", "https://hook.test/in>": "closing >",
		"https://hook.test/a\u200db": "invisible", "https://hook.test/#top": "fragment", "https://{host}/in": "host name",
	} {
		s.Post("/v1/orgs/acme/webhook-endpoints", h.JSON{"url": pasted, "events": []string{"*"}}).Refused(422, "body.url", hint)
	}
}
