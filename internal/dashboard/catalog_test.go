package dashboard

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"

	"github.com/postern-hooks/postern/internal/manage"
)

func TestAnAnonymousReaderWaitsForTheOneBeforeIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d, err := New(nil, &manage.Service{}, Portal{}) // it has no store, so a read would panic
		if err != nil {
			t.Fatal(err)
		}
		d.publicReaders <- struct{}{}
		ctx, leave := context.WithCancel(t.Context())
		result := make(chan error, 1)
		go func() { result <- (&page{Dashboard: d, ctx: ctx}).publicCatalog() }()
		synctest.Wait()
		waited := len(result) == 0
		leave()
		if err := <-result; !waited || !errors.Is(err, context.Canceled) || len(d.publicReaders) != 1 {
			t.Errorf("waited: %t, error: %v, readers: %d", waited, err, len(d.publicReaders))
		}
	})
}
