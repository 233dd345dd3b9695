package dashboard

import (
	"crypto/sha256"
	"encoding/base64"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/resource"
)

// events returns the event types whose boxes are ticked, and those in the text field below them.
func (f *form) events() []string { return slices.Concat(f.Values["events"], f.list("moreEvents")) }

// setEvents ticks a stored subscription, and records in the form what it was.
func (f *form) setEvents(stored []string) {
	marks := make([]string, len(stored))
	for i, pattern := range stored {
		marks[i] = patternMark(pattern)
	}
	f.Values["events"] = stored
	f.Set("shownEvents", strings.Join(marks, " "))
}

// patternMark stands for a pattern in shownEvents. It is a short hash, because a subscription can have 1,000 long ones.
func patternMark(pattern string) string {
	sum := sha256.Sum256([]byte(pattern))
	return base64.RawURLEncoding.EncodeToString(sum[:6])
}

// eventsPatch applies the boxes that the user changed to the stored subscription. It compares them with what the page
// showed, or saving would undo a change made meanwhile through the API. If nothing was changed, the subscription is
// left out of the patch, so it keeps its order and is not validated again.
func (f *form) eventsPatch(stored []string) resource.Field[[]string] {
	shown, chosen := strings.Fields(f.Get("shownEvents")), f.events()
	if len(shown) == 0 {
		return resource.Set(chosen)
	}
	events := slices.DeleteFunc(slices.Clone(stored), func(pattern string) bool {
		return !slices.Contains(chosen, pattern) && slices.Contains(shown, patternMark(pattern))
	})
	for _, pattern := range chosen {
		if !slices.Contains(events, pattern) && !slices.Contains(shown, patternMark(pattern)) {
			events = append(events, pattern)
		}
	}
	if slices.Equal(events, stored) {
		return resource.Field[[]string]{}
	}
	return resource.Set(events)
}

// onlyRedraws reports whether the user asked to see the form again, and not to save it. Without JavaScript, Enter in
// the search box presses the form's first button, which is named enter.
func (f *form) onlyRedraws() bool {
	return f.Has("redraw") || f.Has("enter") && f.line("eventSearch") != f.Get("shownSearch")
}
