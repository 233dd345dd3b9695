package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// These are the conditions of the indexes by reply and by reply class, which both tables have. The database uses
// an index only if a query repeats its condition exactly.
const (
	unusualReply = `(d.last_error <> '' OR d.last_status >= 300)`
	unusualClass = `(d.last_error <> '' OR d.last_status / 100 >= 3)`
)

// streamCost is the cost of finding a stream's position in its index, in rows of searchBudget.
const streamCost = 3

// stream is a run of deliveries that an index returns in id order: those with one endpoint and one
// status that pass the filters which the index serves.
type stream struct {
	status   domain.Status
	endpoint domain.Seq
	next     domain.Seq // no unread delivery has a higher id; 0 once all are read
}

// mergeStreams finds the newest matches of all streams. Its cost depends on the number of endpoints and the
// size of the page, and not on the size of the history.
//
// It reads in rounds, with one query for many streams, because a query for each would be slow on PostgreSQL.
// Traffic may be spread evenly or go mostly to one endpoint. So the first round reads a few rows of many
// streams, and each later one reads more rows of the fewer streams that are still furthest behind.
func (s *logSearch) mergeStreams(ctx context.Context) (found []deliveryRef, resume domain.Seq, err error) {
	streams, err := s.streams(ctx)
	if err != nil {
		return nil, 0, err
	}
	rows := 3 * s.Limit // in each round
	for width := s.Limit; ; width /= 4 {
		slices.SortFunc(found, func(a, b deliveryRef) int { return cmp.Compare(b.id, a.id) })
		floor := max(s.span.first, 1)
		if len(found) >= s.Limit {
			found, floor = found[:s.Limit], found[s.Limit-1].id
		}
		if streams = slices.DeleteFunc(streams, func(st *stream) bool { return st.next < floor }); len(streams) == 0 {
			return found, 0, nil
		}
		slices.SortFunc(streams, func(a, b *stream) int { return cmp.Compare(b.next, a.next) })
		// With a full page in hand the search is about to end, so it may finish.
		if len(found) < s.Limit && s.outOfBudget() || s.Bounded && s.checked >= 2*searchBudget {
			// An unread stream may have a match that is newer than those below its position.
			return slices.DeleteFunc(found, func(d deliveryRef) bool { return d.id <= streams[0].next }), streams[0].next + 1, nil
		}
		if width == 0 {
			width, rows = len(streams), max(rows, searchBudget/3)
		}
		width = min(width, len(streams), rows/2)
		for _, status := range domain.Statuses() {
			group := slices.DeleteFunc(slices.Clone(streams[:width]), func(st *stream) bool { return st.status != status })
			matches, err := s.advance(ctx, group, floor, rows/width)
			if err != nil {
				return nil, 0, err
			}
			found = append(found, matches...)
		}
	}
}

// byReply reports whether the deliveries with this status are read through an index by reply. Ordinary
// successes are in no such index.
func (s *logSearch) byReply(status domain.Status) bool {
	return s.Reply != nil && (status != domain.Delivered || s.Reply.Low == 0 || s.Reply.Low >= 300)
}

// byType reports whether the deliveries with this status are read through deliveries_by_type.
func (s *logSearch) byType(status domain.Status) bool {
	return s.EventType != "" && status != domain.Pending && !s.byReply(status)
}

// inStream returns the FROM, WHERE and ORDER BY clauses for the stream of the endpoint s.endpoint, from the id
// last down to the id first.
func (s *logSearch) inStream(c *conditions, status domain.Status, first, last string) string {
	sql, id := ` FROM `+tableOf(status).name+` d WHERE d.endpoint_key = s.endpoint`, "d.id"
	if status != domain.Pending {
		sql += ` AND d.status = ` + c.bind(status)
	}
	if s.byType(status) {
		sql += ` AND d.event_type = ` + c.bind(s.EventType)
	}
	if s.byReply(status) {
		if s.Reply.Low == s.Reply.High {
			sql += ` AND ` + unusualReply + ` AND d.last_status = ` + c.bind(s.Reply.Low)
		} else {
			sql += ` AND ` + unusualClass + ` AND d.last_status / 100 = ` + c.bind(s.Reply.Low/100)
		}
		if status == domain.Pending {
			id = "d.id + 0" // as in the queue's indexes by reply
		}
	}
	return sql + ` AND ` + id + ` >= ` + first + ` AND ` + id + ` <= ` + last + ` ORDER BY ` + id + ` DESC`
}

// streams returns the streams to search, each at its newest delivery in range.
func (s *logSearch) streams(ctx context.Context) (streams []*stream, err error) {
	last := min(s.span.last, cmp.Or(s.Before, MaxSeq)-1)
	for _, status := range domain.Statuses() {
		if s.Status != "" && s.Status != status {
			continue
		}
		c := &conditions{}
		sql := `SELECT endpoint, (SELECT d.id` + s.inStream(c, status, c.bind(s.span.first), c.bind(last)) + ` LIMIT 1)`
		c.add("org_key = ?", s.Org)
		c.addSeq("key = ?", s.Endpoint)
		c.addText("managed_by = ?", s.ManagedBy)
		found, err := all(ctx, s.r.db, func(st *stream) []any { st.status = status; return []any{&st.endpoint, asSeq(&st.next)} },
			sql+` FROM (SELECT key AS endpoint FROM endpoints`+c.where()+`) AS s`, c.args...)
		if err != nil {
			return nil, err
		}
		streams = append(streams, found...)
	}
	return streams, nil
}

// advance reads up to count deliveries of each stream, down to the id floor, and returns those that match.
// The streams have the same status.
func (s *logSearch) advance(ctx context.Context, streams []*stream, floor domain.Seq, count int) (found []deliveryRef, err error) {
	if len(streams) == 0 {
		return nil, nil
	}
	status, t, c := streams[0].status, tableOf(streams[0].status), &conditions{}
	var positions, endpoints, nexts []domain.Seq
	for i, st := range streams {
		positions, endpoints, nexts = append(positions, domain.Seq(i)), append(endpoints, st.endpoint), append(nexts, st.next)
	}
	c.args = []any{positions, endpoints, nexts}
	if !s.byType(status) {
		c.addText("d.event_type = ?", s.EventType)
	}
	if s.Reply != nil && !s.byReply(status) {
		c.add("d.last_status >= ?", s.Reply.Low)
		c.add("d.last_status <= ?", s.Reply.High)
	}
	s.addTimeCheck(c, t)
	// SQLite has no LATERAL, so each stream's rows come back as one text. It has two numbers for each row:
	// the id, and the rest of the primary key, or 0 if the row does not match.
	sql := `SELECT s.n, COALESCE((SELECT string_agg(CAST(id AS TEXT) || ' ' || CAST(parent AS TEXT), ' ')
		FROM (SELECT d.id, CASE WHEN ` + c.all() + ` THEN d.` + t.parent + ` ELSE 0 END AS parent` +
		s.inStream(c, status, c.bind(floor), "s.next") + ` LIMIT ` + c.bind(count) + `) AS taken), '')
		FROM unnest($1::int8[], $2::int8[], $3::int8[]) AS s (n, endpoint, next)`
	err = s.r.db.Query(ctx, func(row Row) error {
		var position int
		var text string
		if err := row.Scan(&position, &text); err != nil {
			return err
		}
		st, numbers := streams[position], strings.Fields(text)
		for pair := range slices.Chunk(numbers, 2) {
			id, idErr := strconv.ParseInt(pair[0], 10, 64)
			parent, err := strconv.ParseInt(pair[1], 10, 64)
			if err := cmp.Or(idErr, err); err != nil {
				return err
			}
			if st.next = min(st.next, domain.Seq(id)-1); parent != 0 {
				found = append(found, deliveryRef{t.pending, domain.Seq(parent), domain.Seq(id)})
			}
		}
		if len(numbers)/2 < count {
			st.next = 0
		}
		if len(c.parts) > 0 { // without such checks every row matches, and the page soon fills
			s.checked += streamCost + len(numbers)/2
		}
		return nil
	}, sql, c.args...)
	return found, err
}
