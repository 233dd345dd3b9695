package cli

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/postern-hooks/postern/internal/server"
)

type copyCmd struct {
	To        string `required:"" secret:"" placeholder:"URL" help:"postgres://… of a database with no Postern data."`
	DataDir   string `default:"${data_dir}" placeholder:"DIR" help:"The stopped server's data directory. Default: ${default}."`
	MasterKey string `secret:"" placeholder:"KEY" help:"The server's master key. Default: the one in the data directory."`
}

const afterCopy = `Copied %d rows; every table's count matches.

Start postern serve with:
  --database-url  the URL given as --to
  --master-key    the same key as before%s
  --admin-key     the same key as before (in %s, if it was generated)

Do not start a server on %s again: it would send the pending deliveries a second time.
`

func (c *copyCmd) Run(ctx context.Context, term console) error {
	from := server.Installation{DataDir: c.DataDir, MasterKey: c.MasterKey, Logger: term.logger()}
	rows, err := server.Copy(ctx, from, c.To, term.progress())
	if err != nil {
		return err
	}
	dir, masterLocation := absolute(c.DataDir), ""
	if c.MasterKey == "" {
		masterLocation = " (in " + filepath.Join(dir, server.MasterKeyFile) + ")"
	}
	fmt.Fprintf(term.out, afterCopy, rows, masterLocation, filepath.Join(dir, server.AdminKeyFile), dir)
	return nil
}
