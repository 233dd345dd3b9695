package egress

import (
	"net/netip"
	"strings"
	"testing"
)

func TestAnAllowedNetworkDoesNotOpenTheIPv4AddressesInsideIt(t *testing.T) {
	// Each line has a public address, and then 10.1.2.3 and other internal ones, in the same form.
	for _, c := range []struct{ network, public, private, internal string }{
		{"64:ff9b::/96", "64:ff9b::8.8.4.4", "64:ff9b::10.1.2.3", "64:ff9b::127.0.0.1 64:ff9b::"},
		{"64:ff9b:1::/48", "64:ff9b:1::8.8.4.4", "64:ff9b:1::10.1.2.3", "64:ff9b:1::169.254.169.254 64:ff9b:1::1 64:ff9b:1::224.0.0.1"},
		{"64:ff9b:1::/48", "64:ff9b:1:fffe::8.8.4.4", "64:ff9b:1:fffe::10.1.2.3", ""},
		{"64:ff9b:1::/48", "64:ff9b:1:808:4:400::", "64:ff9b:1:a01:2:300::", "64:ff9b:1:a9fe:a9:fe00:808:808 64:ff9b:1:c0a8:ff00:100::"},
		{"64:ff9b:1::/56", "64:ff9b:1:8:8:404::", "64:ff9b:1:a:1:203::", "64:ff9b:1:7f:0:1:808:808"},
		{"64:ff9b:1::/64", "64:ff9b:1:0:8:804:400:0", "64:ff9b:1:0:a:102:300:0", "64:ff9b:1:0:ac:1000:108:808"},
		{"2002::/16", "2002:808:404::1", "2002:a01:203::1", "2002:7f00:1::"},
		{"2001::/32", "2001:0:808:404::f7f7:f7f7", "2001:0:808:404::f5fe:fdfc", "2001:0:c0a8:1::f7f7:f7f7"},
		{"::/64", "::ffff:8.8.4.4", "::10.1.2.3", "::ffff:127.0.0.1 ::ffff:0:127.0.0.1 ::127.0.0.1 ::"},
	} {
		for _, network := range []string{c.network, "::/0"} {
			check := func(g Guard, addrs string, want bool) {
				t.Helper()
				for text := range strings.FieldsSeq(addrs) {
					if err := g.CheckAddr(netip.MustParseAddr(text)); (err == nil) != want {
						t.Errorf("%s with %v: got %v, want allowed = %v", text, g.AllowNets, err, want)
					}
				}
			}
			check(allowing(network), c.public, true)
			check(allowing(network), c.private+" "+c.internal, false)
			check(allowing(network, "10.0.0.0/8"), c.private, true)
		}
	}
	// The subnet a00 reads as 10.0.0.0, until the operator gives the translator's own prefix.
	addr := netip.MustParseAddr("64:ff9b:1:a00::8.8.4.4")
	if allowing("64:ff9b:1::/48").CheckAddr(addr) == nil || allowing("::/0", "64:ff9b:1:a00::/96").CheckAddr(addr) != nil {
		t.Error("the narrowest allowed network should rule out shorter prefixes")
	}
	if err := allowing("::1/128").CheckAddr(netip.IPv6Loopback()); err != nil {
		t.Error(err)
	}
}
