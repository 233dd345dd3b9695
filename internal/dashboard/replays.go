package dashboard

import (
	"cmp"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

func replayRoutes() []route {
	return append(recoveryRoutes(), []route{
		{get + "webhooks/{id}/replays", read, (*page).replays},
		{post + "webhooks/{id}/replays", write, (*page).startReplay},
		{post + "webhooks/{id}/replays/{replay}/stop", write, (*page).stopReplay},
	}...)
}

func (p *page) replays() error {
	head, err := p.head("Replay")
	if err != nil {
		return err
	}
	list, err := p.manage.Replays(p.ctx, p.Call, p.id(), resource.Page{Limit: 20})
	if err != nil {
		return err
	}
	if !p.Form.Has("since") {
		p.Form.Set("since", p.manage.Clock.Now().UTC().Add(-24*time.Hour).Format(localTime))
	}
	return p.show("replays", endpointsTab, label(head.Endpoint), struct {
		endpointHead
		Replays []resource.Replay
	}{head, list.Replays})
}

func (p *page) startReplay() error {
	since, badSince := p.Form.dateTime("since")
	until, badUntil := p.Form.dateTime("until")
	err := cmp.Or(badSince, badUntil)
	if err == nil {
		_, err = p.manage.StartReplay(p.ctx, p.Call, p.id(),
			resource.ReplayInput{Since: since, Until: until, Only: domain.ReplayScope(p.Form.Get("only"))})
	}
	return p.saved(err, p.EndpointPath(p.id())+"/replays", "replaying", p.replays)
}

func (p *page) stopReplay() error {
	return p.done(p.manage.StopReplay(p.ctx, p.Call, p.id(), p.r.PathValue("replay")), p.EndpointPath(p.id())+"/replays", "stopped")
}
