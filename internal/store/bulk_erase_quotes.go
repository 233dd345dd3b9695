package store

import (
	"context"

	"github.com/postern-hooks/postern/internal/domain"
)

// erasedQuote replaces an error that may quote an event's data, once that data is gone.
const erasedQuote = "the error is hidden, because it may quote the event's data, which has been erased"

// hideQuotes drops the text of the errors that filters and templates had with these events. That they failed stays known.
func (tx *Tx) hideQuotes(ctx context.Context, events []domain.Seq) error {
	if err := tx.w.Exec(ctx, `UPDATE filter_failures SET error = $2 WHERE event_id = ANY($1)`, events, erasedQuote); err != nil {
		return err
	}
	const failed = ` WHERE event_id = ANY($1) AND error = '` + string(domain.TemplateFailed) + `'`
	endpoints, err := column[domain.Seq](ctx, tx.w, `SELECT DISTINCT COALESCE(endpoint_key, 0) FROM attempts`+failed, events)
	if err != nil || len(endpoints) == 0 {
		return err
	}
	if err := tx.hideLastTemplateErrors(ctx, endpoints); err != nil {
		return err
	}
	return tx.w.Exec(ctx, `UPDATE attempts SET error_detail = $2`+failed, events, erasedQuote)
}

// hideLastTemplateErrors drops the copy of such an error that an endpoint's health may have.
func (tx *Tx) hideLastTemplateErrors(ctx context.Context, endpoints []domain.Seq) error {
	type row struct {
		key    domain.Seq
		health domain.Health
	}
	rows, err := all(ctx, tx.w, func(r *row) []any { return []any{&r.key, asJSON(&r.health)} },
		`SELECT key, health FROM endpoints WHERE key = ANY($1) ORDER BY key FOR UPDATE`, endpoints)
	for _, r := range rows {
		if err != nil || r.health.LastError != domain.TemplateFailed || r.health.LastErrorDetail == erasedQuote {
			continue
		}
		// Without a new epoch, the lane would write its own copy back.
		r.health.LastErrorDetail = erasedQuote
		if err = tx.w.Exec(ctx, `UPDATE endpoints SET health = $2, health_epoch = health_epoch + 1 WHERE key = $1`, r.key, toJSON(r.health)); err == nil {
			err = tx.touchEndpoints(ctx, `key = $2`, r.key)
		}
	}
	return err
}
