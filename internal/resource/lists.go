package resource

import (
	"errors"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/domain"
)

// MaxBatch is the most events in a batch.
const MaxBatch = 1000

// TooManyEvents returns the error for a batch of n events, which is over the limit.
func TooManyEvents(n int) error {
	return domain.Errorf(domain.KindTooLarge, "events", "lists %d events; the limit is %d, so split the batch", n, MaxBatch)
}

// WrongImportSize returns the error for an import of n endpoints, which is none or too many.
func WrongImportSize(n int) error {
	return domain.Invalid("endpoints", "lists %d; give 1 to %d in a request", n, MaxImport)
}

// longText is the body size above which the items of a list are counted while they
// are decoded. The three bytes of "{}," decode to a struct of hundreds of bytes, so
// a large body could use far too much memory before its list's length was checked.
const longText = 16 << 10

var decodingLong = json.JoinOptions(decoding, json.WithUnmarshalers(json.JoinUnmarshalers(
	atMost[EventInput](MaxBatch, TooManyEvents), atMost[EndpointInput](MaxImport, WrongImportSize))))

// atMost returns a decoder for lists of T. It skips the items after the limit, and only counts them for the error.
func atMost[T any](limit int, refuse func(n int) error) *json.Unmarshalers {
	return json.UnmarshalFromFunc(func(dec *jsontext.Decoder, to *[]T) error {
		if dec.PeekKind() != '[' {
			return errors.ErrUnsupported // left to the usual decoding
		}
		_, err := dec.ReadToken()
		n := 0
		for *to = nil; err == nil && dec.PeekKind() != ']'; n++ {
			if n >= limit {
				err = dec.SkipValue()
				continue
			}
			*to = append(*to, *new(T))
			err = json.UnmarshalDecode(dec, &(*to)[n])
		}
		if err == nil && n > limit {
			return refuse(n)
		} else if err == nil {
			_, err = dec.ReadToken()
		}
		return err
	})
}
