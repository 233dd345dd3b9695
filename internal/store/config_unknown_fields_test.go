package store_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/postern-hooks/postern/internal/seal"
	"github.com/postern-hooks/postern/internal/store"
)

func TestSavingAnEndpointKeepsTheFieldsOfANewerVersion(t *testing.T) {
	each(t, func(t *testing.T, w world) {
		const later = `{"n":12345678901234567890,"list":[null]}`
		ctx, key := t.Context(), w.AddEndpoint(w.org).Key
		keys, err := seal.NewKeyring(1, map[uint32]seal.Key{1: w.Options().MasterKey})
		check(t, err)
		binding := fmt.Sprint("endpoints/", int64(key))
		w.Exec(`UPDATE endpoints SET routing = $1, settings = $2, sealed = $3`,
			`{"owner":"old","later":`+later+`}`, `{"description":"old","later":`+later+`}`,
			keys.Seal([]byte(`{"url":"old","headers":{"a":"b"},"later":`+later+`}`), binding))

		e, err := w.EndpointByKey(ctx, key)
		check(t, err)
		e.Owner, e.Description, e.URL, e.Headers = "new", "new", "new", nil
		w.Save(e)

		var routing, settings string
		var sealed []byte
		check(t, w.Backend.Query(ctx, func(r store.Row) error { return r.Scan(&routing, &settings, &sealed) },
			`SELECT routing, settings, sealed FROM endpoints`))
		credentials, err := keys.Open(sealed, binding)
		check(t, err)
		for edited, text := range map[string]string{"owner": routing, "description": settings, "url": string(credentials)} {
			var fields map[string]json.RawMessage
			check(t, json.Unmarshal([]byte(text), &fields))
			equal(t, edited, string(fields[edited]), `"new"`)
			equal(t, "the unknown field beside "+edited, string(fields["later"]), later)
			equal(t, "the removed headers", string(fields["headers"]), "")
		}
	})
}
