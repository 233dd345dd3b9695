package domain

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

const day = 24 * time.Hour

// ParseDuration reads "500ms", "30s", "2h", "30d" or a mix such as "1d12h".
func ParseDuration(s string) (time.Duration, error) {
	const longest = 36500 * day
	bad := fmt.Errorf("%.40q is not a duration; write it like 500ms, 30s, 2h or 30d", s)
	var total time.Duration
	rest := s
	if days, after, ok := strings.Cut(s, "d"); ok {
		n, err := strconv.ParseUint(days, 10, 32)
		if err != nil || n > uint64(longest/day) {
			return 0, bad
		}
		if total, rest = time.Duration(n)*day, after; rest == "" {
			return total, nil
		}
	}
	d, err := time.ParseDuration(rest)
	if err != nil || d < 0 || d > longest {
		return 0, bad
	}
	return total + d, nil
}

// FormatDuration writes d in the largest unit that divides it exactly. It uses days only above 72h.
func FormatDuration(d time.Duration) string {
	if d == 0 {
		return "0s"
	}
	if d > 3*day && d%day == 0 {
		return strconv.FormatInt(int64(d/day), 10) + "d"
	}
	for _, u := range []struct {
		size time.Duration
		name string
	}{{time.Hour, "h"}, {time.Minute, "m"}, {time.Second, "s"}, {time.Millisecond, "ms"}} {
		if d%u.size == 0 {
			return strconv.FormatInt(int64(d/u.size), 10) + u.name
		}
	}
	return d.String()
}
