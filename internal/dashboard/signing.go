package dashboard

import (
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/snippet"
)

type signingData struct {
	endpointHead
	Secret    resource.Text // set only in the response that created the secret
	Created   bool
	Overlaps  bool // the profile can sign with the old and the new secret at once
	Libraries []snippet.Library
	Snippets  []snippet.Snippet
	NoSnippet string // why there are no snippets, for the operator
}

func (p *page) signing() error { return p.showSigning(nil, false) }

func (p *page) rotate() error {
	rotated, err := p.manage.RotateSecret(p.ctx, p.Call, p.id(), resource.RotateInput{Overlap: p.Form.Get("overlap")})
	if err != nil {
		return p.showAgain(err, p.signing)
	}
	return p.showSigning(rotated, false)
}

// showSigning shows the signing page. If a secret was just created, it does not read the endpoint again: the
// secret is shown only once, so a failed read would lose it.
func (p *page) showSigning(withSecret *resource.EndpointWithSecret, created bool) (err error) {
	data := signingData{Created: created}
	if withSecret != nil {
		data.Endpoint, data.Secret, data.Path, data.Section = withSecret.Endpoint, withSecret.SigningSecret, p.EndpointPath(withSecret.Endpoint.ID), "Signing"
	} else if data.endpointHead, err = p.head("Signing"); err != nil {
		return err
	}
	if profile, ok := p.manage.Profiles.Get(data.Endpoint.Profile); ok && profile.Signed() {
		data.Overlaps = profile.MultiSignature()
		if format := string(data.Endpoint.BodyFormat); profile.StandardWebhooks() && (format == "" || format == domain.BodyJSON) {
			data.Libraries = snippet.Libraries()
		}
		if data.Snippets, err = snippet.For(profile); err != nil {
			data.NoSnippet = err.Error()
		}
	}
	return p.show("signing", endpointsTab, label(data.Endpoint), data)
}
