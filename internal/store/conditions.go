package store

import (
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// exists is EXISTS as a probe for each row. Without the OFFSET, PostgreSQL may
// expect many more rows than a page has, and read the whole table instead.
func exists(from string) string { return `EXISTS (SELECT 1 FROM ` + from + ` LIMIT 1 OFFSET 0)` }

// conditions builds a WHERE clause of parts that may be absent, so that each
// combination is planned with the index that suits it.
type conditions struct {
	parts []string
	args  []any
	group string // the column that leads the order, if any
}

// add appends a condition, whose ? stands for arg.
func (c *conditions) add(condition string, arg any) {
	c.parts = append(c.parts, strings.ReplaceAll(condition, "?", c.bind(arg)))
}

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

// within picks the rows of one key, and has them read by an index that begins with its column.
// Given a plain "=", PostgreSQL may walk the ids of the whole table in the hope of meeting some soon.
func (c *conditions) within(column string, key domain.Seq) {
	c.add(column+" = ANY(?)", []domain.Seq{key})
	c.group = column
}

func (c *conditions) bind(arg any) string {
	c.args = append(c.args, arg)
	return "$" + strconv.Itoa(len(c.args))
}

func (c *conditions) where() string {
	if len(c.parts) == 0 {
		return " WHERE TRUE"
	}
	return " WHERE " + strings.Join(c.parts, " AND ")
}

// page finishes a query that lists newest first by the given column.
func (c *conditions) page(by string, p Page) string {
	c.addSeq(by+" < ?", p.Before)
	return c.first(p.Limit, by, "DESC")
}

// first finishes a query that takes limit rows in order of a column.
func (c *conditions) first(limit int, by, direction string) string {
	order := by + " " + direction
	if c.group != "" {
		order = c.group + " " + direction + ", " + order
	}
	return c.where() + " ORDER BY " + order + " LIMIT " + c.bind(limit)
}
