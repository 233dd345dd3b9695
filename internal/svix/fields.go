package svix

import (
	"maps"
	"math"
	"net/http"
	"reflect"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// either returns the value of a field that has a current and an older name. Replies have both, so a client that edits
// one and sends the record back gives two values. The one that differs from shown is then its edit.
func either[T any](names string, current, older resource.Field[T], shown T) (resource.Field[T], error) {
	same := func(a, b T) bool { return reflect.DeepEqual(a, b) }
	switch {
	case !older.Given || current.Given && (same(older.Value, current.Value) || same(older.Value, shown)):
		return current, nil
	case !current.Given || same(current.Value, shown):
		return older, nil
	}
	return current, domain.Invalid("", "%s are two names of one field, and have different values; give only one", names)
}

// nullUnlessGiven is orNull for a field that also has an older name.
func nullUnlessGiven[T, Older any](f resource.Field[T], older resource.Field[Older]) resource.Field[T] {
	if older.Given {
		return f
	}
	return orNull(f)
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

// rate keeps a stored rate that the client has only sent back, which may have been rounded.
func (in ratesIn) rate(stored *float64) (patch resource.Field[float64], _ error) {
	var shown int
	if stored != nil {
		shown = wholeRate(*stored)
	}
	rate, err := either("throttleRate and rateLimit", in.ThrottleRate, in.RateLimit, shown)
	switch {
	case err != nil || !rate.Given || stored != nil && rate.Value == shown:
		return patch, err
	case !rate.Null && (rate.Value < 1 || rate.Value > math.MaxUint16):
		return patch, domain.Invalid("throttleRate", "must be from 1 to %d messages a second, or null for no limit", math.MaxUint16)
	}
	return resource.Field[float64]{Value: float64(rate.Value), Given: true, Null: rate.Null}, nil
}

// upsert calls update, or create if the record does not exist. If another request creates it first, it updates that one.
func upsert[T any](r *request, update, create func() (*T, error)) (*T, error) {
	record, missing := update()
	if domain.KindOf(missing) != domain.KindNotFound {
		return record, missing
	}
	record, err := create()
	if domain.KindOf(err) != domain.KindConflict {
		r.status = http.StatusCreated
		return record, err
	}
	if record, missing = update(); domain.KindOf(missing) == domain.KindNotFound {
		return nil, err
	}
	return record, missing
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
