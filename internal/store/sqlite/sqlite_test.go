package sqlite_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/sqlite"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

var check = storetest.Check

func open(t *testing.T) (*storetest.Fixture, string) {
	path := filepath.Join(t.TempDir(), "odd ?#% name.db")
	return storetest.New(t, func() store.Backend {
		db, err := sqlite.Open(t.Context(), path)
		check(t, err)
		return db
	}), path
}

func pragma(t *testing.T, f *storetest.Fixture, name string) (value string) {
	w, err := f.Backend.Begin(t.Context())
	check(t, err)
	defer w.Rollback(t.Context())
	check(t, w.Query(t.Context(), func(r store.Row) error { return r.Scan(&value) }, "PRAGMA "+name))
	return value
}

func events(n int, e *domain.Endpoint) []*store.NewEvent {
	list := make([]*store.NewEvent, n)
	for i := range list {
		list[i] = storetest.Event("s", `"`+strings.Repeat("x", 1000)+`"`, e)
	}
	return list
}

func TestWriterIsDurableAndFilesArePrivate(t *testing.T) {
	f, path := open(t)
	for name, want := range map[string]string{"journal_mode": "wal", "synchronous": "2", "auto_vacuum": "2"} {
		if got := pragma(t, f, name); got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
	for _, file := range []string{path, path + "-wal"} {
		info, err := os.Stat(file)
		check(t, err)
		if info.Mode().Perm() != 0o600 {
			t.Errorf("%s has mode %v", file, info.Mode())
		}
	}
}

func TestFullDatabaseRefusesAndRecovers(t *testing.T) {
	f, _ := open(t)
	org := f.AddOrg("acme")
	p := &store.Publication{Org: org.Key, Uncached: true, Events: events(50, f.AddEndpoint(org))}
	pragma(t, f, "max_page_count = 1")
	if err := f.Publish(t.Context(), p); domain.KindOf(err) != domain.KindUnavailable || f.Count("events") != 0 {
		t.Fatalf("got %v and %d events", err, f.Count("events"))
	}
	pragma(t, f, "max_page_count = 1000000")
	check(t, f.Publish(t.Context(), p))
	if n := f.Count("queue"); n != 50 {
		t.Fatalf("%d deliveries", n)
	}
}

func TestRetentionGivesSpaceBack(t *testing.T) {
	f, path := open(t)
	org := f.AddOrg("acme")
	for range 40 {
		f.Add(org.Key, storetest.Event("", storetest.Incompressible(200<<10)))
	}
	size := func() int64 {
		info, err := os.Stat(path)
		check(t, err)
		return info.Size()
	}
	f.Reopen()
	full := size()
	f.Clock.Advance(2 * time.Hour)
	check(t, f.Prune(t.Context(), time.Hour))
	if left := size(); full < 8<<20-200<<10 || left > full/8 {
		t.Fatalf("the file went from %d to %d bytes", full, left)
	}
}

// A full disk makes SQLite roll back by itself. Any later statement would run outside the
// transaction.
func TestNothingFollowsAFailedWrite(t *testing.T) {
	t.Parallel()
	f, _ := open(t)
	ctx := t.Context()
	pragma(t, f, "max_page_count = 1")
	w, err := f.Backend.Begin(ctx)
	check(t, err)
	full := w.Exec(ctx, `INSERT INTO revisions (id, endpoint_key, sealed) VALUES (1, 1, zeroblob(100000))`)
	after := w.Exec(ctx, `INSERT INTO revisions (id, endpoint_key, sealed) VALUES (2, 1, x'00')`)
	w.Rollback(ctx)
	if n := f.Count("revisions"); full == nil || after == nil || n != 0 {
		t.Fatalf("got %v, then %v, and %d rows", full, after, n)
	}
}

func TestReadsNeedNoTemporaryDirectory(t *testing.T) {
	t.Parallel()
	const memory = 2
	if f, _ := open(t); f.Count("pragma_temp_store WHERE temp_store = $1", memory) != 1 {
		t.Fatal("readers sort in temporary files")
	}
}

func TestOverlappingReadsDoNotGrowTheWALForEver(t *testing.T) {
	t.Parallel()
	f, path := open(t)
	ctx, stop := context.WithCancel(t.Context())
	var readers sync.WaitGroup
	defer readers.Wait()
	defer stop()
	// Each read ends only once the next has begun.
	var relay func(begun chan struct{})
	relay = func(begun chan struct{}) {
		handOver := sync.OnceFunc(func() { close(begun) })
		defer handOver()
		_ = f.Backend.Snapshot(ctx, func(r store.Reader) error { // it ends with ctx
			err := r.Query(ctx, func(store.Row) error { return nil }, `SELECT version FROM meta`)
			if handOver(); clock.Wait(ctx, clock.System{}, time.Now().Add(10*time.Millisecond), nil) {
				next := make(chan struct{})
				readers.Go(func() { relay(next) })
				<-next
			}
			return err
		})
	}
	first := make(chan struct{})
	readers.Go(func() { relay(first) })
	<-first
	for n, largest := 0, int64(0); ; n++ {
		f.Exec(`INSERT INTO revisions (id, endpoint_key, sealed) VALUES ($1, 1, zeroblob(2 << 20))`, n)
		info, err := os.Stat(path + "-wal")
		check(t, err)
		if info.Size() < largest {
			return
		} else if largest = info.Size(); largest > 1<<30 {
			t.Fatalf("the WAL has grown to %d bytes", largest)
		}
	}
}
