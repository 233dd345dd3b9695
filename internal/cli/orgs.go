package cli

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/postern-hooks/postern/client"
)

type orgsCmd struct {
	List   orgListCmd   `cmd:"" default:"withargs" help:"List the orgs, newest first."`
	Show   orgShowCmd   `cmd:"" help:"Show an org's settings."`
	Update orgUpdateCmd `cmd:"" help:"Change the settings that are given, and create the org if it is missing."`
}

func (*orgsCmd) Help() string { return groupHelp("orgs list", new(orgUpdateCmd).Help()) }

type orgListCmd struct {
	serverCall `embed:""`
	Search     string `placeholder:"TEXT" help:"Only those with this text in their name or one of their ids."`
	Limit      uint   `default:"20" placeholder:"N" help:"How many to list; 0 for all. Default: ${default}."`
}

func (*orgListCmd) Help() string { return examples("postern orgs --search acme") }

func (c *orgListCmd) Run(ctx context.Context, term console) error {
	found, err := collect(c.api.Orgs(ctx, client.OrgFilter{Search: c.Search}), c.Limit)
	if err != nil {
		return err
	}
	return presentList(term, c.outputFlags, found, "ID,UID,NAME,ENABLED,RETENTION,DATA RETENTION,CREATED", func(o client.Org) []string {
		return []string{o.ID, o.UID, o.Name, strconv.FormatBool(o.Enabled), o.Retention, o.DataRetention, timeCell(o.CreatedAt)}
	})
}

type orgShowCmd struct {
	orgCall `embed:""`
}

func (*orgShowCmd) Help() string { return examples("postern orgs show --org acme") }

func (c *orgShowCmd) Run(ctx context.Context, term console) error {
	org, err := c.api.Org(ctx, c.Org)
	if err != nil {
		return err
	}
	return c.present(term, org, func() { term.printOrg(org) })
}

func (c console) printOrg(o *client.Org) {
	var maxEndpoints string
	if o.MaxEndpoints != nil {
		maxEndpoints = strconv.Itoa(*o.MaxEndpoints)
	}
	c.printFields("ID", o.ID, "UID", o.UID, "Name", o.Name, "External ID", o.ExternalID, "Enabled", strconv.FormatBool(o.Enabled),
		"Default profile", o.DefaultProfile, "Max endpoints", maxEndpoints, "Rate limit", rateCell(o.RateLimit),
		"Retention", cmp.Or(o.Retention, "the server's"), "Data retention", o.DataRetention,
		"Notify", strings.Join(o.NotifyEmails, ", "), "Metadata", strings.Join(namedValues(o.Metadata), ", "), "Created", timeCell(o.CreatedAt))
}

func rateCell(perSecond float64) string {
	if perSecond == 0 {
		return ""
	}
	return fmt.Sprintf("%g a second", perSecond)
}

type orgUpdateCmd struct {
	orgCall        `embed:""`
	Name           *string           `placeholder:"TEXT" help:"The org's name."`
	UID            *string           `name:"uid" placeholder:"UID" help:"A second id, which can be changed."`
	ExternalID     *string           `name:"external-id" placeholder:"ID" help:"The id that receivers see."`
	Enabled        *bool             `negatable:"" help:"Send the org's webhooks."`
	DefaultProfile *string           `placeholder:"NAME" help:"The profile of new endpoints."`
	MaxEndpoints   *string           `placeholder:"N" help:"The limit on the org's endpoints."`
	NotifyEmails   *string           `placeholder:"ADDRESSES" help:"Who gets email about failing endpoints, separated by commas."`
	Metadata       map[string]string `mapsep:"none" placeholder:"NAME=VALUE" help:"A metadata key and value of your own. Repeatable."`
	RateLimit      *float64          `placeholder:"N" help:"Requests a second to each endpoint that has no limit of its own; 0 for none."`
	Retention      *string           `placeholder:"TIME" help:"Delete events and their log at this age, such as 7d."`
	DataRetention  *string           `placeholder:"TIME" help:"Erase events' data at this age, such as 24h."`
}

func (*orgUpdateCmd) Help() string {
	return examples("postern orgs update --org acme --retention 7d --data-retention 24h", "postern orgs update --org acme --metadata plan=pro --retention ''")
}

func (c *orgUpdateCmd) Run(ctx context.Context, term console) error {
	patch, err := c.patch()
	if err != nil {
		return err
	}
	if patch == (client.OrgPatch{}) {
		return usageError("nothing to change; give a flag such as --retention, or see postern orgs update --help")
	}
	org, err := c.api.UpdateOrg(ctx, c.Org, patch)
	if err != nil {
		return err
	}
	return c.present(term, org, func() { term.printOrg(org) })
}

func (c *orgUpdateCmd) patch() (client.OrgPatch, error) {
	patch := client.OrgPatch{
		Name: setOrReset(c.Name), UID: setOrReset(c.UID), ExternalID: setOrReset(c.ExternalID), Enabled: ifGiven(c.Enabled),
		DefaultProfile: setOrReset(c.DefaultProfile), RateLimit: setOrReset(c.RateLimit), NotifyEmails: splitIfGiven(c.NotifyEmails),
		Retention: setOrReset(c.Retention), DataRetention: setOrReset(c.DataRetention),
	}
	if c.Metadata != nil {
		patch.Metadata = client.Set(mergePatch(c.Metadata))
	}
	// This flag is text because 0 is a limit like any other, so only an empty value can reset it.
	switch {
	case c.MaxEndpoints == nil:
	case *c.MaxEndpoints == "":
		patch.MaxEndpoints = client.Reset[int]()
	default:
		n, err := strconv.Atoi(*c.MaxEndpoints)
		if err != nil {
			return patch, usageError("--max-endpoints must be a whole number, or empty for the default")
		}
		patch.MaxEndpoints = client.Set(n)
	}
	return patch, nil
}
