package store

import (
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// exists returns an EXISTS condition that is evaluated with one index lookup for each outer row.
// The OFFSET stops PostgreSQL from rewriting it as a join. Without it, the planner may expect far
// more rows than one page needs, and read the whole table.
func exists(from string) string { return `EXISTS (SELECT 1 FROM ` + from + ` LIMIT 1 OFFSET 0)` }

// conditions builds a WHERE clause from optional filters. An unused filter is left out of the SQL,
// so each combination is a separate statement and gets the index that suits it.
type conditions struct {
	parts []string
	args  []any
	group string // set by within: the column that ORDER BY must start with
}

// add appends a condition. Each ? in it is a placeholder for arg.
func (c *conditions) add(condition string, arg any) {
	c.parts = append(c.parts, strings.ReplaceAll(condition, "?", c.bind(arg)))
}

// addText and addSeq are like add, but do nothing if arg is the zero value.
func (c *conditions) addText(condition, arg string) {
	if arg != "" {
		c.add(condition, arg)
	}
}

func (c *conditions) addSeq(condition string, arg domain.Seq) {
	if arg != 0 {
		c.add(condition, arg)
	}
}

// within selects the rows in which column equals key, and makes the database read them through an
// index that starts with that column.
//
// With a plain "=", PostgreSQL may instead scan the whole table in id order, expecting to find
// enough matches early. That is very slow for an org with no recent rows. With "= ANY" and the
// column first in ORDER BY, only the right index gives the rows in the order that is asked for.
func (c *conditions) within(column string, key domain.Seq) {
	c.add(column+" = ANY(?)", []domain.Seq{key})
	c.group = column
}

// bind adds an argument and returns its placeholder, such as $3.
func (c *conditions) bind(arg any) string {
	c.args = append(c.args, arg)
	return "$" + strconv.Itoa(len(c.args))
}

func (c *conditions) where() string { return " WHERE " + c.all() }

// all returns an expression that is true if every condition is.
func (c *conditions) all() string {
	if len(c.parts) == 0 {
		return "TRUE"
	}
	return strings.Join(c.parts, " AND ")
}

// page returns the WHERE, ORDER BY and LIMIT clauses for one page, in the order of the given
// column. It adds to c.args, so read those only afterwards.
func (c *conditions) page(by string, p Page) string {
	c.addSeq(by+" < ?", p.Before)
	c.addSeq(by+" > ?", p.After)
	if p.Ascending {
		return c.first(p.Limit, by, "ASC")
	}
	return c.first(p.Limit, by, "DESC")
}

// first returns the WHERE, ORDER BY and LIMIT clauses for the first limit rows. Like page, it adds
// to c.args.
func (c *conditions) first(limit int, by, direction string) string {
	order := by + " " + direction
	if c.group != "" {
		order = c.group + " " + direction + ", " + order
	}
	return c.where() + " ORDER BY " + order + " LIMIT " + c.bind(limit)
}
