package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/importer/svix"
)

type importFromCmd struct {
	Svix importSvixCmd `cmd:"" help:"Copy event types, applications and endpoints from a running Svix."`
}

type importSvixCmd struct {
	remote      `embed:""`
	outputFlags `embed:""`

	From   string  `required:"" placeholder:"URL" help:"The address of Svix's API."`
	Token  string  `env:"SVIX_AUTH_TOKEN" secret:"" placeholder:"TOKEN" help:"A token for the whole Svix account."`
	DryRun bool    `help:"Read and check everything, and change nothing."`
	Update bool    `help:"Change what differs in Postern to match Svix. This undoes edits that were made in Postern."`
	Rate   float64 `default:"50" placeholder:"N" help:"The most requests a second to send to Svix. Default: ${default}."`
}

func (*importSvixCmd) Help() string {
	return `Ids, secrets and headers are kept. Nothing is deleted, and without --update nothing that exists is changed, so a second run is safe.

Examples:

	postern import svix --from http://127.0.0.1:8071 --token "$TOKEN" --dry-run
	SVIX_AUTH_TOKEN=… postern import svix --from http://127.0.0.1:8071 --update`
}

func (c *importSvixCmd) Run(ctx context.Context, term console) error {
	const slowest = 0.01
	if !(c.Rate >= slowest) { // NaN too
		return usageError("--rate must be %g or more", slowest)
	}
	run, err := svix.New(svix.Options{
		From: c.From, Token: c.Token, Rate: c.Rate, DryRun: c.DryRun, Update: c.Update,
		Connect: c.client, Clock: clock.System{}, Progress: func(line string) { term.printNote("%s", line) },
	})
	if _, hasStatus := errors.AsType[statusError](err); hasStatus {
		return err
	} else if err != nil {
		return statusError{err, exitUsage}
	}
	report, err := run.Run(ctx)
	if err != nil && len(report.Records) == 0 {
		return err
	} else if err != nil {
		err = fmt.Errorf("%w; the import stopped early, so run it again for the rest", err)
	} else if failed := report.Count(func(r svix.Record) bool { return r.Status == svix.Failed }); failed > 0 {
		err = fmt.Errorf("%d of %d records failed; fix them and run the import again", failed, len(report.Records))
	}
	return errors.Join(err, c.present(term, report, func() { printSvixReport(term, report) }))
}

// svixStatuses gives the words for each status in the summary, for a real run and for a dry run.
var svixStatuses = []struct {
	status     svix.Status
	words, dry string
}{
	{svix.Created, "created", "to create"},
	{svix.Updated, "updated", "to update"},
	{svix.Unchanged, "unchanged", "unchanged"},
	{svix.Differs, "different and left alone", "different and left alone"},
	{svix.Deleted, "deleted earlier", "deleted earlier"},
	{svix.OnlyInPostern, "only in Postern", "only in Postern"},
	{svix.Failed, "failed", "failed"},
}

func printSvixReport(term console, report *svix.Report) {
	for _, r := range report.Records {
		for _, remark := range svixRemarks(r) {
			term.printLine("%s %s: %s", r.Kind, strings.TrimPrefix(r.Org+"/"+r.ID, "/"), remark)
		}
	}
	for _, note := range report.Notes {
		term.printLine("Note: %s", note)
	}
	if report.DryRun {
		term.printLine("Dry run, so nothing changed.")
	}
	for _, kind := range []svix.Kind{svix.EventType, svix.Application, svix.Endpoint, svix.OperationalEndpoint} {
		var counts []string
		for _, s := range svixStatuses {
			if n := report.Count(func(r svix.Record) bool { return r.Kind == kind && r.Status == s.status }); n > 0 && report.DryRun {
				counts = append(counts, fmt.Sprintf("%d %s", n, s.dry))
			} else if n > 0 {
				counts = append(counts, fmt.Sprintf("%d %s", n, s.words))
			}
		}
		if len(counts) == 0 {
			counts = []string{"none"}
		}
		term.printLine("%s%ss: %s.", strings.ToUpper(string(kind[:1])), kind[1:], strings.Join(counts, ", "))
	}
	if held := report.Count(func(r svix.Record) bool { return r.Held }); held > 0 {
		term.printLine("Endpoints that get nothing until you complete and enable them: %d. They are listed above.", held)
	}
}

func svixRemarks(r svix.Record) (remarks []string) {
	switch fields := strings.Join(r.Differences, ", "); r.Status {
	case svix.Failed:
		return []string{"failed: " + r.Error}
	case svix.Updated:
		remarks = append(remarks, "gets Svix's "+fields)
	case svix.Differs:
		remarks = append(remarks, "differs in "+fields+"; it is left as it is, unless you give --update")
	case svix.Deleted:
		remarks = append(remarks, "was deleted in Postern, so it is skipped")
	case svix.OnlyInPostern:
		remarks = append(remarks, "is not in Svix; if it was deleted there, delete it in Postern too")
	case svix.Created, svix.Unchanged:
	}
	for _, missing := range r.Missing {
		if r.Held {
			missing = "is disabled, because " + missing + ", then enable the endpoint"
		}
		remarks = append(remarks, missing)
	}
	for _, warning := range r.Warnings {
		remarks = append(remarks, "warning: "+warning)
	}
	return remarks
}
