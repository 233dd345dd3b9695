package pgtest

import (
	"net"
	"net/url"
	"slices"
	"sync"
	"testing"
)

// Proxy is a TCP proxy on loopback that stands for the network between one client and PostgreSQL.
// A test uses it to break that network. It cannot look into TLS, so it turns TLS off in its URL.
type Proxy struct {
	URL string // the address to use in place of the server's

	listener net.Listener
	running  sync.WaitGroup

	mu       sync.Mutex
	server   string
	arrivals func(*link) // what happens to a new connection; nil lets it through
	links    map[*link]bool
	traps    []*Trap
	requests int
}

// NewProxy runs a proxy in front of the server at serverURL until the test ends.
func NewProxy(tb testing.TB, serverURL string) *Proxy {
	tb.Helper()
	u, err := url.Parse(serverURL)
	check(tb, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(tb, err)
	p := &Proxy{listener: listener, server: address(u), links: map[*link]bool{}}
	query := u.Query()
	query.Set("sslmode", "disable")
	u.Host, u.RawQuery = listener.Addr().String(), query.Encode()
	p.URL = u.String()
	p.running.Go(p.accept)
	tb.Cleanup(p.close)
	return p
}

func address(u *url.URL) string {
	if u.Port() == "" {
		return net.JoinHostPort(u.Hostname(), "5432")
	}
	return u.Host
}

func (p *Proxy) accept() {
	for {
		client, err := p.listener.Accept()
		if err != nil {
			return
		}
		l := &link{proxy: p, client: client, progress: map[*Trap]int{}, closed: make(chan struct{})}
		p.mu.Lock()
		p.links[l] = true
		p.requests++
		if p.arrivals != nil {
			p.arrivals(l)
		}
		server := p.server
		p.mu.Unlock()
		p.running.Go(func() {
			l.run(server)
			p.mu.Lock()
			defer p.mu.Unlock()
			delete(p.links, l)
		})
	}
}

func (p *Proxy) close() {
	_ = p.listener.Close() // it fails only if it is already closed
	p.Refuse()
	p.CutAll()
	p.running.Wait()
}

// PointAt sends new connections to another server, as a failover does. Open connections stay as they are.
func (p *Proxy) PointAt(c *Cluster) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.server = loopbackAddress(c.port)
}

// Refuse closes every new connection at once, until [Proxy.Restore]. Open connections keep working.
func (p *Proxy) Refuse() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.arrivals = (*link).cut
}

// SilenceAll silences every open connection for good, and every new one until [Proxy.Restore].
func (p *Proxy) SilenceAll() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.arrivals = (*link).silence
	for l := range p.links {
		l.silence()
	}
}

// CutAll closes both ends of every open connection, including the silent ones.
func (p *Proxy) CutAll() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for l := range p.links {
		l.cut()
	}
}

// Restore lets new connections through again.
func (p *Proxy) Restore() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.arrivals = nil
}

// Requests returns how many requests the client has sent. A batch of statements is one request, and so
// is a new connection.
func (p *Proxy) Requests() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.requests
}

// SilentPorts identifies the silent connections that the server still has open, by their
// client_port in pg_stat_activity.
func (p *Proxy) SilentPorts() (ports []int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for l := range p.links {
		if l.silent && l.server != nil {
			ports = append(ports, l.server.LocalAddr().(*net.TCPAddr).Port)
		}
	}
	slices.Sort(ports)
	return ports
}

// Stranded returns how many silent connections the client still has open.
func (p *Proxy) Stranded() (n int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for l := range p.links {
		if l.silent && !l.givenUp {
			n++
		}
	}
	return n
}
