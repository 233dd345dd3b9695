package manage

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/profile"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

// Sample is the event that a test sends unless it is given data.
type Sample struct {
	resource.TestInput
	Types []string // the catalog's types that the endpoint subscribes to, without archived ones that it does not name
}

// SampleEvent returns an endpoint's sample of a type, which may be empty as in a test.
func (s *Service) SampleEvent(ctx context.Context, c auth.Call, id, eventType string) (Sample, error) {
	_, e, err := s.readEndpoint(ctx, c, auth.ReadEndpoints, id)
	if err != nil {
		return Sample{}, err
	}
	catalog, err := s.visibleTypes(ctx, c.Principal)
	if err != nil {
		return Sample{}, err
	}
	var types []string
	for _, t := range catalog {
		if slices.Contains(e.Events, t.Name) || !t.Archived && e.Events.Matches(&domain.Event{Type: t.Name}, false) {
			types = append(types, t.Name)
		}
	}
	in := resource.EventInput{Type: eventType}
	err = s.fillSample(ctx, c, e, &in)
	return Sample{resource.TestInput{Type: in.Type, Data: in.Data}, types}, err
}

// sample builds an event that is not stored.
func (s *Service) sample(ctx context.Context, c auth.Call, e *domain.Endpoint, in resource.EventInput) (profile.Message, error) {
	if err := s.fillSample(ctx, c, e, &in); err != nil {
		return profile.Message{}, err
	}
	ev, err := s.Publisher.Event(&in)
	ev.ID, ev.CreatedAt = s.Store.NewID(), s.Clock.Now().UTC().Truncate(time.Microsecond)
	return message(&ev, s.Store.NewID()), err
}

// fillSample fills in what in lacks. The type is one that e subscribes to.
// The data is the catalog's example, or is made up if there is none that c may see.
func (s *Service) fillSample(ctx context.Context, c auth.Call, e *domain.Endpoint, in *resource.EventInput) error {
	for _, pattern := range e.Events {
		if in.Type == "" && !strings.HasSuffix(pattern, "*") {
			in.Type = pattern
		}
	}
	in.Type = cmp.Or(in.Type, domain.TypeTest)
	in.Owner = cmp.Or(in.Owner, e.Owner)
	if in.Channels == nil && len(in.Data) == 0 { // an event with data is the user's own, and may have no channel on purpose
		in.Channels = e.Channels
	}
	if len(in.Data) > 0 || domain.CheckText("type", in.Type, domain.MaxLabel) != nil { // publishing reports a wrong type
		return nil
	}
	entry, err := s.eventType(ctx, c.Principal, in.Type)
	if err == nil && entry.Example != "" {
		in.Data = resource.JSON(entry.Example)
	} else if err == nil || errors.Is(err, store.ErrNotFound) {
		in.Data, err = madeUpData(s.templatesOf(e)), nil
	}
	return err
}

// templatesOf returns the templates that e's requests are built from.
func (s *Service) templatesOf(e *domain.Endpoint) []string {
	p, ok := s.Profiles.Get(e.Profile)
	if !ok {
		return nil
	}
	templates := []string{cmp.Or(e.Template, p.Body), cmp.Or(e.URLSuffix, p.URLSuffix)}
	for _, param := range p.Params {
		if value, given := e.Params[param.Name]; given {
			templates = append(templates, value)
		} else if param.Default != nil && !param.Secret {
			templates = append(templates, *param.Default)
		}
	}
	return slices.AppendSeq(templates, maps.Values(p.Headers))
}

// dataField matches a path such as data.order.id inside a placeholder. The second group is
// "(" if the last name is a function's, as in data.id.trim(), and ".?" if an optional field follows.
var dataField = regexp.MustCompile(`(?:^|[^\w.'"])data((?:\.[A-Za-z_]\w*){1,8})(\(|\.\?)?`)

// madeUpData returns {"test":true}, with a text added for each field that the templates read. Without those, the
// test would fail before it reached the receiver. It is a guess: a template may need a number or a list instead.
func madeUpData(templates []string) resource.JSON {
	const maxFields = 200
	root, found := sampleObject{}, 0
	for _, template := range templates {
		for _, placeholder := range strings.Split(template, "${")[1:] {
			placeholder, _, _ = strings.Cut(placeholder, "}")
			for _, match := range dataField.FindAllStringSubmatch(placeholder, maxFields-found) {
				path := strings.Split(match[1][1:], ".")
				switch match[2] {
				case "(":
					path = path[:len(path)-1]
				case ".?":
					path = append(path, "test")
				}
				// A template that tests for a field works without it.
				if !strings.Contains(placeholder, "has(data"+match[1]) {
					root.add(path)
					found++
				}
			}
		}
	}
	members := root.members()
	if root["test"] == nil {
		members = append(members, `"test":true`)
	}
	return resource.JSON("{" + strings.Join(members, ",") + "}")
}

// sampleObject is a tree of field names, none of which needs escaping in JSON.
type sampleObject map[string]sampleObject

func (o sampleObject) add(path []string) {
	for _, name := range path {
		if o[name] == nil {
			o[name] = sampleObject{}
		}
		o = o[name]
	}
}

func (o sampleObject) members() (members []string) {
	for _, name := range slices.Sorted(maps.Keys(o)) {
		value := `"test"`
		if len(o[name]) > 0 {
			value = "{" + strings.Join(o[name].members(), ",") + "}"
		}
		members = append(members, `"`+name+`":`+value)
	}
	return members
}
