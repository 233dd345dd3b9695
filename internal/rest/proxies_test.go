package rest

import (
	"net/http"
	"net/netip"
	"testing"
)

func TestClientBehindProxies(t *testing.T) {
	proxies := Proxies{
		netip.MustParsePrefix("10.0.0.0/8"), netip.MustParsePrefix("fe80::/64"), netip.MustParsePrefix("::ffff:172.16.0.1/128"),
	}
	const proxy, client = "10.0.0.1:80", "203.0.113.9"
	for name, c := range map[string]struct {
		peer  string
		lines []string
		want  string
	}{
		"no header":                  {proxy, nil, "10.0.0.1"},
		"a peer that is not listed":  {"192.0.2.1:80", []string{client}, "192.0.2.1"},
		"one proxy":                  {proxy, []string{client}, client},
		"the client's own entries":   {proxy, []string{"nonsense, 192.0.2.1, 10.0.0.5, " + client}, client},
		"two proxies":                {proxy, []string{"192.0.2.1," + client + ",10.0.0.2"}, client},
		"several lines":              {proxy, []string{"192.0.2.1", client, "10.0.0.3, 10.0.0.2"}, client},
		"only proxies":               {proxy, []string{"10.0.0.3, 10.0.0.2"}, "10.0.0.3"},
		"empty entries":              {proxy, []string{client + " ,\t,", ""}, client},
		"a port":                     {proxy, []string{client + ":4711"}, client},
		"IPv6":                       {proxy, []string{"2001:db8::1"}, "2001:db8::1"},
		"IPv6 in brackets":           {proxy, []string{"[2001:db8::1]"}, "2001:db8::1"},
		"IPv6 with a port":           {proxy, []string{"[2001:db8::1]:4711"}, "2001:db8::1"},
		"a peer with a zone":         {"[fe80::1%eth0]:80", []string{client}, client},
		"IPv4-mapped addresses":      {"[::ffff:10.0.0.1]:80", []string{"::ffff:" + client + ", ::ffff:10.0.0.2"}, client},
		"an IPv4-mapped network":     {"172.16.0.1:80", []string{client}, client},
		"a proxy that wrote no peer": {proxy, []string{client + ", unknown, 10.0.0.2"}, "10.0.0.2"},
	} {
		r := &http.Request{RemoteAddr: c.peer, Header: http.Header{"X-Forwarded-For": c.lines}}
		if got := proxies.Client(r).String(); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}
