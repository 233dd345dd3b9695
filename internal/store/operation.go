package store

import (
	"regexp"
	"strings"
)

var (
	writeTarget = regexp.MustCompile(`\b(INSERT (OR IGNORE )?INTO|DELETE FROM|UPDATE) [a-z_]+\b`)
	readSource  = regexp.MustCompile(`\bFROM ([a-z_]+)(\s|,|\)|$)`)
	firstWord   = regexp.MustCompile(`\b[A-Z]+\b`)
)

// Operation names what a statement does, such as "insert into events". Back ends add it to their
// errors, because a driver's error often does not say which statement failed.
func Operation(sql string) string {
	if write := writeTarget.FindString(sql); write != "" {
		return strings.ToLower(write)
	}
	if read := readSource.FindStringSubmatch(sql); read != nil {
		return "read " + read[1]
	}
	return strings.ToLower(firstWord.FindString(sql))
}
