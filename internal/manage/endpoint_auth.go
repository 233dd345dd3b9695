package manage

import (
	"maps"
	"reflect"
	"regexp"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/oauth"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

// editAuth validates auth only if it changes. Otherwise a stricter server setting would block every other edit.
func (s *Service) editAuth(p *profile.Profile, e *domain.Endpoint, in resource.Field[*resource.AuthInput]) error {
	was := e.Auth
	if e.Auth = mergeAuth(was, in); e.Auth == nil {
		return nil
	}
	if !reflect.DeepEqual(was, e.Auth) {
		if err := oauth.Check(e.Auth, s.Guard); err != nil {
			return err
		}
	}
	const conflict = "sets the Authorization header, and so does "
	if name := spelling(e.Headers, "Authorization"); name != "" {
		return domain.Invalid("auth", conflict+"the custom header %q; remove one of them", name)
	}
	if parsed, err := egress.ParseURL(e.URL); err == nil && len(parsed.Secrets()) > 0 {
		return domain.Invalid("auth", conflict+"the user name or password in the URL; remove one of them")
	}
	if p.SignatureHeader("Authorization") {
		return domain.Invalid("auth", conflict+"the signature of profile %s; remove auth, or choose another profile", p.Name)
	}
	return nil
}

// mergeAuth returns a patched copy of stored, which may be nil.
func mergeAuth(stored *domain.Auth, patch resource.Field[*resource.AuthInput]) *domain.Auth {
	if !patch.Given {
		return stored
	} else if patch.Null {
		return nil
	}
	var a domain.Auth
	if stored != nil {
		a = *stored
	}
	in := patch.Value
	if in.Type.Given && in.Type.Value != a.Type { // the old type's own fields mean nothing to the new one
		a = domain.Auth{Type: in.Type.Value, TokenURL: a.TokenURL, Scopes: a.Scopes, Params: a.Params}
	}
	in.TokenURL.Apply(&a.TokenURL, "")
	a.TokenURL = strings.TrimSpace(a.TokenURL)
	if in.Scopes.Apply(&a.Scopes, nil); len(a.Scopes) == 0 {
		a.Scopes = nil
	}
	a.Params = merge(a.Params, in.Params)
	in.ClientID.Apply(&a.ClientID, "")
	in.ClientSecret.Apply(&a.ClientSecret, "")
	in.Issuer.Apply(&a.Issuer, "")
	in.PrivateKey.Apply(&a.PrivateKey, "")
	in.KeyID.Apply(&a.KeyID, "")
	return &a
}

// showAuth leaves out the secrets. showURL decides how much of the token URL the caller sees.
func showAuth(a *domain.Auth, showURL func(string) string) *resource.Auth {
	if a == nil {
		return nil
	}
	shown := &resource.Auth{
		Type: a.Type, TokenURL: showURL(a.TokenURL), Scopes: a.Scopes, ClientID: a.ClientID, Issuer: a.Issuer, KeyID: a.KeyID,
		Params: maps.Clone(a.Params), SecretParamNames: a.SecretParamNames(),
	}
	for _, name := range shown.SecretParamNames {
		delete(shown.Params, name)
	}
	return shown
}

func editTLS(e *domain.Endpoint, in resource.Field[*resource.TLSInput]) error {
	e.TLS = mergeTLS(e.TLS, in)
	_, err := egress.CheckTLS(e.TLS)
	return err
}

// mergeTLS returns a patched copy of stored, or nil if no setting is left.
func mergeTLS(stored *domain.TLS, patch resource.Field[*resource.TLSInput]) *domain.TLS {
	if !patch.Given {
		return stored
	} else if patch.Null {
		return nil
	}
	var t domain.TLS
	if stored != nil {
		t = *stored
	}
	in := patch.Value
	in.ClientCertificate.Apply(&t.ClientCertificate, "")
	in.CA.Apply(&t.CA, "")
	if strings.TrimSpace(t.ClientCertificate) == "" {
		t.ClientCertificate, t.ClientKey = "", "" // a key is removed with its certificate
	}
	if strings.TrimSpace(t.CA) == "" {
		t.CA = ""
	}
	in.ClientKey.Apply(&t.ClientKey, "")
	in.LegacyCiphers.Apply(&t.LegacyCiphers, false)
	if t == (domain.TLS{}) {
		return nil
	}
	return &t
}

var certificateBlock = regexp.MustCompile(`-----BEGIN [A-Z0-9 ]*CERTIFICATE-----[^-]*-----END [A-Z0-9 ]*CERTIFICATE-----`)

// onlyCertificates returns a PEM text as it may be shown. One file often holds both a certificate and its key.
func onlyCertificates(text string) string {
	if strings.TrimSpace(certificateBlock.ReplaceAllString(text, "")) == "" {
		return text
	}
	return strings.Join(certificateBlock.FindAllString(text, -1), "\n") + "\n"
}

func showTLS(t *domain.TLS) *resource.TLS {
	if t == nil {
		return nil
	}
	info, _ := egress.CheckTLS(t) // it was accepted when it was saved
	return &resource.TLS{
		ClientCertificate: resource.Text(onlyCertificates(t.ClientCertificate)), CA: resource.Text(onlyCertificates(t.CA)), LegacyCiphers: t.LegacyCiphers,
		CertificateSubject:   resource.Text(info.CertificateSubject),
		CertificateExpiresAt: resource.At(info.CertificateExpiresAt), CAExpiresAt: resource.At(info.CAExpiresAt),
	}
}
