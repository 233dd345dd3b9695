package domain

import (
	"slices"
	"strings"
)

// Search holds the words that a user has typed into a search box, in lower case.
type Search []string

// NewSearch splits text into its words.
func NewSearch(text string) Search { return strings.Fields(strings.ToLower(text)) }

// Matches reports whether every word is a part of one of the texts. A search without words matches everything.
func (s Search) Matches(texts ...string) bool {
	text := strings.ToLower(strings.Join(texts, " "))
	return !slices.ContainsFunc(s, func(word string) bool { return !strings.Contains(text, word) })
}
