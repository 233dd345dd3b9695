package store

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// searchBudget is about how many rows one search of the log checks against the filters that no index serves.
const searchBudget = 2000

// LogQuery filters an org's deliveries. An empty field matches every delivery.
type LogQuery struct {
	Org       domain.Seq
	Endpoint  domain.Seq
	ManagedBy string
	Status    domain.Status
	EventType string
	Subject   string
	Reply     *domain.ReplyFilter // of the last attempt
	Since     time.Time           // compared with Delivery.CreatedAt
	Until     time.Time           // exclusive
	// Bounded lets the search stop before the page is full, when it has used up its budget.
	Bounded bool
}

// LogPage is the result of one search of the log.
type LogPage struct {
	Deliveries []*domain.Delivery
	// Resume is set if a bounded search stopped early. It is the Page.Before that continues the search.
	Resume domain.Seq
}

// Deliveries is SearchLog for a query that is not bounded.
func (s *Store) Deliveries(ctx context.Context, q LogQuery, p Page) ([]*domain.Delivery, error) {
	page, err := s.SearchLog(ctx, q, p)
	return page.Deliveries, err
}

// SearchLog lists deliveries, newest first. With a subject, it lists those of the newest event first.
//
// An index for every combination of filters would slow down every write. So the search takes its
// candidates from the best index that there is, and checks the other filters on each of them.
func (s *Store) SearchLog(ctx context.Context, q LogQuery, p Page) (page LogPage, err error) {
	if p.Limit <= 0 {
		return page, nil
	}
	// All reads use one snapshot. Otherwise a delivery that moves from the queue to history between
	// two reads could be missed, or listed twice.
	err = s.snapshot(ctx, func(r *Reads) error {
		search := &logSearch{r: r, LogQuery: q, Page: p}
		if err := search.findIDRange(ctx); err != nil {
			return err
		}
		find := search.mergeStreams
		if q.Subject != "" {
			find = search.followSubject
		}
		var refs []deliveryRef
		if refs, page.Resume, err = find(ctx); err == nil {
			page.Deliveries, err = r.deliveriesAt(ctx, refs[:min(len(refs), p.Limit)])
		}
		return err
	})
	return page, err
}

// logSearch is the state of one search.
type logSearch struct {
	r *Reads
	LogQuery
	Page

	span       idRange // holds every delivery of the range of times
	checkTimes bool    // span may hold other deliveries too
	checked    int     // how many rows have been read
}

func (s *logSearch) outOfBudget() bool { return s.Bounded && s.checked >= searchBudget }

// findIDRange turns the range of times into one of ids. The time in a delivery's id is its creation time, unless
// ids were ahead of the clock. The skewed events show when that was so, and how far the ids had got.
func (s *logSearch) findIDRange(ctx context.Context) error {
	// An id holds whole milliseconds, so both times are rounded up.
	firstAt := func(t time.Time) domain.Seq { return domain.SeqAt(t.Add(time.Millisecond - 1)) }
	s.span = idRange{firstAt(s.Since), MaxSeq - 1}
	if !s.Until.IsZero() {
		s.span.last = firstAt(s.Until) - 1
	} else if s.Since.IsZero() {
		return nil
	}
	periods, err := s.r.skewedPeriods(ctx, time.Time{}, cmp.Or(s.Until, s.Since))
	for _, p := range periods {
		if p.last.Time().After(s.Since) && p.number <= periodOf(s.Since) {
			s.checkTimes = true
		}
		if !s.Until.IsZero() && p.last.Time().After(s.Until) {
			s.checkTimes = true
			s.span.last = max(s.span.last, domain.SeqAt(p.last.Time().Add(maxIDDelay)))
		}
	}
	return err
}

// addTimeCheck adds the conditions on the creation time of d, if its id is not enough. They follow Delivery.CreatedAt.
func (s *logSearch) addTimeCheck(c *conditions, t deliveryTable) {
	if !s.checkTimes {
		return
	}
	const idTime = `d.id / 2097152 * 1000`
	createdAt := `(SELECT CASE WHEN ` + idTime + ` - seen > 1000000 THEN seen ELSE ` + idTime + ` END
		FROM (SELECT ` + t.firstSeen + ` AS seen LIMIT 1) AS known)`
	if !s.Since.IsZero() {
		c.add(createdAt+" >= ?", s.Since.UnixMicro())
	}
	if !s.Until.IsZero() {
		c.add(createdAt+" < ?", s.Until.UnixMicro())
	}
}

// deliveryRef is the primary key of a delivery's row.
type deliveryRef struct {
	pending bool
	parent  domain.Seq // the value of its table's parent column
	id      domain.Seq
}

// deliveriesAt reads deliveries, and returns them in the order of refs.
func (r *Reads) deliveriesAt(ctx context.Context, refs []deliveryRef) ([]*domain.Delivery, error) {
	var deliveries []*domain.Delivery
	position := make(map[domain.Seq]int, len(refs))
	for _, t := range deliveryTables() {
		var parents, ids []domain.Seq
		for i, ref := range refs {
			if ref.pending == t.pending {
				parents, ids, position[ref.id] = append(parents, ref.parent), append(ids, ref.id), i
			}
		}
		if len(ids) == 0 {
			continue
		}
		found, err := all(ctx, r.db, r.deliveryFields, t.selectFrom(`unnest($1::int8[], $2::int8[]) AS k (parent, id) CROSS JOIN `)+
			` WHERE d.`+t.parent+` = k.parent AND d.id = k.id`, parents, ids)
		if err != nil {
			return nil, err
		}
		deliveries = append(deliveries, found...)
	}
	slices.SortFunc(deliveries, func(a, b *domain.Delivery) int { return position[a.ID.Seq()] - position[b.ID.Seq()] })
	return deliveries, nil
}
