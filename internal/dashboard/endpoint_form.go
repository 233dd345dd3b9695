package dashboard

import (
	"cmp"
	"fmt"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
)

// paramName returns the name of a parameter's control. It includes
// the profile, so that a value typed for one profile is never saved for another.
func paramName(profileName, name string) string { return "params." + profileName + "." + name }

// customControls names the endpoint fields that have their own code below, because their controls are unusual.
// Every other field has one control with the field's JSON name, and is read according to its type.
var customControls = []string{
	"id", "events", "metadata", "enabled", "profile", "secret", "headers", "filter", "template", "params",
	"bodyFormat", "urlSuffix", "auth", "tls",
}

// formOf fills the form with a stored endpoint.
func formOf(e resource.Endpoint) *form {
	f := &form{Values: url.Values{}}
	f.setEvents(e.Events)
	for _, field := range resource.EndpointFields {
		switch kind := field.Type.Kind(); {
		case kind == reflect.Bool:
			f.setChecked(field.Name, field.In(&e).Bool())
		case kind != reflect.Map && kind != reflect.Pointer && field.Name != "events":
			f.Set(field.Name, field.Text(&e))
		}
	}
	f.setMetadata(e.Metadata)
	for name, value := range e.Params {
		f.Set(paramName(e.Profile, name), value)
	}
	f.fillAuth(e)
	return f
}

// contentInput reads the fields that both a preview and a save need.
func (f *form) contentInput(profiles *profile.Set) resource.EndpointInput {
	in := resource.EndpointInput{
		Profile: resource.Set(f.Get("profile")), Filter: resource.Set(f.text("filter")), Params: resource.Set(resource.Strings{}),
		Template:   resource.Set(resource.Template(f.text("template"))),
		BodyFormat: resource.Set(f.line("bodyFormat")), URLSuffix: resource.Set(f.line("urlSuffix")),
	}
	if strings.TrimSpace(f.Get("template")) == "" && !domain.TemplateIsText(in.BodyFormat.Value) {
		in.Template.Value = ""
	}
	if p, ok := profiles.Get(in.Profile.Value); ok {
		for _, param := range p.Params {
			if value := f.text(paramName(in.Profile.Value, param.Name)); value != "" {
				in.Params.Value[param.Name] = &value
			} else if !param.Secret { // an empty secret keeps the stored one
				in.Params.Value[param.Name] = nil
			}
		}
	}
	return in
}

// endpointInput reads the whole form, as a patch of the stored endpoint if there is one.
func (f *form) endpointInput(e *editor, profiles *profile.Set) (in resource.EndpointInput, err error) {
	in = f.contentInput(profiles)
	if e.Rule == "" {
		in.Events = f.eventsPatch(e.Endpoint.Events)
	}
	if id := f.line("id"); id != "" {
		in.ID = resource.Set(id)
	}
	in.Secret = f.secret("secret")
	f.readTLS(&in, e.Endpoint.TLS)
	in.Headers, err = f.headers()
	err = cmp.Or(err, f.readMetadata(&in.Metadata), f.readAuth(&in, e.Endpoint))
	for _, field := range resource.EndpointFields {
		if !slices.Contains(customControls, field.Name) {
			err = cmp.Or(err, f.readField(&in, field))
		}
	}
	if choice := f.Get("keepOrder"); f.Has("keepOrder") {
		in.Ordered = resource.Field[bool]{Given: true, Null: choice == "", Value: choice == inOrder}
	}
	return in, err
}

// The values of the control keepOrder, which stands in for ordered while the profile's default is not known.
const inOrder, anyOrder = "yes", "no"

// readField sets a field of in from its control. An empty control clears the field.
func (f *form) readField(in *resource.EndpointInput, field resource.EndpointField) (err error) {
	name := field.Name
	switch to := field.In(in).Addr().Interface().(type) {
	case *resource.Field[bool]:
		*to = resource.Set(f.Has(name))
	case *resource.Field[int]:
		*to, err = number[int](f, name)
	case *resource.Field[float64]:
		*to, err = number[float64](f, name)
	default:
		switch {
		case field.Type.Kind() == reflect.Slice:
			return resource.Decode(fmt.Appendf(nil, `{%q: %s}`, name, field.ParseList(f.Get(name))), in)
		case multiline(field):
			field.SetText(in, f.text(name))
		default:
			field.SetText(in, f.line(name))
		}
	}
	return err
}

func multiline(field resource.EndpointField) bool { return field.Tag.Get("multiline") == "true" }

func (f *form) headers() (resource.Field[resource.Strings], error) {
	patch := resource.Strings{}
	for _, name := range f.Values["dropHeader"] {
		patch[name] = nil
	}
	for i, line := range strings.Split(f.text("headers"), "\n") {
		if name, value, ok := strings.Cut(line, ":"); ok {
			patch[strings.TrimSpace(name)] = new(strings.TrimSpace(value))
		} else if strings.TrimSpace(line) != "" {
			return resource.Field[resource.Strings]{}, domain.Invalid("headers", "line %d has no colon; write each header like Authorization: Bearer abc", i+1)
		}
	}
	return resource.Set(patch), nil
}

// Holds reports whether one of these controls has an error, or a value other than the one that a new endpoint starts
// with. A folded section is then shown open.
func (f *form) Holds(names ...string) bool {
	return f.InvalidIn(names...) || slices.Contains(names, f.InvalidField) || slices.ContainsFunc(names, func(name string) bool {
		unset := name == "maxConcurrency" && f.line(name) == strconv.Itoa(domain.DefaultSettings().MaxConcurrency)
		return f.line(name) != "" && !unset
	})
}

// keepUntouched restores the stored value of each text that the user did not edit. A browser changes
// the line endings in a text area, and removes them from an input. Without this, saving the form
// would alter such values, and a template that seemed changed would need its secrets again.
func keepUntouched(in *resource.EndpointInput, was resource.Endpoint) {
	input := strings.NewReplacer("\r", "", "\n", "").Replace
	line := func(text string) string { return strings.TrimSpace(input(text)) }
	for _, field := range resource.EndpointFields {
		typed, stored, submitted := field.Get(in), field.Text(&was), line
		if multiline(field) {
			submitted = areaText
		}
		if typed.Given && field.Type.Kind() == reflect.String && typed.Value.String() == submitted(stored) {
			field.SetText(in, stored)
		}
	}
	// A box that was left as it is makes no choice, so a move to a FIFO queue can turn order on.
	in.Ordered.Given = in.Ordered.Value != was.Ordered || in.Profile.Value != was.Profile
	for name, stored := range was.Params {
		if typed, known := in.Params.Value[name]; known && in.Profile.Value == was.Profile && *cmp.Or(typed, new("")) == input(stored) {
			in.Params.Value[name] = &stored
		}
	}
}
