package cloudauth

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
)

func parse(t *testing.T, raw string) *egress.URL {
	t.Helper()
	u, err := egress.ParseURL(raw)
	if err != nil {
		t.Fatal(err)
	}
	return u
}

// These are worked examples that AWS publishes: four from the S3 API reference, and four from its test cases for
// Signature Version 4. They are only signed, and never sent.
func TestAWSSignaturesMatchThePublishedExamples(t *testing.T) {
	type account struct {
		auth domain.Auth
		at   time.Time
	}
	s3 := account{
		domain.Auth{AccessKeyID: "AKIAIOSFODNN7EXAMPLE", SecretAccessKey: "wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY", Region: "us-east-1", Service: "s3"},
		time.Date(2013, 5, 24, 0, 0, 0, 0, time.UTC),
	}
	other := account{
		domain.Auth{AccessKeyID: "AKIDEXAMPLE", SecretAccessKey: "wJalrXUtnFEMI/K7MDENG+bPxRfiCYEXAMPLEKEY", Region: "us-east-1", Service: "service"},
		time.Date(2015, 8, 30, 12, 36, 0, 0, time.UTC),
	}
	const bucket, service = "https://examplebucket.s3.amazonaws.com", "https://example.amazonaws.com"
	for _, c := range []struct {
		account
		method, url, body string
		header            http.Header
		want              string
	}{
		{
			s3, "PUT", bucket + "/test$file.text", "Welcome to Amazon S3.",
			http.Header{"Date": {"Fri, 24 May 2013 00:00:00 GMT"}, "x-amz-storage-class": {"REDUCED_REDUNDANCY"}, "x-amz-date": {"replaced"}},
			"98ad721746da40c64f1a55b78f14c238d841ea1380cd77a1b5971af0ece108bd",
		},
		{s3, "GET", bucket + "/test.txt", "", http.Header{"Range": {"bytes=0-9"}}, "f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41"},
		{s3, "GET", bucket + "?lifecycle", "", nil, "fea454ca298b7da1c68078a5d1bdbfbbe0d65c699e0f91ac7a200a0136783543"},
		{s3, "GET", bucket + "/?prefix=J&max-keys=2", "", nil, "34b48302e7b5fa45bde8084f4b7868a86f0a534bc59db6670ed5711ef69dc6f7"},
		{other, "POST", service, "", nil, "5da7c1a2acd57cee7505fc6676e4e544621c30862966e37dddb68e92efbe5d6b"},
		{other, "GET", service + ":443/?Param2=value2&Param1=value1", "", nil, "b97d918cfa904a5beff61c982a1b6f458b799221646efd99d3219ec94cdf2500"},
		{other, "GET", service + "//example//", "", nil, "9a624bd73a37c9a373b5312afbebe7a714a789de108f0bdfe846570885f57e84"},
		{
			other, "POST", service, "Param1=value1", http.Header{"Content-Type": {"application/x-www-form-urlencoded"}},
			"ff11897932ad3f4e8b18135d722051e5ac45fc38421b1da7b9d196a0fe09473a",
		},
	} {
		u := parse(t, c.url)
		signer := AWS(Config{Auth: &c.auth, URL: u}).(*awsSigner)
		req, err := signer.sign(t.Context(), egress.Request{Method: c.method, URL: u, Header: c.header, Body: []byte(c.body)}, c.at)
		if got := req.Header.Get("Authorization"); err != nil || !strings.HasSuffix(got, "Signature="+c.want) {
			t.Errorf("%s %s: got %s, %v", c.method, c.url, got, err)
		}
	}
}

func TestTraceHeadersAreSentButNotSigned(t *testing.T) {
	u := parse(t, "https://example.test")
	sign := func(header http.Header) http.Header {
		signer := AWS(Config{Auth: &domain.Auth{Region: "r", Service: "s"}, URL: u}).(*awsSigner)
		req, err := signer.sign(t.Context(), egress.Request{Method: "POST", URL: u, Header: header}, time.Time{})
		if err != nil {
			t.Fatal(err)
		}
		return req.Header
	}
	got := sign(http.Header{"Traceparent": {"a"}, "Tracestate": {"b"}})
	if got.Get("Traceparent")+got.Get("Tracestate") != "ab" || got.Get("Authorization") != sign(nil).Get("Authorization") {
		t.Errorf("the headers are %v", got)
	}
}

func TestAURLThatAWSCannotReadIsNotSigned(t *testing.T) {
	for _, resource := range []string{"/100%", "/?a=%zz", "/?a=1;b=2"} {
		u := parse(t, "https://example.test"+resource)
		signer := AWS(Config{Auth: &domain.Auth{Region: "r", Service: "s"}, URL: u}).(*awsSigner)
		if _, err := signer.sign(t.Context(), egress.Request{URL: u}, time.Time{}); !errors.Is(err, errUnsignableURL) {
			t.Errorf("%s: got %v", resource, err)
		}
	}
}

func TestTheRegionIsReadFromTheHost(t *testing.T) {
	for host, want := range map[string]string{
		"sqs.us-east-1.amazonaws.com":                "us-east-1",
		"sqs.ap-southeast-7.amazonaws.com:8443":      "ap-southeast-7",
		"sqs-fips.us-gov-west-1.amazonaws.com":       "us-gov-west-1",
		"sns.cn-north-1.amazonaws.com.cn":            "cn-north-1",
		"events.eusc-de-east-1.amazonaws.eu":         "eusc-de-east-1",
		"sqs.eu-west-1.api.aws":                      "eu-west-1",
		"eu-west-1.queue.amazonaws.com":              "eu-west-1",
		"queue.amazonaws.com":                        "us-east-1",
		"vpce-1-a.sqs.eu-west-2.vpce.amazonaws.com":  "eu-west-2",
		"us-east-1.s3.eu-west-1.amazonaws.com":       "eu-west-1",
		"b.s3-eu-west-1.amazonaws.com":               "eu-west-1",
		"b.s3.dualstack.eu-west-1.amazonaws.com":     "eu-west-1",
		"abc.lambda-url.eu-west-3.on.aws":            "eu-west-3",
		"search-logs-abc.eu-west-1.es.amazonaws.com": "eu-west-1",
		"eu-west-1.s3.amazonaws.com":                 "",
		"b.s3.amazonaws.com":                         "",
		"s3.eu-central-1.wasabisys.com":              "",
		"sqs.eu-west-1.amazonaws.com.example.com":    "",
		"127.0.0.1:9000":                             "",
		"[::1]:9000":                                 "",
	} {
		if got := regionOfHost(host); got != want {
			t.Errorf("%s: got %q, want %q", host, got, want)
		}
	}
}

func TestRefusedCredentialsAreToldFromOtherFailures(t *testing.T) {
	xml := func(code, message string) string {
		return "<ErrorResponse><Error><Type>Sender</Type><Code>" + code + "</Code><Message>" + message + "</Message></Error></ErrorResponse>"
	}
	for _, c := range []struct {
		status           int
		body, kind, want string
	}{
		{403, xml("ExpiredToken", ""), "", "have expired"},
		{400, `{"__type": "com.amazon.coral.service#ExpiredTokenException"}`, "", "have expired"},
		{403, `{"message":"…"}`, "UnrecognizedClientException:http://internal.amazon.com/coral/", "is not known"},
		{403, xml("InvalidAccessKeyId", ""), "", "is not known"},
		{403, xml("SignatureDoesNotMatch", "The request signature we calculated"), "", "secret access key"},
		{403, xml("SignatureDoesNotMatch", "Signature expired: 2026"), "", "clock"},
		{403, xml("RequestTimeTooSkewed", ""), "", "clock"},
		{400, `{"__type":"InvalidSignatureException","message":"Credential should be scoped to a valid region"}`, "", "another region"},
		{400, xml("AuthorizationHeaderMalformed", "the region 'a' is wrong"), "", "another region"},
		{403, xml("AccessDenied", "&lt;Code&gt;ExpiredToken&lt;/Code&gt;"), "", ""},
		{400, xml("Throttling", ""), "", ""},
		{200, xml("ExpiredToken", ""), "", ""},
		{403, "", "", ""},
	} {
		got := refusedCredentials(domain.SendResult{ResponseStatus: c.status, ResponseBody: []byte(c.body), ResponseHeader: http.Header{"X-Amzn-Errortype": {c.kind}}})
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%d %s: got %q, want %q", c.status, c.body, got, c.want)
		}
	}
}
