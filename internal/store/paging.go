package store

import (
	"cmp"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	defaultPage = 50
	maxPage     = 200
)

// Page selects up to Limit records that are older than Before, newest first.
type Page struct {
	Before domain.Seq // 0 for the first page
	Limit  int
}

// Page validates a user's paging parameters. The Page asks for one more record than the user did,
// so that TrimPage can tell whether there is a next page.
//
// before is the last id of the previous page. For records whose ids are chosen by users, find
// returns the position of such an id. For other records it is nil.
func (r *Reads) Page(before string, limit int, find func(id string) (domain.Seq, error)) (Page, error) {
	if limit < 0 || limit > maxPage {
		return Page{}, domain.Invalid("limit", "must be from 1 to %d", maxPage)
	}
	p := Page{Limit: cmp.Or(limit, defaultPage) + 1}
	if before == "" {
		return p, nil
	}
	err := ErrNotFound
	if find != nil {
		p.Before, err = find(before)
	}
	if !errors.Is(err, ErrNotFound) {
		return p, err
	}
	var ok bool
	if p.Before, ok = r.ParseID(before); !ok {
		return Page{}, domain.Invalid("before", "is not the id of a record in this list; give the last id of the previous page")
	}
	return p, nil
}

// TrimPage drops the extra record that Reads.Page asked for, and converts the others with show. It
// also reports whether there is a next page.
func TrimPage[T, Shown any](p Page, records []*T, show func(*T) Shown) (shown []Shown, more bool) {
	shown = make([]Shown, min(len(records), p.Limit-1))
	for i := range shown {
		shown[i] = show(records[i])
	}
	return shown, len(records) > len(shown)
}
