package importer

import (
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/postern-hooks/postern/internal/resource"
)

// fieldTypes gives the type of each field that a column can hold: every field of an endpoint, and a few more.
var fieldTypes = func() map[string]reflect.Type {
	types := map[string]reflect.Type{
		"org": reflect.TypeFor[string](), "disabled": reflect.TypeFor[bool](),
		"vaultId": reflect.TypeFor[string](), "filters": reflect.TypeFor[*struct{}](), // see scopeFields
	}
	for _, f := range resource.EndpointFields {
		types[f.Name] = f.Type
	}
	return types
}()

// aliases lists the other column names that mean a field, as normalise writes them. A field does not need any.
var aliases = map[string]string{
	"id":             "endpointid webhookid hookid subscriptionid uuid",
	"org":            "orgid organization organizationid organisation organisationid tenant tenantid customer customerid account accountid",
	"url":            "uri endpoint endpointurl webhookurl targeturl target callbackurl callback destination destinationurl payloadurl address",
	"events":         "event eventtypes eventtype types topics topic enabledevents subscribedevents filtertypes",
	"secret":         "signingsecret webhooksecret sharedsecret secretkey signingkey hmacsecret",
	"enabled":        "active isactive isenabled status state",
	"disabled":       "isdisabled inactive paused",
	"name":           "label title",
	"description":    "desc note notes comment comments",
	"headers":        "header customheaders httpheaders",
	"metadata":       "meta",
	"params":         "param parameters",
	"template":       "bodytemplate",
	"owner":          "ownerid",
	"maxConcurrency": "concurrency",
	"method":         "httpmethod",
}

// statusColumns lists columns that only record another sender's
// state, such as its failure counts. They are skipped with a note.
const statusColumns = "created createdat updated updatedat modifiedat object failurecount errorcount consecutivefailures " +
	"lastfailedat lastfailurestatus lasterror lasterrordetail disabledreason hassecret pauseduntil lastfiltererror lastfiltererrorat warnings"

// narrowingFields limit the events that an endpoint gets. Leaving one out is worth a note.
var narrowingFields = slices.Concat(scopeFields, []string{"filter", "owner", "channels"})

// emptyList reports whether a cell holds an empty list, for a field in which that differs from no value.
func emptyList(name string, c cell) bool {
	text := strings.Join(strings.Fields(c.text+string(c.nested)), "")
	return slices.ContainsFunc(resource.EndpointFields, func(f resource.EndpointField) bool { return f.Name == name && f.IsNoItems(text) })
}

var byAlias = func() map[string]string {
	names := map[string]string{}
	for name := range fieldTypes {
		for _, alias := range append(strings.Fields(aliases[name]), normalise(name)) {
			names[alias] = name
		}
	}
	return names
}()

// field is what a column holds: an endpoint field, or one key of a field that is a
// map or a nested object. The zero value means that the column is not used.
type field struct{ name, key string }

// path returns the name that errors use for the field, such as auth.clientId. It leaves out the key of a map.
func (f field) path() string {
	if f.key == "" || isMap(f.name) {
		return f.name
	}
	return f.name + "." + f.key
}

var keyedColumn = regexp.MustCompile(`^(\w+)[.:] ?(.+)$`)

func fieldNames() []string { return slices.Sorted(maps.Keys(fieldTypes)) }

func isMap(name string) bool { return fieldTypes[name] == reflect.TypeFor[resource.Strings]() }

// normalise turns "Signing Secret", signing_secret and signingSecret into the same name.
func normalise(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

func fieldNamed(name string) field {
	if m := keyedColumn.FindStringSubmatch(trim(name)); m != nil {
		whole := byAlias[normalise(m[1])]
		if isMap(whole) {
			return field{whole, m[2]}
		} else if key, _ := member(whole, m[2]); key != "" {
			return field{whole, key}
		}
	}
	return field{name: byAlias[normalise(name)]}
}

func (r *reader) checkColumns() error {
	for from, to := range r.Columns {
		if fieldNamed(to).name == "" {
			return fmt.Errorf("--column %s=%s names no field; use one of %s", from, to, strings.Join(fieldNames(), ", "))
		}
	}
	return nil
}

func (r *reader) ignores(column string) bool {
	return slices.ContainsFunc(r.Ignore, func(name string) bool { return normalise(name) == normalise(column) })
}

func (r *reader) lookUp(column string) field {
	if r.ignores(column) {
		return field{}
	}
	for from, to := range r.Columns {
		if normalise(from) == normalise(column) {
			return fieldNamed(to)
		}
	}
	return fieldNamed(column)
}

// column is lookUp for a column that has a value. It records a column that
// is unknown, so that the import fails instead of silently dropping data.
func (r *reader) column(name string) field {
	f, seen := r.columns[name]
	if seen {
		return f
	}
	f = r.lookUp(name)
	r.columns[name] = f
	switch quoted := fmt.Sprintf("%.60q", trim(name)); {
	case r.ignores(name) && slices.Contains(narrowingFields, fieldNamed(name).name):
		r.note(0, "column "+quoted+" limits which events an endpoint gets, so without it these endpoints get more")
	case f.name != "" || r.ignores(name):
	case slices.Contains(strings.Fields(statusColumns), normalise(name)):
		r.note(0, "column "+quoted+" is skipped, because Postern sets that value itself")
	case looksSecret.MatchString(name):
		r.unknown = append(r.unknown, "one whose name looks like a secret")
	default:
		r.unknown = append(r.unknown, quoted)
	}
	return f
}
