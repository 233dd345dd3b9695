package cli

import (
	"errors"
	"math"
	"net/netip"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// duration is a flag such as 30d. Zero is refused: the server would read it as "the default".
type duration time.Duration

func (d *duration) UnmarshalText(text []byte) error {
	parsed, err := domain.ParseDuration(string(text))
	if err != nil || parsed == 0 {
		return errors.New("must be a duration above zero, such as 12h or 30d")
	}
	*d = duration(parsed)
	return nil
}

// byteSize is a flag such as 1048576 or 1MiB.
type byteSize int

var sizeUnits = []struct {
	name string
	size byteSize
}{{"MiB", 1 << 20}, {"KiB", 1 << 10}, {"B", 1}}

func (s *byteSize) UnmarshalText(text []byte) error {
	digits, unit := string(text), byteSize(1)
	for _, u := range sizeUnits {
		if rest, ok := strings.CutSuffix(digits, u.name); ok {
			digits, unit = rest, u.size
			break
		}
	}
	n, err := strconv.Atoi(strings.TrimSpace(digits))
	if err != nil || n <= 0 || byteSize(n) > math.MaxInt32/unit {
		return errors.New("must be a size above zero and under 2 GiB, such as 1048576, 256KiB or 1MiB")
	}
	*s = byteSize(n) * unit
	return nil
}

// network is a flag such as 10.1.0.0/16, or one address.
type network netip.Prefix

func (n *network) UnmarshalText(text []byte) error {
	s := strings.TrimSpace(string(text))
	if addr, err := netip.ParseAddr(s); err == nil {
		s += "/" + strconv.Itoa(addr.BitLen())
	}
	prefix, err := netip.ParsePrefix(s)
	if err != nil {
		return errors.New("must be a CIDR or one address, such as 10.1.0.0/16 or 10.1.2.3")
	}
	*n = network(prefix.Masked())
	return nil
}
