package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/seal"
)

// ErrWrongKey means that the database was sealed with another master key.
var ErrWrongKey = errors.New("the master key is not the one that this database was sealed with")

const keyCheckBinding = "meta"

func newKeyCheck(keys *seal.Keyring) []byte { return keys.Seal([]byte("postern"), keyCheckBinding) }

// binding ties sealed bytes to their row, so that they are of no use in another.
func binding(table string, key domain.Seq) string {
	return table + "/" + strconv.FormatInt(int64(key), 10)
}

func sealJSON[T any](r *Reads, table string, key domain.Seq, v *T) []byte {
	return r.keys.Seal([]byte(toJSON(v)), binding(table, key))
}

func openJSON[T any](r *Reads, table string, key domain.Seq, sealed []byte, v *T) error {
	plain, err := r.keys.Open(sealed, binding(table, key))
	if err != nil {
		return fmt.Errorf("unseal %s: %w", binding(table, key), err)
	}
	return json.Unmarshal(plain, v)
}
