package dashboard

import (
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

const keysTab = "API keys"

func (p *page) keys() error { return p.showKeys("") }

func (p *page) showKeys(newKey string) error {
	list, err := p.gate.Auth.Keys(p.ctx, p.Call, p.paging())
	if err != nil {
		return err
	}
	return p.show("keys", keysTab, "API keys", struct {
		listing[resource.APIKey]
		NewKey string
	}{newListing(list.APIKeys, list.HasMore, func(k resource.APIKey) string { return k.ID }), newKey})
}

func (p *page) createKey() error {
	f := p.Form
	expiresAt, err := f.dateTime("expiresAt")
	var created *resource.NewAPIKey
	if err == nil {
		created, err = p.gate.Auth.CreateKey(p.ctx, p.Call, resource.APIKeyInput{
			Name: f.line("name"), Role: domain.Role(f.Get("role")), Org: f.line("org"), User: f.line("user"), ExpiresAt: expiresAt,
		})
	}
	if err != nil {
		return p.showAgain(err, p.keys)
	}
	p.Form = &form{}
	return p.showKeys(created.Key)
}

func (p *page) confirmRevokeKey() error {
	return p.show("confirm", keysTab, "Revoke this key?", confirmation{
		"Requests that use this key are refused immediately, and the portal sessions that it opened end.", "Revoke key", "/keys",
	})
}

func (p *page) revokeKey() error {
	return p.done(p.gate.Auth.RevokeKey(p.ctx, p.Call, p.id()), "/keys", "revoked")
}
