package store

import (
	"context"
	"errors"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
)

// doubler is a shared read whose value for a key is twice the key. Zero does not exist, and a negative key is
// damaged. A query lasts for as many milliseconds as its first key says.
type doubler struct {
	sharedRead[int, int]
	queriesMu sync.Mutex
	queries   []int // the number of keys in each
}

func newDoubler() *doubler {
	d := &doubler{}
	d.read = func(ctx context.Context, keys []int) (map[int]int, error) {
		d.queriesMu.Lock()
		d.queries = append(d.queries, len(keys))
		d.queriesMu.Unlock()
		if !clock.Sleep(ctx, time.Duration(keys[0])*time.Millisecond, nil) {
			return nil, ctx.Err()
		}
		values := map[int]int{}
		for _, key := range keys {
			if key < 0 {
				return nil, ErrDamaged
			} else if key > 0 {
				values[key] = 2 * key
			}
		}
		return values, nil
	}
	return d
}

// start begins a lookup and returns when it is waiting. The test fails unless it ends with want.
func (d *doubler) start(t *testing.T, wg *sync.WaitGroup, key int, want error) {
	wg.Go(func() {
		if got, err := d.get(t.Context(), key); !errors.Is(err, want) || err == nil && got != 2*key {
			t.Errorf("key %d: got %d, %v", key, got, err)
		}
	})
	synctest.Wait()
}

func TestLookupsDuringAQueryShareTheNextOnes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := newDoubler()
		var wg sync.WaitGroup
		for i := range 1 + maxSharedKeys + 4 {
			d.start(t, &wg, 1+i%3, nil)
		}
		d.start(t, &wg, 0, ErrNotFound)
		wg.Wait()
		if want := []int{1, maxSharedKeys, 5}; !slices.Equal(d.queries, want) {
			t.Errorf("the queries had %v keys, want %v", d.queries, want)
		}
	})
}

func TestDamagedRowFailsOnlyItsOwnLookup(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := newDoubler()
		var wg sync.WaitGroup
		d.start(t, &wg, 1, nil)
		d.start(t, &wg, 2, nil)
		d.start(t, &wg, -1, ErrDamaged)
		d.start(t, &wg, 3, nil)
		wg.Wait()
	})
}

func TestSilentQueryDoesNotHoldUpLaterLookups(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d, start := newDoubler(), time.Now()
		silent := make(chan error)
		go func() {
			_, err := d.get(t.Context(), 1e9)
			silent <- err
		}()
		synctest.Wait()
		if _, err := d.get(t.Context(), 1); err != nil || time.Since(start) > 2*sharedReadPatience {
			t.Errorf("got %v after %v", err, time.Since(start))
		}
		if err := <-silent; domain.KindOf(err) != domain.KindUnavailable {
			t.Errorf("the silent query ended with %v", err)
		}
	})
}

func TestCallerThatGivesUpDoesNotEndTheSharedQuery(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := newDoubler()
		var wg sync.WaitGroup
		d.start(t, &wg, 1, nil)
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := d.get(ctx, 2); domain.KindOf(err) != domain.KindUnavailable {
			t.Errorf("got %v", err)
		}
		d.start(t, &wg, 3, nil)
		wg.Wait()
	})
}

func TestSlowDatabaseGetsFewQueriesAtOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := newDoubler()
		var wg sync.WaitGroup
		for range 20 {
			d.start(t, &wg, 1000, nil)
			clock.Sleep(t.Context(), 2*sharedReadPatience, nil)
		}
		wg.Wait()
		if want := []int{1, 1, 1, 1, 16}; !slices.Equal(d.queries, want) {
			t.Errorf("the queries had %v keys, want %v", d.queries, want)
		}
	})
}
