package svix

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// endpointFields are the fields that every reply about an endpoint has.
type endpointFields struct {
	ID          string        `json:"id"`
	UID         resource.Text `json:"uid"`
	URL         string        `json:"url"`
	Description string        `json:"description"`
	Disabled    bool          `json:"disabled"`
	// These two are the same list under its older and its current name. Null means every type.
	FilterTypes resource.ListOrNull[string]  `json:"filterTypes"`
	EventTypes  *resource.ListOrNull[string] `json:"eventTypes,omitzero"`
	// Operational endpoints have neither of these two.
	Channels *resource.ListOrNull[string] `json:"channels,omitzero"`
	Version  int                          `json:"version,omitzero"`
	rates
	CreatedAt resource.Time `json:"createdAt"`
	UpdatedAt resource.Time `json:"updatedAt"`
}

type endpoint struct {
	endpointFields
	Metadata map[string]string `json:"metadata"`
}

func (r *request) showEndpoint(e resource.Endpoint) endpoint {
	shown := endpointFields{
		ID: e.ID, UID: e.UID, URL: e.URL, Description: e.Description, Disabled: !e.Enabled, rates: r.showRate(e.RateLimit),
		FilterTypes: r.showTypes(e.Events), CreatedAt: e.CreatedAt, UpdatedAt: e.UpdatedAt,
	}
	if !r.strictClient() {
		shown.EventTypes = new(shown.FilterTypes)
	}
	if !r.operational {
		shown.Channels, shown.Version = new(listOrNull(e.Channels)), 1
	}
	return endpoint{shown, e.Metadata}
}

func listOrNull(list []string) resource.ListOrNull[string] {
	if len(list) == 0 {
		return nil
	}
	return list
}

func (r *request) showTypes(subscription []string) []string {
	if slices.Equal(subscription, r.allTypes()) {
		return nil
	}
	return subscription
}

// allTypes returns the subscription that Svix writes as null.
func (r *request) allTypes() []string {
	if r.operational {
		return domain.SvixOperationalTypes()
	}
	return []string{"*"}
}

type endpointIn struct {
	URL         resource.Field[string]            `json:"url"`
	UID         resource.Field[string]            `json:"uid"`
	Description resource.Field[string]            `json:"description"`
	Disabled    resource.Field[bool]              `json:"disabled"`
	EventTypes  resource.Field[[]string]          `json:"eventTypes"`
	FilterTypes resource.Field[[]string]          `json:"filterTypes"`
	Channels    resource.Field[[]string]          `json:"channels"`
	Metadata    resource.Field[map[string]string] `json:"metadata"`
	Headers     resource.Field[map[string]string] `json:"headers"`
	Secret      string                            `json:"secret"`
	ratesIn
}

// whole returns in as a replacement of every field, apart from the secret and the headers.
func (in endpointIn) whole() endpointIn {
	in.URL, in.UID, in.Description, in.Disabled = orNull(in.URL), orNull(in.UID), orNull(in.Description), resource.Set(in.Disabled.Value)
	in.Channels, in.Metadata = orNull(in.Channels), orNull(in.Metadata)
	in.EventTypes, in.ThrottleRate = nullUnlessGiven(in.EventTypes, in.FilterTypes), nullUnlessGiven(in.ThrottleRate, in.RateLimit)
	return in
}

// endpointPatcher returns the function that translates in, given the stored endpoint. That is empty for a new one.
func (a *API) endpointPatcher(ctx context.Context, r *request, in endpointIn) (func(*resource.Endpoint) (resource.EndpointInput, error), error) {
	err := cmp.Or(endpointIDs.checkUID("uid", in.UID), checkNotEmpty("channels", in.Channels.Value),
		checkHeaderNames(in.Headers.Value), checkSymmetric("secret", in.Secret))
	if err == nil && r.operational && in.Channels.Value != nil {
		err = domain.Invalid("channels", "cannot be set, because operational events have none; leave it out")
	}
	if err != nil {
		return nil, err
	}
	offered, err := a.offeredTypes(ctx, r)
	return func(stored *resource.Endpoint) (resource.EndpointInput, error) {
		rate, badRate := in.rate(stored.RateLimit)
		types, badTypes := either("eventTypes and filterTypes", in.EventTypes, in.FilterTypes, r.showTypes(stored.Events))
		if err := cmp.Or(badRate, badTypes, checkNotEmpty("eventTypes", types.Value)); err != nil {
			return resource.EndpointInput{}, err
		} else if types.Null {
			types = resource.Set(r.allTypes())
		}
		out := resource.EndpointInput{
			URL: in.URL, UID: in.UID, Description: in.Description, Channels: in.Channels, RateLimit: rate,
			Metadata: replacing(keys(stored.Metadata), in.Metadata),
		}
		if in.Headers.Value != nil {
			out.Headers = replacing(stored.HeaderNames, in.Headers)
		}
		if in.Secret != "" {
			out.Secret = resource.Set(in.Secret)
		}
		// Enabling an endpoint that is enabled would reset its count of failures.
		if in.Disabled.Given && !in.Disabled.Null && (stored.ID == "" || in.Disabled.Value == stored.Enabled) {
			out.Enabled = resource.Set(!in.Disabled.Value)
		}
		if !slices.Equal(types.Value, stored.Events) {
			out.Events = types
		}
		return out, r.checkOffered(out.Events.Value, slices.Concat(offered, stored.Events, r.allTypes()))
	}, err
}

// offeredTypes lists the types that an endpoint may newly subscribe to, besides allTypes.
func (a *API) offeredTypes(ctx context.Context, r *request) (names []string, err error) {
	if r.operational {
		return nil, nil
	}
	types, err := a.Manage.EventTypeSummaries(ctx, r.Call)
	for _, t := range types {
		if !t.Archived {
			names = append(names, t.Name)
		}
	}
	return names, err
}

func (r *request) checkOffered(types, offered []string) error {
	for _, name := range types {
		switch {
		case slices.Contains(offered, name):
		case r.operational:
			return domain.Invalid("eventTypes", "%.140q is not sent by Postern; choose from %s", name, strings.Join(r.allTypes(), ", "))
		default:
			return domain.Invalid("eventTypes", "%.140q does not exist or is archived; check the name, or create the event type first", name)
		}
	}
	return nil
}
