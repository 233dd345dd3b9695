package cli

import (
	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/resource"
)

// ifGiven returns the value of a flag for a patch, or nothing if the flag was not given.
func ifGiven[T any](flag *T) client.Optional[T] {
	if flag == nil {
		return client.Optional[T]{}
	}
	return client.Set(*flag)
}

// listIfGiven is ifGiven for a list. An empty one is left out, so that an older server accepts the request.
func listIfGiven(flag []string) client.Optional[[]string] {
	if len(flag) == 0 {
		return client.Optional[[]string]{}
	}
	return client.Set(flag)
}

// splitIfGiven is ifGiven for a list that is typed as one text. An empty text clears the list.
func splitIfGiven(flag *string) client.Optional[[]string] {
	if flag == nil {
		return client.Optional[[]string]{}
	}
	return client.Set(resource.SplitList(*flag))
}

// setOrReset is like ifGiven, but an empty text or a 0 resets the field.
func setOrReset[T comparable](flag *T) client.Optional[T] {
	var zero T
	if flag != nil && *flag == zero {
		return client.Reset[T]()
	}
	return ifGiven(flag)
}

// mergePatch converts the values of a NAME=VALUE flag to a patch, in which an empty value removes its key.
func mergePatch(values map[string]string) resource.Strings {
	patch := resource.Strings{}
	for key, text := range values {
		if patch[key] = nil; text != "" {
			patch[key] = &text
		}
	}
	return patch
}
