package store

import (
	"cmp"
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
)

const (
	migrationLogEvery = 3 * time.Second
	// A shorter wait for a lock is normal on a busy database, and gets no warning.
	migrationWarnAfter = time.Second
)

// migrationLog shows the progress of a migration. One statement can run for minutes, and without
// regular lines an operator could not tell that from a process that hangs.
type migrationLog struct {
	log   *slog.Logger
	began time.Time
	quiet bool // the database is new, so there is nothing to say unless it takes long
	stop  func()

	mu      sync.Mutex
	reached int   // the furthest step of any try, so that a retry does not log its steps again
	running []any // the attributes of the current step; nil while waiting
	blocker string
	warned  bool
}

func startMigrationLog(log *slog.Logger, from, to int) *migrationLog {
	log = cmp.Or(log, slog.New(slog.DiscardHandler))
	l := &migrationLog{log: log.With("from_version", from, "to_version", to), began: time.Now(), quiet: from == 0}
	ctx, cancel := context.WithCancel(context.Background())
	var ticking sync.WaitGroup
	ticking.Go(func() {
		for clock.Sleep(ctx, migrationLogEvery, nil) {
			l.tick()
		}
	})
	l.stop = func() { cancel(); ticking.Wait() }
	return l
}

func (l *migrationLog) step(step, steps int, name string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.running = []any{"step", step, "steps", steps, "name", name}
	if step > l.reached && !l.quiet {
		l.reached = step
		l.log.Info("migrating the database", l.running...)
	}
}

func (l *migrationLog) blocked(by string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.running, l.blocker = nil, cmp.Or(by, l.blocker)
	if by != "" && !l.warned && time.Since(l.began) > migrationWarnAfter {
		l.warned, l.quiet = true, false
		l.log.Warn("the migration needs a lock, and will keep trying until it is free", "held_by", by)
	}
}

func (l *migrationLog) tick() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.quiet = false
	log := l.log.With("elapsed", time.Since(l.began).Round(time.Second))
	if l.running != nil {
		log.Info("still migrating the database", l.running...)
	} else {
		log.Info("still waiting to migrate the database", "held_by", cmp.Or(l.blocker, "another transaction"))
	}
}

func (l *migrationLog) done() {
	l.stop()
	if !l.quiet {
		l.log.Info("the database is migrated", "elapsed", time.Since(l.began).Round(time.Millisecond))
	}
}
