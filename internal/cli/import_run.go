package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/importer"
	"github.com/postern-hooks/postern/internal/resource"
)

// importBatch is the number of rows in one request. Publishers wait while a batch is stored, so it is smaller than the
// API allows.
const importBatch = resource.MaxImport / 2

// Statuses that only the command knows; the rest are the API's.
const (
	importCreated = "created"
	importUnknown = "unknown" // sent, with no answer
)

// importRow is a row of the file, with its result.
type importRow struct {
	importer.Place
	Org string `json:"org,omitzero"`
	resource.ImportResult

	source *importer.Row
}

type importRun struct {
	api     *client.Client
	term    console
	options resource.ImportOptions
	rows    []*importRow
	notes   []string

	secrets   *os.File
	generated int
	shown     time.Time // when progress was last printed
}

func newImportRun(api *client.Client, term console, file *importer.File) *importRun {
	run := &importRun{api: api, term: term, notes: file.Notes, shown: time.Now()}
	for i, source := range file.Rows {
		row := &importRow{Place: source.Place, Org: source.Org, source: &file.Rows[i]}
		if len(source.Problems) > 0 {
			row.Org, row.Status, row.Error = "", resource.ImportInvalid, strings.Join(source.Problems, ". ")
		}
		run.rows = append(run.rows, row)
	}
	return run
}

func (r *importRun) count(status string) (n int) {
	for _, row := range r.rows {
		if row.Status == status {
			n++
		}
	}
	return n
}

// inBatches calls f with the rows that have the given status. Each batch belongs to one org and fits in one request.
func (r *importRun) inBatches(ctx context.Context, status, verb string, f func([]*importRow) error) error {
	rows := slices.DeleteFunc(slices.Clone(r.rows), func(row *importRow) bool { return row.Status != status })
	slices.SortStableFunc(rows, func(a, b *importRow) int { return strings.Compare(a.Org, b.Org) })
	for start, end := 0, 0; start < len(rows); start = end {
		for size := 0; end < min(len(rows), start+importBatch) && rows[end].Org == rows[start].Org; end++ {
			if size += len(rows[end].source.Endpoint); size > importer.MaxRow {
				break
			}
		}
		if ctx.Err() != nil {
			return errors.New("interrupted")
		}
		if err := f(rows[start:end]); err != nil {
			return err
		}
		if time.Since(r.shown) >= time.Second {
			fmt.Fprintf(r.term.err, "%s %d of %d rows\n", verb, end, len(rows))
			r.shown = time.Now()
		}
	}
	return nil
}

// send imports one batch and stores the result in each row. It reports whether the server applied the batch.
func (r *importRun) send(ctx context.Context, batch []*importRow, options resource.ImportOptions) (bool, error) {
	in := struct {
		Endpoints []json.RawMessage `json:"endpoints"`
		resource.ImportOptions
	}{ImportOptions: options}
	for _, row := range batch {
		in.Endpoints = append(in.Endpoints, json.RawMessage(row.source.Endpoint))
	}
	var reply resource.ImportReply
	if err := r.api.Do(ctx, http.MethodPost, "/v1/orgs/"+batch[0].Org+"/webhook-endpoints/import", in, &reply); err != nil {
		return false, err
	}
	if len(reply.Results) != len(batch) {
		return false, errors.New("the reply is not Postern's; check the server's URL")
	}
	for i, row := range batch {
		row.ImportResult = reply.Results[i]
		row.Error = row.source.Hide(strings.ReplaceAll(row.Error, "generateSecrets", "--generate-secrets")) // the API's option is a flag here
	}
	return reply.Applied, nil
}

// check makes a dry run of every row that could be read.
func (r *importRun) check(ctx context.Context) error {
	// planned counts the new endpoints of earlier batches, by org and profile. A dry run stores nothing, so the server
	// needs these counts to check the limits on endpoints.
	planned := map[string]map[string]int{}
	return r.inBatches(ctx, "", "checked", func(batch []*importRow) error {
		org, options := batch[0].Org, r.options
		if planned[org] == nil {
			planned[org] = map[string]int{}
		}
		options.DryRun, options.Planned = true, maps.Clone(planned[org])
		_, err := r.send(ctx, batch, options)
		apiErr, refused := errors.AsType[*client.Error](err)
		if err != nil && (!refused || apiErr.Status != http.StatusForbidden && apiErr.Status != http.StatusNotFound) {
			return err
		}
		for _, row := range batch {
			if refused { // this org is outside the key's scope
				row.Status, row.Error = resource.ImportInvalid, apiErr.Detail
			} else if row.Status == resource.ImportNew {
				planned[org][row.Profile]++
			}
		}
		return nil
	})
}

// apply creates the rows that check found to be new.
func (r *importRun) apply(ctx context.Context) error {
	return r.inBatches(ctx, resource.ImportNew, "imported", func(batch []*importRow) error {
		// Wait for the reply even after an interrupt, because it may hold the only copy of a secret.
		applied, err := r.send(context.WithoutCancel(ctx), batch, r.options)
		if err == nil && !applied {
			return errors.New("a row that passed the check was refused, because the org changed after the check")
		}
		if apiErr, ok := errors.AsType[*client.Error](err); ok && apiErr.Status < http.StatusInternalServerError {
			return err
		}
		for _, row := range batch {
			if err != nil {
				row.Status = importUnknown
			} else if row.Status == resource.ImportNew {
				row.Status = importCreated
			}
		}
		if err != nil {
			return err
		}
		return r.saveSecrets(batch)
	})
}

// saveSecrets moves generated secrets from the rows to their file.
func (r *importRun) saveSecrets(batch []*importRow) error {
	var lines []byte
	var ids []string
	for _, row := range batch {
		if row.SigningSecret != "" {
			line, _ := json.Marshal(map[string]string{"org": row.Org, "id": row.ID, "secret": row.SigningSecret}) // marshalling strings cannot fail
			lines, ids, row.SigningSecret = append(append(lines, line...), '\n'), append(ids, row.ID), ""
		}
	}
	if len(ids) == 0 {
		return nil
	}
	_, err := r.secrets.Write(lines)
	if info, unknown := r.secrets.Stat(); err == nil && (unknown != nil || info.Mode().IsRegular()) { // a pipe cannot be synced
		err = r.secrets.Sync()
	}
	if err != nil {
		return fmt.Errorf("%w; the new secrets of %s in org %s are lost, so rotate them", err, strings.Join(ids, ", "), batch[0].Org)
	}
	r.generated += len(ids)
	return nil
}
