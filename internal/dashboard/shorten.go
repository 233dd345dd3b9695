package dashboard

import "github.com/postern-hooks/postern/internal/resource"

// These limit how many bytes of HTML other people's text may take, so that no page is over 200 KB.
const (
	maxCellBytes     = 100      // a name or a subject in a list
	maxValueBytes    = 600      // a header's value, or an error
	maxBodyBytes     = 24 << 10 // a request's body
	maxDataBytes     = 48 << 10 // an event's data
	maxRepliesBytes  = 64 << 10 // the replies of all of a delivery's attempts
	maxShownAttempts = 50
)

// excerpt is the start of a text.
type excerpt struct {
	Text string
	Cut  bool // the text is longer, and Text ends in an ellipsis
}

// excerptOf returns as much of text as takes limit bytes in a page, where escaping makes some characters longer.
func excerptOf(text string, limit int) excerpt {
	shown, whole := fitText(text, limit)
	return excerpt{shown, !whole}
}

func shortCell(text string) string  { return excerptOf(text, maxCellBytes).Text }
func shortValue(text string) string { return excerptOf(text, maxValueBytes).Text }

// shownAttempt is an attempt as its delivery's page shows it.
type shownAttempt struct {
	resource.Attempt
	Cut bool // part of its reply is left out
}

// shortenAttempts fits the newest attempts into the page. The newest reply matters most, so it is served first.
func shortenAttempts(attempts []resource.Attempt) []shownAttempt {
	const markupBytes = 40 // around each header
	attempts = attempts[max(len(attempts)-maxShownAttempts, 0):]
	shown, left := make([]shownAttempt, len(attempts)), maxRepliesBytes
	for i := len(attempts) - 1; i >= 0; i-- {
		a := shownAttempt{Attempt: attempts[i]}
		detail := excerptOf(string(a.ErrorDetail), max(left, maxValueBytes/2))
		left -= escapedSize(detail.Text)
		size := 0
		for name, value := range a.ResponseHeaders {
			size += escapedSize(name+value) + markupBytes
		}
		if size > max(left, 0) {
			a.ResponseHeaders, a.Cut, size = nil, true, 0
		}
		body := excerptOf(a.ResponseBody, left-size)
		if body.Cut && left <= size {
			body.Text = ""
		}
		left -= size + escapedSize(body.Text)
		a.ErrorDetail, a.ResponseBody, a.Cut = resource.Text(detail.Text), body.Text, a.Cut || body.Cut || detail.Cut
		shown[i] = a
	}
	return shown
}
