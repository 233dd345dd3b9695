package server

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// Rekey changes a stopped installation's master key to newKey. If that is
// empty, it replaces a generated key with another. A second run resumes the first.
func Rekey(ctx context.Context, in Installation, newKey string, progress store.Progress) (err error) {
	s, err := in.server()
	if err != nil {
		return err
	}
	if newKey == "" && in.MasterKey != "" {
		return errors.New("--master-key needs --new-master-key; openssl rand -hex 32 makes one")
	}
	defer func() { err = errors.Join(err, s.close()) }()
	old, backend, err := s.openBackend(ctx)
	if err != nil {
		return err
	}
	s.onClose(backend.Close)
	// On SQLite, the data directory's lock has seen to it.
	job := store.Rekey{Old: old, Progress: progress, CheckIdle: func(context.Context, store.Reader) error { return nil }}
	if s.postgres != nil {
		job.CheckIdle = postgres.CheckIdle
		if installed, err := postgres.Installed(ctx, backend); err != nil {
			return err
		} else if !installed {
			return errors.New("--database-url: there is no Postern installation there; give the URL that the replicas run with")
		}
	}
	if newKey == "" {
		err = s.rekeyGenerated(ctx, job, backend)
	} else {
		err = rekeyGiven(ctx, job, backend, newKey)
	}
	if db, ok := backend.(*sqlite.DB); ok && err == nil {
		if err := db.Scrub(ctx); err != nil {
			return fmt.Errorf("the new master key is in force, but the database's free space may still hold what the old one sealed (%w); "+
				"to clear it, run the same command again, with room for a copy of the database in both its directory and TMPDIR", err)
		}
	}
	return err
}

func rekeyGiven(ctx context.Context, job store.Rekey, backend store.Backend, newKey string) (err error) {
	if job.New, err = seal.ParseKey(newKey); err != nil {
		return fmt.Errorf("--new-master-key: %w", err)
	}
	if job.New == job.Old {
		return errors.New("--new-master-key is the same as the present key; openssl rand -hex 32 makes another")
	}
	return explainRekey(ctx, job.Run(ctx, backend))
}

// rekeyGenerated keeps both keys on disk for as long as either seals anything.
func (s *Server) rekeyGenerated(ctx context.Context, job store.Rekey, backend store.Backend) error {
	next := s.dataFile(NextMasterKeyFile)
	resumed := exists(next)
	text, err := keyFile(next, func() string { return seal.NewKey().Hex() })
	if err == nil {
		err = syncDir(s.cfg.DataDir) // the run that wrote it may have died before it could
	}
	if err != nil {
		return err
	}
	if job.New, err = seal.ParseKey(text); err != nil {
		return fmt.Errorf("%s: %w", next, err)
	}
	if err = job.Run(ctx, backend); err == nil {
		return renameDurably(next, s.dataFile(MasterKeyFile))
	}
	_, newer := errors.AsType[*store.NewerError](err)
	if !resumed && (newer || errors.Is(err, store.ErrWrongKey) || errors.Is(err, store.ErrOtherNewKey)) {
		_ = os.Remove(next) // it seals nothing, and would only mislead
	}
	return explainRekey(ctx, err)
}

func explainRekey(ctx context.Context, err error) error {
	switch {
	case errors.Is(err, store.ErrWrongKey):
		return wrongKey(err)
	case errors.Is(err, store.ErrOtherNewKey):
		return fmt.Errorf("%w; give that key as --new-master-key, or none if it is in %s", err, NextMasterKeyFile)
	case err != nil && ctx.Err() != nil:
		return errors.New("the change of master key was interrupted; " + finishRekey)
	}
	return err
}
