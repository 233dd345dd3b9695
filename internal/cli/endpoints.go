package cli

import (
	"context"
	"errors"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/resource"
)

type endpointsCmd struct {
	List         endpointListCmd    `cmd:"" default:"withargs" help:"List the endpoints."`
	Show         endpointShowCmd    `cmd:"" help:"Show an endpoint and its health."`
	Create       endpointCreateCmd  `cmd:"" help:"Add an endpoint, and print its secret."`
	Update       endpointUpdateCmd  `cmd:"" help:"Change the fields that are given."`
	Enable       endpointEnableCmd  `cmd:"" help:"Resume deliveries."`
	Disable      endpointDisableCmd `cmd:"" help:"Pause deliveries; new events skip the endpoint."`
	Test         endpointTestCmd    `cmd:"" help:"Send one event now, and show the reply."`
	RotateSecret endpointRotateCmd  `cmd:"" help:"Replace the signing secret, and print the new one."`
	Delete       endpointDeleteCmd  `cmd:"" help:"Delete an endpoint and cancel its pending deliveries."`
	Import       importCmd          `cmd:"" help:"Import another sender's endpoints from CSV, JSON or JSON Lines."`
}

func (*endpointsCmd) Help() string {
	return examples("postern endpoints --org acme", "postern endpoints create --org acme https://example.com/hooks")
}

// endpointCall is an orgCall about one endpoint.
type endpointCall struct {
	orgCall  `embed:""`
	Endpoint string `arg:"" help:"The endpoint's id."`
}

type endpointListCmd struct {
	orgCall `embed:""`
}

func (*endpointListCmd) Help() string { return examples("postern endpoints list --org acme --json") }

func (c *endpointListCmd) Run(ctx context.Context, term console) error {
	return presentAll(term, c.outputFlags, c.api.Endpoints(ctx, c.Org), "ID,NAME,STATE,PROFILE,EVENTS,URL", func(e client.Endpoint) []string {
		return []string{e.ID, e.Name, endpointState(&e), e.Profile, strings.Join(e.Events, ","), e.URL}
	})
}

func endpointState(e *client.Endpoint) string {
	switch {
	case !e.Enabled:
		return "disabled"
	case !e.PausedUntil.IsZero():
		return "paused"
	case e.FailureCount > 0:
		return "failing"
	}
	return "enabled"
}

type endpointShowCmd struct {
	endpointCall `embed:""`
}

func (*endpointShowCmd) Help() string { return examples("postern endpoints show --org acme billing") }

func (c *endpointShowCmd) Run(ctx context.Context, term console) error {
	e, err := c.api.Endpoint(ctx, c.Org, c.Endpoint)
	if err != nil {
		return err
	}
	term.printWarnings(e)
	return c.present(term, e, func() { term.printEndpoint(e) })
}

func (c console) printEndpoint(e *client.Endpoint) {
	c.printFields("ID", e.ID, "UID", e.UID, "Name", e.Name, "Description", e.Description, "URL", e.URL, "Events", strings.Join(e.Events, ", "),
		"Filter", e.Filter, "Owner", e.Owner, "Rule", e.RuleID, "Profile", e.Profile, "Template", e.Template)
	c.printKey("Public key", e.PublicKey)
	c.printFields("Headers", strings.Join(e.HeaderNames, ", "), "Parameters", strings.Join(append(namedValues(e.Params), e.SecretParamNames...), ", "),
		"Metadata", strings.Join(namedValues(e.Metadata), ", "),
		"Rate limit", rateCell(e.RateLimit), "Concurrency", numberCell(e.MaxConcurrency))
	// Ordered, and every field that is declared after it, is labelled with its own name.
	first := slices.IndexFunc(resource.EndpointFields, func(f resource.EndpointField) bool { return f.Name == "ordered" })
	for _, f := range resource.EndpointFields[first:] {
		if f.Type.Kind() != reflect.Pointer && f.Name != "uid" {
			c.printFields(fieldLabel(f), f.Text(e))
		}
	}
	if a := e.Auth; a != nil {
		c.printFields("Auth", a.Type, "Token URL", a.TokenURL, "Client ID", a.ClientID, "Issuer", a.Issuer, "Key ID", a.KeyID,
			"Access key ID", a.AccessKeyID, "Region", a.Region, "Service", a.Service,
			"Scopes", strings.Join(a.Scopes, " "), "Auth parameters", strings.Join(append(namedValues(a.Params), a.SecretParamNames...), ", "))
	}
	if t := e.TLS; t != nil {
		c.printFields("Certificate", t.CertificateSubject, "Cert expires", timeCell(t.CertificateExpiresAt), "CA expires", timeCell(t.CAExpiresAt),
			"Legacy ciphers", strconv.FormatBool(t.LegacyCiphers))
	}
	c.printFields("State", endpointState(e), "Disabled for", e.DisabledReason, "Disabled since", timeCell(e.DisabledAt),
		"Failures", numberCell(e.FailureCount), "Failing since", timeCell(e.FailingSince),
		"Last failure", strings.TrimSpace(timeCell(e.LastFailedAt)+" "+e.LastErrorDetail), "Paused until", timeCell(e.PausedUntil),
		"Filter failure", strings.TrimSpace(timeCell(e.LastFilterErrorAt)+" "+e.LastFilterError))
}

func (c console) printWarnings(e *client.Endpoint) {
	for _, warning := range e.Warnings {
		c.printNote("warning: %s", warning)
	}
}

var wordStart = regexp.MustCompile(`\B[A-Z]`)

// fieldLabel turns a name such as retrySchedule into "Retry schedule".
func fieldLabel(f resource.EndpointField) string {
	return strings.Replace(strings.ToUpper(f.Name[:1])+strings.ToLower(wordStart.ReplaceAllString(f.Name, " $0"))[1:], "Url", "URL", 1)
}

func namedValues(m map[string]string) (pairs []string) {
	for _, name := range slices.Sorted(maps.Keys(m)) {
		pairs = append(pairs, name+"="+m[name])
	}
	return pairs
}

type endpointEnableCmd struct {
	endpointCall `embed:""`
}

func (*endpointEnableCmd) Help() string {
	return examples("postern endpoints enable --org acme billing")
}

func (c *endpointEnableCmd) Run(ctx context.Context, term console) error {
	return c.setEnabled(ctx, term, true, "Enabled endpoint %s. To send what it missed, use postern recover.")
}

type endpointDisableCmd struct {
	endpointCall `embed:""`
}

func (*endpointDisableCmd) Help() string {
	return examples("postern endpoints disable --org acme billing")
}

func (c *endpointDisableCmd) Run(ctx context.Context, term console) error {
	return c.setEnabled(ctx, term, false, "Disabled endpoint %s. New events skip it, and its pending deliveries wait.")
}

func (c *endpointCall) setEnabled(ctx context.Context, term console, enabled bool, format string) error {
	e, err := c.api.UpdateEndpoint(ctx, c.Org, c.Endpoint, client.EndpointPatch{Enabled: client.Set(enabled)})
	if err != nil {
		return err
	}
	return c.present(term, e, func() { term.printLine(format, e.ID) })
}

type endpointTestCmd struct {
	endpointCall `embed:""`
	Type         string     `placeholder:"TYPE" help:"The event's type. Default: the server's choice."`
	Data         jsonSource `placeholder:"JSON" help:"The event's data: JSON, @FILE, or - for standard input. Default: the type's example, or made-up data."`
}

func (*endpointTestCmd) Help() string {
	return examples(`postern endpoints test --org acme billing --type order.paid --data '{"id": 42}'`)
}

func (c *endpointTestCmd) Run(ctx context.Context, term console) error {
	data, err := c.Data.read(ctx, "--data")
	if err != nil {
		return err
	}
	attempt, err := c.api.TestEndpoint(ctx, c.Org, c.Endpoint, client.TestEvent{Type: c.Type, Data: data})
	if err != nil {
		return err
	}
	if err := c.present(term, attempt, func() { term.printAttempt(*attempt); term.printAdvice(*attempt) }); err != nil || attempt.Error == "" {
		return err
	}
	return errors.New("the test failed")
}

type endpointRotateCmd struct {
	endpointCall `embed:""`
	secretFlags  `embed:""`
	Overlap      string `placeholder:"TIME" help:"How long the old secret keeps signing; 0s revokes it. Default: 24h, where the profile allows."`
}

func (*endpointRotateCmd) Help() string {
	return examples("postern endpoints rotate-secret --org acme billing --overlap 1h")
}

func (c *endpointRotateCmd) Run(ctx context.Context, term console) error {
	secret, err := c.secret(ctx)
	if err != nil {
		return err
	}
	made, err := c.api.RotateSecret(ctx, c.Org, c.Endpoint, client.Rotation{Overlap: c.Overlap, Secret: secret})
	if err != nil {
		return err
	}
	return c.present(term, made, func() { term.printSecret("Rotated the secret of", made) })
}

func (c console) printSecret(verb string, made *client.EndpointWithSecret) {
	c.printLine("%s endpoint %s.", verb, made.Endpoint.ID)
	c.printKey("Signing secret", made.SigningSecret)
	c.printKey("Public key", made.Endpoint.PublicKey)
	if made.SigningSecret != "" {
		c.printNote("Keep the secret now: it is not shown again.")
	}
}

type endpointDeleteCmd struct {
	endpointCall `embed:""`
}

func (*endpointDeleteCmd) Help() string {
	return examples("postern endpoints delete --org acme billing")
}

func (c *endpointDeleteCmd) Run(ctx context.Context, term console) error {
	if err := c.api.DeleteEndpoint(ctx, c.Org, c.Endpoint); err != nil {
		return err
	}
	return c.confirm(term, "deleted", c.Endpoint, "Deleted endpoint %s of org %s, and cancelled its pending deliveries.", c.Endpoint, c.Org)
}
