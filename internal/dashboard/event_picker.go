package dashboard

import (
	"fmt"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
)

const (
	// smallCatalog is the number of types that fit in the picker with every group open.
	smallCatalog = 12
	// maxGroup is the number of types above which a group is divided again.
	maxGroup = 30
	// maxChips limits the patterns that the summary names.
	maxChips = 30

	// The picker may take pickerBytes of a page. Each box takes about boxBytes besides its name, which it has twice.
	// What is left goes to the descriptions.
	pickerBytes, boxBytes = 145_000, 90
)

// picker is the data for the list of event types in the forms of endpoints and rules.
type picker struct {
	Items   []*pickerItem
	Search  string
	Types   int // how many types there are to choose from
	Found   int // how many of them match Search
	Summary string
	Chips   []string // the first chosen patterns
	More    int      // how many others are chosen
}

// pickerItem is a box to tick: a type, a pattern that is already chosen, or a group with its Items.
type pickerItem struct {
	Value, About string
	State        string // deprecated, archived or ""
	Checked      bool
	Hidden       bool // it does not match the search, but is still sent with the form
	Other        bool // it is not a type of the catalog

	Items  []*pickerItem
	Types  int
	Picked int // how many boxes inside the group are ticked
	Open   bool
}

// picker builds the picker from the catalog and the form's values. taken is the number of bytes that the
// page needs for long content outside the form's controls. That and the controls leave less for the picker.
func (p *page) picker(taken int) (*picker, error) {
	catalog, err := p.manage.EventTypeSummaries(p.ctx, p.Call)
	if err != nil {
		return nil, err
	}
	for name := range p.Form.Values {
		taken += escapedSize(p.Form.Get(name))
	}
	return newPicker(catalog, p.Form, pickerBytes-taken), nil
}

func newPicker(catalog []domain.EventTypeSummary, f *form, budget int) *picker {
	ticked := map[string]bool{}
	for _, pattern := range f.Values["events"] {
		ticked[pattern] = true
	}
	var types []*pickerItem
	for _, t := range catalog {
		item := &pickerItem{Value: t.Name, About: t.Summary}
		if t.Archived {
			item.State = "archived"
		} else if t.Deprecated {
			item.State = "deprecated"
		}
		if !t.Archived || ticked[t.Name] {
			types = append(types, item)
		}
	}
	k := &picker{Items: groupTypes(types, ""), Search: f.line("eventSearch"), Types: len(types)}

	// Every ticked pattern needs a box, or saving the form would drop it.
	boxes := map[string]bool{"*": true}
	count := func(item *pickerItem) {
		boxes[item.Value], item.Checked = true, ticked[item.Value]
		budget -= boxBytes*(1+min(len(item.Items), 2)) + 2*len(item.Value) + 2*len(item.State)
	}
	walk(k.Items, count)
	var others []*pickerItem
	for _, pattern := range f.Values["events"] {
		if !boxes[pattern] {
			others = append(others, &pickerItem{Value: pattern, Other: true})
			count(others[len(others)-1])
		}
	}
	k.Items = append(others, k.Items...)
	for _, item := range k.Items {
		k.arrange(item, domain.NewSearch(k.Search))
	}
	for _, t := range types {
		t.About = shorten(t.About, budget/len(types))
	}
	k.summarize(f.events(), types)
	return k
}

func walk(items []*pickerItem, visit func(*pickerItem)) {
	for _, item := range items {
		visit(item)
		walk(item.Items, visit)
	}
}

// groupTypes groups types that are sorted by name and all start with parent. A group has every type with its prefix,
// so ticking it never chooses a type that is listed elsewhere.
func groupTypes(types []*pickerItem, parent string) (items []*pickerItem) {
	for i := 0; i < len(types); {
		prefix, end := domain.NextPrefix(types[i].Value, parent), i+1
		for prefix != "" && end < len(types) && domain.NextPrefix(types[end].Value, parent) == prefix {
			end++
		}
		members := types[i:end]
		inside := func(j int) bool { return j >= 0 && j < len(types) && strings.HasPrefix(types[j].Value, prefix) }
		if len(members) == 1 || inside(i-1) || inside(end) {
			items, i = append(items, members...), end
			continue
		}
		group := &pickerItem{Value: prefix + "*", Items: members, Types: len(members)}
		if len(members) > maxGroup {
			group.Items = groupTypes(members, prefix)
		}
		if len(group.Items) == 1 { // all of them share a longer prefix, as in com.example.
			group = group.Items[0]
		}
		items, i = append(items, group), end
	}
	return items
}

// arrange hides what does not match the search, and opens the groups that have something to show.
func (k *picker) arrange(item *pickerItem, search domain.Search) {
	if item.Items == nil {
		item.Hidden = !search.Matches(item.Value, item.About)
		if !item.Hidden && !item.Other {
			k.Found++
		}
		return
	}
	item.Hidden = true
	for _, inner := range item.Items {
		k.arrange(inner, search)
		item.Hidden = item.Hidden && inner.Hidden
		if item.Picked += inner.Picked; inner.Checked {
			item.Picked++
		}
	}
	item.Open = len(search) > 0 || k.Types <= smallCatalog || item.Types == k.Types
}

// summarize says what is chosen. picker.js writes the same sentences.
func (k *picker) summarize(chosen []string, types []*pickerItem) {
	chosen = slices.Compact(slices.Sorted(slices.Values(chosen)))
	switch {
	case len(chosen) == 0:
		k.Summary = "Nothing is chosen yet."
	case slices.Contains(chosen, "*"):
		k.Summary = "All events are chosen, including types that are added later."
		return
	case len(types) == 0:
		k.Summary = "Chosen:"
	default:
		k.Summary = countChosen(chosen, types)
	}
	k.Chips, k.More = chosen[:min(len(chosen), maxChips)], max(len(chosen)-maxChips, 0)
}

func countChosen(chosen domain.Subscription, types []*pickerItem) string {
	exact := slices.DeleteFunc(slices.Clone(chosen), func(pattern string) bool { return strings.HasSuffix(pattern, "*") })
	covered, unlisted := 0, len(exact)
	for _, t := range types {
		if chosen.Matches(&domain.Event{Type: t.Value}, false) {
			covered++
		}
		if slices.Contains(exact, t.Value) {
			unlisted--
		}
	}
	text := fmt.Sprintf("Chosen: %d of %s", covered, plural(len(types), "type"))
	if unlisted > 0 {
		text += fmt.Sprintf(", and %d not in the list", unlisted)
	}
	if len(exact) < len(chosen) {
		text += ". A prefix with * also includes types that are added later"
	}
	return text + "."
}
