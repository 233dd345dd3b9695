package egress

import (
	"net/netip"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/idna"

	"github.com/postern-hooks/postern/internal/domain"
)

const maxHostLength = 253

var (
	// These options are as lenient as browsers are, because underscores and names such as r3---sn are
	// in real use.
	hostProfile = idna.New(idna.MapForLookup(), idna.BidiRule(), idna.StrictDomainName(false), idna.CheckHyphens(false))
	hostName    = regexp.MustCompile(`^[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*$`)
	// C resolvers read a host that ends in a number as an IPv4 address.
	endsInNumber = regexp.MustCompile(`(^|\.)([0-9]+|0x[0-9a-f]*)$`)
)

// splitPort returns the host, brackets included, and the port, 0 if none is given.
func splitPort(hostPort string) (string, uint16, error) {
	colon := strings.LastIndexByte(hostPort, ':')
	if colon <= strings.LastIndexByte(hostPort, ']') {
		return hostPort, 0, nil
	}
	host := hostPort[:colon]
	if strings.Contains(host, ":") && !strings.HasSuffix(host, "]") {
		return "", 0, domain.Invalid("url", "has more than one colon in its host; an IPv6 address goes in square brackets")
	}
	port, err := strconv.ParseUint(hostPort[colon+1:], 10, 16)
	if err != nil || port == 0 {
		return "", 0, domain.Invalid("url", "has a bad port; use a number from 1 to 65535, and percent-encode any / or ? in a password")
	}
	return host, uint16(port), nil
}

// parseHost returns the host in the form in which it is sent, and its address if it is an IP literal.
// Errors do not quote the host, because in a mistyped URL it may be a password.
func parseHost(given string) (string, netip.Addr, error) {
	refuse := func(message string) (string, netip.Addr, error) {
		return "", netip.Addr{}, domain.Invalid("url", "%s", message)
	}
	if given == "" {
		return refuse("has no host; write it like https://example.com/hooks")
	}
	if inner, ok := strings.CutPrefix(given, "["); ok {
		inner, closed := strings.CutSuffix(inner, "]")
		addr, err := netip.ParseAddr(inner)
		if !closed || err != nil || !addr.Is6() {
			return refuse("has no valid IPv6 address between its square brackets")
		}
		if addr.Zone() != "" {
			return refuse("has an IPv6 address with a zone; remove the % and what follows it")
		}
		return "[" + addr.String() + "]", addr, nil
	}

	// Convert to ASCII before the other checks, because this turns full-width digits and dots into
	// plain ones.
	host, err := hostProfile.ToASCII(given)
	host = strings.TrimSuffix(host, ".")
	if err != nil || len(host) > maxHostLength || !hostName.MatchString(host) {
		return refuse("has an invalid host name; use letters, digits, - and _, with single dots between parts of at most 63 characters")
	}
	if !endsInNumber.MatchString(host) {
		return host, netip.Addr{}, nil
	}
	addr, err := netip.ParseAddr(host)
	if err != nil {
		return refuse("has a numeric host that is not a plain IPv4 address; write four decimal numbers up to 255, without leading zeros")
	}
	return host, addr, nil
}
