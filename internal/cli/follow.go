package cli

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"slices"
	"time"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

const (
	pollInterval = 300 * time.Millisecond
	// lookBack is how far before the newest known delivery each poll reads. A delivery can be committed after one
	// with a later id, and would otherwise be missed.
	lookBack = 5 * time.Second
)

// logWatch is the state of deliveries --follow. It keeps the pending and the recent deliveries, because only those
// can change or be returned by a poll again.
type logWatch struct {
	*deliveryListCmd
	reply  *domain.ReplyFilter
	known  map[string]client.Delivery
	latest time.Time
}

func (c *deliveryListCmd) follow(ctx context.Context, term console) error {
	reply, err := domain.ParseReplyFilter("--response-status", c.ResponseStatus)
	if err != nil {
		return usageError("%v", err)
	}
	w := &logWatch{deliveryListCmd: c, reply: reply}
	changed, err := w.start(ctx)
	// After a successful start, keep polling while the server is unreachable or answers 5xx, as it does in a restart.
	for disconnected, wait := false, pollInterval; ; {
		apiErr, refused := errors.AsType[*client.Error](err)
		switch {
		case ctx.Err() != nil:
			return nil
		case err == nil:
			disconnected = false
		case w.known == nil || !isUnreachable(err) && (!refused || apiErr.Status < http.StatusInternalServerError):
			return err
		case !disconnected:
			disconnected = true
			term.printNote("The server does not answer; still trying.")
		}
		for _, d := range changed {
			if err := c.present(term, d, func() {
				term.printLine("%s  %s  %-9s  %s to %s  attempts: %d  %s", d.ID, timeCell(d.CreatedAt), d.Status, d.EventType, d.EndpointID, d.AttemptCount, lastOutcome(d))
			}); err != nil {
				return err
			}
		}
		if !clock.Sleep(ctx, wait, nil) {
			return nil
		}
		began := time.Now()
		changed, err = w.poll(ctx)
		wait = min(max(pollInterval, 2*time.Since(began)), 10*time.Second) // a long backlog is read less often
	}
}

// start records the current state of the log, and returns the deliveries to show first, oldest first.
func (w *logWatch) start(ctx context.Context) ([]client.Delivery, error) {
	last, err := collect(w.api.Deliveries(ctx, w.Org, w.filter("")), 1)
	if err != nil {
		return nil, err
	}
	if len(last) > 0 {
		w.latest = last[0].CreatedAt
	}
	known, err := w.read(ctx)
	if err != nil {
		return nil, err
	}
	shown, err := w.newest(ctx)
	if err != nil {
		return nil, err
	}
	for _, d := range shown {
		known[d.ID] = d
	}
	w.known = known
	slices.Reverse(shown)
	return shown, nil
}

// read returns the recent deliveries, the pending ones, and those that were pending before.
func (w *logWatch) read(ctx context.Context) (map[string]client.Delivery, error) {
	now := map[string]client.Delivery{}
	for d, err := range w.api.Deliveries(ctx, w.Org, w.filter(client.DeliveryPending)) {
		if err != nil {
			return nil, err
		}
		now[d.ID] = d
	}
	// The server applies this bound. A subject's deliveries are listed by event, so the loop could not tell where to stop.
	recent := w.filter("")
	if from := w.latest.Add(-lookBack); !w.latest.IsZero() && from.After(recent.Since) {
		recent.Since = from
	}
	for d, err := range w.api.Deliveries(ctx, w.Org, recent) {
		if err != nil {
			return nil, err
		}
		now[d.ID] = d
	}
	for id, before := range w.known {
		if _, seen := now[id]; seen || before.Status != client.DeliveryPending {
			continue
		}
		d, err := w.api.Delivery(ctx, w.Org, before.EndpointID, id)
		if isNotFound(err) {
			continue // the delivery or its endpoint was deleted
		}
		if err != nil {
			return nil, err
		}
		d.RequestBody, d.RequestHeaders, d.Attempts = "", nil, nil
		now[id] = *d
	}
	return now, nil
}

// poll returns what has changed, oldest first.
func (w *logWatch) poll(ctx context.Context) (changed []client.Delivery, err error) {
	now, err := w.read(ctx)
	if err != nil {
		return nil, err
	}
	for _, id := range slices.Sorted(maps.Keys(now)) {
		d, before := now[id], w.known[id]
		if (d.Status != before.Status || d.AttemptCount != before.AttemptCount) && w.wants(d) {
			changed = append(changed, d)
		}
		if d.CreatedAt.After(w.latest) {
			w.latest = d.CreatedAt
		}
	}
	w.known = now
	return changed, nil
}

// wants checks the filters on what can change about a delivery.
func (w *logWatch) wants(d client.Delivery) bool {
	if w.reply != nil && (d.AttemptCount == 0 || d.LastResponseStatus < w.reply.Low || d.LastResponseStatus > w.reply.High) {
		return false
	}
	return w.Status == "" || w.Status == string(d.Status)
}
