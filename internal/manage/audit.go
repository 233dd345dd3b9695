package manage

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// Audit lists the changes to c's org, or without one to the whole server.
func (s *Service) Audit(ctx context.Context, c auth.Call, page resource.Page) (*resource.AuditList, error) {
	org, err := &domain.Org{}, c.Check(auth.ReadServer)
	if c.Org != "" {
		org, err = s.read(ctx, c, auth.ReadOrg)
	}
	if err != nil {
		return nil, err
	}
	read := func(p store.Page) ([]*domain.AuditEntry, error) { return s.Store.AuditEntries(ctx, org.Key, p) }
	shown, more, err := store.ListPage(s.Store, page.Before, page.Limit, nil, read, func(e *domain.AuditEntry) resource.AuditEntry {
		return resource.AuditEntry{
			ID: e.ID.String(), Org: resource.Text(e.OrgID), Action: string(e.Action), ActorUserID: e.Actor,
			TargetType: e.Action.TargetType(), TargetID: resource.Text(e.TargetID), Reason: resource.Text(e.Reason),
			CreatedAt: resource.At(e.CreatedAt),
		}
	})
	return &resource.AuditList{Entries: shown, HasMore: more}, err
}
