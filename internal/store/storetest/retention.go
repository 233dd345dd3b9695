package storetest

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
)

// RunRetentionStatements runs the statements that erase data and apply an org's limits, for tests of their plans.
// It erases the data of e's org that is older than age, and its events that are 20 ms older still.
func (f *Fixture) RunRetentionStatements(e *domain.Endpoint, age, serverRetention time.Duration) {
	ctx := f.t.Context()
	first, second := Event("", `1`, e), Event("", `2`)
	second.DataRetention = time.Microsecond
	f.Add(e.OrgKey, first, second)
	f.Clock.Advance(time.Millisecond)
	f.Do(func(tx *store.Tx) error {
		_, err := tx.EraseEventData(ctx, e.OrgKey, first.ID.Seq())
		return err
	})
	for _, only := range []domain.ReplayScope{domain.ReplayFailed, domain.ReplayMissing} {
		_, err := f.ReplayEvents(ctx, &domain.Replay{OrgKey: e.OrgKey, EndpointKey: e.Key, Only: only, Until: f.Clock.Now(), Before: store.MaxSeq}, "", 200)
		Check(f.t, err)
	}
	const setLimits = `UPDATE orgs SET retention = $2, data_retention = $3 WHERE key = $1`
	f.Exec(setLimits, e.OrgKey, (age + 20*time.Millisecond).Microseconds(), age.Microseconds())
	for range 2 {
		Check(f.t, f.Prune(ctx, serverRetention))
	}
	f.Exec(setLimits, e.OrgKey, 0, 0)
}
