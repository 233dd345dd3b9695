package tracing

import (
	"net/http"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

const parent = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01"

func TestParseKeepsOnlyWhatIsValid(t *testing.T) {
	full := "a=" + strings.Repeat("x", 253) + ",b=" + strings.Repeat("x", 254)
	for _, c := range []struct{ parent, state, want string }{
		{parent, "", parent},
		{" " + parent + "\n", "a=1, b=2", parent + " a=1,b=2"},
		{"01" + parent[2:] + "-future", "", parent},
		{parent, "a=\x00", parent},
		{parent, full, parent + " " + full},
		{parent, full + ",c=3", parent + " " + full},
		{parent, full + "x", parent + " " + full[:255]},
		{parent, strings.Repeat("x", 600), parent},
		{"", "a=1", ""},
		{strings.ToUpper(parent), "a=1", ""},
		{"00-" + strings.Repeat("0", 32) + parent[35:], "", ""},
		{parent + "," + parent, "", ""},
	} {
		if got := Parse(c.parent, c.state); string(got) != c.want {
			t.Errorf("Parse(%q, %q) = %q, want %q", c.parent, c.state, got, c.want)
		}
	}
}

// The result goes into a text column and into headers.
func FuzzParse(f *testing.F) {
	f.Add(parent, "a=1,b@c= 2")
	f.Fuzz(func(t *testing.T, header, state string) {
		got := Parse(header, state)
		if len(got) > len(parent)+1+domain.MaxTraceState || strings.ContainsFunc(string(got), func(r rune) bool { return r < ' ' || r > '~' }) {
			t.Errorf("got %q", got)
		}
		if again := Parse(got.Headers()); again != got {
			t.Errorf("%q is read back as %q", got, again)
		}
	})
}

func TestNothingIsAllocatedWhileTracingIsOff(t *testing.T) {
	var off *Tracer
	header, event := http.Header{"Accept": {"*/*"}}, &domain.Event{Trace: parent}
	allocations := testing.AllocsPerRun(100, func() {
		off.StartPublish(FromHeader(header)).Published("acme", event, 1, false)
		off.StartAttempt(Attempt{Event: event}).Attempted(&domain.SendResult{}, nil)
	})
	if allocations != 0 {
		t.Errorf("there were %v allocations", allocations)
	}
}
