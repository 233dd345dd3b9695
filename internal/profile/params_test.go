package profile_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

const withParams = `
params:
  summary: {default: "[${data.level}] ${event.type}"}
  note: {}
  key: {secret: true, required: true}
body: |
  {"summary": "${params.summary}", "note": "${params.note}", "key": "${params.key}", "basic": "${params.key.base64()}"}
`

func TestParams(t *testing.T) {
	p := custom(t, withParams)
	plain, hidden, err := p.SplitParams(map[string]string{"note": "${params.summary}!", "key": "${a}"})
	if err != nil || len(plain) != 1 || !maps.Equal(hidden, map[string]string{"key": "${a}"}) {
		t.Fatalf("got %v, %v, %v", plain, hidden, err)
	}
	r, m := renderer(t, p, domain.Revision{Params: plain, SecretParams: hidden}), message(`{"level":"\"hi\""}`)
	const start = `{"summary":"[\"hi\"] order.on_create","note":"[\"hi\"] order.on_create!",`
	if body, err := r.Body(t.Context(), m); string(body) != start+`"key":"${a}","basic":"JHthfQ=="}` {
		t.Errorf("got %s, %v", body, err)
	}
	if body, err := r.MaskedBody(t.Context(), m); string(body) != start+`"key":"********","basic":"KioqKioqKio="}` {
		t.Errorf("masked, got %s, %v", body, err)
	}
}

func TestParamErrors(t *testing.T) {
	p := custom(t, withParams)
	for want, given := range map[string]map[string]string{
		"use one of summary, note, key": {"title": "a"},
		"at 1:5:":                       {"note": "a ${nope}"},
		"refers back":                   {"note": "${params.summary}", "summary": "${params.note + 'a'}"},
		"limit of 8 KiB":                {"key": strings.Repeat("a", 8<<10+1)},
	} {
		_, _, err := p.SplitParams(given)
		wantError(t, err, want)
	}
	_, err := p.NewRevision(domain.Revision{})
	wantError(t, err, "is required")
	_, err = get(t, "standard").NewRevision(domain.Revision{Template: `["${params.a}"]`})
	wantError(t, err, "at 1:5:", "declares no parameters")
}

func TestErrorsQuoteNoSecret(t *testing.T) {
	p := custom(t, withParams)
	for _, template := range []string{`"${data[params.key]}"`, `"${params.key.startsWith('*') ? 1 : data[params.key]}"`} {
		r := renderer(t, p, domain.Revision{Template: template, SecretParams: map[string]string{"key": "hunter2"}})
		if _, err := r.Body(t.Context(), message(`{}`)); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: got %v", template, err)
		}
	}
}
