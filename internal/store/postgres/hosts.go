package postgres

import (
	"context"
	"net"
	"slices"
	"strconv"
	"sync/atomic"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// lastHost remembers where the last connection went. pgx tries the hosts of a URL in their order. If the
// first one is silent after a failover, every new connection would take a whole connection timeout, which is
// longer than the work that needs it may wait.
type lastHost struct{ atomic.Pointer[hostAddress] }

type hostAddress struct{ name, ip, port string }

// prefer makes one connection try the last host first. It modifies cfg, which must be that connection's own copy.
func (l *lastHost) prefer(_ context.Context, cfg *pgx.ConnConfig) error {
	last := l.Load()
	if last != nil {
		hosts := append([]*pgconn.FallbackConfig{{Host: cfg.Host, Port: cfg.Port, TLSConfig: cfg.TLSConfig}}, cfg.Fallbacks...)
		hosts = moveToFront(hosts, func(h *pgconn.FallbackConfig) bool {
			return h.Host == last.name && strconv.Itoa(int(h.Port)) == last.port
		})
		cfg.Host, cfg.Port, cfg.TLSConfig, cfg.Fallbacks = hosts[0].Host, hosts[0].Port, hosts[0].TLSConfig, hosts[1:]
	}
	// One name can have several addresses too.
	lookup, names := cfg.LookupFunc, map[string]string{}
	cfg.LookupFunc = func(ctx context.Context, name string) ([]string, error) {
		ips, err := lookup(ctx, name)
		for _, ip := range ips {
			names[ip] = name
		}
		return moveToFront(ips, func(ip string) bool { return last != nil && ip == last.ip }), err
	}
	cfg.AfterConnect = func(_ context.Context, conn *pgconn.PgConn) error {
		if ip, port, err := net.SplitHostPort(conn.Conn().RemoteAddr().String()); err == nil {
			l.Store(&hostAddress{names[ip], ip, port})
		}
		return nil
	}
	return nil
}

// moveToFront returns the items that match, followed by the others. Both keep their order.
func moveToFront[T any](items []T, match func(T) bool) []T {
	front := slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !match(item) })
	return append(front, slices.DeleteFunc(slices.Clone(items), match)...)
}
