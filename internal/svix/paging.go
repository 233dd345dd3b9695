package svix

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	defaultLimit, maxLimit = 50, 250
	// A service may return a short page, because its records are large or its filter matches few. These limit how
	// often and for how long the next one is read.
	maxParts   = 4
	searchTime = 2 * time.Second
)

// page is one page of a list.
type page[T any] struct {
	Data         []T           `json:"data"`
	Iterator     resource.Text `json:"iterator"`
	PrevIterator resource.Text `json:"prevIterator"`
	Done         bool          `json:"done"`
}

// listing describes a list.
type listing[T any] struct {
	ascending bool
	// ids is the prefix with which Postern's UUIDs are shown. It is empty if ids are shown as they are.
	ids idPrefix
	id  func(T) string // as it is shown
	// read returns a page of a service's list. next is the Before of the following one, or "" if there is none.
	read func(resource.Page) (items []T, next string, err error)
}

// order reads the parameter of that name, and reports whether the list is ascending.
func (q *query) order(ascendingByDefault bool) bool {
	order := q.text("order")
	if order != "" && order != "ascending" && order != "descending" {
		q.fail(domain.Invalid("order", "must be ascending or descending"))
	}
	return order == "ascending" || order == "" && ascendingByDefault
}

func (q *query) limit() int {
	limit, err := strconv.Atoi(cmp.Or(q.text("limit"), strconv.Itoa(defaultLimit)))
	if err != nil || limit < 1 || limit > maxLimit {
		q.fail(domain.Invalid("limit", "must be from 1 to %d", maxLimit))
	}
	return limit
}

// list returns the page that q asks for, or q's error. An iterator that starts with a hyphen asks for the page before
// that id. So does the parameter after, if it is the only bound: the page then holds the oldest records after that time.
func list[T any](q *query, l listing[T]) (*page[T], error) {
	limit := q.limit()
	iterator, backward := strings.CutPrefix(q.text("iterator"), "-")
	backward = backward || iterator == "" && q.text("before") == "" && q.text("after") != "" && l.ids != ""
	if q.err != nil {
		return nil, q.err
	}
	next := strings.TrimPrefix(iterator, escape)
	if l.ids != "" {
		next = q.position(l.ids, next)
	}
	p := &page[T]{}
	for began, parts := time.Now(), 0; !p.Done && len(p.Data) < limit && parts < maxParts && time.Since(began) < searchTime; {
		items, after, err := l.read(resource.Page{Before: next, Limit: min(limit-len(p.Data), store.MaxPage), Ascending: l.ascending != backward})
		if errors.Is(err, store.ErrUnknownCursor) {
			return nil, domain.Invalid("iterator", "is not from this list; give the iterator or prevIterator of a page")
		} else if err != nil {
			return nil, err
		}
		p.Data, next, p.Done, parts = append(p.Data, items...), after, after == "", parts+min(len(items), 1)
	}
	// from and to are the two ends of the page, in the direction in which it was read.
	var from, to string
	if len(p.Data) > 0 {
		from, to = l.id(p.Data[0]), l.id(p.Data[len(p.Data)-1])
	}
	if !p.Done && len(p.Data) < limit {
		if to = next; l.ids != "" { // the search has gone further than its last match
			to = l.ids.show(next)
		}
	}
	if backward {
		slices.Reverse(p.Data)
		from, to = to, from
	}
	if p.Iterator = resource.Text(escaped(to)); from != "" {
		p.PrevIterator = resource.Text("-" + escaped(from))
	}
	return p, nil
}

// position returns Postern's form of an iterator. A client may have kept one from its Svix server, to poll for new
// records. Such an id stands for the time that it holds.
func (q *query) position(ids idPrefix, iterator string) string {
	if uuid, own := ids.parse(iterator); own {
		return uuid
	}
	if ksuid, ok := strings.CutPrefix(iterator, string(ids)); ok {
		if t, ok := domain.KSUIDTime(ksuid); ok {
			return q.store.ID(domain.SeqAt(t)).String()
		}
	}
	return iterator
}

// escape comes before an id that starts with a hyphen, which would otherwise reverse the direction. No id has it.
const escape = "~"

func escaped(id string) string {
	if strings.HasPrefix(id, "-") {
		return escape + id
	}
	return id
}

// converted adapts a page of a list whose records have ids of their own to listing.read.
func converted[Record, T any](records []Record, more bool, show func(Record) T, id func(T) string) (items []T, next string) {
	for _, record := range records {
		items = append(items, show(record))
	}
	if more {
		next = id(items[len(items)-1])
	}
	return items, next
}
