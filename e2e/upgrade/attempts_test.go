//go:build slow

package upgrade

import (
	"encoding/json"
	"net/http"
	"slices"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

func TestAttemptsOfTheFirstReleaseAreListedByEndpoint(t *testing.T) {
	t.Parallel()
	dir := versions(t)[0]
	s := start(t, dir, func(cfg *server.Config) time.Time {
		var r record
		f := fixtureFor(dir, cfg)
		h.Check(t, json.Unmarshal(read(t, f.recordFile()), &r))
		f.load(t, cfg)
		return r.Now
	})
	checked := 0
	for _, d := range s.Get(acme + "/deliveries?limit=200").Want(http.StatusOK).Deliveries {
		path := acme + "/webhook-endpoints/" + d.EndpointID
		detail := s.Get(path + "/deliveries/" + d.ID)
		if detail.Status == http.StatusNotFound { // its endpoint is deleted
			continue
		}
		var list struct {
			Attempts []h.Attempt
			Warning  string
		}
		h.Eventually(t, "the attempts to be indexed", func() bool {
			list.Warning = ""
			s.Get(path + "/attempts?limit=200").Decode(&list)
			return list.Warning == ""
		})
		for _, a := range detail.Want(http.StatusOK).Delivery.Attempts {
			if checked++; !slices.Contains(list.Attempts, a) {
				t.Errorf("%s does not list %+v", path, a)
			}
		}
	}
	if checked < 10 {
		t.Errorf("the fixture has only %d attempts", checked)
	}
}
