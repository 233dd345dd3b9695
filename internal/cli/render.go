package cli

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
	"github.com/postern-hooks/postern/internal/profile"
)

type profileRenderCmd struct {
	outputFlags  `embed:""`
	profileFiles `embed:""`
	secretFlags  `embed:""`
	Profile      string            `arg:"" predictor:"file" help:"A profile's name, or its *.yaml file."`
	Data         jsonSource        `arg:"" optional:"" help:"The event's data: JSON, @FILE, or - for standard input. Default: {}."`
	Type         string            `default:"order.paid" placeholder:"TYPE" help:"The event's type. Default: ${default}."`
	Subject      string            `placeholder:"TEXT" help:"The event's subject."`
	Owner        string            `placeholder:"USER" help:"The event's owner."`
	Org          string            `default:"acme" placeholder:"ORG" help:"The org's id. Default: ${default}."`
	Param        map[string]string `mapsep:"none" placeholder:"NAME=VALUE" help:"A value for a parameter of the profile. Repeatable."`
	Out          string            `placeholder:"FILE" predictor:"file" help:"Also save the request, byte for byte."`
}

func (*profileRenderCmd) Help() string {
	return "Without a secret, it signs with a new one and prints that.\n\n" +
		examples(`postern profiles render acme.yaml '{"id": 42}' --type order.paid`, "postern profiles render standard @order.json --secret-file secret.txt --out request.http")
}

// renderedRequest is the output of profiles render. Secret is set only if the command generated the secret.
type renderedRequest struct {
	Header http.Header `json:"headers"`
	Body   string      `json:"body"`
	Secret string      `json:"secret,omitzero"`
}

func (c *profileRenderCmd) Run(ctx context.Context, term console) error {
	if c.Profile == "" {
		return usageError("the profile's name is empty; take one from postern profiles")
	}
	_, p, err := c.pick(c.Profile)
	if err != nil {
		return err
	}
	data, err := cmp.Or(c.Data, "{}").read(ctx, "the data")
	if err != nil {
		return err
	}
	secret, err := c.secret(ctx)
	if err != nil {
		return err
	}
	var req renderedRequest
	if secret == "" {
		secret = p.NewSecret()
		req.Secret = secret
	} else if err := p.CheckSecret(secret); err != nil {
		return err
	}
	if req.Header, req.Body, err = c.render(ctx, p, data, secret); err != nil {
		return err
	}
	var raw strings.Builder
	raw.WriteString("POST / HTTP/1.1\r\n")
	_ = req.Header.Write(&raw) // a Builder never fails
	fmt.Fprintf(&raw, "Content-Length: %d\r\n\r\n%s", len(req.Body), req.Body)
	if c.Out != "" {
		if err := os.WriteFile(c.Out, []byte(raw.String()), 0o600); err != nil {
			return err
		}
	}
	return c.present(term, req, func() {
		if req.Secret != "" {
			term.printNote("Signed with a new secret: %s", req.Secret)
		}
		fmt.Fprintln(term.out, safeBlock(raw.String()))
	})
}

func (c *profileRenderCmd) render(ctx context.Context, p *profile.Profile, data []byte, secret string) (http.Header, string, error) {
	plain, hidden, err := p.SplitParams(c.Param)
	if err != nil {
		return nil, "", err
	}
	revision, err := p.NewRevision(domain.Revision{OrgID: c.Org, EndpointID: "example", EndpointName: "Example", Params: plain, SecretParams: hidden})
	if err != nil {
		return nil, "", err
	}
	renderer, err := profile.NewRenderer(ctx, nil, revision)
	if err != nil {
		return nil, "", err
	}
	now := time.Now().UTC().Truncate(time.Microsecond)
	newID := func() domain.ID { return domain.NewID(domain.SeqAt(now), rand.Uint64()) }
	m := profile.Message{
		Event: &domain.Event{ID: newID(), Type: c.Type, Subject: c.Subject, Owner: c.Owner, CreatedAt: now, Data: data},
		Data:  expr.NewData(data), DeliveryID: newID(),
	}
	body, err := renderer.Body(ctx, m)
	if err != nil {
		return nil, "", fmt.Errorf("body: %w", err)
	}
	header, err := p.Header(ctx, renderer, m, profile.Signing{AttemptID: newID(), AttemptNumber: 1, Now: now, Secrets: []string{secret}, Body: body})
	return header, string(body), err
}
