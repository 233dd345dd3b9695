package expr

import (
	"slices"
	"testing"
	"testing/synctest"

	"github.com/postern-hooks/postern/internal/clock"
)

func TestOverflowKeepsEachOrgInOrder(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		wake, release, ran := clock.NewSignal(), make(chan struct{}), make(chan string, 3)
		o := NewOverflow[string](wake)
		o.Add("slow", 1, func() { <-release; ran <- "first" })
		o.Add("slow", 1, func() { ran <- "second" })
		o.Add("other", 1, func() { ran <- "other" })
		<-wake
		if synctest.Wait(); !slices.Equal(o.Orgs(), []string{"slow"}) {
			t.Errorf("the queued orgs are %v", o.Orgs())
		}
		close(release)
		o.Wait()
		if order := []string{<-ran, <-ran, <-ran}; !slices.Equal(order, []string{"other", "first", "second"}) {
			t.Errorf("the order was %v", order)
		}
		if orgs := o.Orgs(); orgs == nil || len(orgs) > 0 {
			t.Errorf("an empty queue lists %#v", orgs)
		}
	})
}

func TestAFullOverflowBlocksAdd(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		o, release, ran := NewOverflow[string](nil), make(chan struct{}), make(chan struct{}, 1)
		o.Add("large", 65<<20, func() { <-release }) // more than the capacity, so it takes all of it
		go o.Add("small", 1, func() { ran <- struct{}{} })
		if synctest.Wait(); len(ran) > 0 {
			t.Error("work was added to a full queue")
		}
		close(release)
		<-ran
		o.Wait()
	})
}
