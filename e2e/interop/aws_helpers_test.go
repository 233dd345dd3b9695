//go:build slow

package interop

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/service/eventbridge"
	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/sns"
	"github.com/aws/aws-sdk-go-v2/service/sqs"
	sqsschemas "github.com/aws/aws-sdk-go-v2/service/sqs/schemas"
	"github.com/aws/smithy-go/transport/http/protocol/awsquery"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/profile"
)

const (
	awsRegion  = "eu-west-1"
	awsAccount = "123456789012"
	awsKeyID   = "AKIAIOSFODNN7EXAMPLE"
	awsSecret  = "wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY"

	awsTopicARN = "arn:aws:sns:" + awsRegion + ":" + awsAccount + ":orders"
	awsBusARN   = "arn:aws:events:" + awsRegion + ":" + awsAccount + ":event-bus/orders"

	awsEventType = "shop/order:paid.v1"
	awsEventTime = "2026-03-04T05:06:07.120Z"
)

// awsStart leaves it to the test whether it runs in parallel.
func awsStart(t *testing.T) (*h.Server, h.Org) {
	t.Helper()
	h.Once(t)
	s := h.Start(t)
	return s, s.Org("acme")
}

func awsProfile(t *testing.T, name string) *profile.Profile {
	t.Helper()
	builtIn, err := awsProfiles()
	h.Check(t, err)
	p, _ := builtIn.Get(name)
	return p
}

var awsProfiles = sync.OnceValues(func() (*profile.Set, error) { return profile.Load("") })

func awsAuth(region string) h.JSON {
	auth := h.JSON{"type": "aws", "accessKeyId": awsKeyID, "secretAccessKey": awsSecret}
	if region != "" {
		auth["region"] = region
	}
	return auth
}

func awsFields(name string, params h.JSON) h.JSON {
	fields := h.JSON{"profile": name, "auth": awsAuth(awsRegion)}
	if params != nil {
		fields["params"] = params
	}
	return fields
}

// plainBodies hides the WriteTo method of the SDK's request bodies. The SDK closes a body as soon as the reply's headers
// arrive, and WriteTo then fails. If net/http is still checking for the body's end, it closes the connection mid-reply.
type plainBodies struct{ http.RoundTripper }

func (p plainBodies) RoundTrip(r *http.Request) (*http.Response, error) {
	if _, ok := r.Body.(io.WriterTo); ok && r.Body != http.NoBody {
		r = r.Clone(r.Context())
		r.Body = struct{ io.ReadCloser }{r.Body}
	}
	return p.RoundTripper.RoundTrip(r)
}

// awsConfig points an SDK client at url. It is built by hand, so that the SDK reads nothing from the machine.
func awsConfig(t *testing.T, url string) aws.Config {
	transport := &http.Transport{}
	t.Cleanup(transport.CloseIdleConnections)
	return aws.Config{
		Region: awsRegion, BaseEndpoint: &url, Retryer: func() aws.Retryer { return aws.NopRetryer{} },
		HTTPClient: &http.Client{
			Transport: plainBodies{transport}, Timeout: h.Timeout,
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		},
		Credentials: aws.CredentialsProviderFunc(func(context.Context) (aws.Credentials, error) {
			return aws.Credentials{AccessKeyID: awsKeyID, SecretAccessKey: awsSecret}, nil
		}),
	}
}

// sqsClient uses the Query protocol, as Postern and goaws do. The SDK's default is JSON.
func sqsClient(t *testing.T, url string) *sqs.Client {
	return sqs.NewFromConfig(awsConfig(t, url), func(o *sqs.Options) { o.Protocol = awsquery.New(sqsschemas.AmazonSQS) })
}

func snsClient(t *testing.T, url string) *sns.Client { return sns.NewFromConfig(awsConfig(t, url)) }

func eventBridgeClient(t *testing.T, url string) *eventbridge.Client {
	return eventbridge.NewFromConfig(awsConfig(t, url))
}

func s3Client(t *testing.T, url string) *s3.Client {
	return s3.NewFromConfig(awsConfig(t, url), func(o *s3.Options) { o.UsePathStyle = true })
}

// awsTap records the requests that it passes on to a service. It takes one request at a time.
func awsTap(t *testing.T, service http.Handler) *h.Receiver {
	rcv := h.NewReceiver(t)
	rcv.Script(func(w http.ResponseWriter, req *http.Request) {
		all := rcv.Requests()
		req.Body = io.NopCloser(bytes.NewReader(all[len(all)-1].Body))
		service.ServeHTTP(w, req)
	})
	return rcv
}

func awsServer(t *testing.T, service http.Handler) string {
	server := httptest.NewServer(service)
	t.Cleanup(server.Close)
	return server.URL
}

func wantSignedFor(t *testing.T, r h.Request, service string) {
	t.Helper()
	h.Contains(t, "the signature's scope", r.Header.Get("Authorization"), "/"+awsRegion+"/"+service+"/aws4_request")
}

type awsEvent struct{ id, subject, data string }

// awsEvents are at the edges of what can be published. Each profile's test says what becomes of them.
var awsEvents = map[string]awsEvent{
	"plain":       {"evt_1", "order-42", `{"z": 1.50,  "a":"\u00e9 é 😀 \u0000 \ud800 <&> a+b=c%20", "n":12345678901234567}`},
	"no subject":  {"evt_2", "", "[1e2,\r\n\t2]"},
	"text":        {`a/../b?c=%41&"\+#`, `!"#$%&'()*+,-./:;<=>?@[\]^_{|}~`, `"é \"${org.id}\"\n"`},
	"spaces":      {"a  b", " a  b ", `""`},
	"unicode":     {"=?UTF-8?B?YQ==?=", "Zoë 😀", `null`},
	"controls":    {"..", "a\x01\r\nb", `1.0`},
	"not XML":     {"evt_7", "a\uffffb", "{\"a\":\"\ufffe\\\\\uffff\"}"},
	"longest fit": {strings.Repeat("i", 128), strings.Repeat("s", 128), `{}`},
	"too long":    {strings.Repeat("i", 129), strings.Repeat("s", 129), `false`},
	"longest":     {strings.Repeat("=?", 256), strings.Repeat("é", 256), `0`},
	// Every byte of these needs an escape in JSON or in a form, and the second has the most values to parse.
	"1 MiB of text":  {"evt_11", "large", `"` + strings.Repeat(`\"é`, 1<<18-1) + `"`},
	"1 MiB of lists": {"evt_12", "large", `[` + strings.Repeat(`[],`, 1<<20/3-2) + `[]]`},
}

// publish waits until the event's delivery has had an attempt, and returns that delivery.
func (e awsEvent) publish(s *h.Server, org h.Org, ep h.Endpoint) h.Delivery {
	fields := h.JSON{"type": awsEventType, "externalId": e.id, "occurredAt": awsEventTime}
	if e.subject != "" {
		fields["subject"] = e.subject
	}
	envelope, _ := json.Marshal(fields) // encoding strings cannot fail
	s.Clock.Advance(time.Millisecond)
	s.Post(org.Path+"/events", `{"data":`+e.data+`,`+string(envelope[1:])).Want(http.StatusAccepted)
	return ep.WaitAttempts(1)
}

func (e awsEvent) deliver(t *testing.T, s *h.Server, org h.Org, ep h.Endpoint) h.Delivery {
	t.Helper()
	d := e.publish(s, org, ep)
	if d.Status != "delivered" {
		t.Fatalf("the delivery of %.40q is %s: %.600v", e.id, d.Status, d.Attempts)
	}
	return d
}

// attributes returns what a message or an object should say of the event, if every value fits.
func (e awsEvent) attributes() map[string]string {
	all := map[string]string{"eventId": e.id, "eventType": awsEventType, "eventTime": awsEventTime, "eventSubject": e.subject}
	maps.DeleteFunc(all, func(_, value string) bool { return value == "" })
	return all
}

func awsHash(s string) string {
	sum := sha256.Sum256([]byte(s))
	return hex.EncodeToString(sum[:])
}

func wantAWSFailure(t *testing.T, d h.Delivery, status, explanation string) {
	t.Helper()
	h.Equal(t, "the delivery's status", d.Status, status)
	h.Contains(t, "the explanation", d.Attempts[0].ErrorDetail, explanation)
}
