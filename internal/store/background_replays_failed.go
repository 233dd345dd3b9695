package store

import (
	"context"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// The range of a replay with the scope failed is about attempts, and not about events. An event from before an
// outage whose retries failed during it is one of those that the user wants.

// maxFailuresRead limits the work of findFailedSpan, for each status.
const maxFailuresRead = 5000

// findFailedSpan sets p.After and p.Before around the events that may have failed in p's range. If the endpoint
// has too many failures to look through in a transaction, the replay begins with the org's first event.
func (tx *Tx) findFailedSpan(ctx context.Context, p *domain.Replay) error {
	whole := domain.Replay{OrgKey: p.OrgKey}
	if err := tx.findSpan(ctx, &whole, p.Until); err != nil {
		return err
	}
	first := MaxSeq
	for _, status := range []domain.Status{domain.Pending, domain.Failed, domain.GaveUp, domain.Cancelled} {
		rows, args := `SELECT event_id FROM queue WHERE endpoint_key = $1 AND attempt_count > 0 ORDER BY id + 0`, []any{p.EndpointKey, maxFailuresRead}
		if status != domain.Pending {
			rows = `SELECT CASE WHEN finished_at >= $4 THEN event_id END AS event_id FROM deliveries WHERE endpoint_key = $1 AND status = $3 ORDER BY id`
			args = append(args, string(status), p.Since.UnixMicro())
		}
		var oldest domain.Seq
		err := tx.w.Query(ctx, func(row Row) error { return row.Scan(asSeq(&oldest)) },
			`SELECT CASE WHEN COUNT(*) < $2 THEN MIN(event_id) ELSE 1 END FROM (`+rows+` LIMIT $2) AS failures`, args...)
		if err != nil {
			return err
		} else if oldest != 0 {
			first = min(first, oldest)
		}
	}
	p.After, p.Before = max(whole.After, first-1), whole.Before
	return nil
}

// failedIn returns an SQL condition that is true if an attempt to send the event e to the endpoint failed in the
// range, and none has succeeded. endpoint is SQL for the endpoint's key.
func failedIn(c *conditions, endpoint string, since, until time.Time) string {
	inRange := ` BETWEEN ` + c.bind(since.UnixMicro()) + ` AND ` + c.bind(until.UnixMicro()-1)
	attempt := exists(`attempts a WHERE a.event_id = d.event_id AND a.delivery_id = d.id AND a.started_at` + inRange)
	// A delivery's own row counts too, because attempts are not stored while the disk is nearly full.
	return `((` + exists(`queue d`+ofEvent(endpoint)+` AND `+attempt) +
		` OR ` + exists(`deliveries d`+ofEvent(endpoint)+` AND (d.last_error <> '' AND d.status <> 'cancelled' AND d.finished_at`+inRange+` OR `+attempt+`)`) +
		`) AND NOT ` + exists(`deliveries`+ofEvent(endpoint)+` AND status = 'delivered'`) + `)`
}

// retrySooner makes these pending deliveries due now, as RetryNow does. The caller must have locked the endpoint.
func (tx *Tx) retrySooner(ctx context.Context, endpoint domain.Seq, ids []domain.Seq) error {
	return tx.w.Exec(ctx, `UPDATE queue SET scheduled_at = due_at, due_at = $3
		WHERE endpoint_key = $1 AND id = ANY($2) AND attempt_count + 0 > 0 AND due_at + 0 > $3 AND due_at + 0 < $4`, endpoint, ids, Micros(tx.Now), int64(parked))
}
