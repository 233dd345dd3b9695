package domain

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

func TestKSUIDsRoundTripAndSortAsTheirIDs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	seq, last := SeqAt(time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)), ""
	for range 2000 {
		seq += 1 + Seq(random.Int64N(1<<random.IntN(45)))
		id := NewID(seq, random.Uint64())
		text := id.KSUID()
		if back, err := ParseKSUID(text); err != nil || back != id || text <= last {
			t.Fatalf("%s became %s after %s, and then %s, %v", id, text, last, back, err)
		}
		last = text
	}
	for _, text := range []string{"", last[1:], last + "0", "-" + last[1:], strings.Repeat("z", 27), "1" + last[1:]} {
		if id, err := ParseKSUID(text); err == nil {
			t.Errorf("%q was read as %s", text, id)
		}
	}
}

// The expected text was worked out with integers of any size, from the time's four bytes and the UUID's sixteen.
func TestAKSUIDStartsWithItsTime(t *testing.T) {
	id, _ := ParseID("019b76da-a800-7000-8000-0123456789ab")
	if got := id.KSUID(); got != "37dGalqxXiQdGGgBUKlsfl96Bul" {
		t.Errorf("got %s", got)
	}
}
