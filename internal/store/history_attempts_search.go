package store

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// attemptKind is the second column of the index attempts_by_endpoint. The database uses the index only if a query
// repeats this expression exactly.
const attemptKind = `(CASE WHEN a.error <> '' THEN 2 WHEN a.response_status / 100 = 2 THEN 0 ELSE 1 END)`

// The values of attemptKind.
const (
	usualSuccess = 0 // with a 2xx status
	otherSuccess = 1
	anyFailure   = 2
)

// EventFilter selects attempts or deliveries by their event. An empty field matches every event.
type EventFilter struct {
	Types   []string
	Channel string
}

// addTo adds the filter's conditions on the event e.
func (f EventFilter) addTo(c *conditions) {
	if len(f.Types) > 0 {
		c.add("e.type || '' = ANY(?)", f.Types) // || '' hides the index on type
	}
	// The two databases share no function that finds a substring, and LIKE would treat _ as a wildcard.
	c.addText(`replace(',' || e.channels || ',', ',' || ? || ',', '') <> ',' || e.channels || ','`, f.Channel)
}

// AttemptQuery filters the attempts of an event, of an endpoint, or of both. Any other empty field matches every attempt.
type AttemptQuery struct {
	Event, Endpoint domain.Seq
	ManagedBy       string // used only with Event; otherwise the caller has checked the endpoint
	Succeeded       *bool
	Reply           *domain.ReplyFilter
	Since, Until    time.Time // compared with StartedAt; Until is exclusive
	EventFilter
}

// kinds returns the values of attemptKind that a match can have.
func (q AttemptQuery) kinds() (kinds []int) {
	if q.Succeeded == nil || *q.Succeeded {
		if q.Reply == nil || q.Reply.Low/100 == 2 {
			kinds = append(kinds, usualSuccess)
		}
		if q.Reply == nil || q.Reply.Low/100 != 2 {
			kinds = append(kinds, otherSuccess)
		}
	}
	if q.Succeeded == nil || !*q.Succeeded {
		kinds = append(kinds, anyFailure)
	}
	return kinds
}

// checks returns the conditions on the attempt a that no index serves.
func (q AttemptQuery) checks() *conditions {
	c := &conditions{}
	if q.Reply != nil {
		c.add("a.response_status >= ?", q.Reply.Low)
		c.add("a.response_status <= ?", q.Reply.High)
	}
	if !q.Since.IsZero() {
		c.add("a.started_at >= ?", q.Since.UnixMicro())
	}
	if !q.Until.IsZero() {
		c.add("a.started_at < ?", q.Until.UnixMicro())
	}
	ofEvent := &conditions{args: c.args}
	if q.addTo(ofEvent); len(ofEvent.parts) > 0 {
		c.parts, c.args = append(c.parts, exists(`events e WHERE e.id = a.event_id AND `+ofEvent.all())), ofEvent.args
	}
	return c
}

// SearchAttempts lists attempts in the order of their ids, which is the order in which they started. Its work is
// limited. If it stops before the page is full, resume is the id after which the next page continues.
func (s *Store) SearchAttempts(ctx context.Context, q AttemptQuery, p Page) (found []*domain.LoggedAttempt, resume domain.Seq, err error) {
	// With one snapshot, an attempt that is stored meanwhile cannot be missed by one read and passed by the next.
	err = s.snapshot(ctx, func(r *Reads) error {
		var refs []*attemptRef
		if q.Event != 0 {
			refs, err = r.attemptsOfEvent(ctx, q, p)
		} else {
			refs, resume, err = r.attemptsOfEndpoint(ctx, q, p)
		}
		if err == nil {
			found, err = r.attemptsAt(ctx, refs)
		}
		return err
	})
	return found, resume, err
}

// attemptsOfEvent sorts the event's attempts, which are together in the primary key.
func (r *Reads) attemptsOfEvent(ctx context.Context, q AttemptQuery, p Page) ([]*attemptRef, error) {
	c := q.checks()
	c.add("a.event_id = ?", q.Event)
	c.addSeq(attemptEndpoint+" = ?", q.Endpoint)
	c.addText(`(SELECT managed_by FROM endpoints WHERE key = `+attemptEndpoint+`) = ?`, q.ManagedBy)
	if q.Succeeded != nil {
		c.add("(a.error = '') = ?", *q.Succeeded)
	}
	sql := `SELECT a.event_id, a.delivery_id, a.id FROM attempts a` + c.page("a.id + 0", p)
	return all(ctx, r.db, (*attemptRef).fields, sql, c.args...)
}

// idsBetween returns a range of ids that holds everything that was given its id within maxIDDelay of a time from
// since to until. A zero time is no bound.
func (r *Reads) idsBetween(ctx context.Context, since, until time.Time) (idRange, error) {
	search := &logSearch{r: r}
	if !since.IsZero() {
		search.Since = since.Add(-maxIDDelay)
	}
	if !until.IsZero() {
		search.Until = until.Add(maxIDDelay)
	}
	err := search.findIDRange(ctx)
	return search.span, err
}

// scan is a search's way through a range of ids, in the direction of its page.
type scan struct {
	idRange   // what has not been read yet
	ascending bool
}

func newScan(ids idRange, p Page) scan {
	return scan{idRange{max(ids.first, p.After+1), min(ids.last, cmp.Or(p.Before, MaxSeq)-1)}, p.Ascending}
}

// compare is negative if the scan comes to a before b.
func (s *scan) compare(a, b domain.Seq) int {
	if s.ascending {
		return cmp.Compare(a, b)
	}
	return cmp.Compare(b, a)
}

// earlier returns the id that the scan comes to first. 0 stands for the end.
func (s *scan) earlier(a, b domain.Seq) domain.Seq {
	if a == 0 || b != 0 && s.compare(b, a) < 0 {
		return b
	}
	return a
}

// beyond reports whether the scan comes to id after edge. 0 stands for the end.
func (s *scan) beyond(id, edge domain.Seq) bool { return edge != 0 && s.compare(id, edge) > 0 }

// pass moves the scan to just after id.
func (s *scan) pass(id domain.Seq) {
	if s.ascending {
		s.first = id + 1
	} else {
		s.last = id - 1
	}
}

func (s *scan) direction() string {
	if s.ascending {
		return "ASC"
	}
	return "DESC"
}

// attemptsOfEndpoint merges the runs that the index has for each kind, and checks the other filters on each row.
func (r *Reads) attemptsOfEndpoint(ctx context.Context, q AttemptQuery, p Page) (found []*attemptRef, resume domain.Seq, err error) {
	ids, err := r.idsBetween(ctx, q.Since, q.Until)
	if err != nil {
		return nil, 0, err
	}
	s := newScan(ids, p)
	for count, checked := p.Limit, 0; checked < searchBudget; count = searchBudget / 3 {
		var matches []*attemptRef
		var edge domain.Seq // every run has been read up to here
		for _, kind := range q.kinds() {
			c := q.checks()
			rows, last := 0, domain.Seq(0)
			sql := `SELECT a.event_id, a.delivery_id, a.id, ` + c.all() + ofKind(c, q.Endpoint, kind, s.idRange) +
				` ORDER BY a.id ` + s.direction() + ` LIMIT ` + c.bind(count)
			err := r.db.Query(ctx, func(row Row) error {
				var ref attemptRef
				var match bool
				err := row.Scan(append(ref.fields(), &match)...)
				if rows, last = rows+1, ref.id; match {
					matches = append(matches, &ref)
				}
				return err
			}, sql, c.args...)
			if err != nil {
				return nil, 0, err
			}
			if checked += rows; rows == count {
				edge = s.earlier(edge, last)
			}
		}
		matches = slices.DeleteFunc(matches, func(a *attemptRef) bool { return s.beyond(a.id, edge) })
		slices.SortFunc(matches, func(a, b *attemptRef) int { return s.compare(a.id, b.id) })
		if found = append(found, matches...); edge == 0 || len(found) >= p.Limit {
			return found[:min(len(found), p.Limit)], 0, nil
		}
		s.pass(edge)
		resume = edge
	}
	return found, resume, nil
}

// ofKind returns the FROM and WHERE clauses for one run of the index attempts_by_endpoint.
func ofKind(c *conditions, endpoint domain.Seq, kind int, ids idRange) string {
	return ` FROM attempts a WHERE a.endpoint_key = ` + c.bind(endpoint) + ` AND ` + attemptKind + ` = ` + c.bind(kind) +
		` AND a.id >= ` + c.bind(ids.first) + ` AND a.id <= ` + c.bind(ids.last)
}

// maxCounted is the most attempts of one kind that CountAttempts reads.
const maxCounted = 10_000

// CountAttempts sets Succeeded and Failed to the numbers of an endpoint's attempts from since to until. If there are
// too many to count, it adds up the statistics of the hours that overlap that time instead.
func (s *Store) CountAttempts(ctx context.Context, endpoint domain.Seq, since, until time.Time) (total domain.Tally, err error) {
	ids, err := s.idsBetween(ctx, since, until)
	if err != nil {
		return total, err
	}
	tooMany, err := s.IndexingAttempts(ctx)
	q := AttemptQuery{Since: since, Until: until}
	for _, kind := range q.kinds() {
		if err != nil || tooMany {
			break
		}
		c := q.checks()
		sql := `SELECT COUNT(*), COUNT(CASE WHEN wanted THEN 1 END) FROM (SELECT ` + c.all() + ` AS wanted` + ofKind(c, endpoint, kind, ids) +
			` ORDER BY a.id LIMIT ` + c.bind(maxCounted) + `) AS taken`
		var rows, n int64
		err = s.db.Query(ctx, func(row Row) error { return row.Scan(&rows, &n) }, sql, c.args...)
		if tooMany = rows == maxCounted; kind == anyFailure {
			total.Failed += n
		} else {
			total.Succeeded += n
		}
	}
	if err != nil || !tooMany {
		return total, err
	}
	s.FlushStatsIfCheap(ctx)
	start := since.Truncate(time.Hour)
	hours, err := s.Stats(ctx, endpoint, start, time.Hour, int((until.Sub(start)+time.Hour-1)/time.Hour))
	total = domain.Tally{}
	for _, t := range hours {
		total.Add(t)
	}
	return total, err
}
