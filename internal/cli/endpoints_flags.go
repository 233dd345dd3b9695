package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/postern-hooks/postern/internal/resource"
)

// endpointFlags are the flags that endpoints create and endpoints update share.
type endpointFlags struct {
	// Fields points to a struct with a flag for each of flagFields. Kong reads it like any embedded struct.
	Fields          any `embed:""`
	secretFlags     `embed:""`
	credentialFiles `embed:""`
}

// flagFields lists the endpoint fields that get a flag automatically, in the order of --help.
var flagFields = func() []resource.EndpointField {
	customFlags := []string{"id", "url", "enabled", "secret"}
	listedFirst := []string{"events", "name", "description", "profile", "filter", "owner", "template", "headers", "params", "metadata"}
	order := slices.Concat(listedFirst, resource.FieldNames(reflect.TypeFor[resource.EndpointInput]()))
	fields := slices.DeleteFunc(slices.Clone(resource.EndpointFields), func(f resource.EndpointField) bool {
		return slices.Contains(customFlags, f.Name)
	})
	slices.SortFunc(fields, func(a, b resource.EndpointField) int {
		return slices.Index(order, a.Name) - slices.Index(order, b.Name)
	})
	return fields
}()

// newFieldFlags returns the value for endpointFlags.Fields, which must be set before kong reads the commands.
// Each flag is a pointer, slice or map, so it is nil unless the user gave it.
func newFieldFlags() any {
	var flags []reflect.StructField
	for _, f := range flagFields {
		flagType, tag := reflect.PointerTo(f.Type), ""
		switch f.Type.Kind() {
		case reflect.Bool:
			tag = `negatable:""`
		case reflect.Slice:
			if flagType = f.Type; f.MayBeEmpty() { // kong's lists cannot tell an empty flag from a missing one
				flagType = reflect.TypeFor[*string]()
			}
		case reflect.Map:
			flagType, tag = reflect.TypeFor[map[string]string](), `mapsep:"none"`
		case reflect.Pointer: // a nested object
			flagType = reflect.TypeFor[*jsonSource]()
		}
		tag = fmt.Sprintf("name:%q placeholder:%q help:%q %s",
			f.Tag.Get("flag"), f.Tag.Get("placeholder"), cmp.Or(f.Tag.Get("help"), f.Tag.Get("jsonschema")), tag)
		flags = append(flags, reflect.StructField{Name: f.GoName, Type: flagType, Tag: reflect.StructTag(tag)})
	}
	return reflect.New(reflect.StructOf(flags)).Interface()
}

// none reports whether the user gave none of the flags.
func (e *endpointFlags) none() bool {
	return reflect.ValueOf(e.Fields).Elem().IsZero() && e.secretFlags == secretFlags{} && e.credentialFiles == credentialFiles{}
}

// patch returns the request body for the flags that were given, by JSON name.
func (e *endpointFlags) patch(ctx context.Context) (patch map[string]any, err error) {
	patch = map[string]any{}
	for _, f := range flagFields {
		if flag := f.In(e.Fields); !flag.IsNil() {
			if patch[f.Name], err = patchValue(ctx, f, reflect.Indirect(flag)); err != nil {
				return nil, err
			}
		}
	}
	secret, err := e.secret(ctx)
	if secret != "" {
		patch["secret"] = secret
	}
	if err != nil {
		return nil, err
	}
	return patch, e.addTo(ctx, patch)
}

// patchValue converts a flag's value for the API. An empty text or a 0 becomes null, which resets the field.
func patchValue(ctx context.Context, f resource.EndpointField, flag reflect.Value) (any, error) {
	if f.MayBeEmpty() {
		return json.RawMessage(f.ParseList(flag.String())), nil
	}
	switch value := flag.Interface().(type) {
	case map[string]string:
		return mergePatch(value), nil
	case jsonSource:
		return value.read(ctx, "--"+f.Name)
	case resource.Template:
		if file, ok := strings.CutPrefix(string(value), "@"); ok {
			text, err := readSource(ctx, file)
			if err != nil {
				return nil, fmt.Errorf("--%s: %w", f.Name, err)
			}
			if !utf8.Valid(text) {
				return nil, fmt.Errorf("--%s: the file is not UTF-8; save it in that encoding", f.Name)
			}
			return strings.TrimPrefix(string(text), "\ufeff"), nil
		}
	}
	if flag.IsZero() && flag.Kind() != reflect.Bool {
		return nil, nil
	}
	return flag.Interface(), nil
}
