package e2e

import (
	"fmt"
	"net"
	"strconv"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// firstAttempt publishes an event to a new endpoint of a new org, and returns its delivery after one attempt.
func firstAttempt(s *h.Server, org, url string) h.Delivery {
	ep := s.Org(org).AddEndpoint(url, nil)
	s.Org(org).Publish("a", "1")
	return ep.WaitAttempts(1)
}

func wantDelivered(t *testing.T, what string, d h.Delivery) {
	t.Helper()
	if d.Status != "delivered" || d.AttemptCount != 1 {
		t.Fatalf("%s: %s after %.300s, want delivered in one attempt", what, d.Status, fmt.Sprintf("%+v", d.Attempts))
	}
}

// withHost replaces the address in a receiver's URL with host.
func withHost(url, host string) string { return strings.Replace(url, "127.0.0.1", host, 1) }

// listenTCP hands each connection to serve, then closes it. It returns host:port.
func listenTCP(t *testing.T, serve func(net.Conn)) string {
	t.Helper()
	l, err := net.Listen("tcp", "127.0.0.1:0")
	h.Check(t, err)
	t.Cleanup(func() { l.Close() })
	go func() {
		for {
			conn, err := l.Accept()
			if err != nil {
				return
			}
			go func() {
				defer conn.Close()
				serve(conn)
			}()
		}
	}()
	return l.Addr().String()
}

func orgName(i int) string { return "org" + strconv.Itoa(i) }
