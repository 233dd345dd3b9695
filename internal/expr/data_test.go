package expr

import (
	"strings"
	"sync"
	"testing"
	"time"
)

func TestDataIsParsedOnlyWhenNeeded(t *testing.T) {
	for src, want := range map[string]bool{
		`["${data}", "x${data}", "${event.id}"]`:    false,
		`"${event.createdAt.format('2006')}"`:       false,
		`"${event.type == 'other' && data.z == 1}"`: false,
		`"${event.type == 'other' ? data.z : 0}"`:   false,
		`"${event.type != 'other' && data.z == 1}"`: true,
	} {
		v := sampleVars(awkwardData)
		render(t, src, v)
		if parsed := v.Data.parsed != nil; parsed != want {
			t.Errorf("%s: parsed is %v", src, parsed)
		}
	}
}

func TestDataIsParsedOnce(t *testing.T) {
	first := sampleVars(`{"n":1}`)
	if got, err := match(t, `data.n == 1`, first); !got || err != nil {
		t.Fatalf("got %v, %v", got, err)
	}
	first.Data.raw[5] = '2' // a second parse would see this
	template := mustJSON(t, `"${data.n}"`)
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			v := sampleVars(`{"n":3}`)
			v.Data = first.Data
			if got, err := template.Render(t.Context(), v); string(got) != "1" || err != nil {
				t.Errorf("got %s, %v", got, err)
			}
		})
	}
	wg.Wait()
}

func TestFastPathAgreesWithCEL(t *testing.T) {
	for _, data := range []string{awkwardData, `"a \"string\""`, `1.50`} {
		for _, n := range names[nameData:] {
			v := sampleVars(data)
			v.AttemptID, v.AttemptNumber, v.Now, v.Body, v.Signature, v.Signatures = v.DeliveryID, 2, time.Unix(99, 1_234_567), []byte(`b"`), "s", "s s"
			v.Method, v.URL, v.Secret = "PUT", `https://example.com/"?a=b`, []byte(`k"`)
			if data == "1.50" {
				v.Event.ExternalID, v.Event.OccurredAt = `id"1`, time.Unix(5, 0)
			}
			if n.in == replyScope || n.in == SetupScope || n.path == "fields" || n.path == "event.channels" {
				continue // these have no fast path
			}
			compile := func(src string) (*Template, error) { return CompileJSON(src, n.in) }
			src := `["${NAME}", "<${NAME}>"]`
			var got [2]string
			for i, spelling := range []string{n.path, "(" + n.path + ")"} {
				template, err := compile(strings.ReplaceAll(src, "NAME", spelling))
				if err != nil {
					t.Fatal(err)
				}
				if usesCEL := template.placeholders[0].program != nil; usesCEL != (i == 1) {
					t.Errorf("%s: uses CEL is %v", spelling, usesCEL)
				}
				body, err := template.Render(t.Context(), v)
				if err != nil {
					t.Fatal(err)
				}
				got[i] = string(body)
			}
			if got[0] != got[1] {
				t.Errorf("%s: the fast path gives %s, and CEL %s", n.path, got[0], got[1])
			}
		}
	}
}

func BenchmarkFilter(b *testing.B) {
	v := sampleVars(`{"priority":3,"items":` + listOf(`{"sku":"abcdefghijkl","qty":20}`, 31) + `}`) // 1 KiB
	f, err := CompileFilter(`data.priority >= 3`)
	if err != nil {
		b.Fatal(err)
	}
	for name, data := range map[string]func() *Data{
		"first":  func() *Data { return NewData(v.Event.Data) },
		"parsed": func() *Data { return v.Data },
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if ok, err := f.Match(nil, v.Event, data()); !ok {
					b.Fatal(err)
				}
			}
		})
	}
}
