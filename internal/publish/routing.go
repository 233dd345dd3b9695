package publish

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/health"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	// maxCachedWeight limits the memory of all cached routings. One endpoint weighs about 1,
	// and more if it has long filters or many event types.
	maxCachedWeight = 50_000
	// maxRoutingWeight is the most that one org's routing counts for, so that a huge org cannot
	// evict all the others.
	maxRoutingWeight = maxCachedWeight / 4
	// maxParsed limits how much of one publish's data stays parsed after filtering, for
	// templates to reuse. Parsed data can be fifty times larger than its JSON, so the rest is
	// dropped and parsed again if needed.
	maxParsed = 256 << 10
	// maxLockWait is how long a publish with costly filters waits for the org's lock before it gets 429.
	// An API call's own deadline comes a little earlier.
	maxLockWait = 10 * time.Second
)

// Routing is one version of an org's endpoints, ready to be matched.
type Routing struct {
	Org      *domain.Org
	Matchers []*Matcher
	limiter  *expr.Limiter
	weight   int
}

// Matcher decides whether an event should go to one endpoint.
type Matcher struct {
	*store.Route
	withAudit bool
	filters   []*expr.Filter
	service   *Service
}

// NewMatcher returns the Matcher for a route. Its filters are compiled on first use.
func (s *Service) NewMatcher(r *store.Route) *Matcher {
	m := &Matcher{Route: r, service: s}
	if p, ok := s.Profiles.Get(r.Profile); ok {
		m.withAudit = p.AuditEvents
	}
	for _, src := range []string{r.RuleFilter, r.Filter} {
		if src != "" {
			m.filters = append(m.filters, expr.NewFilter(src))
		}
	}
	return m
}

// Subscribes reports whether the endpoint subscribes to ev's type, owner and channels. It does not run the filters.
func (m *Matcher) Subscribes(ev *domain.Event) bool {
	return m.Events.Matches(ev, m.withAudit) && m.AcceptsOwner(ev.Owner) && m.ListensTo(ev.Channels)
}

// Match reports whether ev passes the endpoint's subscription and filters, even if the endpoint
// is disabled. A filter that returns an error does not match. meter may be nil.
func (m *Matcher) Match(meter *expr.Meter, ev *domain.Event, data *expr.Data) (bool, error) {
	ok, _, err := m.match(meter, ev, data)
	return ok, err
}

// Pick is like Match, for an event of the org that is really to be sent. It adds a filter's error to failures. Its
// own error wraps expr.ErrBusy.
func (m *Matcher) Pick(meter *expr.Meter, org domain.Seq, ev *domain.Event, data *expr.Data, failures *store.FilterFailures) (bool, error) {
	ok, ofRule, err := m.match(meter, ev, data)
	if err == nil || errors.Is(err, expr.ErrBusy) {
		return ok, err
	}
	failures.Add(store.FilterFailure{Org: org, Route: m.Route, OfRule: ofRule, Event: ev, Err: err})
	return false, nil
}

// match also reports whether it was the rule's filter that did not match.
func (m *Matcher) match(meter *expr.Meter, ev *domain.Event, data *expr.Data) (ok, ofRule bool, err error) {
	if !m.Subscribes(ev) {
		return false, false, nil
	}
	for i, filter := range m.filters {
		if ok, err := filter.Match(meter, ev, data); !ok {
			if bug, panicked := errors.AsType[*expr.PanicError](err); panicked {
				m.service.Store.Health().Report(health.Panic, errors.New(bug.Stack))
			}
			return false, i == 0 && m.RuleFilter != "", err
		}
	}
	return true, false, nil
}

func (r *Routing) pickAll(meter *expr.Meter, events []*store.NewEvent, failures *store.FilterFailures) error {
	total, parsed := 0, 0
	for _, e := range events {
		e.Routes = nil // an earlier try may have used a stale routing
		for _, m := range r.Matchers {
			if !r.Org.Enabled || !m.Enabled {
				continue
			}
			if ok, err := m.Pick(meter, r.Org.Key, &e.Event, e.Parsed, failures); err != nil {
				return err
			} else if ok {
				e.Routes = append(e.Routes, m.Route)
			}
		}
		if parsed += len(e.Data); parsed > maxParsed {
			e.Parsed = expr.NewData(e.Data)
		}
		if total += len(e.Routes); total > MaxBatchDeliveries && len(events) > 1 {
			return domain.Errorf(domain.KindTooLarge, "events", "would make more than %d deliveries; split the batch", MaxBatchDeliveries)
		}
	}
	return nil
}

// Route sets the Routes of each event, and adds the errors of filters to failures. If the filters
// are costly, it waits for the org's lock. Its error wraps expr.ErrBusy if that wait lasts longer than
// maxLockWait, or if costly filters have not finished by the deadline or the end of ctx. A zero
// deadline means none.
func (r *Routing) Route(ctx context.Context, deadline time.Time, failures *store.FilterFailures, events ...*store.NewEvent) (err error) {
	if !deadline.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, deadline)
		defer cancel()
	}
	if busy := r.limiter.Run(ctx, r.Org.PublicID(), maxLockWait, func(m *expr.Meter) { err = r.pickAll(m, events, failures) }); busy != nil {
		return &domain.Error{
			Kind: domain.KindBusy, RetryAfter: time.Second, Cause: busy,
			Message: "the org's filters and templates cannot keep up; try again, and have the costly ones made simpler",
		}
	}
	return err
}

// Routing returns an org's current routing, or store.ErrNotFound.
func (s *Service) Routing(ctx context.Context, orgID string) (*Routing, error) {
	if r := s.routings.get(orgID); r != nil {
		org, err := s.Store.Org(ctx, orgID)
		if err != nil {
			return nil, err
		}
		if r.Org.Key == org.Key && r.Org.Version == org.Version {
			return r, nil
		}
	}
	stored, err := s.Store.OrgWithRoutes(ctx, orgID)
	if err != nil {
		return nil, err
	}
	r := &Routing{Org: stored.Org, Matchers: make([]*Matcher, len(stored.Routes)), limiter: s.Limiter, weight: 1}
	for i, route := range stored.Routes {
		r.Matchers[i] = s.NewMatcher(route)
		r.weight += 1 + (len(route.Events)+len(route.Channels))/8 + (len(route.Filter)+len(route.RuleFilter))/2
	}
	r.weight = min(r.weight, maxRoutingWeight)
	s.routings.put(r)
	return r, nil
}

type routingCache struct {
	mu     sync.RWMutex
	byOrg  map[string]*Routing
	weight int
}

func (c *routingCache) get(org string) *Routing {
	c.mu.RLock()
	defer c.mu.RUnlock()
	return c.byOrg[org]
}

func (c *routingCache) put(r *Routing) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.byOrg == nil {
		c.byOrg = map[string]*Routing{}
	}
	if old := c.byOrg[r.Org.ID]; old != nil {
		c.weight -= old.weight
		delete(c.byOrg, r.Org.ID)
	}
	for id, other := range c.byOrg { // evict in random order
		if c.weight+r.weight <= maxCachedWeight {
			break
		}
		c.weight -= other.weight
		delete(c.byOrg, id)
	}
	c.byOrg[r.Org.ID] = r
	c.weight += r.weight
}
