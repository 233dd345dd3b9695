package egress

import (
	"net/netip"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

var dev = Guard{AllowHTTP: true, AllowLoopback: true}

func allowing(cidrs ...string) Guard {
	var g Guard
	for _, cidr := range cidrs {
		g.AllowNets = append(g.AllowNets, netip.MustParsePrefix(cidr))
	}
	return g
}

func TestCheckAddrRefusesWithItsReason(t *testing.T) {
	for reason, addrs := range map[string]string{
		"loopback":        "127.0.0.1 127.255.255.255 ::1",
		"unspecified":     "0.0.0.0 0.1.2.3 ::",
		"private":         "10.0.0.0 10.255.255.255 172.16.0.0 172.31.255.255 192.168.0.1",
		"carrier-grade":   "100.64.0.0 100.100.100.200 100.127.255.255",
		"link-local":      "169.254.0.1 169.254.170.2 fe80::1 febf::1",
		"metadata":        "169.254.169.254 168.63.129.16",
		"unique-local":    "fc00::1 fd00:ec2::254",
		"multicast":       "224.0.0.1 239.255.255.255 ff02::1",
		"documentation":   "192.0.2.1 198.51.100.1 203.0.113.1 2001:db8::1 3fff:fff::1",
		"benchmarking":    "198.18.0.0 198.19.255.255",
		"special-purpose": "192.0.0.192 192.31.196.1 192.52.193.1 192.175.48.1 2001:2::1 2001:20::1 2620:4f:8000::1",
		"reserved":        "240.0.0.1 255.255.255.255 100::1 5f00::1 fec0::1 ::ffff:0:a00:1",
		"mapped":          "::ffff:127.0.0.1 ::ffff:10.0.0.1 ::ffff:8.8.8.8",
		"compatible":      "::127.0.0.1",
		"NAT64":           "64:ff9b::a00:1 64:ff9b::808:808 64:ff9b:1::1",
		"6to4":            "2002:7f00:1:: 192.88.99.1",
		"Teredo":          "2001:0:4136:e378:8000:63bf:3fff:fdd2",
		"zone":            "fe80::1%eth0 ::1%lo 2606:4700::1%eth0",
	} {
		for text := range strings.FieldsSeq(addrs) {
			addr := netip.MustParseAddr(text)
			if err := (Guard{}).CheckAddr(addr); err == nil || !strings.Contains(err.Error(), reason) {
				t.Errorf("%s: got %v, want a refusal as %s", addr, err, reason)
			}
			if err := dev.CheckAddr(addr); (err == nil) != (reason == "loopback") {
				t.Errorf("%s with --dev: got %v", addr, err)
			}
		}
	}
	if dev.CheckAddr(netip.Addr{}) == nil {
		t.Error("the zero address passed")
	}
}

func TestCheckAddrPassesNeighboursOfRefusedRanges(t *testing.T) {
	for text := range strings.FieldsSeq(`1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0
		169.253.255.255 169.255.0.0 172.15.255.255 172.32.0.0 192.0.1.1 192.167.255.255 192.169.0.0 198.17.255.255
		198.20.0.0 223.255.255.255 2001:200::1 2001:db9::1 2003::1 2606:4700::1`) {
		if err := (Guard{}).CheckAddr(netip.MustParseAddr(text)); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestAllowNets(t *testing.T) {
	g := allowing("10.1.0.0/16", "fd00::/8", "64:ff9b::/96")
	for text, want := range map[string]bool{
		"10.1.2.3": true, "fd00::1": true, "64:ff9b::8.8.8.8": true, "64:ff9b::10.1.2.3": true,
		"10.2.0.1": false, "127.0.0.1": false, "fd00::1%eth0": false, "::ffff:10.1.2.3": false, "64:ff9b::169.254.169.254": false,
	} {
		if err := g.CheckAddr(netip.MustParseAddr(text)); (err == nil) != want {
			t.Errorf("%s: got %v, want allowed = %v", text, err, want)
		}
	}
	if allowing("::/0").CheckAddr(netip.MustParseAddr("::ffff:127.0.0.1")) == nil {
		t.Error("allowing all of IPv6 opened IPv4 loopback")
	}
}

func TestCheckURLRefuses(t *testing.T) {
	for _, tc := range []struct {
		guard      Guard
		hint, urls string
	}{
		{Guard{}, "--allow-http", "http://hook.test/SECRET"},
		{Guard{}, "--dev", "https://u:SECRET@127.0.0.1/ https://[::1]/ https://LocalHost./ https://a.b.localhost https://１２７。０。０。１/ https://127.0.0.1./"},
		{dev, "--allow-net", "https://10.0.0.1/?SECRET https://169.254.169.254/ https://[::ffff:7f00:1]/ https://hook.test@192.168.0.1/ http://0.0.0.0"},
		{dev, "metadata", "https://metadata.google.internal/SECRET https://METADATA.azure.com./"},
		{dev, "numeric", "https://2130706433/ https://0x7f000001/ https://0177.0.0.1/ https://127.1/ https://0x7f.0.0.0X1/ https://1.2.3.256 https://0/"},
		{dev, "https://", "hook.test/SECRET ftp://hook.test/ file:///SECRET https:hook.test //hook.test u:SECRET@hook.test/?a=https://b"},
		{dev, "no host", "https:// https:///SECRET https://u:SECRET@/ https://:443/"},
		{dev, "port", "https://hook.test:0/ https://hook.test:65536 https://hook.test:/ https://hook.test:+80 https://u:SECRET/x@hook.test"},
		{dev, "brackets", "https://::1/ https://[::1/ https://[1.2.3.4]/ https://[::1]x/ https://[SECRET]"},
		{dev, "zone", "https://[fe80::1%25eth0]/"},
		{dev, "host name", "https://a..test/ https://.test https://hook.test../ https://%6cocalhost/ https://{SECRET}/ https://a／b.test https://" + strings.Repeat("a", 64) + ".test"},
		{dev, "fragment", "https://hook.test/#SECRET https://u:SECRET#1@hook.test/"},
		{dev, "backslash", `https://hook.test\@other.test/`},
		{dev, "%25", "https://u:SECRET%zz@hook.test/"},
		{dev, "percent-encode", "https://hook.test//SECRET|b https://hook.test/\xff"},
		{dev, "control character", "https://hook.test/SECRET\x00"},
		{dev, "invisible", "https://hook.test/SECRET\u200ca https://hook.test/\u202eSECRET https://ho\u00adok.test/ https://hook.test/a\u2060b https://hook.test/a\u3164b"},
		{dev, "quotation marks or brackets", `"https://hook.test/SECRET" <https://hook.test> 'https://hook.test' “https://hook.test” [a](https://hook.test)`},
		{dev, "closing", `https://hook.test/SECRET" https://hook.test/SECRET> https://hook.test/SECRET”`},
		{dev, "twice", "https://https://hook.test/SECRET http://HTTPS://hook.test"},
		{dev, "2,048", "https://hook.test/" + strings.Repeat("a", 2031)},
	} {
		for raw := range strings.FieldsSeq(tc.urls) {
			_, err := tc.guard.CheckURL(raw)
			if domain.KindOf(err) != domain.KindInvalid {
				t.Errorf("%.60q: got %v, want a refusal", raw, err)
			} else if text := err.Error(); !strings.HasPrefix(text, "url: ") || !strings.Contains(text, tc.hint) || strings.Contains(strings.ToUpper(text), "SECRET") {
				t.Errorf("%.60q: got %q, want a mention of %q and no secret", raw, text, tc.hint)
			}
		}
	}
	for _, raw := range []string{"", " \n", "https://hook.test/a b", "https://hook.test/a\r\nX-Evil:1"} {
		if _, err := dev.CheckURL(raw); domain.KindOf(err) != domain.KindInvalid {
			t.Errorf("%q: got %v, want a refusal", raw, err)
		}
	}
}

func TestCheckURLAccepts(t *testing.T) {
	for _, tc := range []struct {
		guard       Guard
		raw, origin string
	}{
		{Guard{}, "\ufeff HTTPS://Hook.Test:443/a\r\n", "https://hook.test"},
		{Guard{}, "\u202ahttps://hook.test\u202c\u200e\u00a0", "https://hook.test"},
		{Guard{}, `https://hook.test/?a="b"`, "https://hook.test"},
		{Guard{}, "https://hook.test/?a=<b>", "https://hook.test"},
		{Guard{}, "https://u:p@hook.test.:8443?a@b", "https://hook.test:8443"},
		{Guard{}, "https://Bücher.test/", "https://xn--bcher-kva.test"},
		{Guard{}, "https://faß.test/", "https://xn--fa-hia.test"},
		{Guard{}, "https://r3---sn.1.test/", "https://r3---sn.1.test"},
		{Guard{}, "https://localhost.test/", "https://localhost.test"},
		{Guard{}, "https://[2606:4700:0::1]:80/", "https://[2606:4700::1]:80"},
		{Guard{}, "https://hook.test/" + strings.Repeat("é", 2030), "https://hook.test"},
		{Guard{AllowHTTP: true}, "http://my_svc:8080", "http://my_svc:8080"},
		{dev, "http://app.localhost:80", "http://app.localhost"},
		{allowing("127.0.0.0/8"), "https://localhost", "https://localhost"},
		{allowing("10.0.0.0/8"), "https://10.0.0.1", "https://10.0.0.1"},
	} {
		if got, err := tc.guard.CheckURL(tc.raw); err != nil || got.Origin() != tc.origin {
			t.Errorf("%.60q: got %v, %v; want %s", tc.raw, got, err, tc.origin)
		}
	}
}

func TestCredentialsAreMasked(t *testing.T) {
	for _, tc := range []struct{ raw, redacted, secrets string }{
		{"https://u:p%40ss@Host/a?b", "https://u:xxxxx@Host/a?b", "p@ss dTpwQHNz"},
		{"https://u:p@ss@host", "https://u:xxxxx@host", "p@ss dTpwQHNz"},
		{"https://token@host", "https://token@host", "dG9rZW46"},
		{"https://host/u:p@x", "https://host/u:p@x", ""},
	} {
		got := mustParseURL(t, tc.raw)
		if got.Redacted() != tc.redacted || strings.Join(got.Secrets(), " ") != tc.secrets {
			t.Errorf("%s: got %s and %q", tc.raw, got.Redacted(), got.Secrets())
		}
	}
}
