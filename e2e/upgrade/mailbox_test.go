package upgrade

import (
	"strings"
	"sync/atomic"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/notify/smtptest"
)

// mailbox is an SMTP server that answers "try again later" until open is set.
type mailbox struct {
	*smtptest.Server
	open atomic.Bool
}

func newMailbox(t *testing.T) *mailbox {
	box := &mailbox{}
	box.Server = smtptest.Start(t, smtptest.Config{RefuseRecipient: func(string) int {
		if box.open.Load() {
			return 0
		}
		return 451
	}})
	return box
}

// next waits for an email, and returns its text with wrapped lines joined.
func (b *mailbox) next(t *testing.T) string {
	t.Helper()
	return strings.ReplaceAll(h.Await(t, "an email", b.Received).Text, "=\r\n", "")
}
