package cli

import (
	"errors"
	"math"
	"net/netip"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/alecthomas/kong"

	"github.com/postern-hooks/postern/internal/domain"
)

// flagParser returns a kong mapper that sets a flag to the result of parse.
func flagParser[T any](parse func(string) (T, error)) kong.MapperFunc {
	return func(ctx *kong.DecodeContext, flag reflect.Value) error {
		var text string
		if err := ctx.Scan.PopValueInto("value", &text); err != nil {
			return err
		}
		value, err := parse(text)
		flag.Set(reflect.ValueOf(value))
		return err
	}
}

// parseDuration reads a flag such as 30d. It rejects zero, which the server would read as "the default".
func parseDuration(text string) (time.Duration, error) {
	d, err := domain.ParseDuration(text)
	if err != nil || d == 0 {
		return 0, errors.New("must be a duration above zero, such as 12h or 30d")
	}
	return d, nil
}

// parseDelay reads a duration that may be zero.
func parseDelay(text string) (*time.Duration, error) {
	d, err := domain.ParseDuration(text)
	if err != nil {
		return nil, errors.New("must be a duration such as 5s, or 0s for none")
	}
	return &d, nil
}

var sizeUnits = []struct {
	name  string
	bytes int
}{{"MiB", 1 << 20}, {"KiB", 1 << 10}, {"B", 1}}

// parseSize reads a flag such as 1048576 or 1MiB, and returns a number of bytes.
func parseSize(text string) (int, error) {
	unit := 1
	for _, u := range sizeUnits {
		if digits, ok := strings.CutSuffix(text, u.name); ok {
			text, unit = digits, u.bytes
			break
		}
	}
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n <= 0 || n > math.MaxInt32/unit {
		return 0, errors.New("must be a size above zero and under 2 GiB, such as 1048576, 256KiB or 1MiB")
	}
	return n * unit, nil
}

// parseNetwork reads a flag such as 10.1.0.0/16, or one address.
func parseNetwork(text string) (netip.Prefix, error) {
	text = strings.TrimSpace(text)
	if addr, err := netip.ParseAddr(text); err == nil {
		text += "/" + strconv.Itoa(addr.BitLen())
	}
	prefix, err := netip.ParsePrefix(text)
	if err != nil {
		return prefix, errors.New("must be a CIDR or one address, such as 10.1.0.0/16 or 10.1.2.3")
	}
	return prefix.Masked(), nil
}

// parseTime reads a flag such as 2026-01-31T09:00:00Z, 2026-01-31, or 2h for that long ago.
func parseTime(text string) (time.Time, error) {
	if ago, err := domain.ParseDuration(text); err == nil {
		return time.Now().Add(-ago), nil
	}
	for _, layout := range []string{time.RFC3339, time.DateOnly} {
		if at, err := time.Parse(layout, text); err == nil {
			return at, nil
		}
	}
	return time.Time{}, errors.New("must be a time such as 2026-01-31T09:00:00Z, a date, or an age such as 2h")
}
