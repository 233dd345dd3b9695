package replay_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

func TestAFailingReplayIsReportedAndPausedWhileOthersRun(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 2)
		broken, healthy := f.AddEndpoint(f.org), f.AddEndpoint(f.org)
		stuck := f.start(broken, domain.ReplayAll)
		setOutstanding := func(text string) {
			f.Exec(`UPDATE replays SET outstanding = $1 WHERE id = $2`, text, stuck.ID.Seq())
		}
		workDespiteProblems := func() {
			ctx, stop := context.WithTimeout(t.Context(), testTimeout)
			defer stop()
			f.onIdle = stop
			f.worker.Run(ctx)
		}
		setOutstanding("not JSON")
		workDespiteProblems()
		other := f.start(healthy, domain.ReplayAll)
		workDespiteProblems()
		f.wantProgress(other, domain.ReplayIsCompleted, 2, 2)
		if p := f.Health().Problems(); len(p) != 1 || p[0].Kind != health.Replays.Name || !strings.Contains(p[0].Cause, stuck.ID.String()) {
			t.Fatalf("the problems are %v", p)
		}

		setOutstanding("[]")
		f.worker.Attempted(broken.Key)
		workDespiteProblems()
		f.wantDue("during the pause", broken)
		f.Clock.Advance(time.Minute)
		f.work()
		f.wantProgress(stuck, domain.ReplayIsCompleted, 2, 2)
	})
}

// The trigger makes the cursor's update match no row, as if another replica had always moved it first.
func TestAStaleStepIsRepeatedOnlyAfterAPause(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		f.addEvents(f.org, 2)
		r := f.start(f.AddEndpoint(f.org), domain.ReplayAll)
		body, drop := `BEGIN SELECT RAISE(IGNORE); END`, `DROP TRIGGER stale`
		if strings.HasSuffix(t.Name(), "postgres") {
			f.Exec(`CREATE FUNCTION skip_row() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'`)
			body, drop = `EXECUTE FUNCTION skip_row()`, drop+` ON replays`
		}
		f.Exec(`CREATE TRIGGER stale BEFORE UPDATE ON replays FOR EACH ROW ` + body)
		f.work()
		f.wantProgress(r, domain.ReplayIsRunning, 0, 0)
		f.Exec(drop)
		f.Clock.Advance(time.Second)
		f.work()
		f.wantProgress(r, domain.ReplayIsCompleted, 2, 2)
	})
}
