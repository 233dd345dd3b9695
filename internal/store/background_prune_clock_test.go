package store_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestHistoryExpiresOnTimeWhileIDsAreAhead(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, disabled := w.AddEndpoint(w.org), w.AddEndpoint(w.org, storetest.Ordered)
		w.whileAhead(10*year, func() {
			w.addMany(1, "", e)
			w.lane.End(domain.Delivered, w.lane.Due(e, 1).Deliveries...)
			w.addMany(1, "", disabled)
		})
		w.addMany(3, "", e)
		w.lane.End(domain.Delivered, w.lane.Due(e, 3).Deliveries...)
		w.addMany(20, "one subject", disabled)
		w.lane.Due(disabled, 20)
		equal(t, "some are parked", w.Count("queue WHERE due_at = $1", store.MaxSeq) > 0, true)
		w.SetEnabled(disabled, false)
		unrouted := event("", `1`)
		w.Add(w.org.Key, unrouted)
		for _, e.Template = range []string{`2`, `3`} {
			w.Save(e)
		}
		w.Do(func(tx *store.Tx) error { return tx.Audit(t.Context(), domain.AuditEntry{Action: domain.OrgUpdated}) })

		w.pruneAfter(t, retention-time.Second)
		equal(t, "within retention", w.rows(), [4]int{26, 21, 4, 4})
		w.pruneAfter(t, 2*time.Second)
		equal(t, "only the events of the cancelled deliveries are left", w.rows(), [4]int{21, 0, 21, 0})
		w.orphan(e, unrouted)
		w.pruneAfter(t, retention+time.Second)
		equal(t, "later", w.rows(), [4]int{})
		equal(t, "revisions and audit entries", []int{w.Count("revisions"), w.Count("audit")}, []int{2, 1})
		w.pruneAfter(t, 400*24*time.Hour)
		equal(t, "audit entries after 400 days", w.Count("audit"), 0)
	})
}

func TestReplicasWithDifferentIDsKeepWhatIsNeeded(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, disabled, replica := w.AddEndpoint(w.org), w.AddEndpoint(w.org), w.Replica()
		w.whileAhead(year, func() { w.AddEndpoint(w.org) })
		w.addMany(1, "", e)
		w.addMany(1, "", disabled)
		needed := e.Revision
		e.Template = `2`
		replica.Save(e)
		replica.Clock.Advance(retention / 2)
		replica.Add(w.AddOrg("other").Key, event("", `1`, disabled))
		replica.SetEnabled(disabled, false)

		w.pruneAfter(t, retention+3*time.Hour)
		equal(t, "the revision of a pending delivery", w.Count("revisions WHERE id = $1", needed), 1)
		equal(t, "the young delivery with a low id", w.Count("queue WHERE endpoint_key = $1 AND id < $2", disabled.Key, domain.SeqAt(w.Clock.Now())), 1)
		w.pruneAfter(t, retention/2)
		equal(t, "pending for the disabled endpoint", w.Count("queue WHERE endpoint_key = $1", disabled.Key), 0)
	})
}

func TestRetentionReadsPastManyPendingEvents(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		w.addMany(1001, "", w.AddEndpoint(w.org))
		w.Add(w.org.Key, event("", `1`))
		w.pruneAfter(t, 2*retention)
		equal(t, "rows", w.rows(), [4]int{1001, 1001, 0, 0})
	})
}

// machineClock is a clock that a test can set to a wrong time, with Fake.Advance.
type machineClock struct {
	*clock.Fake
	uptime time.Duration
}

func (c *machineClock) Uptime() time.Duration { return c.uptime }

func (c *machineClock) pass(d time.Duration) {
	c.uptime += d
	c.Advance(d)
}

// onMachine opens another store, which takes w's clock for a machine's.
func (w world) onMachine(t *testing.T, open storetest.Opener) (*store.Store, *machineClock) {
	options, c := w.Options(), &machineClock{Fake: w.Clock}
	options.Clock = c
	s, err := store.Open(t.Context(), open(), options)
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s, c
}

// eachAt is like each, with the clock set to start.
func eachAt(t *testing.T, start time.Time, test func(t *testing.T, w world, open storetest.Opener)) {
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f := storetest.New(t, open)
		f.Clock.Advance(start.Sub(f.Clock.Now()))
		test(t, world{f, f.Lane(), f.AddOrg("acme")}, open)
	})
}

func TestRetentionIgnoresAJumpOfTheClock(t *testing.T) {
	// This is so long ago that PostgreSQL's clock does not hold retention back.
	eachAt(t, time.Now().Add(-10*year), func(t *testing.T, w world, open storetest.Opener) {
		s, machine := w.onMachine(t, open)
		disabled := w.AddEndpoint(w.org)
		w.Add(w.org.Key, event("", `1`), event("", `2`, disabled))
		w.SetEnabled(disabled, false)
		pruneAfter := func(d time.Duration) [4]int {
			machine.pass(d)
			check(t, s.Prune(t.Context(), retention))
			return w.rows()
		}
		machine.Advance(year)
		equal(t, "after the jump", pruneAfter(time.Hour), [4]int{2, 1, 0, 0})
		w.Add(w.org.Key, event("", `3`))
		equal(t, "within retention", pruneAfter(retention-2*time.Hour), [4]int{3, 1, 0, 0})
		equal(t, "past retention", pruneAfter(90*time.Minute), [4]int{2, 0, 1, 0})
		equal(t, "once the new time is believed", pruneAfter(time.Hour), [4]int{1, 0, 1, 0})
	})
}

func TestRetentionNamesWhatFailedAndDoesTheRest(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		w.Add(w.org.Key, event("", `1`))
		w.Exec(`ALTER TABLE stats RENAME TO gone`)
		w.Exec(`ALTER TABLE audit RENAME TO also_gone`)
		w.Clock.Advance(2 * retention)
		err := w.Prune(t.Context(), retention)
		if err == nil || !strings.Contains(err.Error(), "old statistics: ") || !strings.Contains(err.Error(), "old audit entries: ") {
			t.Errorf("the error is %v", err)
		}
		equal(t, "events", w.Count("events"), 0)
	})
}

func TestMailIsNotHeldBackByAClockThatWasAhead(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		const pause = 15 * time.Minute
		ctx := t.Context()
		claims := func(letter string, dueIn time.Duration) bool {
			w.Exec(`DELETE FROM mail`)
			w.Exec(`INSERT INTO mail (org_key, gathered, letter, waiting, due_at) VALUES ($1, '{}', $2, TRUE, $3)`,
				w.org.Key, letter, store.Micros(w.Clock.Now().Add(dueIn)))
			_, err := w.ClaimMail(ctx, pause)
			if !errors.Is(err, store.ErrNotFound) {
				check(t, err)
			}
			return err == nil
		}
		equal(t, "after a pause", []bool{claims("null", pause), claims("null", pause+time.Hour)}, []bool{false, true})
		equal(t, "after a failed try", []bool{claims("{}", 8*time.Hour), claims("{}", year)}, []bool{false, true})
	})
}
