// Package svix copies the event types, applications and endpoints of a running Svix to Postern. It reads Svix's
// API and writes through Postern's own. It deletes nothing, and changes what Postern already has only on request.
package svix

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/clock"
)

const (
	profile = "svix"
	// workers is how many records are copied at once, so that a distant server's latency does not set the pace.
	workers = 4
)

// Options configure an import.
type Options struct {
	From, Token string  // Svix's address, and a token for it
	Rate        float64 // requests a second to Svix
	DryRun      bool
	Update      bool // change the records that differ, so that they match Svix

	// Connect returns a client of Postern with these options.
	Connect func(...client.Option) (*client.Client, error)
	// Progress gets lines for the user. It is called by one goroutine at a time.
	Progress func(line string)
	Clock    clock.Clock
}

// Import is one run.
type Import struct {
	options     Options
	source      *source
	postern     *client.Client
	posternHTTP *http.Client

	// plannedTypes has the event types that a dry run would have created.
	plannedTypes []string
	// noTransformations is set once Svix has shown that it lacks them, which saves a request for each endpoint.
	noTransformations atomic.Bool

	mu     sync.Mutex
	report Report
	shown  time.Time // when progress was last reported
}

// New checks the options. It makes no request.
func New(o Options) (_ *Import, err error) {
	im := &Import{options: o, report: Report{DryRun: o.DryRun, Notes: []string{}, Records: []Record{}}, shown: o.Clock.Now()}
	im.options.Progress = func(line string) {
		im.mu.Lock()
		defer im.mu.Unlock()
		o.Progress(line)
	}
	if im.source, err = newSource(&im.options); err != nil {
		return nil, err
	}
	im.posternHTTP = newHTTPClient("Postern", 0, &im.options)
	im.postern, err = o.Connect(client.WithHTTPClient(im.posternHTTP), client.WithRetries(0))
	return im, err
}

// Run copies everything. A record that fails is only reported. The error says why the import stopped early, and
// the report then has the records up to that point.
func (im *Import) Run(ctx context.Context) (*Report, error) {
	defer im.source.http.CloseIdleConnections()
	defer im.posternHTTP.CloseIdleConnections()
	defer im.report.sort()
	for _, step := range []func(context.Context) error{im.checkPostern, im.copyEventTypes, im.copyApplications, im.copyOperationalEndpoints} {
		if err := step(ctx); err != nil {
			return &im.report, err
		}
	}
	return &im.report, nil
}

func (im *Import) checkPostern(ctx context.Context) error {
	if err := im.postern.Do(ctx, http.MethodGet, "/v1/orgs?limit=1", nil, nil); posternStatus(err) == http.StatusForbidden {
		return fmt.Errorf("the import needs a server-wide admin key for Postern: %w", err)
	} else if err != nil {
		return err
	}
	err := im.postern.Do(ctx, http.MethodGet, "/v1/profiles/"+profile, nil, nil)
	if posternStatus(err) == http.StatusNotFound {
		return errors.New("this Postern server has no svix profile; upgrade it first")
	}
	return err
}

// posternStatus returns the status with which Postern refused a request, or 0.
func posternStatus(err error) int {
	if refusal, ok := errors.AsType[*client.Error](err); ok {
		return refusal.Status
	}
	return 0
}

// finish adds a record to the report, as failed if there is an error. It returns the error if the other records
// would fail in the same way.
func (im *Import) finish(r Record, err error, secrets ...string) error {
	status := posternStatus(err)
	if errors.Is(err, context.Canceled) || errors.Is(err, errUnavailable) || hasStatus(err, http.StatusUnauthorized) ||
		status == http.StatusUnauthorized || status == http.StatusForbidden {
		return err
	} else if err != nil {
		r.Status, r.Held, r.Error = Failed, false, hide(err.Error(), secrets...)
	}
	im.mu.Lock()
	defer im.mu.Unlock()
	im.report.Records = append(im.report.Records, r)
	return nil
}

// note adds a remark about the whole import, once.
func (im *Import) note(text string) {
	im.mu.Lock()
	defer im.mu.Unlock()
	if !slices.Contains(im.report.Notes, text) {
		im.report.Notes = append(im.report.Notes, text)
	}
}

// progress reports a line, unless one was reported less than a second ago.
func (im *Import) progress(format string, args ...any) {
	im.mu.Lock()
	now := im.options.Clock.Now()
	due := now.Sub(im.shown) >= time.Second
	if due {
		im.shown = now
	}
	im.mu.Unlock()
	if due {
		im.options.Progress(fmt.Sprintf(format, args...))
	}
}

// copyAll reads a list from Svix, and calls copyOne for each of its records.
func copyAll[T any](ctx context.Context, im *Import, kind Kind, path, query string, copyOne func(context.Context, T) error) error {
	records, err := list[T](ctx, im.source, path, query, func(n int) { im.progress("%ss: %d listed", kind, n) })
	if err != nil {
		return fmt.Errorf("list the %ss: %w", kind, err)
	}
	var done atomic.Int64
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(workers)
	for _, record := range records {
		if running.Err() != nil {
			break
		}
		group.Go(func() error {
			if err := copyOne(running, record); err != nil {
				return err
			}
			im.progress("%ss: %d of %d", kind, done.Add(1), len(records))
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	} else if ctx.Err() != nil {
		return ctx.Err()
	}
	im.options.Progress(fmt.Sprintf("%ss: %d of %[2]d", kind, len(records)))
	return nil
}

// decide sets the status of a record that Postern already has, and reports whether to write it.
func (im *Import) decide(r *Record, differs map[string]bool) bool {
	for field, different := range differs {
		if different {
			r.Differences = append(r.Differences, field)
		}
	}
	switch slices.Sort(r.Differences); {
	case len(r.Differences) == 0:
		r.Status = Unchanged
	case im.options.Update:
		r.Status = Updated
	default:
		r.Status = Differs
	}
	return r.Status == Updated && !im.options.DryRun
}

// replacing returns the merge patch that turns the map old into want.
func replacing(old, want map[string]string) map[string]*string {
	patch := map[string]*string{}
	for key := range old {
		patch[key] = nil
	}
	for key, value := range want {
		patch[key] = &value
	}
	return patch
}

// orReset sets a field, or resets it if the value is zero.
func orReset[T comparable](value T) client.Optional[T] {
	var zero T
	if value == zero {
		return client.Reset[T]()
	}
	return client.Set(value)
}

// sorted returns the set of names in order, because Svix lists a set in a new order each time.
func sorted(names ...[]string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(names...))))
}
