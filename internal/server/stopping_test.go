package server

import (
	"testing"
	"time"
)

func TestShutdownDelayDependsOnTheDatabase(t *testing.T) {
	const url = "postgres://db/postern"
	for name, c := range map[string]struct {
		cfg  Config
		want time.Duration
	}{
		"SQLite":          {Config{}, 0},
		"SQLite, set":     {Config{ShutdownDelay: new(time.Minute)}, time.Minute},
		"PostgreSQL":      {Config{DatabaseURL: url}, 3 * time.Second},
		"PostgreSQL, off": {Config{DatabaseURL: url, ShutdownDelay: new(time.Duration)}, 0},
	} {
		if got := c.cfg.shutdownDelay(); got != c.want {
			t.Errorf("%s: the delay is %v, want %v", name, got, c.want)
		}
	}
}
