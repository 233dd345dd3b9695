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

// Rekey changes the master key of a stopped installation to newKey. If newKey is empty, it replaces the generated
// key in the data directory with a newly generated one. If it is interrupted, running it again resumes the change.
func Rekey(ctx context.Context, in Installation, newKey string, progress store.Progress) (err error) {
	s, err := in.server()
	if err != nil {
		return err
	}
	if newKey == "" && in.MasterKey != "" {
		return errors.New("--master-key needs --new-master-key; openssl rand -hex 32 makes one")
	}
	defer func() { err = errors.Join(err, s.close()) }()
	old, err := s.openBackend(ctx)
	if err != nil {
		return err
	}
	s.onClose(s.backend.Close)
	// On SQLite there is nothing to check: holding the data directory's lock proves that no server is running.
	rekey := store.Rekey{Old: old, Progress: progress, Logger: s.cfg.Logger, CheckIdle: func(context.Context, store.Reader) error { return nil }}
	if s.postgres != nil {
		rekey.CheckIdle = postgres.CheckIdle
		if installed, err := postgres.Installed(ctx, s.backend); err != nil {
			return err
		} else if !installed {
			return errors.New("--database-url: there is no Postern installation there; give the URL that the replicas run with")
		}
	}
	if newKey == "" {
		err = s.rekeyGenerated(ctx, rekey)
	} else {
		err = s.rekeyGiven(ctx, rekey, newKey)
	}
	if db, ok := s.backend.(*sqlite.DB); ok && err == nil {
		if err := db.Scrub(ctx); err != nil {
			return fmt.Errorf("the new master key is in use, but the database's free space may still hold data encrypted with the old key (%w); "+
				"to clear it, run the same command again, with disk space for a copy of the database in both its directory and TMPDIR", err)
		}
	}
	return err
}

func (s *Server) rekeyGiven(ctx context.Context, rekey store.Rekey, newKey string) (err error) {
	if rekey.New, err = seal.ParseKey(newKey); err != nil {
		return fmt.Errorf("--new-master-key: %w", err)
	}
	if rekey.New == rekey.Old {
		return errors.New("--new-master-key is the same as the current key; openssl rand -hex 32 makes another")
	}
	return explainRekey(ctx, rekey.Run(ctx, s.backend))
}

// rekeyGenerated changes to a newly generated key. Both keys stay on disk until every row is encrypted with the
// new one, so a crash at any point leaves no data unreadable.
func (s *Server) rekeyGenerated(ctx context.Context, rekey store.Rekey) error {
	next := s.dataFile(NextMasterKeyFile)
	resumed := exists(next)
	text, err := readOrCreateKeyFile(next, func() string { return seal.NewKey().Hex() })
	if err == nil {
		err = syncDir(s.cfg.DataDir) // an earlier run may have written the file and crashed before syncing it
	}
	if err != nil {
		return err
	}
	if rekey.New, err = seal.ParseKey(text); err != nil {
		return fmt.Errorf("%s: %w", next, err)
	}
	if err = rekey.Run(ctx, s.backend); err == nil {
		return renameDurably(next, s.dataFile(MasterKeyFile))
	}
	_, newer := errors.AsType[*store.NewerError](err)
	if !resumed && (newer || errors.Is(err, store.ErrWrongKey) || errors.Is(err, store.ErrOtherNewKey)) {
		_ = os.Remove(next) // nothing is encrypted with it, and the file would suggest an unfinished change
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
