//go:build slow

package cluster

import (
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const shortLease = 4 * time.Second

// Attempts with the profile "patient" never time out, so every repeated request is caused by the cluster.
var profiles = map[string]string{
	"patient.yaml": "name: patient\nextends: standard\ntimeout: 2m\n",
	"brisk.yaml":   "name: brisk\nextends: standard\ntimeout: " + briskTimeout.String() + "\n",
}

// cluster is a set of replicas. It also acts as their load balancer.
type cluster struct {
	t     *testing.T
	url   string
	flags []string
	// proxies has the proxy between each replica and the database. It is nil if they connect directly.
	proxies map[*h.Process]*pgtest.Proxy

	mu       sync.Mutex
	replicas []*h.Process
	position int
}

// start launches n replicas at once on an empty database, so that they race to migrate it.
func start(t *testing.T, url string, n int, flags ...string) *cluster {
	t.Helper()
	c := newCluster(t, url, flags)
	c.grow(n)
	return c
}

// startProxied is like start, and gives each replica a proxy of its own.
func startProxied(t *testing.T, url string, n int, flags ...string) *cluster {
	t.Helper()
	c := newCluster(t, url, flags)
	c.proxies = map[*h.Process]*pgtest.Proxy{}
	c.grow(n)
	return c
}

func newCluster(t *testing.T, url string, flags []string) *cluster {
	return &cluster{t: t, url: url, flags: append(flags,
		"--log-level", "debug", "--profiles", h.WriteFiles(t, profiles), "--default-profile", "patient")}
}

func (c *cluster) grow(n int) {
	c.t.Helper()
	c.addWhenReady(c.launch(n))
}

// launch starts n replicas and does not wait for them.
func (c *cluster) launch(n int) (launched []*h.Process) {
	c.t.Helper()
	for range n {
		if c.proxies == nil {
			launched = append(launched, h.Launch(c.t, h.Postgres(c.url), c.flags...))
			continue
		}
		proxy := pgtest.NewProxy(c.t, c.url)
		p := h.Launch(c.t, h.Postgres(proxy.URL), c.flags...)
		c.proxies[p], launched = proxy, append(launched, p)
	}
	return launched
}

// addWhenReady waits until the replicas are ready and have their share of the partitions.
func (c *cluster) addWhenReady(launched []*h.Process) {
	c.t.Helper()
	for _, p := range launched {
		c.add(p.Ready())
	}
	c.awaitEvenSpread()
}

func (c *cluster) add(p *h.Process) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.replicas = append(c.replicas, p)
}

// withdraw takes p out of the load balancer.
func (c *cluster) withdraw(p *h.Process) *h.Process {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.replicas = slices.DeleteFunc(c.replicas, func(other *h.Process) bool { return other == p })
	return p
}

func (c *cluster) all() []*h.Process {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.Clone(c.replicas)
}

// next returns the replicas in round-robin order.
func (c *cluster) next() *h.Process {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.position++
	return c.replicas[c.position%len(c.replicas)]
}

func attempts(p *h.Process) int { return strings.Count(p.Stderr.String(), "msg=attempt ") }

// busiest returns the replica that has made the most attempts.
func (c *cluster) busiest() *h.Process {
	return slices.MaxFunc(c.all(), func(a, b *h.Process) int { return attempts(a) - attempts(b) })
}

func (c *cluster) connect() *pgx.Conn {
	c.t.Helper()
	conn, err := pgx.Connect(c.t.Context(), c.url)
	if err != nil {
		c.t.Fatal(err)
	}
	return conn
}

// holds returns the result of a query that gives one boolean.
func (c *cluster) holds(query string, args ...any) (result bool) {
	c.t.Helper()
	conn := c.connect()
	defer conn.Close(c.t.Context())
	h.Check(c.t, conn.QueryRow(c.t.Context(), query, args...).Scan(&result))
	return result
}

// await waits until the query gives true.
func (c *cluster) await(what, query string, args ...any) {
	c.t.Helper()
	conn := c.connect()
	defer conn.Close(c.t.Context())
	h.Eventually(c.t, what, func() (done bool) {
		if err := conn.QueryRow(c.t.Context(), query, append([]any{pgx.QueryExecModeExec}, args...)...).Scan(&done); err != nil {
			c.t.Fatal(err)
		}
		return done
	})
}

// awaitEvenSpread waits until the replicas in the load balancer own all the
// partitions, and their shares differ by one at most.
func (c *cluster) awaitEvenSpread() {
	c.t.Helper()
	c.await("an even spread", `SELECT count(*) = $1 AND count(*) = count(replica) AND max(n) - min(n) <= 1
		FROM (SELECT replica, count(*) AS n FROM partitions GROUP BY replica) AS shares`, len(c.all()))
}

func awaitLog(t *testing.T, p *h.Process, text string) {
	t.Helper()
	h.Eventually(t, "the log to say "+text, func() bool { return strings.Contains(p.Stderr.String(), text) })
}
