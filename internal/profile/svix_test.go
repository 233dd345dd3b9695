package profile_test

import (
	"encoding/base64"
	"net/http"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

func TestSvixSendsThePayloadUnderItsOwnID(t *testing.T) {
	const data = `{ "z": 1.50,` + "\n" + `"a":"<é\u00e9>" }`
	p, m, messageID := get(t, "svix"), message(data), "msg_"+id(eventID).KSUID()
	m.Event.ExternalID = "order-1"
	body, header := request(t, p, m, secret)

	key, _ := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
	want := http.Header{
		"Content-Type": {"application/json"}, "Svix-Id": {messageID}, "Svix-Timestamp": {timestamp},
		"Svix-Signature": {"v1," + base64.StdEncoding.EncodeToString(mac(string(key), messageID+"."+timestamp+"."+data))},
	}
	if body != data || !reflect.DeepEqual(header, want) || m.Event.ExternalID != "order-1" {
		t.Errorf("got %s and %v for the event %s", body, header, m.Event.ExternalID)
	}
	if err := verifierOf(t, p).Verify(secret, received(header, body), now); err != nil {
		t.Error(err)
	}
	for _, name := range []string{"svix-id", "Svix-Timestamp", "SVIX-SIGNATURE"} {
		if !p.SignatureHeader(name) {
			t.Errorf("an endpoint may replace %s", name)
		}
	}
}

func TestSvixDisablesAfterTwoExhaustedMessagesAnd120Hours(t *testing.T) {
	p, gone := get(t, "svix"), domain.SendResult{Error: domain.HTTPStatus, ResponseStatus: http.StatusGone}
	for _, c := range []struct {
		failures int
		span     time.Duration
		disabled bool
	}{{16, 120 * time.Hour, true}, {15, 999 * time.Hour, false}, {999, 119 * time.Hour, false}} {
		d := p.Decide(8, gone, domain.Health{FailureCount: c.failures - 1, FailingSince: now.Add(-c.span)}, now, 0)
		if (d.Disable != "") != c.disabled || d.Status != domain.Failed {
			t.Errorf("%+v: got %+v", c, d)
		}
	}
}

func TestAKSUIDPrefixChangesTheEventsIDEverywhere(t *testing.T) {
	p, want := custom(t, "ksuidPrefix: evt-\nurlSuffix: /${event.id}\nbody: '[\"${event.id}\", \"${event.id + string(1)}\"]'"), "evt-"+id(eventID).KSUID()
	body, header := request(t, p, message(`{}`), secret)
	suffix, err := renderer(t, p, domain.Revision{}).URLSuffix(t.Context(), message(`{}`))
	if body != `["`+want+`","`+want+`1"]` || header.Get("webhook-id") != want || suffix != "/"+want || err != nil {
		t.Errorf("got %s, %v, %s, %v", body, header, suffix, err)
	}
	if custom(t, "ksuidPrefix: a_").Fingerprint() == get(t, "standard").Fingerprint() {
		t.Error("a new prefix would not give the endpoints new revisions")
	}
	if _, header := request(t, get(t, "plain", "name: plain\nextends: svix\nksuidPrefix: null"), message(`{}`), secret); header.Get("svix-id") != eventID {
		t.Errorf("without the prefix, got %v", header)
	}
	_, err = load(t, "name: acme\nextends: standard\nksuidPrefix: msg.")
	wantError(t, err, "a.yaml:3", "such as msg_")
}

func TestKeyLimitsApplyToImportedSecrets(t *testing.T) {
	p := get(t, "svix")
	of := func(size int) string { return "whsec_" + base64.StdEncoding.EncodeToString(make([]byte, size)) }
	wantError(t, p.CheckSecret(of(23)), "23 bytes", "at least 24")
	wantError(t, p.CheckSecret(of(76)), "76 bytes", "at most 75")
	pair := get(t, "pair", "name: pair\nextends: svix\nsignature: {algorithm: ed25519}")
	for _, err := range []error{p.CheckSecret(of(24)), p.CheckSecret(of(75)), p.CheckSecret(p.NewSecret()), pair.CheckSecret(pair.NewSecret())} {
		if err != nil {
			t.Error(err)
		}
	}
	for limits, want := range map[string]string{
		"minKeyBytes: 33": "at most 32", "maxKeyBytes: 31": "at least 32", "secret: hex, maxKeyBytes: 63": "at least 64",
	} {
		_, err := load(t, "name: acme\nextends: standard\nsignature: {"+limits+"}")
		wantError(t, err, want)
	}
}

func TestTheDocumentedFileRenamesSvixHeaders(t *testing.T) {
	p := get(t, "svix", examples(t, "built-in-profiles.md", "(?s)```yaml\n(name: svix.*?)```")[0][1])
	_, header := request(t, p, message(`{}`), secret)
	if header.Get("webhook-id") != "msg_"+id(eventID).KSUID() || len(header) != 4 || !p.StandardWebhooks() {
		t.Errorf("got %v", header)
	}
}
