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

func (s Services) recovery() []*rest.Route {
	const read, write = auth.ReadEndpoints, auth.WriteEndpoints
	m := s.Manage
	return []*rest.Route{
		rest.New(post, endpointPath+"/retry", "retryEndpoint", write, "Make every pending delivery due now, and lift a pause", by("id", m.RetryEndpoint)).
			WithStatus(http.StatusAccepted),
		rest.New(get, endpointPath+"/outage", "getOutage", read, "Count the events that are waiting, failed or missed", by("id", m.Outage)),
		rest.New(post, endpointPath+"/recover", "recoverEndpoint", write, "Enable an endpoint, and send what is waiting, failed or missed", by("id", m.Recover)).
			WithStatus(http.StatusAccepted),
		rest.New(get, endpointPath+"/recovery", "getRecovery", read, "Read the progress of the last recovery", by("id", m.Recovery)),
	}
}
