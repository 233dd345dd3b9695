package svix

import (
	"context"
	"errors"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/resource"
)

// sendRoutes send something to one endpoint.
func (a *API) sendRoutes() []*Route {
	return []*Route{
		a.replayRoute("/recover", "endpoint.recover", domain.ReplayFailed),
		a.replayRoute("/replay-missing", "endpoint.replay", domain.ReplayMissing),
		withRebuild(newRoute(post, endpointPath+"/send-example", auth.WriteEndpoints, http.StatusOK, onEndpoint(a.sendExample)), a.message),
	}
}

type replayIn struct {
	Since resource.Time `json:"since"`
	Until resource.Time `json:"until"`
}

// task is a replay that has been started.
type task struct {
	ID        string        `json:"id"`
	Status    string        `json:"status"`
	Task      string        `json:"task"`
	UpdatedAt resource.Time `json:"updatedAt,omitzero"`
}

func (a *API) replayRoute(path, name string, only domain.ReplayScope) *Route {
	show := func(r *request, id string) *task {
		t := &task{ID: taskIDs.show(id), Status: "running", Task: name}
		if !r.strictClient() {
			t.UpdatedAt = resource.At(a.Manage.Clock.Now())
		}
		return t
	}
	start := func(ctx context.Context, r *request, id string, in replayIn) (*task, error) {
		started, err := a.Manage.StartReplay(ctx, r.Call, id, resource.ReplayInput{Since: in.Since, Until: in.Until, Only: only})
		if err != nil {
			return nil, err
		}
		return show(r, started.Replay.ID), nil
	}
	return withRebuild(newRoute(post, endpointPath+path, auth.WriteEndpoints, http.StatusAccepted, onEndpoint(start)),
		func(_ context.Context, r *request, id string) (*task, error) { return show(r, id), nil })
}

type exampleIn struct {
	EventType string `json:"eventType"`
	Index     int    `json:"exampleIndex"`
}

func (a *API) sendExample(ctx context.Context, r *request, id string, in exampleIn) (*message, error) {
	if in.Index != 0 {
		return nil, notSupported("exampleIndex", "leave it out to send the first example")
	}
	ev, err := a.Manage.SendExample(ctx, r.Call, id, in.EventType)
	if errors.Is(err, manage.ErrNoExample) {
		return nil, codedError{"invalid_scheme", domain.Errorf(domain.KindUnreadable, "", `the event type has no example; add one to the "examples" of its schema`)}
	} else if err != nil {
		return nil, err
	}
	return new(showMessage(*ev, true)), nil
}
