package egress

import (
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

// Guard decides where deliveries may go. Its zero value allows only https to
// public addresses.
type Guard struct {
	AllowHTTP     bool
	AllowLoopback bool
	AllowNets     []netip.Prefix
}

// CheckAddr returns an error unless a is public or the operator has allowed it. The error's text
// completes a phrase such as "the name resolves to". It does not contain the address, which may have
// come from an internal name server that customers must not learn about.
func (g Guard) CheckAddr(a netip.Addr) error {
	switch allowedBits := g.narrowestAllowed(a); {
	case !a.IsValid():
		return errors.New("not an IP address")
	case a.Zone() != "":
		return errors.New("an IPv6 address with a zone; use a public address")
	case allowedBits >= 0:
		// An operator on an IPv6-only network has to allow the whole NAT64 range. That must not
		// give access to private IPv4 addresses, so the embedded address is checked too.
		for _, inner := range embeddedIPv4(a, allowedBits) {
			if err := g.CheckAddr(inner); err != nil {
				return fmt.Errorf("an IPv6 address that embeds %w", err)
			}
		}
		return nil
	case a.IsLoopback() && !a.Is4In6():
		if g.AllowLoopback {
			return nil
		}
		return errors.New("a loopback address; use a public one" + domain.ForOperator("to allow it, start Postern with --dev or --allow-net"))
	}
	if kind := specialKind(a); kind != "" {
		return errors.New(kind + "; use a public one" + domain.ForOperator("to allow its range, use --allow-net"))
	}
	return nil
}

// narrowestAllowed returns the greatest prefix length among the allowed networks that contain a, or -1.
func (g Guard) narrowestAllowed(a netip.Addr) int {
	bits := -1
	for _, network := range g.AllowNets {
		if network.Contains(a) {
			bits = max(bits, network.Bits())
		}
	}
	return bits
}

// CheckURL validates a URL that is about to be saved. It does not use DNS, so a name that does not
// resolve yet is accepted.
func (g Guard) CheckURL(raw string) (*URL, error) {
	u, err := ParseURL(raw)
	if err != nil {
		return nil, err
	}
	if err := g.checkWithoutDNS(u); err != nil {
		return nil, domain.Invalid("url", "%v", err)
	}
	return u, nil
}

// checkWithoutDNS applies the checks that need no DNS lookup. The error's text completes the phrase
// "the URL".
func (g Guard) checkWithoutDNS(u *URL) error {
	switch {
	case u.url.Scheme != "https" && !g.AllowHTTP:
		return errors.New("uses http; use https" + domain.ForOperator("to allow http, start Postern with --allow-http, or with --dev for a local receiver"))
	case u.addr.IsValid():
		if err := g.CheckAddr(u.addr); err != nil {
			return fmt.Errorf("points to %w", err)
		}
	case isLocalhost(u.host) && len(g.loopbacks()) == 0:
		return fmt.Errorf("points to localhost, %w", g.CheckAddr(loopbackAddrs[0]))
	case slices.Contains(metadataNames, u.host) && g.CheckAddr(metadataAddr) != nil:
		return errors.New("points to a cloud metadata service; use the public name of a receiver")
	}
	return nil
}

// loopbacks returns those addresses of localhost that are allowed.
func (g Guard) loopbacks() []netip.Addr {
	return slices.DeleteFunc(slices.Clone(loopbackAddrs), func(a netip.Addr) bool { return g.CheckAddr(a) != nil })
}

func isLocalhost(host string) bool {
	return host == "localhost" || strings.HasSuffix(host, ".localhost")
}
