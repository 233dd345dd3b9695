package server

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

const minAdminKey = 16

// openStore opens the database that the configuration names, and applies any migrations. It fails if the master key
// is wrong.
func (s *Server) openStore(ctx context.Context) error {
	master, err := s.openBackend(ctx)
	if err != nil {
		return err
	}
	s.store, err = store.Open(ctx, s.backend, store.Options{MasterKey: master, Clock: s.cfg.Clock, Logger: s.cfg.Logger, Health: s.health})
	switch {
	case errors.Is(err, store.ErrRekeying):
		return fmt.Errorf("%w; %s", err, finishRekey)
	case errors.Is(err, store.ErrWrongKey) && s.cfg.MasterKey == "" && exists(s.dataFile(NextMasterKeyFile)):
		return fmt.Errorf("%w, and %s shows that %w; %s", err, NextMasterKeyFile, store.ErrRekeying, finishRekey)
	case errors.Is(err, store.ErrWrongKey) && s.cfg.MasterKey != "" && s.postgres == nil && exists(s.dataFile(MasterKeyFile)):
		return fmt.Errorf("%w; give the original as --master-key, or, if it is the one in %s, start without --master-key, "+
			"POSTERN_MASTER_KEY and POSTERN_MASTER_KEY_FILE", err, s.dataFile(MasterKeyFile))
	case errors.Is(err, store.ErrWrongKey):
		return wrongKey(err)
	case s.postgres == nil && domain.KindOf(err) == domain.KindUnavailable:
		return fmt.Errorf("open the database: %w; %s", domain.Cause(err), freeSpace)
	case err != nil:
		return fmt.Errorf("open the database: %w", err)
	}
	s.onClose(s.store.Close)
	return nil
}

const (
	finishRekey = "run postern rekey again, with the same flags, to finish it"
	freeSpace   = "if the disk is full, free some space on it, but do not delete " + DatabaseFile + "-wal"
)

func wrongKey(err error) error {
	return fmt.Errorf("%w; give the original as --master-key, or restore %s", err, MasterKeyFile)
}

// openBackend sets s.backend, and returns the master key.
func (s *Server) openBackend(ctx context.Context) (master seal.Key, err error) {
	if s.cfg.DatabaseURL != "" {
		if master, err = s.masterKey(); err != nil {
			return master, err
		}
		if s.postgres, err = postgres.Open(ctx, s.cfg.DatabaseURL); err != nil {
			return master, fmt.Errorf("--database-url: %w", err)
		}
		s.backend = s.postgres
		return master, nil
	}
	lock, err := lockDataDir(s.cfg.DataDir)
	if err != nil {
		return master, err
	}
	s.onClose(lock.Close)
	if err := sqlite.RefuseForeign(ctx, s.dataFile(DatabaseFile)); err != nil {
		return master, err
	}
	s.warnIfDatabaseIsMissing()
	if master, err = s.masterKey(); err != nil {
		return master, err
	}
	db, err := sqlite.Open(ctx, s.dataFile(DatabaseFile))
	if err != nil {
		return master, fmt.Errorf("%w; %s", err, freeSpace)
	}
	if s.health != nil { // the maintenance commands have no monitor
		db.ReportTo(s.health)
	}
	s.backend = db
	return master, nil
}

// warnIfDatabaseIsMissing warns if the data directory looks as if it has lost its database. That is not an error,
// because an operator may put a master key there before the first start.
func (s *Server) warnIfDatabaseIsMissing() {
	if exists(s.dataFile(MasterKeyFile)) && !s.hasDatabaseFile() {
		s.cfg.Logger.Warn("the database is missing or empty, but its master key exists; starting as a new installation with no data",
			"file", s.dataFile(DatabaseFile),
			"fix", "unless this is the first start, stop Postern, copy a backup as "+DatabaseFile+" and this "+MasterKeyFile+
				" into a new directory, and give that as --data-dir")
	}
}

func (s *Server) hasDatabaseFile() bool {
	file, err := os.Stat(s.dataFile(DatabaseFile))
	return err == nil && file.Size() > 0
}

func (s *Server) masterKey() (seal.Key, error) {
	text, source := s.cfg.MasterKey, "--master-key"
	if text == "" {
		source = s.dataFile(MasterKeyFile)
		// Do not generate a key if the database already exists. The new key could not decrypt it, and the new file
		// would hide the fact that the real one is missing.
		if _, err := os.Stat(source); errors.Is(err, fs.ErrNotExist) && s.hasDatabaseFile() {
			return seal.Key{}, fmt.Errorf("the database needs its master key, and %s is missing; restore that file, or give --master-key", source)
		}
		var err error
		if text, err = readOrCreateKeyFile(source, func() string { return seal.NewKey().Hex() }); err != nil {
			return seal.Key{}, err
		}
	}
	key, err := seal.ParseKey(text)
	if err != nil {
		return key, fmt.Errorf("%s: %w", source, err)
	}
	return key, nil
}

func (s *Server) loadAdminKey() (err error) {
	source := "--admin-key"
	if s.adminKey = s.cfg.AdminKey; s.adminKey == "" {
		source = s.dataFile(AdminKeyFile)
		s.adminKeyPath = source
		if s.adminKey, err = readOrCreateKeyFile(source, func() string { return "pstn_admin_" + rand.Text() }); err != nil {
			return err
		}
	}
	if len(s.adminKey) < minAdminKey {
		return fmt.Errorf("%s: the admin key must have %d characters or more; openssl rand -hex 24 makes one", source, minAdminKey)
	}
	if strings.ContainsAny(s.adminKey, "\r\n") { // openssl wraps long base64
		s.cfg.Logger.Warn("the admin key has a line break inside it, so no request can send it", "source", source,
			"fix", "use a key of one line; openssl rand -hex 24 makes one")
	}
	return nil
}
