package dashboard

import (
	"cmp"
	"reflect"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// setMetadata fills the control for the metadata of an org or endpoint.
func (f *form) setMetadata(metadata map[string]string) {
	if len(metadata) > 0 {
		text, _ := json.Marshal(metadata, json.Deterministic(true), jsontext.WithIndent("  ")) // stored text is valid, so this cannot fail
		f.Set("metadata", string(text))
		f.Set("shownMetadata", string(text))
	}
}

// readMetadata patches the keys that the user changed. It compares the control with the metadata that the
// page showed, and not with what is stored now, or saving would undo a change made meanwhile through the API.
func (f *form) readMetadata(to *resource.Field[resource.Strings]) error {
	if !f.Has("metadata") {
		return nil
	}
	var shown, patch resource.Strings
	decode := func(name string, into *resource.Strings) error {
		return resource.Decode([]byte(cmp.Or(f.line(name), "{}")), into)
	}
	if decode("shownMetadata", &shown) != nil || decode("metadata", &patch) != nil || patch == nil {
		return domain.Invalid("metadata", `must be a JSON object of strings, such as {"team": "billing"}, or empty`)
	}
	for key, was := range shown {
		if now, kept := patch[key]; !kept {
			patch[key] = nil
		} else if reflect.DeepEqual(now, was) {
			delete(patch, key)
		}
	}
	*to = resource.Set(patch)
	return nil
}
