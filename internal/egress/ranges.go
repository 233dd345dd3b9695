package egress

import "net/netip"

var (
	globalUnicast = netip.MustParsePrefix("2000::/3")
	metadataAddr  = netip.MustParseAddr("169.254.169.254")
	loopbackAddrs = []netip.Addr{netip.MustParseAddr("127.0.0.1"), netip.IPv6Loopback()}
	metadataNames = []string{"metadata.google.internal", "metadata.goog", "metadata.azure.com"}
)

// specialRanges follows IANA's special-purpose address registries. The first
// match gives the reason. IPv6 outside globalUnicast is refused, listed or not.
var specialRanges = []struct {
	prefix netip.Prefix
	kind   string
}{
	{netip.MustParsePrefix("0.0.0.0/8"), "an unspecified address"},
	{netip.MustParsePrefix("10.0.0.0/8"), "a private address"},
	{netip.MustParsePrefix("100.64.0.0/10"), "a carrier-grade NAT address"},
	{netip.MustParsePrefix("127.0.0.0/8"), "a loopback address"},
	{netip.MustParsePrefix("168.63.129.16/32"), "a cloud metadata address"}, // Azure's, although IANA lists it as public
	{netip.MustParsePrefix("169.254.169.254/32"), "a cloud metadata address"},
	{netip.MustParsePrefix("169.254.0.0/16"), "a link-local address"},
	{netip.MustParsePrefix("172.16.0.0/12"), "a private address"},
	{netip.MustParsePrefix("192.0.0.0/24"), "a special-purpose address"},
	{netip.MustParsePrefix("192.0.2.0/24"), "a documentation address"},
	{netip.MustParsePrefix("192.31.196.0/24"), "a special-purpose address"},
	{netip.MustParsePrefix("192.52.193.0/24"), "a special-purpose address"},
	{netip.MustParsePrefix("192.88.99.0/24"), "a 6to4 relay address"},
	{netip.MustParsePrefix("192.168.0.0/16"), "a private address"},
	{netip.MustParsePrefix("192.175.48.0/24"), "a special-purpose address"},
	{netip.MustParsePrefix("198.18.0.0/15"), "a benchmarking address"},
	{netip.MustParsePrefix("198.51.100.0/24"), "a documentation address"},
	{netip.MustParsePrefix("203.0.113.0/24"), "a documentation address"},
	{netip.MustParsePrefix("224.0.0.0/4"), "a multicast address"},
	{netip.MustParsePrefix("240.0.0.0/4"), "a reserved address"},

	{netip.MustParsePrefix("::/128"), "an unspecified address"},
	{netip.MustParsePrefix("::1/128"), "a loopback address"},
	{compatible, "an IPv4 address wrapped in IPv6 (compatible)"},
	{mapped, "an IPv4 address wrapped in IPv6 (mapped)"},
	{nat64, "an IPv4 address wrapped in IPv6 (NAT64)"},
	{localNAT64, "an IPv4 address wrapped in IPv6 (NAT64)"},
	{teredo, "an IPv4 address wrapped in IPv6 (Teredo)"},
	{netip.MustParsePrefix("2001::/23"), "a special-purpose address"},
	{netip.MustParsePrefix("2001:db8::/32"), "a documentation address"},
	{sixToFour, "an IPv4 address wrapped in IPv6 (6to4)"},
	{netip.MustParsePrefix("2620:4f:8000::/48"), "a special-purpose address"},
	{netip.MustParsePrefix("3fff::/20"), "a documentation address"},
	{netip.MustParsePrefix("fc00::/7"), "a unique-local address"},
	{netip.MustParsePrefix("fe80::/10"), "a link-local address"},
	{netip.MustParsePrefix("ff00::/8"), "a multicast address"},
}

// specialKind describes a for an error message. It returns "" for an ordinary public address.
func specialKind(a netip.Addr) string {
	for _, r := range specialRanges {
		if r.prefix.Contains(a) {
			return r.kind
		}
	}
	if a.Is6() && !globalUnicast.Contains(a) {
		return "a reserved address"
	}
	return ""
}
