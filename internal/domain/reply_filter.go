package domain

import "strconv"

// NoReply is the text of the ReplyFilter for attempts that got no reply.
const NoReply = "none"

// ReplyFilter matches the attempts whose reply has a status from Low to High, which is one status or one class.
// Status 0 means that there was no reply.
type ReplyFilter struct{ Low, High int }

// ParseReplyFilter reads a status such as 503, a class such as 5xx, or NoReply. It returns nil for an empty text.
func ParseReplyFilter(field, text string) (*ReplyFilter, error) {
	switch {
	case text == "":
		return nil, nil //nolint:nilnil // no filter
	case text == NoReply:
		return &ReplyFilter{}, nil
	case len(text) == 3 && text[0] >= '1' && text[0] <= '9':
		if low := int(text[0]-'0') * 100; text[1:] == "xx" || text[1:] == "XX" {
			return &ReplyFilter{low, low + 99}, nil
		}
		if status, err := strconv.Atoi(text); err == nil {
			return &ReplyFilter{status, status}, nil
		}
	}
	return nil, Invalid(field, "must be a status such as 503, a class such as 5xx, or %s for no reply", NoReply)
}
