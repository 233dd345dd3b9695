package manage_test

import (
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestSamplesHideATypeWhoseFlagTheCallerLacks(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		hidden := input[resource.EventTypeInput](t, `"example":{"plan":"unannounced"},"featureFlags":["beta"]`)
		storetest.Check(t, errorOf(f.service.PutEventType(t.Context(), operator, "plan.made", hidden)))
		e := f.create(operator, `"events":["*"]`)
		for flag, want := range map[string]bool{"beta": true, "other": false} {
			caller := orgAdmin
			caller.FeatureFlags = []string{flag}
			sample, err := f.service.SampleEvent(t.Context(), caller, e.ID, "plan.made")
			storetest.Check(t, err)
			preview, err := f.service.Preview(t.Context(), caller, resource.PreviewInput{Event: &resource.EventInput{Type: "plan.made"}})
			storetest.Check(t, err)
			for what, shown := range map[string]bool{
				"the type": len(sample.Types) == 1, "its example": strings.Contains(string(sample.Data), "unannounced"),
				"its preview": strings.Contains(string(preview.Preview.Body), "unannounced"),
			} {
				if shown != want {
					t.Errorf("with the flag %s, %s is shown: %v", flag, what, shown)
				}
			}
		}
	})
}
