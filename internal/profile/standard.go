package profile

import "net/http"

// StandardWebhooks reports whether the official Standard Webhooks libraries accept the profile's requests. They
// all know the HMAC form of the signature, and several of them also parse the body as JSON.
func (p *Profile) StandardWebhooks() bool {
	header := func(name string) string {
		for key, source := range p.Headers {
			if http.CanonicalHeaderKey(key) == name {
				return source
			}
		}
		return ""
	}
	s, id := p.Signature, header("Webhook-Id")
	return s.Algorithm == "hmac-sha256" && p.secretReading() == secretWhsecBase64 && s.Encoding == "base64" &&
		s.Format == "v1,${signature}" && (s.Separator == " " || s.Separator == "") &&
		id != "" && s.Content == id+".${timestamp}.${body}" &&
		header("Webhook-Timestamp") == "${timestamp}" && header("Webhook-Signature") == "${signatures}" && p.sendsJSON()
}
