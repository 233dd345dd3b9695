package svix

import (
	"context"
	"maps"
	"slices"

	"github.com/postern-hooks/postern/client"
)

// differences says for each field that comes from Svix whether the stored endpoint differs. reported is what Postern
// found, which is needed for the fields that it does not show in full.
func (im *Import) differences(e *endpoint, stored *client.Endpoint, reported []string) map[string]bool {
	want, names := &e.want, slices.Collect(maps.Keys(e.want.Headers))
	// Postern neither shows nor compares the values of headers. So an update always writes them.
	valuesMayDiffer := im.options.Update && len(names) > 0
	return map[string]bool{
		"url":         slices.Contains(reported, "url"),
		"secret":      slices.Contains(reported, "secret"),
		"events":      slices.Contains(reported, "events"),
		"uid":         stored.UID != want.UID,
		"description": stored.Description != want.Description,
		"metadata":    !maps.Equal(stored.Metadata, want.Metadata),
		"channels":    !slices.Equal(sorted(stored.Channels), want.Channels),
		"rateLimit":   stored.RateLimit != want.RateLimit,
		"headers":     len(without(names, stored.HeaderNames))+len(e.extraHeaders(stored)) > 0 || valuesMayDiffer,
		"enabled":     stored.Enabled == e.disabled && !e.record.Held,
	}
}

// extraHeaders returns the stored headers that Svix does not have. A value that a user has set for a withheld one is not among them.
func (e *endpoint) extraHeaders(stored *client.Endpoint) []string {
	return without(stored.HeaderNames, slices.AppendSeq(slices.Clone(e.withheldHeaders), maps.Keys(e.want.Headers)))
}

// update makes the stored endpoint match Svix's.
func (im *Import) update(ctx context.Context, org string, e *endpoint, stored *client.Endpoint, differs map[string]bool) error {
	want := &e.want
	// The patch goes first, because it may be refused, and then nothing has changed.
	if !slices.Equal(e.record.Differences, []string{"secret"}) {
		if _, err := im.postern.UpdateEndpoint(ctx, org, want.ID, e.patch(stored, differs)); err != nil {
			return err
		}
	}
	if !differs["secret"] {
		return nil
	}
	// A rotation keeps the old secret signing for a while, as Svix does for a receiver that has not switched yet.
	_, err := im.postern.RotateSecret(ctx, org, want.ID, client.Rotation{Secret: want.Secret})
	return err
}

func (e *endpoint) patch(stored *client.Endpoint, differs map[string]bool) client.EndpointPatch {
	want := &e.want
	patch := client.EndpointPatch{
		UID: orReset(want.UID), Description: client.Set(want.Description), RateLimit: orReset(want.RateLimit),
		Metadata: replacing(stored.Metadata, want.Metadata), Channels: client.Reset[[]string](), Headers: replacing(nil, want.Headers),
	}
	if len(want.Channels) > 0 {
		patch.Channels = client.Set(want.Channels)
	}
	for _, name := range e.extraHeaders(stored) {
		patch.Headers[name] = nil
	}
	// Giving one of these does more than store it. For example, enabled resets the count of failures.
	if differs["url"] {
		patch.URL = client.Set(want.URL)
	}
	if differs["events"] {
		patch.Events = client.Set(want.Events)
	}
	if differs["enabled"] {
		patch.Enabled = client.Set(!e.disabled)
	}
	return patch
}
