package e2e

import (
	"context"
	"net"
	"net/http"
	"os"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
	"github.com/postern-hooks/postern/internal/server"
)

type policy struct {
	profile       string
	timeout       time.Duration
	waits         []time.Duration
	jitter        float64
	transientOnly bool
	anyReply      bool
	verify        verifier
}

func durations(list string) (all []time.Duration) {
	for field := range strings.FieldsSeq(list) {
		d, err := time.ParseDuration(field)
		if err != nil {
			panic(err)
		}
		all = append(all, d)
	}
	return all
}

var standardWaits = durations("5s 5m 30m 2h 5h 10h 14h 20h 24h")

var policies = []policy{
	{profile: "standard", timeout: 15 * time.Second, waits: standardWaits, jitter: 0.1, verify: verifyStandard},
	{profile: "stech", timeout: 30 * time.Second, waits: durations("1m 5m 25m 2h 12h 24h"), transientOnly: true, verify: verifyStech},
	{profile: "exlogare", timeout: 8 * time.Second, waits: durations("30s 1m 2m 4m 8m 15m"), verify: verifyExlogare},
	{profile: "exo", timeout: 30 * time.Second, waits: standardWaits, verify: verifyExo},
	{profile: "exovault", timeout: 15 * time.Second, waits: standardWaits, verify: verifyExoVault},
	{profile: "ekso", timeout: 5 * time.Second, anyReply: true},
}

// An outcome is one way for an attempt to end.
type outcome struct {
	status    int    // what the receiver answers, if it does
	failure   string // the error in the log, unless the profile accepts any reply
	transient bool
	answer    http.HandlerFunc
	url       string // PORT is the receiver's; default: the receiver itself
}

// refusingAddr is the address of a host that is down. The test's dialer refuses it without connecting.
const refusingAddr = "127.0.0.9"

func withRefusingHost(cfg *server.Config) {
	cfg.Dial = func(ctx context.Context, network, address string) (net.Conn, error) {
		if strings.HasPrefix(address, refusingAddr+":") {
			return nil, &net.OpError{Op: "dial", Net: network, Err: os.NewSyscallError("connect", syscall.ECONNREFUSED)}
		}
		return egresstest.DialLoopback(ctx, network, address)
	}
}

// expect says how a delivery ends when every attempt has outcome o.
func (p policy) expect(o outcome) (status, failure string, attempts int) {
	switch {
	case o.failure == "" || p.anyReply && o.status != 0:
		return "delivered", "", 1
	case o.failure == "template_failed", p.transientOnly && !o.transient, p.profile == "standard" && o.status == 410:
		return "gave_up", o.failure, 1
	default:
		return "failed", o.failure, len(p.waits) + 1
	}
}

// TestWholeScheduleForEveryOutcome, behind the tag slow, does this for all the other outcomes too.
func TestWholeScheduleAfterServerErrors(t *testing.T) {
	walkSchedules(t, []outcome{{status: 500, failure: "http_status", transient: true}})
}

// walkSchedules follows a delivery to its end, for each profile and each of the outcomes.
func walkSchedules(t *testing.T, outcomes []outcome) {
	t.Parallel()
	for _, p := range policies {
		t.Run(p.profile, func(t *testing.T) {
			t.Parallel()
			s := h.Start(t, withRefusingHost)
			s.DNS.Set("refusing.test", refusingAddr)
			s.DNS.Set("private.test", "10.0.0.1")
			for _, o := range outcomes {
				name := o.failure
				if o.status != 0 {
					name = strconv.Itoa(o.status)
				}
				t.Run(name, func(t *testing.T) { walkSchedule(t, s, s.In(t).Org(name), p, o) })
			}
		})
	}
}

func walkSchedule(t *testing.T, s *h.Server, org h.Org, p policy, o outcome) {
	rcv := h.NewReceiver(t)
	url, fields := rcv.URL, h.JSON{"profile": p.profile}
	switch {
	case o.answer != nil:
		rcv.Script(o.answer)
	case o.status != 0:
		rcv.Script(h.Status(o.status))
	case o.url != "":
		url = strings.Replace(o.url, "PORT", strings.TrimPrefix(rcv.URL, "http://127.0.0.1:"), 1)
	default:
		fields["template"] = `{"v": "${data.missing.field}"}`
	}
	reaches := o.answer != nil || o.status != 0
	ep := org.AddEndpoint(url, fields)
	status, failure, attempts := p.expect(o)

	org.Publish("order.on_create", `{"id":1}`)
	var d h.Delivery
	for n := 1; n <= attempts; n++ {
		due := s.Clock.Now()
		if reaches {
			got := rcv.Next()
			h.Equal(t, "body", string(got.Body), string(rcv.Requests()[0].Body))
			if p.verify != nil && !p.verify(got, ep.Secret, due) {
				t.Errorf("attempt %d has no fresh, valid signature", n)
			}
		}
		if o.failure == "timeout" {
			s.Clock.Advance(p.timeout - time.Millisecond)
			h.Equal(t, "attempts ended just inside the timeout", ep.Deliveries("")[0].AttemptCount, n-1)
			s.Clock.Advance(time.Millisecond)
		}
		d = ep.WaitAttempts(n)
		a := d.Attempts[n-1]
		h.Equal(t, "number, status and error", []any{a.Number, a.ResponseStatus, a.Error}, []any{n, o.status, failure})
		h.Equal(t, "start", a.StartedAt.UnixMilli(), due.UnixMilli())
		h.Equal(t, "duration", a.DurationMs, float64(s.Clock.Now().Sub(due).Milliseconds()))
		if n == attempts {
			break
		}
		wait, want := d.NextAttemptAt.Sub(s.Clock.Now()), p.waits[n-1]
		if d.Status != "pending" || (wait-want).Abs() > time.Duration(p.jitter*float64(want)) {
			t.Fatalf("after attempt %d the delivery is %s and waits %v, want pending and %v", n, d.Status, wait, want)
		}
		// An early attempt would show in its start time.
		s.AdvanceTo(d.NextAttemptAt.Add(-time.Millisecond))
		h.Equal(t, "attempts just before the wait ends", ep.Deliveries("")[0].AttemptCount, n)
		if p.jitter > 0 {
			d.NextAttemptAt = d.NextAttemptAt.Add(time.Millisecond) // the API leaves out the fraction
		}
		s.AdvanceTo(d.NextAttemptAt)
	}

	s.Clock.Advance(48 * time.Hour)
	d = ep.Delivery(d.ID)
	h.Equal(t, "end", []any{d.Status, d.AttemptCount, d.LastError, d.LastResponseStatus}, []any{status, attempts, failure, o.status})
	h.Equal(t, "has a next attempt", !d.NextAttemptAt.IsZero(), false)
	h.Equal(t, "has deliveredAt", !d.DeliveredAt.IsZero(), status == "delivered")
	h.Equal(t, "enabled", ep.Read().Enabled, p.profile != "standard" || o.status != 410)
	if !reaches {
		attempts = 0
	}
	h.Equal(t, "requests", len(rcv.Requests()), attempts)
}

func TestRetryAfter(t *testing.T) {
	t.Parallel()
	s := h.Start(t)
	for i, c := range []struct {
		profile, value string
		least, most    time.Duration
	}{
		{"standard", "120", 2 * time.Minute, 2 * time.Minute},
		{"standard", s.Clock.Now().Add(time.Hour).Format(http.TimeFormat), time.Hour, time.Hour},
		{"standard", "1", 4500 * time.Millisecond, 5500 * time.Millisecond},
		{"standard", "soon", 4500 * time.Millisecond, 5500 * time.Millisecond},
		{"standard", "99999999999999999999", 24 * time.Hour, 24 * time.Hour},
		{"stech", "3600", time.Minute, time.Minute},
	} {
		org := s.Org(strconv.Itoa(i))
		ep := org.AddEndpoint(h.NewReceiver(t, h.Status(429, "Retry-After", c.value)).URL, h.JSON{"profile": c.profile})
		org.Publish("a", "1")
		if wait := ep.WaitAttempts(1).NextAttemptAt.Sub(s.Clock.Now()); wait < c.least || wait > c.most {
			t.Errorf("%s waits %v after Retry-After: %s, want %v to %v", c.profile, wait, c.value, c.least, c.most)
		}
	}
}

func TestRetrySurvivesARestart(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	rcv := h.NewReceiver(t, h.Status(500), h.Status(200))
	ep := org.AddEndpoint(rcv.URL, h.JSON{"profile": "stech"})
	org.Publish("a", "1")
	first, waiting := rcv.Next(), ep.WaitAttempts(1)

	s.Restart()
	h.Equal(t, "delivery after the restart", ep.WaitAttempts(1), waiting)
	s.AdvanceTo(waiting.NextAttemptAt)
	second := rcv.Next()
	h.Equal(t, "attempts", ep.WaitStatus("delivered").AttemptCount, 2)
	h.Equal(t, "body", second.Body, first.Body)
	h.Equal(t, "signed", verifyStech(second, ep.Secret, s.Clock.Now()), true)
	for _, name := range []string{"X-Stech-Delivery", "X-Stech-Timestamp"} {
		if first.Header.Get(name) == second.Header.Get(name) {
			t.Errorf("%s did not change on the retry", name)
		}
	}
}
