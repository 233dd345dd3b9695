package rest

import (
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

// Proxies lists the networks whose X-Forwarded-For is believed.
type Proxies []netip.Prefix

func (p Proxies) trusts(addr netip.Addr) bool {
	return slices.ContainsFunc(p, func(network netip.Prefix) bool {
		if network.Addr().Is4In6() { // written like ::ffff:10.0.0.7
			return network.Contains(netip.AddrFrom16(addr.As16()))
		}
		return network.Contains(addr)
	})
}

// Client returns the address of whoever sent r.
//
// Each proxy appends the address of its own peer to X-Forwarded-For, and the client can write anything before that. So the
// header is read from the right, for as long as the address reached is a trusted one. If a trusted proxy wrote something
// that is not an address, such as "unknown", the result is that proxy.
func (p Proxies) Client(r *http.Request) netip.Addr {
	client := parseHop(r.RemoteAddr)
	hops := strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")
	for _, hop := range slices.Backward(hops) {
		if hop = strings.TrimSpace(hop); hop == "" {
			continue
		}
		addr := parseHop(hop)
		if !addr.IsValid() || !p.trusts(client) {
			break
		}
		client = addr
	}
	return client
}

// parseHop reads an address with or without a port or brackets. It returns the zero Addr for anything else.
func parseHop(text string) netip.Addr {
	addr, _ := netip.ParseAddr(strings.TrimSuffix(strings.TrimPrefix(text, "["), "]"))
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		addr = withPort.Addr()
	}
	return addr.Unmap().WithZone("")
}
