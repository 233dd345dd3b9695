package dashboard

import (
	"mime"
	"strings"
	"unicode/utf8"

	"github.com/postern-hooks/postern/internal/resource"
)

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
	Cut  bool // the text is longer
	size int  // of Text, as HTML
}

// excerptOf returns as much of text as takes limit bytes in a page, where escaping makes some characters longer.
func excerptOf(text string, limit int) excerpt {
	size := 0
	for i, r := range text {
		n := utf8.RuneLen(r)
		if strings.ContainsRune("\x00\"&'+<>", r) {
			n = len("&amp;")
		}
		if size+n > limit {
			return excerpt{text[:i], true, size}
		}
		size += n
	}
	return excerpt{text, false, size}
}

func (e excerpt) String() string {
	if e.Cut {
		return e.Text + "…"
	}
	return e.Text
}

func shortCell(text string) string  { return excerptOf(text, maxCellBytes).String() }
func shortValue(text string) string { return excerptOf(text, maxValueBytes).String() }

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
		left -= detail.size
		size := 0
		for name, value := range a.ResponseHeaders {
			size += excerptOf(name+value, maxRepliesBytes).size + markupBytes
		}
		if size > max(left, 0) {
			a.ResponseHeaders, a.Cut, size = nil, true, 0
		}
		body := excerptOf(a.ResponseBody, left-size)
		left -= size + body.size
		a.ErrorDetail, a.ResponseBody, a.Cut = resource.Text(detail.String()), body.Text, a.Cut || body.Cut || detail.Cut
		shown[i] = a
	}
	return shown
}

// attach sends content as a file. A browser must never show it as a page, since other people wrote it.
func (p *page) attach(name string, content []byte) error {
	p.w.Header().Set("Content-Type", "application/octet-stream")
	p.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	_, _ = p.w.Write(content) // this fails only if the visitor has disconnected
	return nil
}
