// Package cloudauth signs requests with an endpoint's own credentials for a cloud: AWS Signature Version 4, or
// an Azure shared access signature. It never reads credentials from the server's environment, its files or a
// metadata service, because a customer could then act in the operator's name.
package cloudauth

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"
	"github.com/aws/smithy-go/encoding/httpbinding"

	"github.com/postern-hooks/postern/internal/clock"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
)

// Config describes one endpoint.
type Config struct {
	Client *egress.Client
	Clock  clock.Clock
	Auth   *domain.Auth
	URL    *egress.URL // without its suffix
	// Service is the AWS service that the endpoint's profile names, or "".
	Service string
}

type awsSigner struct {
	Config
	scope awsScope
	// signer caches its derived key by the access key's id alone, so endpoints must not share one.
	signer *v4.Signer
	// tokenInHex must be masked too. When S3 refuses a signature, it repeats the request's headers in that form.
	tokenInHex string
}

// AWS returns an Authenticator for auth of the type aws.
func AWS(cfg Config) egress.Authenticator {
	s := &awsSigner{Config: cfg, scope: scopeOf(cfg), tokenInHex: fmt.Sprintf("% x", cfg.Auth.SessionToken)}
	s.signer = v4.NewSigner(func(o *v4.SignerOptions) { o.DisableURIPathEscaping = s.scope.isS3() })
	return s
}

// Post implements egress.Authenticator.
func (s *awsSigner) Post(ctx context.Context, req egress.Request) (domain.SendResult, []string, error) {
	if err := s.scope.check(); err != nil { // the profile has changed since the endpoint was saved
		return domain.SendResult{Error: domain.AuthFailed, ErrorDetail: err.Error()}, nil, nil //nolint:nilerr // It is the attempt that fails.
	}
	now := s.Clock.Now()
	req, err := s.sign(ctx, req, now)
	if err != nil {
		return domain.SendResult{Error: domain.TemplateFailed, ErrorDetail: err.Error()}, nil, nil //nolint:nilerr // As above.
	}
	_, signature, _ := strings.Cut(req.Header.Get("Authorization"), "Signature=")
	req.NeedsFailure = true
	result, err := s.Client.Post(ctx, req)
	if cause := refusedCredentials(result); cause != "" {
		result.Error, result.ErrorDetail = domain.AuthFailed, domain.Explained(result.ResponseStatus, cause)
	}
	return result, []string{signature, s.tokenInHex}, err
}

// sign returns req with the headers of a signature, and with its URL in the form that was signed.
func (s *awsSigner) sign(ctx context.Context, req egress.Request, now time.Time) (egress.Request, error) {
	sent, query, _ := strings.Cut(req.URL.Resource(), "?")
	decoded, err := url.PathUnescape(sent)
	// The signer would drop a field of the query that it cannot parse.
	if _, queryErr := url.ParseQuery(query); err != nil || queryErr != nil {
		return req, errUnsignableURL
	}
	// S3 encodes the key again before it checks the signature. The other services remove empty parts of the path.
	canonical := repeatedSlashes.ReplaceAllString(sent, "/")
	if s.scope.isS3() {
		sent = httpbinding.EscapePath(decoded, false)
		canonical = sent
	}
	host := req.URL.Host()
	signed := &http.Request{Method: req.Method, Host: host, URL: &url.URL{Opaque: "//" + host + canonical, RawQuery: query}, Header: http.Header{}}
	unsigned := http.Header{}
	for name, values := range req.Header {
		if key := http.CanonicalHeaderKey(name); slices.Contains(traceHeaders, key) {
			unsigned[name] = values
		} else if !slices.Contains(signerHeaders, key) && !egress.IsFramingHeader(key) {
			signed.Header[name] = values // the signer reads a name in any letter case, which is how it must be sent
		}
	}
	sum := sha256.Sum256(req.Body)
	hash := hex.EncodeToString(sum[:])
	if s.scope.isS3() || s.scope.service == "aoss" { // OpenSearch Serverless needs it too
		signed.Header.Set(payloadHashHeader, hash)
	}
	credentials := aws.Credentials{AccessKeyID: s.Auth.AccessKeyID, SecretAccessKey: s.Auth.SecretAccessKey, SessionToken: s.Auth.SessionToken}
	if err := s.signer.SignHTTP(ctx, credentials, signed, hash, s.scope.service, s.scope.region, now); err != nil {
		return req, fmt.Errorf("signing the request: %w", err)
	}
	if signed.URL.RawQuery != "" {
		sent += "?" + signed.URL.RawQuery
	}
	maps.Copy(signed.Header, unsigned)
	req.Header = signed.Header
	req.URL, err = req.URL.WithResource(sent)
	return req, err
}

var (
	repeatedSlashes = regexp.MustCompile(`//+`)
	// signerHeaders are set while signing, and replace any that the endpoint or its profile has.
	signerHeaders = []string{"Authorization", "X-Amz-Date", "X-Amz-Security-Token", payloadHashHeader}
	// traceHeaders are sent but not signed, because a proxy that takes part in the trace rewrites them.
	traceHeaders = []string{domain.HeaderTraceParent, domain.HeaderTraceState}
)

const payloadHashHeader = "X-Amz-Content-Sha256"

var errUnsignableURL = errors.New("the URL or its suffix has a stray %, or a semicolon in its query, which AWS cannot read; write them as %25 and %3B")
