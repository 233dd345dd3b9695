package manage

import (
	"cmp"
	"context"
	"fmt"
	"net/mail"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const (
	maxNotifyEmails = 10
	maxEmail        = 254 // bytes, by RFC 5321
	maxMaxEndpoints = 100_000
)

// Orgs lists the server's orgs.
func (s *Service) Orgs(ctx context.Context, c auth.Call, q resource.OrgQuery) (*resource.OrgList, error) {
	if err := c.Check(auth.ReadServer); err != nil {
		return nil, err
	}
	keyOf := func(id string) (domain.Seq, error) { return s.Store.OrgPosition(ctx, id) }
	read := func(p store.Page) ([]*domain.Org, error) { return s.Store.Orgs(ctx, q.Search, p) }
	shown, more, err := store.ListEitherWay(s.Store, q.Before, q.Limit, q.Ascending, keyOf, read, showOrg)
	return &resource.OrgList{Orgs: shown, HasMore: more}, err
}

// Org returns c's org.
func (s *Service) Org(ctx context.Context, c auth.Call) (*resource.OrgReply, error) {
	org, err := s.read(ctx, c, auth.ReadOrg)
	if err != nil {
		return nil, err
	}
	if org.Key == noOrg {
		return nil, domain.NotFound("org", c.Org)
	}
	return &resource.OrgReply{Org: showOrg(org)}, nil
}

// UpdateOrg changes c's org, and creates it if it does not exist.
func (s *Service) UpdateOrg(ctx context.Context, c auth.Call, in resource.OrgInput) (*resource.OrgReply, error) {
	return s.saveOrg(ctx, c, auth.WriteOrg, func(*resource.Org, bool) (resource.OrgInput, error) { return in, c.Check(orgAction(in)) })
}

// EditOrg is UpdateOrg for an org that must exist, and a patch that depends on its current state.
func (s *Service) EditOrg(ctx context.Context, c auth.Call, patch func(*resource.Org) (resource.OrgInput, error)) (*resource.OrgReply, error) {
	return s.saveOrg(ctx, c, auth.WriteOrg, func(current *resource.Org, isNew bool) (resource.OrgInput, error) {
		in, err := patch(current)
		if isNew {
			return in, domain.NotFound("org", c.Org)
		}
		return in, cmp.Or(err, c.Check(orgAction(in)))
	})
}

// CreateOrg creates c's org, which must not exist.
func (s *Service) CreateOrg(ctx context.Context, c auth.Call, in resource.OrgInput) (*resource.OrgReply, error) {
	return s.saveOrg(ctx, c, auth.CreateOrg, func(_ *resource.Org, isNew bool) (resource.OrgInput, error) {
		if !isNew {
			return in, domain.Errorf(domain.KindConflict, "org", "%q exists already; change it, or choose another id", c.Org)
		}
		return in, nil
	})
}

// orgAction returns the permission that a patch needs.
func orgAction(in resource.OrgInput) auth.Action {
	if in.Enabled.Given || in.ExternalID.Given || in.UID.Given || in.MaxEndpoints.Given || in.Retention.Given || in.DataRetention.Given {
		return auth.AdministerOrg
	} else if in.Metadata.Given || in.RateLimit.Given {
		return auth.DescribeOrg
	}
	return auth.WriteOrg
}

func (s *Service) saveOrg(ctx context.Context, c auth.Call, a auth.Action, patch func(current *resource.Org, isNew bool) (resource.OrgInput, error)) (*resource.OrgReply, error) {
	var reply resource.OrgReply
	err := s.change(ctx, c, a, func(tx *store.Tx, org *domain.Org) error {
		in, err := patch(new(showOrg(org)), tx.Created(org))
		if err != nil {
			return err
		}
		if err := s.checkProfileChoice(c, org, "defaultProfile", in.DefaultProfile, org.DefaultProfile); err != nil {
			return err
		}
		if err := s.editOrg(org, in); err != nil {
			return err
		}
		if err := tx.SaveOrg(ctx, org); err != nil {
			return err
		}
		reply.Org = showOrg(org)
		return tx.Audit(ctx, c.AuditEntry(org, domain.OrgUpdated, org.ID))
	})
	return &reply, err
}

func (s *Service) editOrg(org *domain.Org, in resource.OrgInput) error {
	in.Name.Apply(&org.Name, "")
	in.UID.Apply(&org.UID, "")
	in.RateLimit.Apply(&org.RateLimit, 0)
	org.Metadata = merge(org.Metadata, in.Metadata)
	in.ExternalID.Apply(&org.ExternalID, "")
	in.Enabled.Apply(&org.Enabled, true)
	in.DefaultProfile.Apply(&org.DefaultProfile, "")
	in.NotifyEmails.Apply(&org.NotifyEmails, nil)
	if limit := in.MaxEndpoints; limit.Null {
		org.MaxEndpoints = nil
	} else if limit.Given {
		if org.MaxEndpoints = &limit.Value; limit.Value < 0 || limit.Value > maxMaxEndpoints {
			return domain.Invalid("maxEndpoints", "must be from 0 to %d, or null for the default", maxMaxEndpoints)
		}
	}
	if org.DefaultProfile != "" {
		if _, err := s.profile("defaultProfile", org.DefaultProfile); err != nil {
			return err
		}
	}
	return cmp.Or(
		domain.CheckText("name", org.Name, domain.MaxLabel),
		domain.CheckText("externalId", org.ExternalID, domain.MaxLabel),
		checkEmails(org.NotifyEmails),
		checkOrgUID(org.UID),
		checkMetadata(org.Metadata),
		checkRateLimit(in.RateLimit),
		s.editRetention("retention", &org.Retention, in.Retention),
		s.editRetention("dataRetention", &org.DataRetention, in.DataRetention),
	)
}

func checkOrgUID(uid string) error {
	if uid == domain.OperatorOrg {
		return domain.Invalid("uid", "%s is reserved; choose another uid", uid)
	}
	return domain.CheckUID("uid", uid)
}

// editRetention accepts the stored value, so that lowering --retention blocks no other edit.
func (s *Service) editRetention(field string, to *time.Duration, in resource.Field[string]) error {
	if in.Null {
		*to = 0
	}
	if !in.Given || in.Null {
		return nil
	}
	d, err := parseDuration(field, in.Value)
	if err == nil && (d < time.Second || d > s.Retention && d != *to) {
		return domain.Invalid(field, "must be from 1s to %s, which is the server's retention, or null%s",
			domain.FormatDuration(s.Retention), domain.ForOperator("--retention raises that limit"))
	}
	*to = d
	return err
}

func checkEmails(emails []string) error {
	if len(emails) > maxNotifyEmails {
		return domain.Invalid("notifyEmails", "lists %d addresses; the limit is %d, so use a mailing list", len(emails), maxNotifyEmails)
	}
	for i, email := range emails {
		field := fmt.Sprintf("notifyEmails[%d]", i)
		if err := domain.CheckText(field, email, maxEmail); err != nil {
			return err
		}
		if parsed, err := mail.ParseAddress(email); err != nil || parsed.Address != email {
			return domain.Invalid(field, "%.100q is not a bare address such as ops@example.com", email)
		}
	}
	return nil
}

// DeleteOrg erases c's org with all its data, keys and sessions.
func (s *Service) DeleteOrg(ctx context.Context, c auth.Call) error {
	if err := c.Check(auth.AdministerOrg); err != nil {
		return err
	}
	return s.Store.ChangeInSteps(ctx, c.Org, func(tx *store.Tx) error {
		org, err := tx.Org(ctx, c.Org)
		if err != nil {
			return explainNotFound(err, "org", c.Org)
		}
		if err := tx.DeleteOrg(ctx, org.Key); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(nil, domain.OrgDeleted, org.ID))
	})
}

func showOrg(o *domain.Org) resource.Org {
	shown := resource.Org{
		ID: o.ID, Name: o.Name, ExternalID: o.PublicID(), Enabled: o.Enabled, DefaultProfile: resource.Text(o.DefaultProfile),
		MaxEndpoints: o.MaxEndpoints, NotifyEmails: o.NotifyEmails,
		CreatedAt: resource.At(o.CreatedAt), UpdatedAt: resource.At(o.UpdatedAt),
		UID: resource.Text(o.UID), Metadata: o.Metadata, Retention: showRetention(o.Retention), DataRetention: showRetention(o.DataRetention),
	}
	if o.RateLimit > 0 {
		shown.RateLimit = &o.RateLimit
	}
	return shown
}

func showRetention(d time.Duration) resource.Text {
	if d == 0 {
		return ""
	}
	return resource.Text(domain.FormatDuration(d))
}
