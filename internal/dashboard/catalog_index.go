package dashboard

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
)

// indexBudget is the most HTML that the list of types may take, in bytes. What does not fit goes on the next page.
const indexBudget = 170_000

type catalogIndex struct {
	Groups       []typeGroup
	Total, Found int
	Next         string // the name at which the next page starts, or ""
	Unknown      bool   // the URL named a type that is not there
}

type typeGroup struct {
	Name  string // "" for the types that have no prefix
	Types []domain.EventTypeSummary
}

// groupOf returns the part of a type's name before its first dot, slash or colon, or "" if it has none of them.
func groupOf(name string) string { return name[:max(strings.IndexAny(name, "./:"), 0)] }

// byGroup orders names by group, with those that have none last.
func byGroup(a, b string) int {
	return cmp.Or(cmp.Compare(cmp.Or(groupOf(a), "~"), cmp.Or(groupOf(b), "~")), cmp.Compare(a, b))
}

func (p *page) catalogIndex(reference *manage.Reference) (reply, error) {
	types, err := reference.Types(p.ctx)
	if err != nil {
		return nil, err
	}
	types = slices.DeleteFunc(types, func(t domain.EventTypeSummary) bool { return t.Archived && p.Portal() })
	index := catalogIndex{Total: len(types), Unknown: p.status == http.StatusNotFound}
	search := domain.NewSearch(p.Form.Get("search"))
	types = slices.DeleteFunc(types, func(t domain.EventTypeSummary) bool { return !search.Matches(t.Name, t.Summary) })
	index.Found = len(types)
	slices.SortFunc(types, func(a, b domain.EventTypeSummary) int { return byGroup(a.Name, b.Name) })
	from := p.Form.Get("from")
	index.fill(slices.DeleteFunc(types, func(t domain.EventTypeSummary) bool { return from != "" && byGroup(t.Name, from) < 0 }))
	return func() error { return p.show("catalog", catalogTab, "Event types", index) }, nil
}

// fill puts as many types into groups as the budget allows.
func (index *catalogIndex) fill(types []domain.EventTypeSummary) {
	const rowMarkup, badgeMarkup, groupMarkup = 70, 50, 150 // upper bounds for catalog.html
	left := indexBudget
	for _, t := range types {
		group := groupOf(t.Name)
		starts := len(index.Groups) == 0 || index.Groups[len(index.Groups)-1].Name != group
		left -= rowMarkup + len(t.Name) + len(typeQuery(t.Name)) + escapedSize(t.Summary)
		if t.Deprecated || t.Archived {
			left -= badgeMarkup
		}
		if starts {
			left -= groupMarkup + 4*len(group)
		}
		if left < 0 {
			index.Next = t.Name
			return
		}
		if starts {
			index.Groups = append(index.Groups, typeGroup{Name: group})
		}
		last := &index.Groups[len(index.Groups)-1]
		last.Types = append(last.Types, t)
	}
}
