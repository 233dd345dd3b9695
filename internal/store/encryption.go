package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/seal"
)

// ErrWrongKey means that the database was encrypted with a different master key.
var ErrWrongKey = errors.New("the master key is not the one that this database was encrypted with")

const keyCheckBinding = "meta"

// newKeyCheck encrypts a known text. It is stored in the meta table, so that a wrong master key is
// detected at start-up and not at the first delivery.
func newKeyCheck(keys *seal.Keyring) []byte { return keys.Seal([]byte("postern"), keyCheckBinding) }

// binding returns the name of a row, which is authenticated together with the row's encrypted
// value. Without it, someone who can write to the database could copy one endpoint's encrypted
// secrets into another endpoint.
func binding(table string, key domain.Seq) string {
	return table + "/" + strconv.FormatInt(int64(key), 10)
}

func sealJSON[T any](r *Reads, table string, key domain.Seq, v *T) []byte {
	return r.keys.Seal([]byte(toJSON(v)), binding(table, key))
}

func openJSON[T any](r *Reads, table string, key domain.Seq, sealed []byte, v *T) error {
	plain, err := r.keys.Open(sealed, binding(table, key))
	if err != nil {
		return fmt.Errorf("decrypt %s: %w", binding(table, key), err)
	}
	return json.Unmarshal(plain, v)
}
