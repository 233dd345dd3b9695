package store_test

import (
	"context"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

var (
	check = storetest.Check
	event = storetest.Event
)

// world is a store with one org.
type world struct {
	*storetest.Fixture
	lane *storetest.Lane
	org  *domain.Org
}

func each(t *testing.T, test func(t *testing.T, w world)) {
	t.Parallel()
	storetest.Each(t, func(t *testing.T, open storetest.Opener) {
		f := storetest.New(t, open)
		test(t, world{f, f.Lane(), f.AddOrg("acme")})
	})
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

// due returns the event data of the deliveries that may be attempted now, separated by spaces.
func (w world) due(e *domain.Endpoint) string {
	var data []string
	for _, delivery := range w.lane.Due(e, 100).Deliveries {
		data = append(data, string(delivery.Event.Data))
	}
	return strings.Join(data, " ")
}

func (w world) addMany(n int, subject string, e *domain.Endpoint) {
	events := make([]*store.NewEvent, n)
	for i := range events {
		events[i] = event(subject, strconv.Itoa(i), e)
	}
	w.Add(e.OrgKey, events...)
}

func (w world) redeliver(t *testing.T, e *domain.Endpoint, ev *store.NewEvent) {
	check(t, w.tryRedeliver(t, e, ev))
}

func (w world) tryRedeliver(t *testing.T, e *domain.Endpoint, ev *store.NewEvent) error {
	return w.Change(t.Context(), store.ServerWide, func(tx *store.Tx) error {
		_, err := tx.Redeliver(t.Context(), e, &ev.Event, e.Revision)
		return err
	})
}

// eventually polls, because the store has no signal for what these tests wait for.
func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	for !done() {
		if !clock.Sleep(ctx, 20*time.Millisecond, nil) {
			t.Fatalf("never reached: %s", what)
		}
	}
}
