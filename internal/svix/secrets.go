package svix

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// secretRoutesAt returns the routes for the signing secret and the headers of the endpoint at path.
func (a *API) secretRoutesAt(path string) []*Route {
	return []*Route{
		newRoute(get, path+"/secret", auth.WriteEndpoints, http.StatusOK, onEndpoint(a.readSecret)),
		newRoute(post, path+"/secret/rotate", auth.WriteEndpoints, http.StatusNoContent, onEndpoint(a.rotateSecret)),
		newRoute(get, path+"/headers", auth.ReadEndpoints, http.StatusOK, onEndpoint(a.readHeaders)),
		newRoute(put, path+"/headers", auth.WriteEndpoints, http.StatusNoContent, onEndpoint(a.putHeaders)),
		newRoute(patch, path+"/headers", auth.WriteEndpoints, http.StatusNoContent, onEndpoint(a.patchHeaders)),
	}
}

type secret struct {
	Key string `json:"key"`
}

func (a *API) readSecret(ctx context.Context, r *request, id string, _ none) (*secret, error) {
	key, err := a.Manage.ReadSecret(ctx, r.Call, id)
	return &secret{key}, err
}

type rotateIn struct {
	Key         string `json:"key"`
	GracePeriod *int   `json:"gracePeriodSeconds"`
}

func (a *API) rotateSecret(ctx context.Context, r *request, id string, in rotateIn) (*none, error) {
	const week = 7 * 24 * 60 * 60
	rotation := resource.RotateInput{Secret: in.Key}
	if grace := in.GracePeriod; grace != nil {
		if *grace < 0 || *grace > week {
			return nil, domain.Invalid("gracePeriodSeconds", "must be from 0 to %d", week)
		}
		rotation.Overlap = strconv.Itoa(*grace) + "s"
	}
	if err := checkSymmetric("key", in.Key); err != nil {
		return nil, err
	}
	_, err := a.Manage.RotateSecret(ctx, r.Call, id, rotation)
	if e, ok := errors.AsType[*domain.Error](err); ok && e.Field == "secret" {
		return nil, domain.Errorf(e.Kind, "key", "%s", e.Message)
	}
	return nil, err
}

// checkSymmetric refuses Svix's Ed25519 keys. The profile would advise encoding such a key as a shared secret.
func checkSymmetric(field, secret string) error {
	if strings.HasPrefix(secret, "whsk_") || strings.HasPrefix(secret, "whpk_") {
		return domain.Invalid(field, "is an asymmetric key, which the svix profile does not support; give a whsec_ secret, or leave it out")
	}
	return nil
}

type headers struct {
	Headers   map[string]string `json:"headers"`
	Sensitive []string          `json:"sensitive"`
}

func (a *API) readHeaders(ctx context.Context, r *request, id string, _ none) (*headers, error) {
	values, hidden, err := a.Manage.ReadHeaders(ctx, r.Call, id)
	return &headers{values, hidden}, err
}

// checkHeaderNames refuses the headers that would change how a receiver reads a request, as Svix does.
func checkHeaderNames(headers map[string]string) error {
	for _, name := range slices.Sorted(maps.Keys(headers)) {
		lower := strings.ToLower(name)
		if strings.HasPrefix(lower, "svix-") || slices.Contains([]string{"content-type", "content-encoding", "user-agent"}, lower) {
			return domain.Invalid("headers", "%.64q is set by the sender; remove it", name)
		}
	}
	return nil
}

type headersIn struct {
	Headers resource.Field[map[string]string] `json:"headers"`
}

func (a *API) putHeaders(ctx context.Context, r *request, id string, in headersIn) (*none, error) {
	if err := required("headers", in.Headers.Value == nil); err != nil {
		return nil, err
	}
	_, err := a.editEndpoint(ctx, r, id, endpointIn{Headers: in.Headers})
	return nil, err
}

type headersPatch struct {
	Headers resource.Strings `json:"headers"`
	Delete  []string         `json:"deleteHeaders"`
}

func (a *API) patchHeaders(ctx context.Context, r *request, id string, in headersPatch) (*none, error) {
	patch, added := resource.Strings{}, map[string]string{}
	for name, value := range in.Headers {
		if patch[name] = value; value != nil {
			added[name] = *value
		}
	}
	for _, name := range in.Delete {
		patch[name] = nil
	}
	if err := checkHeaderNames(added); err != nil {
		return nil, err
	}
	_, err := a.Manage.UpdateEndpoint(ctx, r.Call, id, resource.EndpointInput{Headers: resource.Set(patch)})
	return nil, err
}
