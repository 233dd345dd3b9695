package manage_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store/storetest"
)

func TestSecretsAreNeverShownAgain(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		signed := f.create(operator, `"profile": "exo", "secret": "HIDDEN", "url": "https://user:HIDDEN@receiver.test/path?query",
			"headers": {"X-Token": "HIDDEN"}`)
		alert := f.create(operator, `"profile": "pagerduty", "params": {"routing_key": "HIDDEN"}`)
		f.publish("")
		list, err := f.service.Endpoints(t.Context(), operator, resource.EndpointQuery{})
		storetest.Check(t, err)
		if shown := toJSON(t, list) + f.body(f.deliveries(operator, alert.ID)[0]); strings.Contains(shown, "HIDDEN") {
			t.Errorf("a secret is shown in %s", shown)
		}
		wantFields(t, "for an admin", f.get(orgAdmin, signed.ID),
			`"url": "https://user:xxxxx@receiver.test/path?query", "hasSecret": true, "headerNames": ["X-Token"]`)
		wantFields(t, "for the read role", f.get(reader, signed.ID), `"url": "https://receiver.test"`)
		wantFields(t, "a secret parameter", alert, `"secretParamNames": ["routing_key"], "params": {}`)
	})
}

func TestAMaskedPasswordIsNeverStored(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const url = "https://user:password@receiver.test/a"
		e := f.create(operator, `"url": "`+url+`"`)
		expect(t, "the URL as it was shown", f.tryPatch(operator, e.ID, `"url": "`+e.URL+`"`), "ok")
		expect(t, "that URL with another path", f.tryPatch(operator, e.ID, `"url": "`+e.URL+`/b"`), "invalid url")
		if got := f.stored(e.ID).URL; got != url {
			t.Errorf("the stored URL is %s", got)
		}
	})
}

// Otherwise someone who may edit an endpoint could read its headers by sending them to their own server.
func TestHeadersMustBeGivenAgain(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct{ patch, want string }{
			{`"url": "https://other.test/hooks"`, "invalid headers"},
			{`"url": "https://receiver.test:8443/hooks"`, "invalid headers"},
			{`"profile": "cloudevents"`, "invalid headers"},
			{`"template": "{}"`, "invalid headers"},
			{`"url": "https://other.test", "headers": {"X-A": "a"}`, "invalid headers"},

			{`"url": "https://other.test", "headers": {"x-a": "a", "X-B": null}`, "ok"},
			{`"url": "https://other.test", "headers": null`, "ok"},
			{`"url": "https://RECEIVER.test:443/another/path"`, "ok"},
			{`"name": "a", "profile": "standard"`, "ok"},
		} {
			id := f.create(operator, `"headers": {"X-A": "a", "X-B": "b"}`).ID
			expect(t, c.patch, f.tryPatch(operator, id, c.patch), c.want)
		}
	})
}

func TestSecretParametersMustBeGivenAgain(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		for _, c := range []struct{ patch, want string }{
			{`"url": "https://other.test"`, "invalid params.routing_key"},
			{`"template": "\"${params.routing_key}\""`, "invalid params.routing_key"},
			{`"params": {"summary": "${params.routing_key}"}`, "invalid params.routing_key"},

			{`"url": "https://other.test", "params": {"routing_key": "k"}`, "ok"},
			{`"params": {"summary": "${event.type}"}`, "ok"},
		} {
			id := f.create(operator, `"profile": "pagerduty", "params": {"routing_key": "k"}`).ID
			expect(t, c.patch, f.tryPatch(operator, id, c.patch), c.want)
		}
	})
}

func TestTheSecretWhenTheProfileChanges(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		const old = `"secret": "b2xk", `
		for _, c := range []struct{ create, patch, want, secret string }{
			{old + `"profile": "exo"`, `"profile": "stech"`, "ok", "b2xk"}, // both use the text as the key
			{old + `"profile": "exo"`, `"profile": "standard"`, "invalid secret", "b2xk"},
			{old + `"profile": "exo"`, `"profile": "standard", "secret": "bmV3"`, "ok", "bmV3"},
			{old + `"profile": "exo"`, `"profile": "ekso"`, "ok", ""},
			{old + `"profile": "exo"`, `"secret": null`, "invalid secret", "b2xk"},
			{`"profile": "ekso"`, `"profile": "exo"`, "invalid secret", ""},
			{`"profile": "ekso"`, `"secret": "bmV3"`, "invalid secret", ""},
		} {
			id := f.create(operator, c.create).ID
			expect(t, c.create+", then "+c.patch, f.tryPatch(operator, id, c.patch), c.want)
			if got := f.stored(id).Secret; got != c.secret {
				t.Errorf("%s, then %s: the secret is %q, want %q", c.create, c.patch, got, c.secret)
			}
		}
	})
}

func (f *fixture) tryRotate(id string, in resource.RotateInput) error {
	return errorOf(f.service.RotateSecret(f.t.Context(), operator, id, in))
}

// rotate returns the new secret.
func (f *fixture) rotate(id, overlap string) string {
	f.t.Helper()
	reply, err := f.service.RotateSecret(f.t.Context(), operator, id, resource.RotateInput{Overlap: overlap})
	storetest.Check(f.t, err)
	return string(reply.SigningSecret)
}

func (f *fixture) wantSigning(what, id string, want ...string) {
	f.t.Helper()
	if got := f.stored(id).SigningSecrets(f.Clock.Now()); !slices.Equal(got, want) {
		f.t.Errorf("%s: %v sign, want %v", what, got, want)
	}
}

func TestAnOldSecretSignsDuringItsOverlap(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		created, err := f.service.CreateEndpoint(t.Context(), operator, endpointInput(t, ""))
		storetest.Check(t, err)
		id, first := created.Endpoint.ID, string(created.SigningSecret)
		second := f.rotate(id, "") // the default overlap is 24 hours
		third := f.rotate(id, "1h")
		f.wantSigning("at first", id, third, second, first)
		f.Clock.Advance(time.Hour)
		f.wantSigning("after an hour", id, third, first)
		f.Clock.Advance(23*time.Hour - time.Millisecond)
		f.wantSigning("just before a day has passed", id, third, first)
		f.Clock.Advance(time.Millisecond)
		f.wantSigning("after a day", id, third)
	})
}

func TestAtMostFiveOldSecretsSign(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id := f.create(operator, "").ID
		for _, overlap := range []string{"1h", "2h", "2h", "2h", "2h"} {
			f.rotate(id, overlap)
		}
		expect(t, "a sixth", f.tryRotate(id, resource.RotateInput{}), "invalid overlap")
		f.Clock.Advance(time.Hour)
		expect(t, "a sixth, after one has expired", f.tryRotate(id, resource.RotateInput{}), "ok")
		f.wantSigning("after an overlap of 0s", id, f.rotate(id, "0s"))
	})
}

func TestSettingASecretEndsEveryOverlap(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		id := f.create(operator, "").ID
		f.rotate(id, "1h")
		f.patch(operator, id, `"secret": "bmV3"`)
		f.wantSigning("after the patch", id, "bmV3")
	})
}

func TestRotationDependsOnTheProfile(t *testing.T) {
	eachStore(t, func(t *testing.T, f *fixture) {
		standard, oneSignature, unsigned := f.create(operator, "").ID, f.create(operator, `"profile": "exo"`).ID, f.create(operator, `"profile": "ekso"`).ID
		for _, c := range []struct {
			name, id string
			in       resource.RotateInput
			want     string
		}{
			{"a malformed overlap", standard, resource.RotateInput{Overlap: "soon"}, "invalid overlap"},
			{"a secret that the profile cannot decode", standard, resource.RotateInput{Secret: "not base64!"}, "invalid secret"},
			{"an overlap with one signature", oneSignature, resource.RotateInput{Overlap: "1h"}, "invalid overlap"},
			{"no overlap with one signature", oneSignature, resource.RotateInput{Secret: "chosen"}, "ok"},
			{"an unsigned profile", unsigned, resource.RotateInput{}, "invalid"},
		} {
			expect(t, c.name, f.tryRotate(c.id, c.in), c.want)
		}
		f.wantSigning("with one signature", oneSignature, "chosen")
	})
}
