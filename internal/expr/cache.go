package expr

import (
	"container/list"
	"strings"
	"sync"
)

// Weights estimate bytes of memory. A compiled source can take a hundred times its length or more,
// so only light ones are held by their users. The rest live in the cache, and are compiled again if it drops them.
const (
	cacheWeight = 64 << 20
	lightWeight = 32 << 10

	programWeight     = 1 << 10
	nodeWeight        = 128
	placeholderWeight = 192
	stateWeight       = 64 // of a pattern

	compileCost = 4 << 10 // of a byte of source
)

// source is all that decides what a compilation gives.
type source struct {
	text  string
	scope Scope // filterScope for a filter
	json  bool
}

// compiled has one of filter, template and err.
type compiled struct {
	source
	filter   *program
	template *Template
	err      error
	weight   int
}

var cache = struct {
	sync.Mutex
	entries map[source]*list.Element
	recent  list.List // of *compiled, the last used first
	weight  int
}{entries: map[source]*list.Element{}}

func (s source) cached() *compiled {
	cache.Lock()
	defer cache.Unlock()
	entry := cache.entries[s]
	if entry == nil {
		return nil
	}
	cache.recent.MoveToFront(entry)
	return entry.Value.(*compiled)
}

func (c *compiled) addToCache() {
	cache.Lock()
	defer cache.Unlock()
	if cache.entries[c.source] != nil {
		return
	}
	cache.entries[c.source] = cache.recent.PushFront(c)
	for cache.weight += c.weight; cache.weight > cacheWeight; {
		old := cache.recent.Remove(cache.recent.Back()).(*compiled)
		delete(cache.entries, old.source)
		cache.weight -= old.weight
	}
}

// compile pays for its work from turn, which may be nil.
func (s source) compile(meter *Meter) *compiled {
	if s.scope != filterScope && !strings.Contains(s.text, "${") {
		return s.build() // plain text is quick to compile, and may be a secret, so it is not cached
	}
	if c := s.cached(); c != nil {
		return c
	}
	cost := product(len(s.text), compileCost)
	if strings.Contains(s.text, "matches") {
		cost += freeCost // a short pattern can be slow to build
	}
	if !meter.spend(cost) {
		return &compiled{err: ErrBusy}
	}
	if c := s.cached(); c != nil { // made during the wait
		return c
	}
	c := s.build()
	if len(s.text) <= MaxTemplate {
		c.weight += programWeight + 2*len(s.text)
		c.addToCache()
	}
	return c
}

func (s source) build() *compiled {
	c := &compiled{source: s}
	switch {
	case s.scope == filterScope:
		c.filter, c.weight, c.err = compileFilter(s.text)
	case s.json:
		c.template, c.weight, c.err = compileJSON(s.text)
	default:
		c.template, c.weight, c.err = compileText(s.text, s.scope)
	}
	return c
}

// Precompile compiles an endpoint's sources in the org's turn, and leaves them, or their
// mistakes, in the cache. Call it before a transaction that checks them: that holds up every org.
func (m *Meter) Precompile(filter, template string, params ...string) {
	defer m.unlock()
	if filter != "" {
		source{text: filter}.compile(m)
	}
	source{text: template, scope: BodyScope, json: true}.compile(m)
	for _, param := range params {
		source{text: param, scope: BodyScope}.compile(m)
	}
}
