package client

// Optional is a field that a request may leave out. In a patch, its zero value leaves the field as it is.
type Optional[T any] struct {
	value *T
	given bool
}

// Set changes a field to v.
func Set[T any](v T) Optional[T] { return Optional[T]{&v, true} }

// Reset returns a field to its default.
func Reset[T any]() Optional[T] { return Optional[T]{given: true} }

// IsZero reports whether the field is left as it is.
func (o Optional[T]) IsZero() bool { return !o.given }

// MarshalJSON implements json.Marshaler.
func (o Optional[T]) MarshalJSON() ([]byte, error) { return encode(o.value) }
