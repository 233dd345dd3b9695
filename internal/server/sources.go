package server

import (
	"context"
	"fmt"

	"github.com/postern-hooks/postern/internal/source/outbox"
	"github.com/postern-hooks/postern/internal/source/stream"
)

// wireSources adds the workers that read events from an outbox table or from NATS. They connect only when they
// run, so the server can start while a source is down.
func (s *Server) wireSources(ctx context.Context) error {
	cfg := &s.cfg
	if cfg.OutboxURL != "" {
		reader, err := outbox.New(ctx, cfg.OutboxURL, s.services.Publish, cfg.Logger)
		if err != nil {
			return fmt.Errorf("--outbox-url: %w", err)
		}
		s.onClose(reader.Close)
		s.workers = append(s.workers, reader.Run)
	}
	if cfg.NATS.URL != "" {
		cfg.NATS.CAFile = cfg.CAFile
		reader, err := stream.New(cfg.NATS, s.services.Publish, cfg.Logger)
		if err != nil {
			return err
		}
		s.workers = append(s.workers, reader.Run)
	}
	return nil
}
