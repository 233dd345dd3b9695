package notify

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/notify/smtptest"
)

// refusingRelay answers RCPT with reply, unless the address starts with "ok".
func refusingRelay(t *testing.T, reply string) *Relay {
	t.Helper()
	srv := smtptest.Start(t, smtptest.Config{RecipientReply: func(to string) string {
		if strings.HasPrefix(to, "ok") {
			return ""
		}
		return strings.ReplaceAll(reply, "TO", to)
	}})
	relay, err := NewRelay("smtp://"+srv.Addr, "hooks@a.test", "")
	if err != nil {
		t.Fatal(err)
	}
	return relay
}

// The replies with a quoted address, host or name have the form that Postfix's smtpd_check.c gives them.
func TestARefusalOfPosternKeepsTheMailAndNamesTheCause(t *testing.T) {
	t.Parallel()
	for reply, cause := range map[string]string{
		"553 5.7.1 <hooks@a.test>: Sender address rejected: not owned by user me":         "refuses the sender",
		"550 5.1.0 <hooks@a.test>: Sender address rejected: User unknown in local table":  "refuses the sender",
		"504 5.5.2 <hooks@a>: Sender address rejected: need fully-qualified address":      "refuses the sender",
		"450 4.1.8 <hooks@a.test>: Sender address rejected: Domain not found":             "refuses the sender",
		"553 5.7.1 <hooks@a.test>: Sender address rejected: not logged in":                "needs a valid login",
		"554 5.7.1 <me>: SASL login name rejected: Access denied":                         "needs a valid login",
		"554 5.7.1 <TO>: Relay access denied":                                             "does not relay",
		"554 5.7.1 <unknown[192.0.2.1]>: Client host rejected: Access denied":             "refuses this host",
		"554 5.7.1 Service unavailable; Client host [192.0.2.1] blocked using rbl.a.test": "refuses this host",
		"504 5.5.2 <pod>: Helo command rejected: need fully-qualified hostname":           "refuses this host",
		"554 5.7.1 <TO>: Recipient address rejected: Access denied":                       "policy refuses",
		"530 5.7.0 Must issue a STARTTLS command first":                                   "needs a valid login or TLS",
		"530 no":                   "needs a valid login",
		"550 Sender verify failed": "refuses the sender",
		"550 relay not permitted":  "does not relay",
	} {
		for _, err := range refusingRelay(t, reply).send(t.Context(), message{id: "1"}, []string{"a@b.test", "b@b.test"}) {
			if errors.Is(err, errRefused) || !strings.Contains(fmt.Sprint(err), cause) {
				t.Errorf("%s: got %v, want a retry and %q", reply, err, cause)
			}
		}
	}
}

func TestARefusalOfOneRecipientSparesTheOthers(t *testing.T) {
	t.Parallel()
	for reply, want := range map[string]string{
		"550 5.1.1 <TO>: Recipient address rejected: User unknown in relay recipient table": "refused sent",
		"554 5.7.1 <TO>: Recipient address rejected: Access denied":                         "refused sent",
		"554 5.7.1 <TO>: Relay access denied":                                               "retry sent",
	} {
		if got := outcomes(t, refusingRelay(t, reply), message{id: "1"}, "starttls.5.1.8@b.test", "ok@b.test"); got != want {
			t.Errorf("%s: got %s, want %s", reply, got, want)
		}
	}
}
