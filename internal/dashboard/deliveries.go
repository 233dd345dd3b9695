package dashboard

import (
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

func logRoutes() []route {
	return []route{
		{get + "webhooks/{id}/deliveries", read, (*page).endpointLog},
		{get + "webhooks/{id}/deliveries/{delivery}", read, (*page).delivery},
		{post + "webhooks/{id}/deliveries/{delivery}/redeliver", write, (*page).redeliver},
		{get + "deliveries", read, (*page).orgLog},
		{get + "events", read, (*page).events},
		{get + "events/{id}", read, (*page).event},
	}
}

// log is a page of deliveries.
type log struct {
	Deliveries []resource.Delivery
	Older      string // the cursor of the next page, or ""
	// Labels maps endpoint ids to display names. It is nil in the log of a single endpoint. A deleted endpoint's
	// label is "".
	Labels map[string]string
}

func (p *page) log(endpointID string) (log, error) {
	list, err := p.manage.Deliveries(p.ctx, p.Call, endpointID,
		resource.DeliveryQuery{Status: p.Form.Get("status"), EventType: p.Form.line("eventType"), Page: p.paging()})
	if err != nil {
		return log{}, err
	}
	return log{Deliveries: list.Deliveries, Older: lastID(list.HasMore, list.Deliveries, func(d resource.Delivery) string { return d.ID })}, nil
}

func (p *page) labels(deliveries []resource.Delivery) map[string]string {
	labels := map[string]string{}
	for _, d := range deliveries {
		if _, known := labels[d.EndpointID]; known {
			continue
		}
		labels[d.EndpointID] = ""
		if reply, err := p.manage.Endpoint(p.ctx, p.Call, d.EndpointID); err == nil {
			labels[d.EndpointID] = label(reply.Endpoint)
		} else if domain.KindOf(err) != domain.KindNotFound {
			labels[d.EndpointID] = d.EndpointID
		}
	}
	return labels
}

func (p *page) orgLog() error {
	l, err := p.log("")
	if err != nil {
		return err
	}
	l.Labels = p.labels(l.Deliveries)
	return p.show("deliveries", "Deliveries", "Deliveries", l)
}

func (p *page) endpointLog() (err error) {
	var data struct {
		endpointHead
		log
		trends
	}
	if data.endpointHead, err = p.head("Deliveries"); err != nil {
		return err
	}
	if data.log, err = p.log(p.id()); err != nil {
		return err
	}
	reply, err := p.manage.EndpointStats(p.ctx, p.Call, p.id(), p.statsQuery())
	if err != nil {
		return err
	}
	data.trends = trends{reply.Stats.Total, []chart{outcomeChart(reply.Stats), latencyChart(reply.Stats)}}
	return p.show("endpoint_log", endpointsTab, label(data.Endpoint), data)
}

func (p *page) delivery() error {
	head, err := p.head("")
	if err != nil {
		return err
	}
	reply, err := p.manage.Delivery(p.ctx, p.Call, p.id(), p.r.PathValue("delivery"))
	if err != nil {
		return err
	}
	return p.show("delivery", endpointsTab, reply.Delivery.EventType, struct {
		endpointHead
		resource.DeliveryDetail
	}{head, reply.Delivery})
}

func (p *page) redeliver() error {
	reply, err := p.manage.Redeliver(p.ctx, p.Call, p.id(), p.r.PathValue("delivery"))
	if err != nil {
		return err
	}
	return p.done(nil, p.EndpointPath(p.id())+"/deliveries/"+reply.Delivery.ID, "redelivered")
}
