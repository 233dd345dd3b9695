package e2e

import (
	"cmp"
	"maps"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/client"
	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/egress/egresstest"
)

// These tests store and edit auth and tls. They send nothing.

const (
	storedClientSecret = "the-client-secret"
	storedAuthPassword = "the-params-password"
	storedTokenURL     = "https://login.test/tenant-7/token"
)

// pemPair is a certificate and its key, as a user would paste them.
type pemPair struct{ cert, key string }

func newPEMPair(t *testing.T, expiry time.Time) pemPair {
	t.Helper()
	issued := egresstest.NewCA(t).IssueUntil(t, expiry, "client.test")
	return pemPair{egresstest.CertificatePEM(issued), egresstest.KeyPEM(t, issued.PrivateKey)}
}

// keyLine is the line of the key that holds its secret part. It survives any escaping of line breaks.
func (p pemPair) keyLine() string { return strings.Split(p.key, "\n")[1][40:] }

func (p pemPair) fields() h.JSON { return h.JSON{"clientCertificate": p.cert, "clientKey": p.key} }

func nextYear() time.Time { return time.Now().UTC().Truncate(time.Second).AddDate(1, 0, 0) }

func clientCredentials() h.JSON {
	return h.JSON{
		"type": "oauth2", "tokenUrl": storedTokenURL, "clientId": "postern", "clientSecret": storedClientSecret,
		"scopes": []string{"a"}, "params": h.JSON{"audience": "api", "password": storedAuthPassword},
	}
}

func shownEndpoint(c *h.Client, path string) client.Endpoint {
	return h.As[struct{ Endpoint client.Endpoint }](c.Get(path), http.StatusOK).Endpoint
}

func TestAuthAndTLSAreShownWithoutTheirSecrets(t *testing.T) {
	t.Parallel()
	s, expiry := h.Start(t), nextYear()
	pair, signer, ca := newPEMPair(t, expiry), newPEMPair(t, expiry), newPEMPair(t, expiry.Add(time.Hour))
	e := s.Org("acme").AddEndpoint("https://hooks.test/in", h.JSON{
		"auth": clientCredentials(), "tls": h.JSON{"clientCertificate": pair.key + pair.cert, "clientKey": pair.key + pair.cert, "ca": ca.cert},
	})
	jwt := s.Org("acme").AddEndpoint("https://hooks.test/in", h.JSON{
		"auth": h.JSON{"type": "oauth2-jwt", "tokenUrl": storedTokenURL, "issuer": "me", "privateKey": signer.key},
	})
	got := shownEndpoint(s.Client, e.Path)
	h.Equal(t, "auth", *got.Auth, client.Auth{
		Type: "oauth2", TokenURL: storedTokenURL, ClientID: "postern", Scopes: []string{"a"},
		Params: map[string]string{"audience": "api"}, SecretParamNames: []string{"password"},
	})
	h.Equal(t, "tls", *got.TLS, client.TLS{
		ClientCertificate: pair.cert, CA: ca.cert, CertificateSubject: "client.test", CertificateExpiresAt: expiry, CAExpiresAt: expiry.Add(time.Hour),
	})
	reader := s.SignIn("read", "acme", "rita")
	h.Equal(t, "the read role's token URL", shownEndpoint(reader, e.Path).Auth.TokenURL, "https://login.test")
	h.Lacks(t, "the read role's page", string(reader.Get(settingsPath+"webhooks/"+e.ID).Body), "tenant-7")

	operator := signIn(t, s, s.Key)
	seen := map[string][]byte{
		"the list": s.Get(acmePath + "/webhook-endpoints").Body, "the audit log": s.Get(acmePath + "/audit").Body,
		"the form": operator.Get(settingsPath + "webhooks/" + e.ID).Body, "the JWT form": operator.Get(settingsPath + "webhooks/" + jwt.ID).Body,
	}
	s.Stop()
	seen["the log"] = []byte(s.Logs.String())
	maps.Copy(seen, s.Storage.Contents(t))
	for place, text := range seen {
		for _, secret := range []string{storedClientSecret, storedAuthPassword, pair.keyLine(), signer.keyLine()} {
			h.Lacks(t, place, string(text), secret)
		}
	}
}

func TestAuthAndTLSMergeByMember(t *testing.T) {
	s, org := acmeOnce(t)
	pair := newPEMPair(t, nextYear())
	e := org.AddEndpoint("https://hooks.test/in", h.JSON{"auth": clientCredentials(), "tls": pair.fields()})
	read := func() h.JSON { return h.As[struct{ Endpoint h.JSON }](s.Get(e.Path), http.StatusOK).Endpoint }
	before := read()
	e.Patch(h.JSON{"auth": before["auth"], "tls": before["tls"]})
	h.Equal(t, "after sending a reply back", read(), before)

	api := must(client.New(s.URL, s.Key))(t)
	patch := func(p client.EndpointPatch) *client.Endpoint {
		t.Helper()
		return must(api.UpdateEndpoint(t.Context(), "acme", e.ID, p))(t)
	}
	// Both would be refused as incomplete if their secrets were lost.
	got := patch(client.EndpointPatch{
		Auth: client.Set(client.AuthPatch{Scopes: client.Set([]string{"b"}), Params: map[string]*string{"audience": nil}}),
		TLS:  client.Set(client.TLSPatch{LegacyCiphers: client.Set(true)}),
	})
	h.Equal(t, "merged", []any{got.Auth.Scopes, len(got.Auth.Params), got.Auth.SecretParamNames, got.TLS.ClientCertificate, got.TLS.LegacyCiphers},
		[]any{[]string{"b"}, 0, []string{"password"}, pair.cert, true})

	s.Patch(e.Path, h.JSON{"auth": h.JSON{"clientSecret": nil}}).Refused(422, "auth.clientSecret", "required")
	s.Patch(e.Path, h.JSON{"auth": h.JSON{"secret": "x"}}).Refused(422, "auth.secret", "clientSecret")
	s.Patch(e.Path, h.JSON{"tls": h.JSON{"clientKey": newPEMPair(t, nextYear()).key}}).Refused(422, "tls.clientKey", "match")
	s.Patch(e.Path, h.JSON{"tls": h.JSON{"ca": "not PEM"}}).Refused(422, "tls.ca")

	got = patch(client.EndpointPatch{
		Auth: client.Set(client.AuthPatch{Type: client.Set(client.AuthOAuth2JWT), Issuer: client.Set("me"), PrivateKey: client.Set(pair.key)}),
		TLS:  client.Set(client.TLSPatch{ClientCertificate: client.Reset[string]()}),
	})
	h.Equal(t, "another type", []string{got.Auth.TokenURL, got.Auth.Issuer, got.Auth.ClientID}, []string{storedTokenURL, "me", ""})
	h.Equal(t, "without the certificate", *got.TLS, client.TLS{LegacyCiphers: true})
	got = patch(client.EndpointPatch{Auth: client.Reset[client.AuthPatch](), TLS: client.Reset[client.TLSPatch]()})
	h.Equal(t, "both removed", got.Auth == nil && got.TLS == nil, true)
}

func TestCredentialsAreGivenAgainWhenAnEditCouldExposeThem(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"greeter.yaml": withParams}))
	pair, ca := newPEMPair(t, nextYear()), newPEMPair(t, nextYear()).cert
	jwt := h.JSON{"type": "oauth2-jwt", "tokenUrl": storedTokenURL, "issuer": "me", "privateKey": pair.key}
	oauth, withoutParams := h.JSON{"auth": clientCredentials()}, h.JSON{"auth": clientCredentials()}
	delete(withoutParams["auth"].(h.JSON), "params")
	secretParam := h.JSON{"profile": "greeter", "params": h.JSON{"token": "t"}}
	const elsewhere = "https://elsewhere.test/"
	for name, c := range map[string]struct {
		stored, patch h.JSON
		missing       string // the field that the refusal names, or "" if the patch is accepted
	}{
		"origin":               {oauth, h.JSON{"url": elsewhere}, "auth.clientSecret"},
		"origin, params":       {oauth, h.JSON{"url": elsewhere, "auth": h.JSON{"clientSecret": "new"}}, "auth.params.password"},
		"origin, all given":    {oauth, h.JSON{"url": elsewhere, "auth": h.JSON{"clientSecret": "new", "params": h.JSON{"password": nil}}}, ""},
		"origin, auth removed": {oauth, h.JSON{"url": elsewhere, "auth": nil}, ""},
		"origin, JWT key":      {h.JSON{"auth": jwt}, h.JSON{"url": elsewhere}, "auth.privateKey"},
		"origin, TLS key":      {h.JSON{"tls": pair.fields()}, h.JSON{"url": elsewhere}, "tls.clientKey"},
		"path":                 {h.JSON{"auth": jwt, "tls": pair.fields()}, h.JSON{"url": "https://hooks.test/other"}, ""},
		"token origin":         {withoutParams, h.JSON{"auth": h.JSON{"tokenUrl": elsewhere}}, "auth.clientSecret"},
		"token path":           {oauth, h.JSON{"auth": h.JSON{"tokenUrl": "https://login.test/v2"}}, ""},
		"new auth, TLS key":    {h.JSON{"tls": pair.fields()}, oauth, "tls.clientKey"},
		"CA, auth":             {oauth, h.JSON{"tls": h.JSON{"ca": ca}}, "auth.clientSecret"},
		"CA, header":           {h.JSON{"headers": h.JSON{"X-Key": "k"}}, h.JSON{"tls": h.JSON{"ca": ca}}, "headers"},
		"CA, parameter":        {secretParam, h.JSON{"tls": h.JSON{"ca": ca}}, "params.token"},
		"CA, URL password":     {h.JSON{"url": "https://u:pw@hooks.test/"}, h.JSON{"url": "https://u:xxxxx@hooks.test/", "tls": h.JSON{"ca": ca}}, "url"},
		"CA, password given":   {h.JSON{"url": "https://u:pw@hooks.test/"}, h.JSON{"url": "https://u:pw@hooks.test/", "tls": h.JSON{"ca": ca}}, ""},
		"CA, TLS key":          {h.JSON{"tls": pair.fields()}, h.JSON{"tls": h.JSON{"ca": ca}}, ""},
		"CA's line endings":    {h.JSON{"auth": jwt, "tls": h.JSON{"ca": ca}}, h.JSON{"tls": h.JSON{"ca": strings.ReplaceAll(ca, "\n", "\r\n")}}, ""},
		"CA removed":           {h.JSON{"auth": jwt, "tls": h.JSON{"ca": ca}}, h.JSON{"tls": nil}, ""},
		"body format":          {secretParam, h.JSON{"bodyFormat": "form"}, "params.token"},
		"URL suffix":           {secretParam, h.JSON{"urlSuffix": "/${params.token}"}, "params.token"},
	} {
		t.Run(name, func(t *testing.T) {
			api := s.In(t)
			reply := api.Patch(api.Org("acme").AddEndpoint("https://hooks.test/in", c.stored).Path, c.patch)
			if c.missing == "" {
				reply.Want(http.StatusOK)
			} else {
				reply.Refused(422, c.missing, "given again")
			}
		})
	}
}

func TestAuthRefusesAnotherAuthorizationHeader(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t, h.Profiles(t, map[string]string{"signed.yaml": "name: signed\nextends: github\nheaders:\n  Authorization: HMAC ${signature}\n"}))
	for cause, fields := range map[string]h.JSON{
		"custom header":  {"headers": h.JSON{"authorization": "Bearer x"}},
		"in the URL":     {"url": "https://user@hooks.test/in"},
		"profile signed": {"profile": "signed"},
	} {
		both := h.JSON{"url": cmp.Or(fields["url"], "https://hooks.test/in"), "events": []string{"*"}, "auth": clientCredentials()}
		maps.Copy(both, fields)
		s.Post(acmePath+"/webhook-endpoints", both).Refused(422, "auth", "Authorization", cause)
		e := s.Org("acme").AddEndpoint("https://hooks.test/in", h.JSON{"profile": "github", "auth": clientCredentials()})
		s.Patch(e.Path, fields).Refused(422, "auth", "Authorization", cause)
	}
}

func TestTheFormEditsAuthAndTLS(t *testing.T) {
	s, org := acmeOnce(t)
	pair := newPEMPair(t, s.Clock.Now().Add(40*24*time.Hour))
	e := org.AddEndpoint("https://hooks.test/in", h.JSON{
		"auth": clientCredentials(), "tls": h.JSON{"clientCertificate": pair.cert, "clientKey": pair.key, "ca": strings.ReplaceAll(pair.cert, "\n", "\r\n")},
	})
	page := func() document { return loadPage(t, signIn(t, s, s.Key), settingsPath+"webhooks/"+e.ID) }
	before := shownEndpoint(s.Client, e.Path)
	saved := page().submit("Save changes").shows("Saved.", "client.test", "Certificate expires", before.TLS.CertificateExpiresAt.Format("2 Jan 2006"))
	h.Equal(t, "after an untouched save", shownEndpoint(s.Client, e.Path), before)
	h.Lacks(t, "40 days before", saved.text(), "expires on")
	s.Clock.Advance(11 * 24 * time.Hour)
	page().shows("The client certificate expires on", "A CA certificate expires on")
	s.Clock.Advance(30 * 24 * time.Hour)
	page().submit("Save changes", "name", "still editable").shows("Saved.", "The client certificate expired on")

	for control, typed := range map[string][]string{
		"auth.clientSecret": {"url", "https://elsewhere.test/"},
		"auth.tokenUrl":     {"auth.tokenUrl", "login"},
		"auth.params":       {"auth.params", "scope=x"},
		"auth.issuer":       {"auth", "oauth2-jwt"},
		"auth":              {"headers", "Authorization: x"},
		"tls.clientKey":     {"tls.clientCertificate", newPEMPair(t, nextYear()).cert},
	} {
		h.Equal(t, "the marked control", page().submit("Save changes", typed...).marked(), []string{control})
	}

	page().submit("Save changes", "auth", "oauth2-jwt", "auth.issuer", "me", "auth.privateKey", strings.ReplaceAll(pair.key, "\n", "\r\n"),
		"auth.params", "sub = a=b", "dropAuthParam", "password", "tls.clientCertificate", "", "tls.ca", " ").shows("Saved.")
	got := shownEndpoint(s.Client, e.Path)
	h.Equal(t, "auth", *got.Auth, client.Auth{
		Type: "oauth2-jwt", TokenURL: storedTokenURL, Issuer: "me", Scopes: []string{"a"}, Params: map[string]string{"sub": "a=b"}, SecretParamNames: []string{},
	})
	h.Equal(t, "tls", got.TLS, nil)
	page().submit("Save changes", "auth", "").shows("Saved.")
	h.Equal(t, "auth after choosing none", shownEndpoint(s.Client, e.Path).Auth, nil)
}

func TestTheCLIReadsCredentialsFromFiles(t *testing.T) {
	u, s := onlineCLI(t)
	pair, path := newPEMPair(t, time.Now().Add(time.Hour)), acmePath+"/webhook-endpoints/e"
	for name, text := range map[string]string{"cert": pair.cert, "key": pair.key, "secret": storedClientSecret + "\r\n", "der": "\x30\x82\x00\xff"} {
		u.write(name, text)
	}
	u.run(0, "endpoints", "create", "https://hooks.test/in", "--id", "e", "--tls-cert-file", "cert", "--tls-key-file", "key", "--tls-ca-file", "cert",
		"--auth", `{"type": "oauth2", "tokenUrl": "`+storedTokenURL+`", "clientId": "c"}`, "--auth-secret-file", "secret").
		says("warning: The client certificate expires on")
	u.run(0, "endpoints", "update", "e", "--auth", `{"type": "oauth2-jwt", "issuer": "me"}`, "--auth-key-file", "key").
		says("oauth2-jwt", storedTokenURL, "client.test", "Cert expires:", "CA expires:")
	u.run(1, "endpoints", "update", "e", "--tls-key-file", "der").says("--tls-key-file", "as PEM")
	u.run(1, "endpoints", "update", "e", "--tls", `{"ca": "x"}`, "--tls-ca-file", "cert").says("tls.ca is given by both")
	h.Lacks(t, "the error", u.run(1, "endpoints", "update", "e", "--tls-key-file="+pair.key).err, pair.keyLine())
	u.run(0, "endpoints", "update", "e", "--auth", "", "--tls", "")
	got := shownEndpoint(s.Client, path)
	h.Equal(t, "both removed", got.Auth == nil && got.TLS == nil, true)
}
