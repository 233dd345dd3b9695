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

// Page asks for the newest records before a place.
type Page struct {
	Before domain.Seq // 0: from the newest
	Limit  int
}

// Page checks a user's paging. It asks for one record more, by which Cut tells
// whether there are more. find, if not nil, places an id that users chose.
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
		return Page{}, domain.Invalid("before", "is not the id of a record in this list; give the last id of the page before")
	}
	return p, nil
}

// TrimPage shows the records that were asked for, and says whether there are more.
func TrimPage[T, Shown any](p Page, records []*T, show func(*T) Shown) (shown []Shown, more bool) {
	shown = make([]Shown, min(len(records), p.Limit-1))
	for i := range shown {
		shown[i] = show(records[i])
	}
	return shown, len(records) > len(shown)
}
