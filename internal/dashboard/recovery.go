package dashboard

import (
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// completedFor is how long after its start a completed recovery is still mentioned.
const completedFor = time.Hour

// outageSection is the section of the page that counts an outage in full. No tab has this name.
const outageSection = "Outage"

func recoveryRoutes() []route {
	return []route{
		{get + "webhooks/{id}/outage", read, (*page).outage},
		{post + "webhooks/{id}/retry", write, (*page).retry},
		{post + "webhooks/{id}/recover", write, (*page).recoverEndpoint},
	}
}

// outageView is what the top of an endpoint's pages says about the events that it has not received.
type outageView struct {
	resource.Outage
	Lost, Total int64 // the failed and missed events, and those together with the waiting ones
	Recovery    *resource.Recovery
	// Trouble is true if the endpoint is disabled or failing, or has events that only a recovery would send.
	Trouble bool
	// These say what the last recovery is doing. Completed is true only for a while.
	Running, Stalled, Completed bool
}

// Outage returns the outageView for the endpoint of this page.
func (p *page) Outage(e resource.Endpoint, section string) (*outageView, error) {
	load := p.manage.QuickOutage
	if section == outageSection {
		load = p.manage.Outage
	}
	reply, err := load(p.ctx, p.Call, e.ID)
	if err != nil {
		return nil, err
	}
	v := &outageView{Outage: reply.Outage, Recovery: reply.Recovery, Lost: reply.Outage.Failed + reply.Outage.Missed}
	v.Total, v.Trouble = v.Lost+v.Waiting, !e.Enabled || e.FailureCount > 0 || v.Lost > 0
	if r := v.Recovery; r != nil {
		v.Running, v.Stalled = r.Status == domain.RecoveryRunning, r.Status == domain.RecoveryWaiting
		v.Completed = r.Status == domain.RecoveryCompleted && p.manage.Clock.Now().Sub(r.CreatedAt.Time) < completedFor
	}
	return v, nil
}

// Sent is the number of events that the recovery has finished with.
func (v *outageView) Sent() int64 { return v.Recovery.Total - v.Recovery.Remaining }

// Events names a number of events.
func (*outageView) Events(n int64) string {
	if n == 1 {
		return "1 event"
	}
	return count(n) + " events"
}

func (p *page) outage() error {
	head, err := p.head(outageSection)
	if err != nil {
		return err
	}
	return p.show("outage", endpointsTab, label(head.Endpoint), head)
}

func (p *page) retry() error {
	_, err := p.manage.RetryEndpoint(p.ctx, p.Call, p.id())
	return p.done(err, p.EndpointPath(p.id())+"/deliveries", "retrying")
}

func (p *page) recoverEndpoint() error {
	_, err := p.manage.Recover(p.ctx, p.Call, p.id())
	return p.done(err, p.EndpointPath(p.id())+"/deliveries", "")
}
