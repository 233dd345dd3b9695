package cli

import (
	"context"
	"fmt"

	"github.com/postern-hooks/postern/internal/server"
)

type backupCmd struct {
	File    string `arg:"" help:"The file to write, which must not exist."`
	DataDir string `default:"${data_dir}" placeholder:"DIR" help:"The server's data directory. Default: ${default}."`
	// DatabaseURL is read only so that the command can refuse to run. After a move to PostgreSQL, it would
	// otherwise back up the old SQLite directory, and the operator would think that the current data was backed
	// up.
	DatabaseURL string `name:"database-url" secret:"" hidden:""`
}

func (c *backupCmd) Run(ctx context.Context, term console) error {
	if err := server.Backup(ctx, server.Installation{DataDir: c.DataDir, DatabaseURL: c.DatabaseURL}, c.File); err != nil {
		return err
	}
	fmt.Fprintf(term.out, "Wrote and checked %s\nIt cannot be restored without the master key, which it does not contain. Keep a copy of the key elsewhere.\n",
		absolute(c.File))
	return nil
}
