package server

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"

	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/postgres"
	"github.com/postern-hooks/postern/internal/store/sqlite"
)

// Installation says where existing data is, and what its master key is. The fields mean the same as in Config.
type Installation struct {
	DataDir     string
	DatabaseURL string
	MasterKey   string
	Logger      *slog.Logger
}

// server returns a Server that can only be used to open the installation's storage. Unlike Start, it returns an
// error if the SQLite database is missing, instead of creating one.
func (in Installation) server() (*Server, error) {
	s := &Server{cfg: Config{DataDir: in.DataDir, MasterKey: in.MasterKey, Logger: in.Logger}}
	if err := s.cfg.complete(); err != nil {
		return nil, err
	}
	if s.cfg.DatabaseURL = in.DatabaseURL; in.DatabaseURL != "" {
		if in.MasterKey == "" {
			return nil, errors.New("--database-url needs --master-key, the one that the replicas run with")
		}
		return s, nil
	}
	file, err := os.Stat(s.dataFile(DatabaseFile))
	if errors.Is(err, fs.ErrNotExist) || err == nil && file.Size() == 0 {
		return nil, fmt.Errorf("there is no database in %s; give the server's directory as --data-dir", s.cfg.DataDir)
	}
	return s, err
}

// Copy moves a stopped SQLite installation to an unused PostgreSQL database, and returns how many rows it had.
func Copy(ctx context.Context, from Installation, to string, progress store.Progress) (rows int64, err error) {
	s, err := from.server()
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, s.close()) }()
	// Opening the store applies any migrations, and checks that the operator has the master key, which the copy
	// will need too.
	if err := s.openStore(ctx); err != nil {
		return 0, err
	}
	source, ok := s.backend.(*sqlite.DB)
	if !ok {
		return 0, errors.New("only a SQLite installation can be copied; use pg_dump for PostgreSQL")
	}
	if err := store.CheckKnown(ctx, source); err != nil {
		return 0, err
	}
	target, err := postgres.Open(ctx, to)
	if err != nil {
		return 0, fmt.Errorf("--to: %w", err)
	}
	s.onClose(target.Close)
	if rows, err = target.CopyFrom(ctx, source, progress); err != nil && ctx.Err() != nil {
		return 0, errors.New("the copy was interrupted; run it again")
	}
	return rows, err
}
