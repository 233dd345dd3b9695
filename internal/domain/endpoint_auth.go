package domain

import (
	"maps"
	"slices"
)

// The types of Auth.
const (
	AuthOAuth2    = "oauth2"     // the client-credentials grant
	AuthOAuth2JWT = "oauth2-jwt" // the JWT bearer grant of RFC 7523
)

// AuthTypes lists the types of Auth.
func AuthTypes() []string { return []string{AuthOAuth2, AuthOAuth2JWT} }

// Auth says how Postern proves to a receiver who it is. Type decides which other fields are set.
type Auth struct {
	Type     string            `json:"type"`
	TokenURL string            `json:"tokenUrl,omitzero"`
	Scopes   []string          `json:"scopes,omitzero"`
	Params   map[string]string `json:"params,omitzero"` // more fields of the token request, or more claims of the JWT

	ClientID     string `json:"clientId,omitzero"`
	ClientSecret string `json:"clientSecret,omitzero"`

	Issuer     string `json:"issuer,omitzero"`
	PrivateKey string `json:"privateKey,omitzero"` // PEM
	KeyID      string `json:"keyId,omitzero"`
}

// publicAuthParams are the names in Auth.Params that only say what a token is for.
var publicAuthParams = []string{"audience", "resource", "aud", "sub", "target_audience"}

// SecretParamNames returns the sorted names of the parameters that may be a password or a second key.
func (a *Auth) SecretParamNames() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(a.Params)), func(name string) bool { return slices.Contains(publicAuthParams, name) })
}

// TLS holds what the connections to one endpoint need beyond the server's defaults. The texts are PEM.
type TLS struct {
	ClientCertificate string `json:"clientCertificate,omitzero"`
	ClientKey         string `json:"clientKey,omitzero"`
	CA                string `json:"ca,omitzero"`
	LegacyCiphers     bool   `json:"legacyCiphers,omitzero"`
}
