package rest

import (
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// ReadQuery sets the string, integer and time fields of a struct from the query parameters that have their JSON
// names. It rejects unknown parameters, because a misspelt filter would otherwise list everything.
func ReadQuery[T any](query string, to *T) error {
	values, err := url.ParseQuery(query)
	if err != nil {
		return domain.Errorf(domain.KindUnreadable, "", "the query cannot be read; percent-encode its values")
	}
	target := reflect.ValueOf(to).Elem()
	fields := reflect.VisibleFields(target.Type())
	for name := range values {
		i := slices.IndexFunc(fields, func(f reflect.StructField) bool { return name != "" && resource.FieldName(f) == name })
		if i < 0 {
			known := append(resource.FieldNames(target.Type()), "none")
			return domain.Invalid(domain.CleanText(name), "is not a parameter here; the route takes %s",
				strings.Join(known[:max(len(known)-1, 1)], ", "))
		}
		if err := setParameter(target.FieldByIndex(fields[i].Index), name, values.Get(name)); err != nil {
			return err
		}
	}
	return nil
}

func setParameter(field reflect.Value, name, text string) error {
	if err := domain.CheckText(name, text, domain.MaxLabel); err != nil || text == "" {
		return err
	}
	switch to := field.Addr().Interface().(type) {
	case *int:
		n, err := strconv.Atoi(text)
		if *to = n; err != nil || n < 0 || n == 0 && name == "limit" {
			return domain.Invalid(name, "must be a positive whole number")
		}
	case *resource.Time:
		// A + that was not percent-encoded arrives as a space.
		t, err := time.Parse(time.RFC3339, strings.Replace(text, " ", "+", 1))
		if *to = resource.At(t); err != nil {
			return domain.Invalid(name, "must be %s", resource.TimeExample)
		}
	default:
		field.SetString(text)
	}
	return nil
}
