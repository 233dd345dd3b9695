package manage

import (
	"cmp"
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

const maxRules = 1000

// Rules lists an org's rules with their actions.
func (s *Service) Rules(ctx context.Context, c auth.Call, page resource.Page) (*resource.RuleList, error) {
	org, err := s.read(ctx, c, auth.ReadOrg)
	if err != nil {
		return nil, err
	}
	keyOf := func(id string) (domain.Seq, error) {
		rule, err := s.Store.Rule(ctx, org.Key, id)
		if err != nil {
			return 0, err
		}
		return rule.Key, nil
	}
	read := func(p store.Page) ([]*domain.Rule, error) { return s.Store.Rules(ctx, org.Key, p) }
	var showErr error
	shown, more, err := store.ListPage(s.Store, page.Before, page.Limit, keyOf, read, func(rule *domain.Rule) resource.Rule {
		reply, err := s.showRule(ctx, c, rule)
		showErr = cmp.Or(showErr, err)
		return reply.Rule
	})
	return &resource.RuleList{Rules: shown, HasMore: more}, cmp.Or(err, showErr)
}

// Rule returns one rule.
func (s *Service) Rule(ctx context.Context, c auth.Call, id string) (*resource.RuleReply, error) {
	org, err := s.read(ctx, c, auth.ReadOrg)
	if err != nil {
		return nil, err
	}
	rule, err := s.Store.Rule(ctx, org.Key, id)
	if err != nil {
		return nil, explainNotFound(err, "rule", id)
	}
	return s.showRule(ctx, c, rule)
}

// CreateRule creates a rule that has no actions yet.
func (s *Service) CreateRule(ctx context.Context, c auth.Call, in resource.RuleInput) (reply *resource.RuleReply, err error) {
	if err := s.precompile(ctx, c, auth.WriteOrg, resource.EndpointInput{Filter: in.Filter}); err != nil {
		return nil, err
	}
	err = s.change(ctx, c, auth.WriteOrg, func(tx *store.Tx, org *domain.Org) error {
		rule := &domain.Rule{OrgKey: org.Key, ID: in.ID.Value, Enabled: true}
		err := checkNewID(in.ID, "rule", func() error {
			_, err := tx.Rule(ctx, org.Key, rule.ID)
			return err
		})
		if err != nil {
			return err
		}
		if n, err := tx.CountRules(ctx, org.Key); err != nil {
			return err
		} else if n >= maxRules {
			return domain.Errorf(domain.KindConflict, "", "the org has reached its limit of %d rules; delete one", maxRules)
		}
		if err := s.saveRule(ctx, tx, rule, in); err != nil {
			return err
		}
		reply = s.ruleReply(c, rule, nil)
		return tx.Audit(ctx, c.AuditEntry(org, domain.RuleCreated, rule.ID))
	})
	return reply, err
}

// UpdateRule applies a merge patch to a rule.
func (s *Service) UpdateRule(ctx context.Context, c auth.Call, id string, in resource.RuleInput) (*resource.RuleReply, error) {
	if err := s.precompile(ctx, c, auth.WriteOrg, resource.EndpointInput{Filter: in.Filter}); err != nil {
		return nil, err
	}
	var rule *domain.Rule
	err := s.change(ctx, c, auth.WriteOrg, func(tx *store.Tx, org *domain.Org) (err error) {
		rule, err = tx.Rule(ctx, org.Key, id)
		if err := cmp.Or(explainNotFound(err, "rule", id), checkSameID(in.ID, id)); err != nil {
			return err
		}
		if err := s.saveRule(ctx, tx, rule, in); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.RuleUpdated, id))
	})
	if err != nil {
		return nil, err
	}
	return s.showRule(ctx, c, rule)
}

func (s *Service) saveRule(ctx context.Context, tx *store.Tx, rule *domain.Rule, in resource.RuleInput) (err error) {
	in.Enabled.Apply(&rule.Enabled, true)
	if in.Name.Apply(&rule.Name, ""); rule.Name == "" {
		return domain.Invalid("name", "is required; say what the rule is for")
	}
	if in.Events.Given || rule.Key == 0 {
		rule.Events, err = s.subscription(eventTypesOf(ctx, tx), in.Events.Value)
	}
	if err := cmp.Or(err, domain.CheckText("name", rule.Name, domain.MaxLabel), editFilter(&rule.Filter, in.Filter)); err != nil {
		return err
	}
	return tx.SaveRule(ctx, rule)
}

// DeleteRule deletes a rule with its actions, and cancels their pending deliveries.
func (s *Service) DeleteRule(ctx context.Context, c auth.Call, id string) error {
	return s.change(ctx, c, auth.WriteOrg, func(tx *store.Tx, org *domain.Org) error {
		rule, err := tx.Rule(ctx, org.Key, id)
		if err != nil {
			return explainNotFound(err, "rule", id)
		}
		if err := tx.DeleteRule(ctx, rule); err != nil {
			return err
		}
		return tx.Audit(ctx, c.AuditEntry(org, domain.RuleDeleted, id))
	})
}

// AddAction creates an endpoint as an action of a rule.
func (s *Service) AddAction(ctx context.Context, c auth.Call, ruleID string, in resource.EndpointInput) (*resource.EndpointWithSecret, error) {
	if ruleID == "" {
		return nil, domain.NotFound("rule", ruleID)
	}
	return s.create(ctx, c, auth.WriteOrg, ruleID, in)
}

// showRule reads a rule's actions, and returns the rule with them.
func (s *Service) showRule(ctx context.Context, c auth.Call, rule *domain.Rule) (*resource.RuleReply, error) {
	actions, err := s.allEndpoints(ctx, store.EndpointQuery{Org: rule.OrgKey, RuleID: rule.ID})
	return s.ruleReply(c, rule, actions), err
}

func (s *Service) ruleReply(c auth.Call, rule *domain.Rule, actions []*domain.Endpoint) *resource.RuleReply {
	shown := resource.Rule{
		ID: rule.ID, Name: rule.Name, Events: rule.Events, Filter: resource.Text(rule.Filter), Enabled: rule.Enabled,
		CreatedAt: resource.At(rule.CreatedAt), UpdatedAt: resource.At(rule.UpdatedAt),
	}
	for _, e := range actions {
		shown.Actions = append(shown.Actions, s.showEndpoint(c, e))
	}
	return &resource.RuleReply{Rule: shown}
}
