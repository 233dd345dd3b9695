package dashboard

import (
	"encoding/json"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
)

func logRoutes() []route {
	const delivery = "webhooks/{id}/deliveries/{delivery}"
	return []route{
		{get + "webhooks/{id}/deliveries", read, (*page).endpointLog},
		{get + delivery, read, (*page).delivery},
		{post + delivery + "/redeliver", write, (*page).redeliver},
		{get + "deliveries", read, (*page).orgLog},
		{get + "events", read, (*page).events},
		{get + "events/{id}", read, (*page).event},
		{post + "events/{id}", write, (*page).sendEvent},
		{get + "events/{id}/data/delete", auth.AdministerOrg, (*page).confirmEraseData},
		{post + "events/{id}/data/delete", auth.AdministerOrg, (*page).eraseData},
		{"GET /find", auth.ReadServer, (*page).find},
	}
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
	d, body := reply.Delivery, string(reply.Delivery.RequestBody)
	switch p.Form.Get("download") {
	case "body":
		if !d.DataErasedAt.IsZero() {
			return errNoData
		}
		return p.attach("body-"+d.ID+".txt", []byte(body))
	case "attempts":
		text, err := json.MarshalIndent(append([]resource.Attempt{}, d.Attempts...), "", "  ")
		if err != nil {
			return err
		}
		return p.attach("attempts-"+d.ID+".json", text)
	}
	return p.show("delivery", endpointsTab, d.EventType, struct {
		endpointHead
		resource.DeliveryDetail
		Shown           []shownAttempt
		Body, Indented  excerpt
		LastErrorDetail resource.Text
	}{head, d, shortenAttempts(d.Attempts), excerptOf(body, maxBodyBytes), excerptOf(prettyBody(body, d.RequestHeaders), maxBodyBytes), lastErrorDetail(d.Attempts)})
}

func lastErrorDetail(attempts []resource.Attempt) resource.Text {
	if len(attempts) == 0 {
		return ""
	}
	return attempts[len(attempts)-1].ErrorDetail
}

func (p *page) redeliver() error {
	reply, err := p.manage.Redeliver(p.ctx, p.Call, p.id(), p.r.PathValue("delivery"))
	if err != nil {
		return err
	}
	return p.returnTo(p.Form.Get("back"), reply.Delivery)
}
