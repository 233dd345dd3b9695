package dashboard

import (
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

type overview struct {
	Problems []domain.Problem
	// The rest is missing if Unreadable is true.
	Unreadable bool
	trends
	Pending int64
	Failing []resource.FailingEndpoint
}

func (p *page) overview() error {
	var data overview
	var err error
	if data.Problems, err = p.manage.Problems(p.ctx, p.Call); err == nil {
		err = p.readFigures(&data)
	}
	// The list of problems matters most when the database does not answer.
	if data.Unreadable = domain.KindOf(err) == domain.KindUnavailable && len(data.Problems) > 0; err != nil && !data.Unreadable {
		return err
	}
	return p.show("overview", "Overview", "Overview", data)
}

func (p *page) readFigures(data *overview) error {
	reply, err := p.manage.ServerStats(p.ctx, p.Call, p.statsQuery())
	if err != nil {
		return err
	}
	if data.Pending, err = p.manage.Pending(p.ctx, p.Call); err != nil {
		return err
	}
	if data.Failing, err = p.manage.MostFailing(p.ctx, p.Call, 10); err != nil {
		return err
	}
	s := reply.Stats
	latest := &s.Buckets[len(s.Buckets)-1]
	latest.Backlog = max(latest.Backlog, data.Pending)
	data.trends = trends{s.Total, []chart{
		countChart("Events published", s, func(b resource.Bucket) int64 { return b.Accepted }), outcomeChart(s),
		countChart("Pending deliveries", s, func(b resource.Bucket) int64 { return b.Backlog }), latencyChart(s),
	}}
	return nil
}

func (p *page) profiles() error {
	list, err := p.manage.ListProfiles(p.ctx, p.Call)
	if err != nil {
		return err
	}
	return p.show("profiles", "Profiles", "Profiles", list.Profiles)
}

func (p *page) replicas() error {
	replicas, err := p.manage.Replicas(p.ctx, p.Call)
	if err != nil {
		return err
	}
	return p.show("replicas", "Replicas", "Replicas", replicas)
}

// Server describes this server.
func (p *page) Server() resource.ServerInfo { return p.manage.Info }
