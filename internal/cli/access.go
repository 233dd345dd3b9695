package cli

import (
	"cmp"
	"context"
	"time"

	"github.com/postern-hooks/postern/client"
)

type keysCmd struct {
	List   keyListCmd   `cmd:"" default:"withargs" help:"List the keys, without their tokens."`
	Create keyCreateCmd `cmd:"" help:"Create a key, and print its token."`
	Revoke keyRevokeCmd `cmd:"" help:"Revoke a key, and end the portal sessions that it opened."`
}

func (*keysCmd) Help() string { return new(keyCreateCmd).Help() }

type keyListCmd struct {
	serverCall `embed:""`
}

func (*keyListCmd) Help() string { return examples("postern keys list --json") }

func (c *keyListCmd) Run(ctx context.Context, term console) error {
	return presentAll(term, c.outputFlags, c.api.APIKeys(ctx), "ID,NAME,ROLE,ORG,USER,HINT,EXPIRES", func(k client.APIKey) []string {
		return []string{k.ID, k.Name, string(k.Role), k.Org, k.User, k.Hint, timeCell(k.ExpiresAt)}
	})
}

type keyCreateCmd struct {
	serverCall `embed:""`
	Name       string        `arg:"" help:"What the key is for."`
	Role       client.Role   `required:"" enum:"admin,publish,read,member" placeholder:"ROLE" help:"admin, publish, read or member."`
	Org        string        `placeholder:"ORG" help:"Limit it to one org. Default: the whole server."`
	User       string        `placeholder:"USER" help:"The user that the key belongs to. Required for the member role."`
	ExpiresIn  time.Duration `placeholder:"TIME" help:"How long the key is valid, such as 90d. Default: it never expires."`
}

func (*keyCreateCmd) Help() string {
	return examples("KEY=$(postern keys create backend --role publish)", "postern keys create support --role read --org acme --expires-in 30d")
}

func (c *keyCreateCmd) Run(ctx context.Context, term console) error {
	key := client.NewAPIKey{Name: c.Name, Role: c.Role, Org: c.Org, User: c.User}
	if c.ExpiresIn > 0 {
		key.ExpiresAt = time.Now().Add(c.ExpiresIn)
	}
	created, err := c.api.CreateAPIKey(ctx, key)
	if err != nil {
		return err
	}
	return c.present(term, created, func() {
		term.printNote("Created %s key %s for %s. Keep its token now: it is not shown again.", c.Role, created.APIKey.ID, cmp.Or(created.APIKey.Org, "the whole server"))
		term.printLine("%s", created.Key)
	})
}

type keyRevokeCmd struct {
	serverCall `embed:""`
	ID         string `arg:"" name:"id" help:"The key's id."`
}

func (*keyRevokeCmd) Help() string { return examples(`postern keys revoke "$KEY_ID"`) }

func (c *keyRevokeCmd) Run(ctx context.Context, term console) error {
	if err := c.api.RevokeAPIKey(ctx, c.ID); err != nil {
		return err
	}
	return c.confirm(term, "revoked", c.ID, "Revoked key %s, and ended the portal sessions that it opened.", c.ID)
}

type portalCmd struct {
	Link    portalLinkCmd    `cmd:"" default:"withargs" help:"Print a one-time link that signs in to an org's portal."`
	SignOut portalSignOutCmd `cmd:"" help:"End all of an org's portal sessions."`
}

func (*portalCmd) Help() string { return groupHelp("portal link", new(portalLinkCmd).Help()) }

type portalLinkCmd struct {
	orgCall      `embed:""`
	Role         client.Role `enum:"admin,read,member" default:"admin" placeholder:"ROLE" help:"admin, read or member. Default: ${default}."`
	User         string      `placeholder:"USER" help:"The user who signs in. Required for the member role."`
	FeatureFlags []string    `placeholder:"FLAG" help:"Also show the event types that have one of these flags."`
}

func (*portalLinkCmd) Help() string {
	return examples("postern portal --org acme", "postern portal --org acme --role member --user user-7")
}

func (c *portalLinkCmd) Run(ctx context.Context, term console) error {
	link, err := c.api.CreatePortalLink(ctx, c.Org, client.NewPortalLink{Role: c.Role, User: c.User, FeatureFlags: listIfGiven(c.FeatureFlags)})
	if err != nil {
		return err
	}
	return c.present(term, link, func() {
		term.printNote("This link works once, until %s.", timeCell(link.ExpiresAt))
		term.printLine("%s", link.URL)
	})
}

type portalSignOutCmd struct {
	orgCall `embed:""`
}

func (*portalSignOutCmd) Help() string { return examples("postern portal sign-out --org acme") }

func (c *portalSignOutCmd) Run(ctx context.Context, term console) error {
	if err := c.api.EndPortalSessions(ctx, c.Org); err != nil {
		return err
	}
	return c.confirm(term, "signedOut", c.Org, "Signed everyone out of the portal of org %s.", c.Org)
}
