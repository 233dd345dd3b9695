package svix

import (
	"maps"
	"math"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// given returns the field that a client has given a value. Versions of the SDKs have different names for some fields.
func given[T any](current, older resource.Field[T]) resource.Field[T] {
	if !current.Given || current.Null && older.Given {
		return older
	}
	return current
}

// orNull makes an absent field null, because PUT resets what it leaves out.
func orNull[T any](f resource.Field[T]) resource.Field[T] {
	return resource.Field[T]{Value: f.Value, Given: true, Null: f.Null || !f.Given}
}

// ifChanged leaves out a text that is already stored. Giving it might need a permission that the caller lacks.
func ifChanged(f resource.Field[string], stored resource.Text) resource.Field[string] {
	if f.Value == string(stored) && (f.Null || f.Value != "") {
		return resource.Field[string]{}
	}
	return f
}

// replacing returns the patch that makes a map with the stored keys equal to want.
func replacing(stored []string, want resource.Field[map[string]string]) resource.Field[resource.Strings] {
	if !want.Given {
		return resource.Field[resource.Strings]{}
	}
	patch := resource.Strings{}
	for _, key := range stored {
		patch[key] = nil
	}
	for key, value := range want.Value {
		patch[key] = &value
	}
	return resource.Set(patch)
}

func keys(m map[string]string) []string { return slices.Collect(maps.Keys(m)) }

// rates holds a rate limit under both of its names.
type rates struct {
	RateLimit    *int `json:"rateLimit,omitzero"`
	ThrottleRate *int `json:"throttleRate,omitzero"`
}

// wholeRate returns a rate in the range that the SDKs can read.
func wholeRate(rate float64) int { return int(min(math.Ceil(rate), math.MaxUint16)) }

func (r *request) showRate(rate *float64) (shown rates) {
	if rate != nil {
		shown.RateLimit = new(wholeRate(*rate))
	}
	if !r.strictClient() {
		shown.ThrottleRate = shown.RateLimit
	}
	return shown
}

// ratesIn is the input for rates.
type ratesIn struct {
	RateLimit    resource.Field[int] `json:"rateLimit"`
	ThrottleRate resource.Field[int] `json:"throttleRate"`
}

func (in ratesIn) checkRate() error {
	if rate := given(in.ThrottleRate, in.RateLimit); rate.Given && !rate.Null && (rate.Value < 1 || rate.Value > math.MaxUint16) {
		return domain.Invalid("throttleRate", "must be from 1 to %d messages a second, or null for no limit", math.MaxUint16)
	}
	return nil
}

// patch keeps a stored rate that the client has only sent back, which may have been rounded.
func (in ratesIn) patch(stored *float64) resource.Field[float64] {
	rate := given(in.ThrottleRate, in.RateLimit)
	if stored != nil && !rate.Null && rate.Value == wholeRate(*stored) {
		return resource.Field[float64]{}
	}
	return resource.Field[float64]{Value: float64(rate.Value), Given: rate.Given, Null: rate.Null}
}

// checkNotEmpty refuses an empty list, which could mean either all or nothing.
func checkNotEmpty(field string, list []string) error {
	if list != nil && len(list) == 0 {
		return domain.Invalid(field, "must not be empty; list at least one, or give null")
	}
	return nil
}

func required(field string, missing bool) error {
	if missing {
		return domain.Invalid(field, "is required; give it a value")
	}
	return nil
}
