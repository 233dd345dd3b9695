package manage

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

const (
	maxDescription   = 4 << 10
	maxMetadata      = 64
	maxMetadataValue = 2 << 10
	maxConcurrency   = 1024
	minRateLimit     = 0.001
	maxRateLimit     = 1_000_000
)

// checkSettings validates the plain fields of e, after applySettings has copied them from in.
func checkSettings(e *domain.Endpoint, in resource.EndpointInput) error {
	return cmp.Or(
		checkMetadata(e.Metadata),
		domain.CheckText("name", e.Name, domain.MaxLabel),
		domain.CheckText("description", e.Description, maxDescription),
		domain.CheckText("owner", e.Owner, domain.MaxLabel),
		checkRateLimit(in.RateLimit),
		checkMaxConcurrency(e.MaxConcurrency),
	)
}

func checkMetadata(metadata map[string]string) error {
	if len(metadata) > maxMetadata {
		return domain.Invalid("metadata", "has %d keys; the limit is %d", len(metadata), maxMetadata)
	}
	for key, value := range metadata {
		err := cmp.Or(domain.CheckText("metadata", key, domain.MaxLabel), domain.CheckText("metadata."+key, value, maxMetadataValue))
		if err != nil {
			return err
		}
	}
	return nil
}

// checkRateLimit checks the input and not the stored value, because null is allowed and 0 is not.
func checkRateLimit(in resource.Field[float64]) error {
	if in.Given && !in.Null && !(in.Value >= minRateLimit && in.Value <= maxRateLimit) {
		return domain.Invalid("rateLimit", "must be from %g to %d requests a second, or null for the profile's", minRateLimit, maxRateLimit)
	}
	return nil
}

func checkMaxConcurrency(n int) error {
	if n < 1 || n > maxConcurrency {
		return domain.Invalid("maxConcurrency", "must be from 1 to %d", maxConcurrency)
	}
	return nil
}

// editedByHand names the fields that edit applies with code of their own,
// because they depend on other fields or change more than their own value.
var editedByHand = []string{"id", "url", "events", "enabled", "profile", "secret", "headers", "filter", "template", "params"}

// applySettings copies the plain fields that in gives to e. A plain field is one that is not
// in editedByHand. Null resets it to its default, a map is merged by key, and any other value replaces it.
func applySettings(e *domain.Endpoint, in resource.EndpointInput) {
	defaults := &domain.Endpoint{Settings: domain.DefaultSettings()}
	for _, f := range resource.EndpointFields {
		switch given, stored := f.Get(&in), f.In(e); {
		case !given.Given || slices.Contains(editedByHand, f.Name):
		case given.Null:
			stored.Set(f.In(defaults))
		case f.Type.Kind() == reflect.Map:
			merged := merge(stored.Interface().(map[string]string), resource.Set(given.Value.Interface().(resource.Strings)))
			stored.Set(reflect.ValueOf(merged))
		default:
			resource.Assign(stored, given.Value)
		}
	}
	e.Owner = cmp.Or(e.ManagedBy, e.Owner) // a member's endpoint must not get other users' events
}

// isSecret reports whether the field is stored encrypted.
func isSecret(f resource.EndpointField) bool { return f.In(&domain.Credentials{}).IsValid() }
