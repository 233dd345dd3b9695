package store_test

import (
	"bytes"
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestReopeningKeepsDataAndIDsRise(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e := w.AddEndpoint(w.org)
		before, after := event("", `1`, e), event("", `2`, e)
		w.Add(w.org.Key, before)
		versions := w.Count("schema_versions")
		w.Clock = clock.NewFake(w.Clock.Now().Add(-time.Hour))
		w.Reopen()
		w.Add(w.org.Key, after)

		equal(t, "schema versions", w.Count("schema_versions"), versions)
		got, err := w.Event(t.Context(), w.org.Key, before.ID.Seq())
		check(t, err)
		equal(t, "id", got.ID, before.ID)
		equal(t, "ids rise after the clock fell", after.ID.Seq() > before.ID.Seq(), true)
	})
}

// interrupted breaks every migration after its last statement.
type interrupted struct{ store.Backend }

func (b interrupted) Migration(version int, script string) string {
	return b.Backend.Migration(version, script) + "\nSELECT * FROM no_such_table;"
}

func TestInterruptedMigrationCompletesOnTheNextStart(t *testing.T) {
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		_, err := store.Open(t.Context(), interrupted{open()}, store.Options{Clock: clock.System{}})
		if err == nil || !strings.Contains(err.Error(), "schema version 1") {
			t.Fatalf("got %v", err)
		}
		equal(t, "meta rows", storetest.New(t, open).Count("meta"), 1)
	})
}

func TestTwoStartsMigrateOnce(t *testing.T) {
	storetest.EachWithoutSchema(t, func(t *testing.T, open storetest.Opener) {
		opts := store.Options{MasterKey: seal.NewKey(), Clock: clock.System{}}
		errs := make(chan error)
		for _, backend := range []store.Backend{open(), open()} {
			go func() {
				s, err := store.Open(t.Context(), backend, opts)
				if err == nil {
					err = s.Close()
				}
				errs <- err
			}()
		}
		check(t, errors.Join(<-errs, <-errs))
	})
}

func TestWrongKeyAndNewerSchemaAreRefused(t *testing.T) {
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f := storetest.New(t, open)
		f.Stop()
		wrong := f.Options()
		wrong.MasterKey = seal.NewKey()
		if _, err := store.Open(t.Context(), open(), wrong); !errors.Is(err, store.ErrWrongKey) {
			t.Fatalf("wrong key: got %v", err)
		}
		f.Reopen()
		f.Exec(`INSERT INTO schema_versions (version) VALUES (9999)`)
		f.Stop()
		if _, err := store.Open(t.Context(), open(), f.Options()); err == nil || !strings.Contains(err.Error(), "newer Postern") {
			t.Fatalf("newer schema: got %v", err)
		}
	})
}

func TestEncryptedValuesDecryptOnlyInTheirRow(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		ctx := t.Context()
		a, b := w.AddEndpoint(w.org), w.AddEndpoint(w.org)
		got, err := w.Endpoint(ctx, w.org.Key, b.ID)
		check(t, err)
		equal(t, "credentials", got.Credentials, b.Credentials)
		var sealed []byte
		check(t, w.Backend.Query(ctx, func(r store.Row) error { return r.Scan(&sealed) }, `SELECT sealed FROM endpoints WHERE key = $1`, a.Key))
		equal(t, "stored in the clear", bytes.Contains(sealed, []byte(a.Secret)) || bytes.Contains(sealed, []byte(a.URL)), false)

		w.Exec(`UPDATE endpoints SET sealed = $2 WHERE key = $1`, b.Key, sealed)
		w.Exec(`UPDATE revisions SET sealed = (SELECT sealed FROM revisions WHERE id = $2) WHERE id = $1`, b.Revision, a.Revision)
		_, err = w.Endpoint(ctx, w.org.Key, b.ID)
		equal(t, "moved credentials are refused", errors.Is(err, seal.ErrMismatch), true)
		_, err = w.Revision(ctx, b.Revision)
		equal(t, "a moved revision is refused", errors.Is(err, seal.ErrMismatch), true)
	})
}

func TestAWorkerThatIsStoppingCanStillWrite(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		stopping, cancel := context.WithCancel(t.Context())
		cancel()
		for range 20 { // a select between a free slot and the cancellation would choose at random
			check(t, w.FinishMail(stopping, &store.Email{}, 0))
		}
	})
}
