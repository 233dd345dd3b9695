package rest

import (
	"io"
	"testing"
	"testing/synctest"
	"time"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/store"
)

func TestASlowUploadDoesNotCountTowardTheDeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := NewDeadline()
		clock.Sleep(t.Context(), time.Second, nil) // Postern's own work
		body, client := io.Pipe()
		go func() {
			clock.Sleep(t.Context(), 30*time.Second, nil)
			client.Close()
		}()
		if _, err := io.ReadAll(d.Exclude(body)); err != nil {
			t.Fatal(err)
		}
		ctx, cancel := d.Apply(t.Context())
		defer cancel()
		if at, _ := ctx.Deadline(); time.Until(at) != store.CallTimeout-time.Second {
			t.Errorf("%v is left", time.Until(at))
		}
	})
}
