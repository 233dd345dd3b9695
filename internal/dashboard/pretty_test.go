package dashboard

import (
	"runtime"
	"strings"
	"testing"
)

func TestDeeplyNestedJSONIsNotIndented(t *testing.T) {
	deep := strings.Repeat("[", 2000) + strings.Repeat("0,", 20_000) + "0" + strings.Repeat("]", 2000)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	got := pretty(deep)
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; got != deep || used > 10<<20 {
		t.Errorf("%d bytes became %d, and took %d of memory", len(deep), len(got), used)
	}

	// Brackets in a string are not nesting, even after an escaped quote.
	quoted := `"\"` + deep + `\\"`
	if got := pretty(`{"a":` + quoted + `}`); got != "{\n  \"a\": "+quoted+"\n}" {
		t.Errorf("an object with one string became %.40q", got)
	}
}
