package store

import (
	"cmp"
	"errors"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	defaultPage = 50
	// MaxPage is the most records that a user may ask for at once.
	MaxPage = 200
)

// ErrUnknownCursor is the error of ListPage for an id that no page can start from.
var ErrUnknownCursor error = domain.Invalid("before", "is not the id of a record in this list; give the last id of the previous page")

// Page selects up to Limit records that are older than Before and newer than After.
type Page struct {
	Before, After domain.Seq // 0 for no bound
	Ascending     bool       // oldest first, instead of newest first
	Limit         int
}

// ListPage returns one page of a list for a user, and reports whether there is a next page. before
// and limit are the user's paging parameters, which it validates. It gets the records from read, and
// converts each with show.
//
// before is the last id of the previous page. For records whose ids are chosen by users, keyOf
// returns the key of such an id. For other records it is nil, because their ids contain the key.
func ListPage[Record, Shown any](
	s *Store, before string, limit int,
	keyOf func(id string) (domain.Seq, error), read func(Page) ([]*Record, error), show func(*Record) Shown,
) (shown []Shown, more bool, err error) {
	return ListEitherWay(s, before, limit, false, keyOf, read, show)
}

// ListEitherWay is ListPage for a list that can also be read oldest first. last is the last id of the previous page.
func ListEitherWay[Record, Shown any](
	s *Store, last string, limit int, ascending bool,
	keyOf func(id string) (domain.Seq, error), read func(Page) ([]*Record, error), show func(*Record) Shown,
) (shown []Shown, more bool, err error) {
	if limit < 0 || limit > MaxPage {
		return nil, false, domain.Invalid("limit", "must be from 1 to %d", MaxPage)
	}
	limit = cmp.Or(limit, defaultPage)
	key, err := s.pageStart(last, keyOf)
	if err != nil {
		return nil, false, err
	}
	// Read one extra record, to find out whether there is a next page.
	p := Page{Before: key, Limit: limit + 1}
	if ascending {
		p.Before, p.After, p.Ascending = 0, key, true
	}
	records, err := read(p)
	shown = make([]Shown, min(len(records), limit))
	for i := range shown {
		shown[i] = show(records[i])
	}
	return shown, len(records) > limit, err
}

// pageStart converts a user's before parameter to a bound of a Page.
func (s *Store) pageStart(before string, keyOf func(id string) (domain.Seq, error)) (domain.Seq, error) {
	if before == "" {
		return 0, nil
	}
	if keyOf != nil {
		if key, err := keyOf(before); !errors.Is(err, ErrNotFound) {
			return key, err
		}
	}
	if key, ok := s.ParseID(before); ok {
		return key, nil
	}
	return 0, ErrUnknownCursor
}
