package main

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
)

// tracing compares a server that exports no spans with one that exports all of them, to a collector that discards them.
func (b *bench) tracing() error {
	var exports atomic.Int64
	collector := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		exports.Add(1)
	}))
	defer collector.Close()
	traced := *b
	traced.env = []string{"OTEL_EXPORTER_OTLP_ENDPOINT=" + collector.URL}
	if err := b.compare(b.runs, b.rate("SQLite, off", b.sqlite(), load{}), b.rate("SQLite, on", traced.sqlite(), load{})); err != nil {
		return err
	}
	if err := b.compare(b.runs, b.rate("PostgreSQL, off", b.postgres(1), load{}), b.rate("PostgreSQL, on", traced.postgres(1), load{})); err != nil {
		return err
	}
	if exports.Load() == 0 && b.only == "" {
		return errors.New("no spans arrived, so tracing was not on")
	}
	return nil
}
