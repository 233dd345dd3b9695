package profile_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
)

const topicProfile = `params:
  topic: {required: true, example: eu/example}
  token: {secret: true}
setup:
  url: https://${params.topic.split('/')[0]}.queue.test/${params.topic.split('/')[1]}${params.token}
  ordered: params.topic.endsWith('.fifo')
  params: {secure: "${url.startsWith('https:')}"}
  checks:
    - {field: params.topic, when: "!params.topic.contains('/')", error: must have a slash}
    - {field: auth.region, when: auth.region == '', error: is required}
    - {when: "params.topic.endsWith('.fifo') && !ordered", warning: It is not ordered.}
destination: {policy: "allow ${params.topic}"}
`

func endpointWith(topic string) *domain.Endpoint {
	e := &domain.Endpoint{}
	e.Params, e.SecretParams = map[string]string{"topic": topic}, map[string]string{"token": "secret"}
	return e
}

func TestSetupIsEvaluatedOnAnEndpointsSettings(t *testing.T) {
	p, e := custom(t, topicProfile), endpointWith("us/orders.fifo")
	wantError(t, p.CheckSetup(endpointWith("orders")), "params.topic", "must have a slash")
	wantError(t, p.CheckSetup(e), "auth.region")
	if policy, example := p.AccessPolicy(e); policy != "allow us/orders.fifo" || example {
		t.Errorf("without credentials, the policy is %q", policy)
	}
	if policy, example := p.AccessPolicy(endpointWith("orders")); policy != "allow eu/example" || !example {
		t.Errorf("with a mistake, the policy is %q", policy)
	}
	e.Auth = &domain.Auth{Region: "us"}
	var err error
	if e.URL, err = p.DefaultURL(e); e.URL != "https://us.queue.test/orders.fifo" || err != nil || p.CheckSetup(e) != nil {
		t.Errorf("the URL is %q, %v", e.URL, err)
	}
	_, err = p.DefaultURL(endpointWith("orders"))
	wantError(t, err, "url", "could not be made")
	if computed, err := p.ComputedParams(e); computed["secure"] != "true" {
		t.Errorf("computed %v, %v", computed, err)
	}
	if !p.OrderedByDefault(e) || p.OrderedByDefault(endpointWith("us/orders")) || !slices.Equal(p.SetupWarnings(e), []string{"It is not ordered."}) {
		t.Errorf("ordered is %t, and the warnings are %q", p.OrderedByDefault(e), p.SetupWarnings(e))
	}
	_, _, err = p.SplitParams(map[string]string{"secure": "false"})
	wantError(t, err, "is not a parameter")
}

func TestMistakesInSetupAndFailuresAreExplained(t *testing.T) {
	for lines, want := range map[string]string{
		"setup: {url: '${event.id}'}":                                    "event is not known here",
		"setup: {url: '${params.missing}'}":                              `no parameter "missing"`,
		"setup: {ordered: url}":                                          "neither true nor false",
		"setup: {params: {a: x, b: '${params.a}'}}":                      `no parameter "a"`,
		"setup: {params: {a: x}}\nparams: {a: {}}":                       "also declared",
		"setup: {checks: [{when: ordered, error: x}]}":                   "either field and error, or warning",
		"setup: {checks: [{when: 'params.missing == url', warning: x}]}": `no parameter "missing"`,
		"setup: {checks: [x]}":                                           "must be a map",
		"urlSuffix: ${url}":                                              "url is not known here",
		"reply: {failures: [{when: 'status == 400'}]}":                   "needs when",
		"reply: {failures: [{when: 'true', explain: x, then: stop}]}":    "use one of retry",
		"reply: {failures: [{when: 'status ==', explain: x}]}":           "Syntax error",
		"reply: {retryAfter: '${event.id}'}":                             "event is not known here",
	} {
		_, err := profile.Parse("own.yaml", []byte("name: own\nextends: standard\n"+lines))
		wantError(t, err, "own.yaml:3: ", want)
	}
}

// A file that was written before its parent had checks must still load.
func TestChecksGoWithTheParametersThatAProfileRemoves(t *testing.T) {
	base := "name: base\nextends: standard\nparams: {a: {}}\nsetup: {checks: [{when: \"params.a == ''\", warning: A}, {when: '!ordered', warning: B}]}"
	p := get(t, "own", base, "name: own\nextends: base\nparams: {a: null}")
	if got := p.SetupWarnings(&domain.Endpoint{}); !slices.Equal(got, []string{"B"}) {
		t.Errorf("got %q", got)
	}
}

func TestTheFirstFailureThatMatchesDecides(t *testing.T) {
	p := custom(t, `retry: {when: transient}
reply:
  delivered: status == 200 && text == ''
  retryAfter: ${data.wait}
  failures:
    - {when: "text.contains('slow')", explain: too fast; wait, then: slowDown}
    - {when: "text.contains('denied')", explain: no access; grant it, then: retry}
    - {when: "text.contains('large')", explain: too large; send less, then: giveUp}
    - {when: "text.contains('deleted')", explain: it is gone; make another, then: disable}
    - {when: "text.contains('odd')", explain: it is odd; look}
`)
	for _, c := range []struct {
		status int
		body   string
		want   domain.Status
		detail string
	}{
		{400, "slow denied", domain.Pending, "the receiver answered 400 Bad Request: too fast; wait"},
		{403, "denied", domain.Pending, "no access"},
		{200, "denied", domain.Pending, "200 OK: no access"},
		{500, "large", domain.GaveUp, "too large"},
		{404, "deleted", domain.GaveUp, "it is gone"},
		{400, "odd", domain.GaveUp, "it is odd"},
		{500, "odd", domain.Pending, "it is odd"},
		{400, "", domain.GaveUp, "400 Bad Request"},
	} {
		result := p.ClassifyReply(domain.SendResult{ResponseStatus: c.status, ResponseBody: []byte(c.body)})
		d := p.Decide(1, result, domain.Health{}, now, 0)
		if d.Status != c.want || !strings.Contains(result.ErrorDetail, c.detail) ||
			profile.Overloaded(&result) != strings.Contains(c.body, "slow") || (d.Disable != "") != (c.body == "deleted") {
			t.Errorf("%d %s: got %+v after %+v", c.status, c.body, d, result)
		}
	}
	denied := p.ClassifyReply(domain.SendResult{ResponseStatus: 403, ResponseBody: []byte("denied")})
	if got := domain.Advise(denied.Error, 403, denied.ErrorDetail); got != (domain.Advice{Meaning: "No access.", Fix: "Grant it."}) {
		t.Errorf("the advice is %+v", got)
	}
	for body, want := range map[string]time.Duration{`{"wait": 90}`: 90 * time.Second, `{}`: time.Hour} {
		result := p.ClassifyReply(domain.SendResult{ResponseStatus: 429, ResponseBody: []byte(body), ResponseHeader: http.Header{"Retry-After": {"3600"}}})
		if got := p.Decide(1, result, domain.Health{}, now, 0).NotBefore.Sub(now); got != want {
			t.Errorf("%s: it waits %s", body, got)
		}
	}
}

func TestOnlyAListInTheSuffixItselfAddsPartsToThePath(t *testing.T) {
	p, m := get(t, "standard"), message(`{"key":"a b/é+/?x","list":["a","b"],"up":"a/../b"}`)
	for suffix, want := range map[string]string{
		"/${data.key.split('/')}":       "/a%20b/%C3%A9%2B/%3Fx",
		"/${data.key}":                  "/a%20b%2F%C3%A9%2B%2F%3Fx",
		"/${data.list}":                 "/%5B%22a%22%2C%22b%22%5D",
		"/${data.list.map(x, x + '/')}": "/a%2F/b%2F",
		"/${data.up.split('/')}":        "",
	} {
		if got, err := renderer(t, p, domain.Revision{URLSuffix: suffix}).URLSuffix(t.Context(), m); got != want || (err != nil) != (want == "") {
			t.Errorf("%s: got %q, %v", suffix, got, err)
		}
	}
}

// The names of setup were added after these expressions were valid.
func TestLoopVariablesMayHaveTheNamesOfSetup(t *testing.T) {
	const template = `["${data.a.map(auth, auth.type)}", "${data.a.map(url, url.type)}", "${data.a.map(ordered, ordered)}"]`
	body, err := renderer(t, get(t, "standard"), domain.Revision{Template: template}).Body(t.Context(), message(`{"a":[{"type":1}]}`))
	if string(body) != `[[1],[1],[{"type":1}]]` {
		t.Errorf("got %s, %v", body, err)
	}
}

func TestAnOperatorsFileWinsOverALaterBuiltIn(t *testing.T) {
	set, err := profile.Load("")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"discord", "teams", "sqs", "sns", "eventbridge", "s3", "pubsub", "servicebus", "svix"} {
		builtIn, ok := set.Get(name)
		if !ok {
			t.Fatalf("%s is not built in", name)
		}
		if p := get(t, "child", "name: child\nextends: "+name, "name: "+name+"\nbody: '1'"); p.Body != "1" || p.Auth.Types != nil {
			t.Errorf("%s: a child of the operator's file has %+v", name, p)
		}
		if p := get(t, name, "name: "+name+"\nextends: "+name+"\ntimeout: 3s"); p.BuiltIn || p.Body != builtIn.Body || p.Timeout != 3*time.Second {
			t.Errorf("%s: a file that extends it under its name has %+v", name, p)
		}
	}
	_, err = load(t, "name: sqs\nbody: '1'", "name: sqs\nbody: '2'")
	wantError(t, err, "is also the name in")
}

func TestALargeObjectGetsItsChecksum(t *testing.T) {
	body, header := request(t, get(t, "s3"), message(`"`+strings.Repeat("a", 31<<20-2)+`"`))
	if len(body) != 31<<20 || header.Get("Content-MD5") == "" {
		t.Errorf("got %d bytes and %v", len(body), header)
	}
}
