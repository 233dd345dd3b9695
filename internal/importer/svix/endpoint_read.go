package svix

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/domain"
)

// endpoint is one of Svix's endpoints, in Postern's terms.
type endpoint struct {
	want     client.NewEndpoint
	disabled bool // in Svix

	// What Svix's API does not give, or Postern cannot use.
	withheldHeaders []string
	keyPair         bool
	transformed     bool

	record Record
}

// readEndpoint fills e from its item in Svix's list and from the operations for its details.
func (im *Import) readEndpoint(ctx context.Context, group *endpointGroup, listed sourceEndpoint, e *endpoint) error {
	if err := domain.CheckName("id", listed.ID); err != nil {
		return err
	}
	e.disabled = listed.Disabled
	e.want = client.NewEndpoint{
		ID: listed.ID, UID: listed.UID, URL: listed.URL, Description: listed.Description, Metadata: listed.Metadata, Profile: profile,
		Events: sorted(listed.EventTypes, listed.FilterTypes), Channels: sorted(listed.Channels), RateLimit: listed.rate(),
	}
	path := group.path + "/" + url.PathEscape(listed.ID)
	if err := im.readSecret(ctx, path, e); err != nil {
		return fmt.Errorf("read its secret: %w", err)
	}
	var headers struct {
		Headers   map[string]string `json:"headers"`
		Sensitive []string          `json:"sensitive"`
	}
	if err := im.source.get(ctx, path+"/headers", &headers); err != nil {
		return fmt.Errorf("read its headers: %w", err)
	}
	e.want.Headers, e.withheldHeaders = headers.Headers, sorted(headers.Sensitive)
	if group.kind == OperationalEndpoint {
		return e.keepOperationalTypes()
	}
	if len(e.want.Events) == 0 {
		e.want.Events = []string{"*"}
	}
	if err := im.readTransformation(ctx, path, e); err != nil {
		return fmt.Errorf("read its transformation: %w", err)
	}
	return nil
}

func (im *Import) readSecret(ctx context.Context, path string, e *endpoint) error {
	var secret struct {
		Key string `json:"key"`
	}
	if err := im.source.get(ctx, path+"/secret", &secret); err != nil {
		return err
	} else if secret.Key == "" {
		return errNotSvix
	}
	// For an Ed25519 key pair, Svix gives only the public key.
	if e.keyPair = strings.HasPrefix(secret.Key, "whpk_"); !e.keyPair {
		e.want.Secret = secret.Key
	}
	return nil
}

func (im *Import) readTransformation(ctx context.Context, path string, e *endpoint) error {
	if im.noTransformations.Load() {
		return nil
	}
	var transformation struct {
		Enabled bool `json:"enabled"`
	}
	switch err := im.source.get(ctx, path+"/transformation", &transformation); {
	case lacksOperation(err):
		// A 404 with a code may be about this one endpoint.
		if refusal, _ := errors.AsType[*sourceError](err); refusal.status != http.StatusNotFound || refusal.code == "" {
			im.noTransformations.Store(true)
		}
	case withholdsOperation(err):
		im.note("Svix refused to show transformations. If your account has any, their endpoints now get the payload unchanged.")
	case err != nil:
		return err
	default:
		e.transformed = transformation.Enabled
		im.note("Hosted Svix's public API does not show OAuth or mutual TLS settings, or destinations other than webhooks. " +
			"If you use any, set them up again in Postern.")
	}
	return nil
}

// keepOperationalTypes leaves out the types that only hosted Svix sends. An empty list means all types.
func (e *endpoint) keepOperationalTypes() error {
	if len(e.want.Events) == 0 {
		e.want.Events = sorted(domain.SvixOperationalTypes())
	}
	others := strings.Join(slices.DeleteFunc(slices.Clone(e.want.Events), domain.IsSvixOperational), ", ")
	e.want.Events = slices.DeleteFunc(e.want.Events, func(name string) bool { return !domain.IsSvixOperational(name) })
	if len(e.want.Events) == 0 {
		return fmt.Errorf("it subscribes only to types that Postern does not send: %s", others)
	} else if others != "" {
		e.record.Warnings = append(e.record.Warnings, "Postern does not send "+others)
	}
	return nil
}

// missing lists what keeps Postern from sending the requests that Svix sends. stored is the zero value for a new endpoint.
func (e *endpoint) missing(stored *client.Endpoint) (problems []string) {
	if names := without(e.withheldHeaders, stored.HeaderNames); len(names) > 0 {
		problems = append(problems, "Svix does not reveal the value of the header "+strings.Join(names, " or ")+"; set it in Postern")
	}
	// A user who has enabled the endpoint has dealt with the next two.
	if e.keyPair && !stored.Enabled {
		problems = append(problems, "Svix signs with an Ed25519 key that it does not reveal; rotate the secret in Postern, and give it to the receiver")
	}
	if e.transformed && !stored.Enabled {
		problems = append(problems, "its JavaScript transformation cannot be copied; write a filter or a template in its place")
	}
	return problems
}

// without returns the header names that are not among others.
func without(names, others []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return slices.ContainsFunc(others, func(other string) bool { return strings.EqualFold(name, other) })
	})
}

func (e *endpoint) secrets() []string {
	return slices.AppendSeq([]string{e.want.Secret, e.want.URL}, maps.Values(e.want.Headers))
}
