package dashboard

import "github.com/postern-hooks/postern/internal/resource"

func (p *page) audit() error {
	list, err := p.manage.Audit(p.ctx, p.Call, p.paging())
	if err != nil {
		return err
	}
	return p.show("audit", "Audit log", "Audit log", newListing(list.Entries, list.HasMore, func(e resource.AuditEntry) string { return e.ID }))
}
