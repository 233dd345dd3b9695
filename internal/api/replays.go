package api

import (
	"context"
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/rest"
)

func (s Services) replays() []*rest.Route {
	const path, read, write = endpointPath + "/replays", auth.ReadEndpoints, auth.WriteEndpoints
	m := s.Manage
	stop := func(ctx context.Context, r *rest.Request, _ rest.None) (*rest.None, error) {
		return nil, m.StopReplay(ctx, r.Call, r.Path("id"), r.Path("replayId"))
	}
	return []*rest.Route{
		rest.New(post, endpointPath+"/replay", "startReplay", write, "Send the stored events of a time range", byIDWith(m.StartReplay)).
			WithStatus(http.StatusAccepted),
		rest.New(get, path, "listReplays", read, "List an endpoint's replays", byIDWith(m.Replays)),
		rest.New(get, path+"/{replayId}", "getReplay", read, "Read a replay's progress", byIDAnd("replayId", m.Replay)),
		rest.New(del, path+"/{replayId}", "stopReplay", write, "Stop a replay", stop),
	}
}
