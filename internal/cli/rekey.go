package cli

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/postern-hooks/postern/internal/server"
)

type rekeyCmd struct {
	DataDir      string `default:"${data_dir}" placeholder:"DIR" help:"The server's data directory. Default: ${default}."`
	DatabaseURL  string `name:"database-url" secret:"" placeholder:"URL" help:"postgres://… in place of SQLite. Needs both keys."`
	MasterKey    string `secret:"" placeholder:"KEY" help:"The current key. Default: the one in the data directory."`
	NewMasterKey string `secret:"" placeholder:"KEY" help:"The key to change to: 32 bytes, as hex or base64. Default: generated, if the current key was generated."`
}

func (c *rekeyCmd) Run(ctx context.Context, term console) error {
	in := server.Installation{DataDir: c.DataDir, DatabaseURL: c.DatabaseURL, MasterKey: c.MasterKey, Logger: term.logger()}
	if err := server.Rekey(ctx, in, c.NewMasterKey, term.progress()); err != nil {
		return err
	}
	next := "From now on, give the new one as --master-key or POSTERN_MASTER_KEY."
	if c.NewMasterKey == "" {
		next = "The new one is in " + absolute(filepath.Join(c.DataDir, server.MasterKeyFile)) + "; keep a copy elsewhere."
	}
	fmt.Fprintf(term.out, "The master key is changed. %s\nEarlier backups still need the old key, so take a new backup.\n", next)
	return nil
}
