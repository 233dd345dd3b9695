package cli

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/postern-hooks/postern/internal/importer"
	"github.com/postern-hooks/postern/internal/resource"
)

type importCmd struct {
	remote `embed:""`

	File            string            `arg:"" help:"A CSV, JSON or JSON Lines file, or - for standard input."`
	DryRun          bool              `help:"Check every row with the server, and change nothing."`
	Org             string            `placeholder:"ORG" help:"The org for rows that have none."`
	Profile         string            `placeholder:"NAME" help:"The profile for rows that have none. Default: the org's."`
	Disabled        bool              `help:"Create every endpoint disabled, whatever its row says."`
	GenerateSecrets string            `placeholder:"FILE" help:"Generate a secret for each row that needs one and has none, and append it to this file."`
	RestoreDeleted  bool              `help:"Create a row's endpoint even though it has been deleted."`
	Encoding        string            `placeholder:"NAME" help:"The code page of a file that is not Unicode, such as windows-1252."`
	Column          map[string]string `placeholder:"NAME=FIELD" help:"Read a column as this field. Repeatable."`
	Ignore          []string          `placeholder:"NAME" help:"Columns to leave out."`
	JSON            bool              `name:"json" help:"Print the report as JSON."`
}

func (*importCmd) Help() string {
	return `Every row is checked first, and nothing changes if one is bad. An endpoint that exists is left as it is, so a second run is safe.

Examples:

	postern endpoints import hooks.csv --dry-run
	postern endpoints import hooks.jsonl --org acme --profile github --disabled
	postern endpoints import hooks.csv --column Kunde=org --ignore plan,region`
}

func (c *importCmd) Run(ctx context.Context, term console) error {
	file, err := c.read()
	if err != nil {
		return err
	}
	api, err := c.client()
	if err != nil {
		return err
	}
	run := newImportRun(api, term, file)
	run.options = resource.ImportOptions{GenerateSecrets: c.GenerateSecrets != "", RestoreDeleted: c.RestoreDeleted}
	if err := run.check(ctx); err != nil {
		return fmt.Errorf("%w; nothing was changed", err)
	}
	if bad := run.count(resource.ImportInvalid); bad > 0 {
		err = fmt.Errorf("%d of %d rows cannot be imported; nothing was changed", bad, len(file.Rows))
	} else if !c.DryRun {
		err = c.apply(ctx, run)
	}
	return errors.Join(err, run.report(c.JSON, c.DryRun, c.GenerateSecrets))
}

func (c *importCmd) read() (file *importer.File, err error) {
	in := os.Stdin
	if c.File != "-" {
		if in, err = os.Open(c.File); err != nil {
			return nil, err
		}
		defer in.Close()
	}
	return importer.Read(in, importer.Options{
		Org: c.Org, Profile: c.Profile, Disabled: c.Disabled, Encoding: c.Encoding, Columns: c.Column, Ignore: c.Ignore,
	})
}

func (c *importCmd) apply(ctx context.Context, run *importRun) (err error) {
	if c.GenerateSecrets != "" {
		source, _ := os.Stat(c.File) // nil for standard input
		if target, err := os.Stat(c.GenerateSecrets); err == nil && os.SameFile(source, target) {
			return errors.New("--generate-secrets names the file being imported; name another; nothing was changed")
		}
		// Append, so that the secrets from an interrupted run are not lost.
		if run.secrets, err = os.OpenFile(c.GenerateSecrets, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600); err != nil {
			return fmt.Errorf("--generate-secrets: %w; nothing was changed", err)
		}
		defer run.secrets.Close()
	}
	if err := run.apply(ctx); err != nil {
		return fmt.Errorf("%w; stopped after creating %d; run the command again for the rest", err, run.count(importCreated))
	}
	return nil
}
