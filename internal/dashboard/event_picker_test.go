package dashboard

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

func outline(items []*pickerItem) string {
	var parts []string
	for _, item := range items {
		if parts = append(parts, item.Value); item.Items != nil {
			parts = append(parts, "["+outline(item.Items)+"]")
		}
	}
	return strings.Join(parts, " ")
}

func pickerOf(names []string) *picker {
	var catalog []domain.EventTypeSummary
	for _, name := range slices.Sorted(slices.Values(names)) {
		catalog = append(catalog, domain.EventTypeSummary{Name: name})
	}
	return newPicker(catalog, &form{Values: url.Values{}}, pickerBytes)
}

func TestTypesAreGroupedAtEverySeparator(t *testing.T) {
	for names, want := range map[string]string{
		"a.x a.y b/x b/y c:x c:y d_x d_y e-x e-y f g.x": "a.* [a.x a.y] b/* [b/x b/y] c:* [c:x c:y] d_* [d_x d_y] e-* [e-x e-y] f g.x",
		"pull_request.a pull_request.b pull_request":    "pull_request pull_request.* [pull_request.a pull_request.b]",
		// repo_* would also choose the types of the other group.
		"repo_a repo_b repo_rule.a repo_rule.b": "repo_a repo_b repo_rule.* [repo_rule.a repo_rule.b]",
		".a .b _ a. a.b":                        ".a .b _ a.* [a. a.b]",
	} {
		k := pickerOf(strings.Fields(names))
		if got := outline(k.Items); got != want {
			t.Errorf("%s: got %s", names, got)
		}
		walk(k.Items, func(item *pickerItem) {
			if _, err := domain.NewSubscription([]string{item.Value}); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestALargeGroupIsDivided(t *testing.T) {
	var names []string
	for i := range maxGroup {
		names = append(names, fmt.Sprint("com.acme.order.", i), fmt.Sprint("com.acme.user.", i))
	}
	var groups []string
	walk(pickerOf(names).Items, func(item *pickerItem) {
		if item.Items != nil {
			groups = append(groups, fmt.Sprintf("%s %d %t", item.Value, item.Types, item.Open))
		}
	})
	if want := []string{"com.acme.* 60 true", "com.acme.order.* 30 false", "com.acme.user.* 30 false"}; !slices.Equal(groups, want) {
		t.Errorf("got %q", groups)
	}
}

func TestShortenCountsBytesOfHTML(t *testing.T) {
	for _, unit := range []string{"a", "é", `"`, "+", "😀"} {
		text := strings.Repeat(unit, 300)
		if got := shorten(text, 200); escapedSize(got) > 200 || escapedSize(got) < 190 || !strings.HasSuffix(got, unit+"…") {
			t.Errorf("%s: got %q", unit, got)
		}
		if shorten(text, escapedSize(text)) != text || shorten(text, -1) != "" {
			t.Errorf("%s: a text that fits is cut, or one that cannot fit is not", unit)
		}
	}
}
