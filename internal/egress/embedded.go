package egress

import (
	"net/netip"
	"slices"
)

var (
	mapped     = netip.MustParsePrefix("::ffff:0:0/96")
	translated = netip.MustParsePrefix("::ffff:0:0:0/96")
	compatible = netip.MustParsePrefix("::/96")
	nat64      = netip.MustParsePrefix("64:ff9b::/96")
	localNAT64 = netip.MustParsePrefix("64:ff9b:1::/48")
	sixToFour  = netip.MustParsePrefix("2002::/16")
	teredo     = netip.MustParsePrefix("2001::/32")
)

// embeddedIPv4 returns the IPv4 addresses that a connection to a may reach through a translator or a tunnel.
// allowedBits is the length of the narrowest allowed network that contains a.
func embeddedIPv4(a netip.Addr, allowedBits int) []netip.Addr {
	b := a.As16()
	at := func(i int) netip.Addr { return netip.AddrFrom4([4]byte(b[i:])) }
	switch {
	case a == netip.IPv6Loopback():
		return nil
	case mapped.Contains(a), translated.Contains(a), compatible.Contains(a), nat64.Contains(a):
		return []netip.Addr{at(12)}
	case sixToFour.Contains(a):
		return []netip.Addr{at(2)}
	case teredo.Contains(a): // the server, and the client with its bits inverted
		return []netip.Addr{at(4), netip.AddrFrom4([4]byte{^b[12], ^b[13], ^b[14], ^b[15]})}
	case localNAT64.Contains(a):
		return localNAT64Readings(b, allowedBits)
	}
	return nil
}

// localNAT64Readings returns the IPv4 address for each prefix length of RFC 6052 that the translator may have. The
// address does not tell which that is, because a translator ignores the bits after the IPv4 address.
func localNAT64Readings(b [16]byte, allowedBits int) []netip.Addr {
	last := netip.AddrFrom4([4]byte(b[12:]))
	readings := []netip.Addr{last}
	withoutU := slices.Concat(b[:8], b[9:]) // bits 64 to 71 are never part of the IPv4 address
	for _, length := range []int{48, 56, 64} {
		if length >= allowedBits {
			readings = append(readings, netip.AddrFrom4([4]byte(withoutU[length/8:])))
		}
	}
	// A wrong length often reads padding or a subnet number as an address that is not unicast. Counting those would
	// refuse public receivers.
	readings = slices.DeleteFunc(readings, func(a netip.Addr) bool { return a.As4()[0] == 0 || a.As4()[0] >= 224 })
	if len(readings) == 0 {
		return []netip.Addr{last}
	}
	return readings
}
