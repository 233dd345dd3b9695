package e2e

import (
	"bufio"
	"fmt"
	"net"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

func TestAMalformedURLStopsTheStartAndIsNotQuoted(t *testing.T) {
	h.Once(t)
	t.Parallel()
	for _, c := range []struct{ flag, url, hint string }{
		{"--outbox-url", "mysql://app:hunter2@127.0.0.1/app", "postgres://user:password@host"},
		{"--outbox-url", "postgres://127.0.0.1:1/hunter2@127.0.0.1/app", "percent-encode"},
		{"--nats-url", "http://app:hunter2@127.0.0.1", "nats://user:password@host"},
		{"--nats-url", "nats://127.0.0.1:1/hunter2@127.0.0.1", "percent-encode"},
		{"--nats-url", "nats://app:hunter2%@127.0.0.1", "percent-encode"},
	} {
		p := h.Run(t, nil, "serve", "--listen", "127.0.0.1:0", c.flag, c.url)
		h.Equal(t, "status", p.Wait(), 1)
		h.Contains(t, "the text", p.Stderr.String(), c.flag)
		h.Contains(t, "the text", p.Stderr.String(), c.hint)
		h.Equal(t, "passwords shown", strings.Count(p.Stderr.String(), "hunter2"), 0)
	}
}

// The tests below need no real NATS or PostgreSQL, so they are part of the quick
// run. Those with the real servers are in e2e/interop.

func TestTheServerWorksWhileItsSourcesAreDown(t *testing.T) {
	hangsUp := listenTCP(t, func(net.Conn) {})
	s := startOnce(t, func(cfg *server.Config) {
		cfg.OutboxURL, cfg.NATS.URL = "postgres://app:hunter2@"+hangsUp+"/app", "nats://app:hunter2@"+hangsUp
	})
	for _, hint := range []string{"check --outbox-url", "check --nats-url"} {
		h.Eventually(t, "the log to say "+hint, func() bool { return strings.Contains(s.Logs.String(), hint) })
	}
	wantDelivered(t, "an event from the API", firstAttempt(s, "acme", h.NewReceiver(t).URL))
	h.Lacks(t, "the log", s.Logs.String(), "hunter2")
}

// scriptedNATS speaks just enough of the NATS protocol for one consumer. Each
// pull request gets the next of messages, always as number 1 of the stream, so
// every message after the first is a redelivery.
func scriptedNATS(conn net.Conn, messages <-chan string, acknowledgements chan<- string) {
	const consumer = `{"stream_name":"POSTERN","name":"postern","config":{"ack_policy":"explicit","max_ack_pending":1}}`
	fmt.Fprint(conn, `INFO {"version":"2.10.0","proto":1,"headers":true,"max_payload":1048576}`+"\r\n")
	var subscription string // the newest is the one that expects the answer
	for in := bufio.NewScanner(conn); in.Scan(); {
		switch line, words := in.Text(), strings.Fields(in.Text()); {
		case line == "PING":
			fmt.Fprint(conn, "PONG\r\n")
		case strings.HasPrefix(line, "SUB "):
			subscription = words[2]
		case strings.HasPrefix(line, "PUB $JS.API.CONSUMER.INFO."):
			fmt.Fprintf(conn, "MSG %s %s %d\r\n%s\r\n", words[2], subscription, len(consumer), consumer)
		case strings.HasPrefix(line, "PUB $JS.API.CONSUMER.MSG.NEXT."):
			if m, ok := <-messages; ok {
				fmt.Fprintf(conn, "MSG postern.events %s $JS.ACK.POSTERN.postern.1.1.1.1700000000000000000.0 %d\r\n%s\r\n", subscription, len(m), m)
			}
		case strings.HasPrefix(line, "PUB $JS.ACK.") && in.Scan():
			acknowledgements <- in.Text()
		}
	}
}

func TestANATSMessageThatComesTwiceIsStoredOnce(t *testing.T) {
	messages, acknowledgements := make(chan string, 2), make(chan string, 2)
	defer close(messages)
	addr := listenTCP(t, func(conn net.Conn) { scriptedNATS(conn, messages, acknowledgements) })
	s, rcv := startOnce(t, func(cfg *server.Config) { cfg.NATS.URL = "nats://" + addr }), h.NewReceiver(t)
	s.Org("acme").AddEndpoint(rcv.URL, nil)
	for range 2 {
		messages <- `{"org":"acme","type":"order.paid","data":` + oddData + `}`
		h.Equal(t, "the answer", h.Await(t, "an acknowledgement", acknowledgements), "+ACK")
		h.Equal(t, "events stored", storedEvents(s), 1)
	}
	h.Contains(t, "the delivery", string(rcv.Next().Body), oddData)
}
