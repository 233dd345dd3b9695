package manage

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

const (
	maxDescription   = 4 << 10
	maxMetadata      = 64
	maxMetadataValue = 2 << 10
	maxConcurrency   = 1024
	minRateLimit     = 0.001
	maxRateLimit     = 1_000_000
	maxURLSuffix     = 2 << 10
	maxRetries       = 50
	maxDurationText  = 32
)

// checkSettings validates the plain fields of e, after applySettings has copied them from in.
func checkSettings(e *domain.Endpoint, in resource.EndpointInput) error {
	return cmp.Or(
		checkMetadata(e.Metadata),
		domain.CheckText("name", e.Name, domain.MaxLabel),
		domain.CheckText("description", e.Description, maxDescription),
		domain.CheckText("owner", e.Owner, domain.MaxLabel),
		domain.CheckChannels("channels", e.Channels),
		domain.CheckUID("uid", e.UID),
		checkRateLimit(in.RateLimit),
		checkMaxConcurrency(e.MaxConcurrency),
		domain.CheckChoice("method", e.Method, domain.Methods()),
		domain.CheckSuccessStatuses("successStatuses", e.SuccessStatuses),
		checkRetrySchedule(e.RetrySchedule),
	)
}

func parseDuration(field, text string) (time.Duration, error) {
	d, err := domain.ParseDuration(text)
	if err != nil {
		return 0, domain.Invalid(field, "%s", err)
	}
	return d, domain.CheckText(field, text, maxDurationText)
}

func checkRetrySchedule(waits []string) error {
	if len(waits) > maxRetries {
		return domain.Invalid("retrySchedule", "has %d waits; the limit is %d", len(waits), maxRetries)
	}
	for i, text := range waits {
		field := fmt.Sprintf("retrySchedule[%d]", i)
		if wait, err := parseDuration(field, text); err != nil {
			return err
		} else if wait < time.Second {
			return domain.Invalid(field, "has the wait %s; each must be 1s or more", text)
		}
	}
	return nil
}

// checkTimeout accepts a timeout that was accepted before, so that lowering --max-timeout blocks no other edit.
func (s *Service) checkTimeout(p *profile.Profile, was, e *domain.Endpoint) error {
	if e.Timeout == "" || e.Timeout == was.Timeout && e.Profile == was.Profile {
		return nil
	}
	timeout, err := parseDuration("timeout", e.Timeout)
	if limit := max(p.Timeout, s.MaxTimeout); err == nil && (timeout <= 0 || timeout > limit) {
		return domain.Invalid("timeout", "must be more than 0s and at most %s%s", domain.FormatDuration(limit), domain.ForOperator("--max-timeout raises that limit"))
	}
	return err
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
var editedByHand = []string{
	"id", "url", "events", "enabled", "profile", "secret", "headers", "filter", "template", "params",
	"bodyFormat", "urlSuffix", "auth", "tls",
}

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
