package egress

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"time"
)

const (
	fallbackDelay = 250 * time.Millisecond // as RFC 8305 (Happy Eyeballs) recommends
	maxAddresses  = 16                     // limits the open sockets for a name whose addresses all hang
)

// firstToConnect dials addrs in order and returns the first connection that succeeds. It starts the
// next dial when one fails, or after fallbackDelay while the earlier dials continue.
func firstToConnect(ctx context.Context, addrs []netip.Addr, connect func(context.Context, netip.Addr) (net.Conn, error)) (net.Conn, error) {
	if len(addrs) == 1 {
		return connect(ctx, addrs[0])
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	type result struct {
		conn net.Conn
		err  error
	}
	results := make(chan result)
	try := func(addr netip.Addr) {
		conn, err := connect(ctx, addr)
		select {
		case results <- result{conn, err}:
		case <-ctx.Done():
			if err == nil {
				conn.Close()
			}
		}
	}

	waiting := alternateFamilies(addrs)
	var firstErr error
	for running := 0; running > 0 || len(waiting) > 0; {
		var next <-chan time.Time
		if len(waiting) > 0 {
			go try(waiting[0])
			waiting, next = waiting[1:], time.After(fallbackDelay)
			running++
		}
		select {
		case r := <-results:
			if r.err == nil {
				return r.conn, nil
			}
			running--
			// Prefer errExhausted. The address that could not be tried may be the one that works, so
			// the failure must not count against the receiver.
			if firstErr == nil || errors.Is(r.err, errExhausted) {
				firstErr = r.err
			}
		case <-next:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	return nil, firstErr
}

// alternateFamilies interleaves the IPv4 and IPv6 addresses, keeping the resolver's order within each
// family. If one family is broken, this costs one fallbackDelay instead of one for each of its
// addresses.
func alternateFamilies(addrs []netip.Addr) []netip.Addr {
	var preferred, other []netip.Addr
	for _, addr := range addrs {
		if addr.Is4() == addrs[0].Is4() {
			preferred = append(preferred, addr)
		} else {
			other = append(other, addr)
		}
	}
	ordered := make([]netip.Addr, 0, len(addrs))
	for i := range max(len(preferred), len(other)) {
		if i < len(preferred) {
			ordered = append(ordered, preferred[i])
		}
		if i < len(other) {
			ordered = append(ordered, other[i])
		}
	}
	return ordered[:min(len(ordered), maxAddresses)]
}
