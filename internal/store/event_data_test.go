package store_test

import (
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/store"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

// records returns JSON that compresses like a real payload, and that any re-encoding would change.
func records(n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, `{"z":%d, "a":9007199254740993,"s":"<&>é\u00e9\/"},`, i*7919)
	}
	return "[" + text.String() + "0]"
}

func (w world) sentData(t *testing.T, d *store.PendingDelivery) (string, error) {
	if d.EventErr != nil || d.Data != nil {
		return string(d.Event.Data), d.EventErr
	}
	e, err := w.EventOf(t.Context(), d)
	if err != nil {
		return "", err
	}
	return string(e.Data), nil
}

func TestEveryReadReturnsThePublishedBytes(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		for _, tc := range []struct {
			data       string
			compressed int
		}{{records(10), 0}, {records(200), 1}, {records(15_000), 1}, {storetest.Incompressible(5000), 0}, {storetest.Incompressible(50_000), 0}} {
			e, what := w.AddEndpoint(w.org), fmt.Sprint("with ", len(tc.data), " bytes, ")
			first, repeat := keyed(what, tc.data, e), keyed(what, tc.data, e)
			w.Add(w.org.Key, first)
			id := first.ID.Seq()
			equal(t, what+"stored bytes that stay in memory", len(first.Stored.Bytes), 0)
			equal(t, what+"compressed rows", w.Count(`events WHERE id = $1 AND length(data) < original_size / 4`, id), tc.compressed)

			got, err := w.Event(t.Context(), w.org.Key, id)
			check(t, err)
			equal(t, what+"the event is the same", string(got.Data) == tc.data, true)

			delivery := w.lane.Due(e, 1).Deliveries[0]
			sent, err := w.sentData(t, delivery)
			check(t, err)
			equal(t, what+"the delivery is the same", sent == tc.data && delivery.Size == len(tc.data), true)

			w.Add(w.org.Key, repeat)
			equal(t, what+"the repeat's id", repeat.Receipt().ID, first.ID)
			err = w.Publish(t.Context(), batch(w.org, keyed(what, "["+tc.data+"]", e)))
			equal(t, what+"other data under the key", domain.KindOf(err), domain.KindConflict)
		}
	})
}

func TestLargeRowFromBeforeCompressionIsRead(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		e, data := w.AddEndpoint(w.org), records(100)
		w.Add(w.org.Key, event("", data, e))
		w.Exec(`UPDATE events SET data = $1, original_size = NULL`, []byte(data))
		equal(t, "due", w.due(e), data)
	})
}

func TestDamagedCompressedDataIsNeverSent(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		for _, damage := range []string{
			`data = substr(data, 1, 100)`, `data = substr(data, 7)`, `original_size = original_size - 1`,
			`original_size = original_size + 1`, `original_size = -1`, `original_size = 1000000000000`,
		} {
			e := w.AddEndpoint(w.org)
			bad, good := event("", records(200), e), event("", records(200), e)
			w.Add(w.org.Key, bad, good)
			w.Exec(`UPDATE events SET `+damage+` WHERE id = $1`, bad.ID.Seq())
			due := w.lane.Due(e, 2).Deliveries
			if _, err := w.sentData(t, due[0]); !errors.Is(err, store.ErrDamaged) {
				t.Errorf("after %s: got %v", damage, err)
			}
			_, err := w.sentData(t, due[1])
			check(t, err)
		}
	})
}

func TestDamagedEventThatAReplayCannotFilterIsLogged(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		bad, good := event("", records(200)), event("", records(200))
		w.Add(w.org.Key, bad, good)
		w.Exec(`UPDATE events SET original_size = -1 WHERE id = $1`, bad.ID.Seq())
		var log strings.Builder
		w.Logger = slog.New(slog.NewTextHandler(&log, nil))
		w.Reopen()
		data, err := w.EventData(t.Context(), []domain.Seq{bad.ID.Seq(), good.ID.Seq()})
		check(t, err)
		w.Stop()
		equal(t, "events that were read", len(data), 1)
		equal(t, "log lines about damage", strings.Count(log.String(), "cannot read an event"), 1)
	})
}
