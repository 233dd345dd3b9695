package notify

import (
	"errors"
	"fmt"
	"regexp"

	"github.com/wneessen/go-mail"
)

// Postfix, by default, reports every refusal as its reply to RCPT, including those of the sender and of the client.
// Only the reply's text tells them from a bad recipient. The operator can fix them, so the email must be kept.

var (
	// errRefused marks an address that was rejected permanently, so it is not tried again.
	errRefused = errors.New("address refused")
	// errPolicy marks a refusal that may be about the recipient or about Postern. Postfix says "Recipient address
	// rejected: Access denied" both for a blocked address and to a client that has not logged in.
	errPolicy = errors.New("the SMTP server's policy refuses the email; check the login in --smtp-url, --mail-from, and the server's log")

	policyStatus = regexp.MustCompile(`\b5\.7\.\d`)
	// anyAddress finds the addresses that a reply quotes, whose words must not be read as the server's.
	anyAddress = regexp.MustCompile(`<[^<>]*>|\S*@\S*`)
)

// setupFaults are the replies that blame Postern's settings. The first match gives the cause.
var setupFaults = []struct {
	reply *regexp.Regexp
	cause string
}{
	{
		regexp.MustCompile(`(?i): 53[0458]\b|not logged in|authentication (is )?required|not authenticated|SASL login name rejected|STARTTLS`),
		"the SMTP server needs a valid login or TLS; check --smtp-url",
	},
	{
		regexp.MustCompile(`(?i)sender (address|verify|domain|rejected|denied)|\b5\.(1\.[78]|7\.27|7\.60)\b`),
		"the SMTP server refuses the sender; set --mail-from to an address that the user in --smtp-url may send from",
	},
	{
		regexp.MustCompile(`(?i)relay(ing)? (access )?(denied|not permitted|not allowed)|(unable|not permitted) to relay`),
		"the SMTP server does not relay for Postern; give a login in --smtp-url, or allow this host on that server",
	},
	{
		regexp.MustCompile(`(?i)client (host|certificate)|helo command rejected|access denied for`),
		"the SMTP server refuses this host; give a login in --smtp-url, or allow this host's name and address on that server",
	},
}

// explainRefusal adds the cause to an error from sending. aboutAddress is true if another recipient might be accepted.
func explainRefusal(err error) (aboutAddress bool, _ error) {
	failure, ok := errors.AsType[*mail.SendError](err)
	if !ok {
		return false, err
	}
	permanent, atRecipient := failure.ErrorCode()/100 == 5, failure.Reason == mail.ErrSMTPRcptTo
	// Some relays reject a recipient only after they have received the content.
	aboutAddress = atRecipient || failure.Reason == mail.ErrSMTPDataClose && permanent
	reply := anyAddress.ReplaceAllString(failure.Error(), "")
	for _, fault := range setupFaults {
		if fault.reply.MatchString(reply) {
			return aboutAddress, fmt.Errorf("%s: %w", fault.cause, err)
		}
	}
	switch {
	case !aboutAddress || !permanent:
		return aboutAddress, err
	case atRecipient && policyStatus.MatchString(reply):
		return true, fmt.Errorf("%w: %w", errPolicy, err)
	}
	return true, fmt.Errorf("%w: %w", errRefused, err)
}
