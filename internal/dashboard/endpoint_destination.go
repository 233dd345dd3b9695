package dashboard

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/postern-hooks/postern/internal/resource"
)

// profileOption is one answer to "Where should events go?".
type profileOption struct {
	Name, Title, Summary string
	Chosen               bool
}

// profileOptions holds the answers. Formats are the other wire formats of a webhook, which few users need.
type profileOptions struct {
	Main, Formats []profileOption
	Chosen        profileOption
	FormatChosen  bool
}

func titleOf(p resource.Profile) string { return cmp.Or(p.Title, p.Name) }

// profile returns the offered profile with this name, or else the one that the form starts with.
func (e *editor) profile(name string) resource.Profile {
	for _, name := range []string{name, e.Endpoint.Profile} {
		if i := slices.IndexFunc(e.Profiles, func(p resource.Profile) bool { return p.Name == name }); i >= 0 {
			return e.Profiles[i]
		}
	}
	return e.Profiles[0]
}

// options describes the offered profiles. The operator also sees the names of formats, which the API and flags take.
func (e *editor) options(operator bool) (o profileOptions) {
	for i, p := range e.Profiles {
		option, list := profileOption{Name: p.Name, Title: titleOf(p), Chosen: p.Name == e.Chosen.Name}, &o.Main
		switch {
		case p.Destination != nil:
			option.Summary = cmp.Or(p.Destination.Summary, p.Description)
		case i == 0:
			option.Title, option.Summary = "Webhook", "Send a request to your own server."
		case p.Name == e.Endpoint.Profile && !operator:
			option.Title, option.Summary = "Webhook, in its current format", "Keep the body and signature that your receiver gets now."
		default:
			option.Summary, list = p.Description, &o.Formats
			o.FormatChosen = o.FormatChosen || option.Chosen
		}
		if operator && p.Destination == nil && option.Title != p.Name {
			option.Title += " (" + p.Name + ")"
		}
		if *list = append(*list, option); option.Chosen {
			o.Chosen = option
		}
	}
	return o
}

func destinationOf(p resource.Profile) *resource.ProfileDestination {
	return cmp.Or(p.Destination, &resource.ProfileDestination{})
}

// switchProfile fills in the URL and the type of auth that the chosen profile suggests. It replaces only what
// another profile had put there, so that looking at a destination loses nothing that the user has typed.
func (f *form) switchProfile(e *editor, from resource.Profile) {
	to := e.profile(f.Get("profile"))
	if to.Name == from.Name {
		return
	}
	var storedAuth string
	if e.Endpoint.Auth != nil {
		storedAuth = e.Endpoint.Auth.Type
	}
	suggest := func(p resource.Profile) map[string]string {
		if d := destinationOf(p); p.Name != e.Endpoint.Profile {
			return map[string]string{"url": d.URL.Default, "auth": cmp.Or(d.Auth, storedAuth)}
		}
		return map[string]string{"url": e.Endpoint.URL, "auth": storedAuth}
	}
	was, now := suggest(from), suggest(to)
	now["url"] = cmp.Or(now["url"], e.Endpoint.URL)
	for name := range now {
		if typed := f.line(name); typed == "" || typed == was[name] || name == "url" && typed == e.Endpoint.URL {
			f.Set(name, now[name])
		}
	}
}

// URL describes the control of the URL, in the words of the profile's destination if it has one.
func (f *form) URL(p resource.Profile) field {
	if p.Destination == nil {
		return f.Field("url", "URL", "Each event is sent here as an HTTP request.").As("url", "https://example.com/webhooks")
	}
	u := p.Destination.URL
	return f.Field("url", cmp.Or(u.Label, "URL"), u.Hint).As("url", cmp.Or(u.Example, u.Default))
}

// textPart is a piece of an instruction.
type textPart struct {
	Text string
	Link bool
}

// webAddress matches an address whose host is in lower case, unlike a pattern such as https://HOST/api. It leaves
// out the punctuation that ends a sentence.
var webAddress = regexp.MustCompile(`https://[a-z0-9-]+(\.[a-z0-9-]+)+(/[\w/.~%?=&#-]*[\w/])?`)

// Steps returns the chosen destination's instructions, each split at its web addresses.
func (e *editor) Steps() (steps [][]textPart) {
	for _, text := range destinationOf(e.Chosen).Instructions {
		var parts []textPart
		end := 0
		for _, at := range webAddress.FindAllStringIndex(text, -1) {
			parts, end = append(parts, textPart{Text: text[end:at[0]]}, textPart{text[at[0]:at[1]], true}), at[1]
		}
		steps = append(steps, append(parts, textPart{Text: text[end:]}))
	}
	return steps
}

// ParamFields describes the controls of the chosen profile's parameters that are required, or of the others.
func (e *editor) ParamFields(f *form, required bool) (fields []field) {
	for _, p := range e.Chosen.Params {
		if p.Required != required {
			continue
		}
		// The choices are only suggestions, because a value may have placeholders.
		c := f.Field(paramName(e.Chosen.Name, p.Name), cmp.Or(p.Label, p.Name), p.Description).Of(p.Choices)
		if f.InvalidField == "params."+p.Name {
			c.Problem = f.Problem
		}
		switch {
		case p.Secret && e.Chosen.Name == e.Endpoint.Profile && slices.Contains(e.Endpoint.SecretParamNames, p.Name):
			c = c.As("password", "Stored. Leave empty to keep it")
		case p.Secret:
			c = c.As("password", "")
		case p.Default != nil:
			c = c.As("text", *p.Default)
		}
		c.Optional = !required
		fields = append(fields, c)
	}
	return fields
}
