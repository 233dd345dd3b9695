package expr

import (
	"errors"
	"runtime"
	"strings"
	"testing"
)

func allocatedBy(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestCostLimit(t *testing.T) {
	data := `{"l":` + listOf("1", 2000) + `,"s":"` + strings.Repeat("a", 200_000) + `"}`
	for name, src := range map[string]string{
		"nested loops":      `data.l.all(a, data.l.all(b, data.l.all(c, true)))`,
		"swallowed error":   `data.l.exists(a, data.l.exists(b, data.gone)) || true`,
		"replace":           `data.s.replace("a", data.s) != ""`,
		"join":              `data.l.join(data.s) != ""`,
		"split":             `data.l.all(a, size(data.s.split("")) > 0)`,
		"search":            `data.s.indexOf(data.s + "b") > 0`,
		"pattern":           `data.s.matches("(a|b){500}c")`,
		"deep equality":     `data.l.all(a, data.l == data.l)`,
		"membership":        `data.l.exists(a, 2 in data.l)`,
		"encoding":          `toJSON(data.l.map(a, data)) != ""`,
		"looping over text": `data.l.all(a, data.s.all(c, true) || true)`,
		"tiny numbers":      `data.l.all(a, double("1e-320") > double("1e-321"))`,
		"doubling a list":   `size([data.l]` + strings.Repeat(".map(a, a + a)", 25) + `) > 0`,
		"doubling a string": `size([data.s]` + strings.Repeat(".map(a, a + a)", 25) + `) > 0`,
	} {
		t.Run(name, func(t *testing.T) {
			used := allocatedBy(func() {
				if got, err := match(t, src, sampleVars(data)); got || !errors.Is(err, errCost) {
					t.Errorf("got %v, %v", got, err)
				}
			})
			// CEL counts characters in place, except under the race detector, where it copies them.
			if used > 4*costLimit && name != "looping over text" {
				t.Errorf("allocated %d MiB", used>>20)
			}
		})
	}
}

func TestAnOptionalItemIsNotPrintedIntoAnError(t *testing.T) {
	v := sampleVars(listOf("1", 100))
	if got := render(t, `"${[?data[?0], ?data[?100], ?data[1], 2]}"`, v); got != "[1,1,2]" {
		t.Errorf("got %s", got)
	}
}

func TestCompilingIsBounded(t *testing.T) {
	for src, limit := range map[string]uint64{
		"[1]" + strings.Repeat(".map(a, [[[[[[[[[[a]]]]]]]]]])", 12) + " != []":        8 << 20,
		"optional.of(1)" + strings.Repeat(".optMap(a, a + 1)", 20) + ".value() == 21":  8 << 20,
		"data.?a" + strings.Repeat(".optFlatMap(a, a.?a)", 20) + " == optional.none()": 8 << 20,
		`!"a".matches("^\\pL{400}$")`: 1 << 20,
	} {
		environment()
		used := allocatedBy(func() {
			if got, err := match(t, src, sampleVars(`{"a":{}}`)); !got {
				t.Errorf("%.40s: got %v", src, err)
			}
		})
		if used > limit {
			t.Errorf("%.40s: allocated %d KiB", src, used>>10)
		}
	}
	for _, pattern := range []string{"(?i)" + strings.Repeat(`[B-\x{1E942}]`, 10), "[" + strings.Repeat(`\pL`, 200) + "]"} {
		_, err := CompileFilter("data.matches(r'" + pattern + "')")
		wantError(t, err, "too large")
	}
}

func TestOrdinaryWorkOnLargeDataFits(t *testing.T) {
	v := sampleVars(`{"items":` + listOf(`{"sku":"abcdefgh","qty":2}`, 10_000) + `}`)
	if got, err := match(t, `data.items.all(i, i.qty > 1 && i.sku.startsWith("abc"))`, v); !got || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	if got := render(t, `"${data.items.map(i, {'n': i.qty})}"`, v); got != listOf(`{"n":2}`, 10_000) {
		t.Errorf("got %.80s", got)
	}
}

func TestPlaceholdersShareOneBudget(t *testing.T) {
	const one = `"${size(data.replace('a', 'aaaaaaaaaa'))}"`
	data := `"` + strings.Repeat("a", 500_000) + `"`
	if got := render(t, one, sampleVars(data)); got != "5000000" {
		t.Errorf("one placeholder gave %s", got)
	}
	if _, err := mustJSON(t, listOf(one, 4)).Render(t.Context(), sampleVars(data)); !errors.Is(err, errCost) {
		t.Errorf("four placeholders gave %v", err)
	}
}

func TestOutputLimit(t *testing.T) {
	data := `{"l":` + listOf("1", 500) + `,"s":"` + strings.Repeat("a", 1<<20) + `"}`
	for _, src := range []string{
		listOf(`"${data}"`, 500), listOf(`"${data.s}"`, 500), listOf(`"x${data}"`, 500),
		`"${data.l.map(a, data)}"`, `"x${data.l.map(a, data.s)}"`,
	} {
		used := allocatedBy(func() {
			if _, err := mustJSON(t, src).Render(t.Context(), sampleVars(data)); !errors.Is(err, errTooLarge) {
				t.Errorf("%.40s: got %v", src, err)
			}
		})
		if used > 64<<20 {
			t.Errorf("%.40s: allocated %d MiB", src, used>>20)
		}
	}
	large := `"` + strings.Repeat("a", 5<<20) + `"`
	if got := render(t, `["${data}"]`, sampleVars(large)); got != "["+large+"]" {
		t.Error("data over the usual limit was not passed on")
	}
}
