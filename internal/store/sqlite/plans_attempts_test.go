//go:build slow

package sqlite_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestListsOfAttemptsUseIndexes(t *testing.T) {
	ctx := t.Context()
	db, err := sqlite.Open(ctx, filepath.Join(t.TempDir(), "postern.db"))
	check(t, err)
	f := storetest.New(t, func() store.Backend { return withoutSnapshots{db} })
	lane, e := f.Lane(), f.AddEndpoint(f.AddOrg("acme"))
	list := events(30, e)
	f.Add(e.OrgKey, list...)
	lane.End(domain.Delivered, lane.Due(e, 15).Deliveries...)
	for _, p := range []store.Page{{Limit: 5}, {Limit: 5, Ascending: true}} {
		for _, filter := range []store.EventFilter{{}, {Types: []string{"t"}, Channel: "c"}} {
			for _, event := range []domain.Seq{0, list[0].ID.Seq()} {
				_, _, err = f.SearchAttempts(ctx, store.AttemptQuery{Endpoint: e.Key, Event: event, EventFilter: filter}, p)
				check(t, err)
			}
			_, _, err = f.SearchSent(ctx, store.SentQuery{Endpoint: e.Key, EventFilter: filter}, p)
			check(t, err)
		}
		_, err = f.Recipients(ctx, list[0].ID.Seq(), "", p)
		check(t, err)
	}
	_, err = f.CountAttempts(ctx, e.Key, f.Clock.Now(), f.Clock.Now().Add(time.Hour))
	check(t, err)

	// For each kind of statement: the search that it must use, and whether it may sort.
	for part, want := range map[string]struct {
		search string
		sorts  bool
	}{
		`WHERE a.endpoint_key = `:                  {`attempts_by_endpoint (endpoint_key=? AND <expr>=? AND id>? AND id<?)`, false},
		`ORDER BY a.id \+ 0`:                       {`a USING PRIMARY KEY (event_id=?)`, true},
		`a.id = k.id`:                              {`(event_id=? AND delivery_id=? AND id=?)`, false},
		`FROM queue d .*NOT BETWEEN`:               {`queue_late_by_event (endpoint_key=? AND <expr>>? AND <expr><?)`, false},
		`FROM deliveries d .*NOT BETWEEN`:          {`deliveries_late_by_event (endpoint_key=? AND status=? AND <expr>>? AND <expr><?)`, false},
		`FROM queue d .*ORDER BY d.id `:            {`PRIMARY KEY (endpoint_key=? AND id>? AND id<?)`, false},
		`FROM deliveries d .*ORDER BY d.id `:       {`deliveries_by_status (endpoint_key=? AND status=? AND id>? AND id<?)`, false},
		`d.event_id BETWEEN .*ORDER BY d.event_id`: {`AND id>? AND id<?)`, true},
		`AS found ORDER BY`:                        {`queue_by_event (event_id=?)`, true},
	} {
		seen := false
		for _, query := range db.Prepared() {
			if !regexp.MustCompile(part).MatchString(query) {
				continue
			}
			seen = true
			plan, err := db.Plan(ctx, query)
			check(t, err)
			scans := regexp.MustCompile(`(?m)^SCAN (events|queue|deliveries|attempts|[ade])\b`).MatchString(plan)
			if !strings.Contains(plan, want.search) || scans || !want.sorts && strings.Contains(plan, "TEMP B-TREE") {
				t.Errorf("want only %s for\n%s\n%s", want.search, query, plan)
			}
		}
		if !seen {
			t.Errorf("no statement matches %q", part)
		}
	}
}
