package main

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"time"
)

const logPages = "/orgs/big/settings/"

var (
	nextPage     = regexp.MustCompile(`href="([^"]+)" rel="next"`)
	deliveryLink = regexp.MustCompile(`/deliveries/([0-9a-f-]{36})"`)
	eventLink    = regexp.MustCompile(`/events/([0-9a-f-]{36})"`)
)

func (b *bench) logs() error {
	if err := b.logsOn("SQLite", b.sqlite()); err != nil {
		return err
	}
	return b.logsOn("PostgreSQL", b.postgres(1))
}

func (b *bench) logsOn(name string, start starter) error {
	if !strings.Contains(name, b.only) {
		return nil
	}
	r := newReceiver(false)
	defer r.Close()
	empty, err := start(r)
	if err != nil {
		return err
	}
	defer empty.stop()
	began := time.Now()
	oldest := began.Add(-logPeriod - time.Hour).UTC()
	fmt.Print(name, ": ")
	if err := b.seedLog(empty, r.URL, oldest, max(int(1_000_000*b.scale), 1000)); err != nil {
		return err
	}
	fmt.Printf("written in %.0f s\n", time.Since(began).Seconds())
	t, err := b.serve(1, empty.flags...)
	if err != nil {
		return err
	}
	defer t.stop()

	at := func(d time.Duration) string { return oldest.Add(d).Format("2006-01-02T15:04") }
	times := []string{"since=" + at(logPeriod-24*time.Hour), "since=" + at(0) + "&until=" + at(3*time.Hour)}
	filters := combinations(
		[]string{"status=pending", "status=delivered", "status=failed"},
		[]string{"eventType=type.3", "eventType=type.old", "eventType=none"},
		[]string{"subject=order-3000", "subject=busy", "subject=old"},
		[]string{"responseStatus=200", "responseStatus=201", "responseStatus=404", "responseStatus=5xx", "responseStatus=none"}, times)
	filters = append(filters, "subject=none", "status=gave_up", "status=cancelled", "responseStatus=2xx", "responseStatus=503", "until="+at(-time.Hour))
	eventFilters := combinations([]string{"type=type.3", "type=type.old", "type=none"}, []string{"subject=order-3000", "subject=busy", "subject=old"}, times)
	ids := []string{"ext-5", "evt_ext-999", "everywhere", "none"}
	for path, link := range map[string]*regexp.Regexp{"deliveries?": deliveryLink, "deliveries?eventType=type.old": deliveryLink, "events?": eventLink} {
		var page bytes.Buffer
		if err := t.call(b.ctx, http.MethodGet, logPages+path, nil, &page); err != nil {
			return err
		}
		for _, m := range link.FindAllSubmatch(page.Bytes(), 5) {
			ids = append(ids, string(m[1]))
		}
	}
	for _, set := range []struct {
		name, path string
		queries    []string
	}{
		{"the org's log", logPages + "deliveries?", filters},
		{"the busiest endpoint's log", logPages + "webhooks/e0/deliveries?", filters},
		{"the log of the failing endpoint, with its backlog", logPages + "webhooks/e1/deliveries?", filters},
		{"the org's events", logPages + "events?", eventFilters},
		{"finding an id, with the page that it leads to", "/find?find=", ids},
	} {
		if err := b.timePages(t, set.name, set.path, set.queries); err != nil {
			return err
		}
	}
	return nil
}

// combinations returns every query that has at most one parameter of each list.
func combinations(lists ...[]string) []string {
	queries := []string{""}
	for _, list := range lists {
		for _, query := range slices.Clone(queries) {
			for _, parameter := range list {
				queries = append(queries, strings.TrimPrefix(query+"&"+parameter, "&"))
			}
		}
	}
	return queries
}

// timePages requests the first two pages for each query, once. A single request can be slow because the machine
// was busy, so it then requests the slowest pages five more times.
func (b *bench) timePages(t *target, name, path string, queries []string) error {
	type timing struct {
		path string
		took time.Duration
	}
	var page bytes.Buffer
	get := func(path string) (timing, error) {
		page.Reset()
		start := time.Now()
		err := t.call(b.ctx, http.MethodGet, path, nil, &page)
		return timing{path, time.Since(start)}, err
	}
	byTime := func(a, b timing) int { return cmp.Compare(a.took, b.took) }
	var all []timing
	var largest, stopped int
	for _, query := range queries {
		for n, next := 0, path+query; n < 2 && next != ""; n++ {
			one, err := get(next)
			if err != nil {
				return err
			}
			all, largest, next = append(all, one), max(largest, page.Len()), ""
			if m := nextPage.FindSubmatch(page.Bytes()); m != nil {
				next = html.UnescapeString(string(m[1]))
			}
			if bytes.Contains(page.Bytes(), []byte("Search older")) {
				stopped++
			}
		}
	}
	slices.SortFunc(all, byTime)
	var repeated, fastest []timing
	for _, slow := range all[max(len(all)-40, 0):] {
		again := make([]timing, 5)
		for i := range again {
			var err error
			if again[i], err = get(slow.path); err != nil {
				return err
			}
		}
		slices.SortFunc(again, byTime)
		repeated, fastest = append(repeated, again[len(again)/2]), append(fastest, again[0])
	}
	slowest := slices.MaxFunc(repeated, byTime)
	fmt.Printf("  %s: %d pages of up to %d KB, of which %d stop early\n", name, len(all), largest/1000, stopped)
	fmt.Printf("    first request: median %.1f ms, p99 %.1f ms, slowest %.1f ms\n",
		milliseconds(all[len(all)/2].took), milliseconds(all[len(all)*99/100].took), milliseconds(all[len(all)-1].took))
	fmt.Printf("    slowest page by the median of five: %.1f ms (%s)\n", milliseconds(slowest.took), strings.TrimPrefix(slowest.path, path))
	slowest = slices.MaxFunc(fastest, byTime)
	fmt.Printf("    slowest page by the best of five: %.1f ms (%s)\n", milliseconds(slowest.took), strings.TrimPrefix(slowest.path, path))
	return nil
}
