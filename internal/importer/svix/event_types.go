package svix

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"reflect"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
)

// eventType has the fields of a catalog entry that come from Svix. Postern takes the schema and the example from
// SchemaVersions, and does not enforce that schema, just as Svix does not.
type eventType struct {
	Description    string          `json:"description"`
	Deprecated     bool            `json:"deprecated"`
	Archived       bool            `json:"archived"`
	SchemaVersions json.RawMessage `json:"schemaVersions,omitempty"`
	FeatureFlags   []string        `json:"featureFlags"`
	GroupName      string          `json:"groupName"`
}

func (im *Import) copyEventTypes(ctx context.Context) error {
	err := copyAll(ctx, im, EventType, "/event-type", "include_archived=true&with_content=true", func(ctx context.Context, t sourceEventType) error {
		r := Record{Kind: EventType, ID: t.Name}
		err := im.copyEventType(ctx, t, &r)
		return im.finish(r, err)
	})
	for _, r := range im.report.Records {
		if im.options.DryRun && r.Status == Created {
			im.plannedTypes = append(im.plannedTypes, r.ID)
		}
	}
	return err
}

func (im *Import) copyEventType(ctx context.Context, t sourceEventType, r *Record) error {
	if err := manage.CheckEventType(&domain.EventType{Name: t.Name, Description: t.Description}); err != nil {
		return err
	}
	if t.FeatureFlag != "" {
		t.FeatureFlags = append(t.FeatureFlags, t.FeatureFlag)
	}
	want := eventType{t.Description, t.Deprecated, t.Archived, t.Schemas, sorted(t.FeatureFlags), t.GroupName}
	var reply struct {
		Stored eventType `json:"eventType"`
	}
	path := "/v1/event-types/" + url.PathEscape(t.Name)
	err := im.postern.Do(ctx, http.MethodGet, path, nil, &reply)
	if posternStatus(err) == http.StatusNotFound {
		if r.Status = Created; im.options.DryRun {
			return nil
		}
		return im.postern.Do(ctx, http.MethodPut, path, want, nil)
	} else if err != nil {
		return err
	}
	stored := reply.Stored
	differs := map[string]bool{
		"description":    stored.Description != want.Description,
		"deprecated":     stored.Deprecated != want.Deprecated,
		"archived":       stored.Archived != want.Archived,
		"schemaVersions": !sameSchemas(stored.SchemaVersions, want.SchemaVersions),
		"featureFlags":   !slices.Equal(sorted(stored.FeatureFlags), want.FeatureFlags),
		"groupName":      stored.GroupName != want.GroupName,
	}
	if !im.decide(r, differs) {
		return nil
	}
	if !differs["schemaVersions"] {
		want.SchemaVersions = nil // so a schema or example that was added in Postern stays
	} else if want.SchemaVersions == nil {
		want.SchemaVersions = json.RawMessage("null")
	}
	return im.postern.Do(ctx, http.MethodPatch, path, want, nil)
}

// sameSchemas compares by value, because Svix writes the members of an object in any order.
func sameSchemas(a, b json.RawMessage) bool {
	var x, y map[string]any
	_, _ = json.Unmarshal(a, &x), json.Unmarshal(b, &y) // a missing member counts as empty
	return len(x)+len(y) == 0 || reflect.DeepEqual(x, y)
}
