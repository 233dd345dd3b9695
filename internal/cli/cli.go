// Package cli is the postern command: its flags, its output and its exit status.
package cli

import (
	"context"
	"fmt"
	"io"
	"log"
	"net/netip"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/alecthomas/kong"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/server"
)

type commands struct {
	Serve      serveCmd      `cmd:"" help:"Run the server."`
	Demo       demoCmd       `cmd:"" help:"Run a temporary server with a built-in receiver, and watch events arrive."`
	MCP        mcpCmd        `cmd:"" name:"mcp" help:"Offer a server's tools to an AI agent, over standard input and output."`
	Backup     backupCmd     `cmd:"" help:"Write a consistent copy of the SQLite database, while the server runs."`
	Rekey      rekeyCmd      `cmd:"" help:"Change the master key, with the server stopped."`
	Copy       copyCmd       `cmd:"" help:"Move a stopped SQLite installation to PostgreSQL."`
	Outbox     outboxCmd     `cmd:"" help:"Set up the transactional outbox."`
	Version    versionCmd    `cmd:"" client:"" help:"Print the version."`
	Completion completionCmd `cmd:"" help:"Print the script that sets up a shell's completion."`

	Send       sendCmd       `cmd:"" client:"" group:"Calling a server" help:"Publish an event."`
	Events     eventsCmd     `cmd:"" client:"" group:"Calling a server" help:"Read an org's events, or erase their data."`
	Endpoints  endpointsCmd  `cmd:"" client:"" group:"Calling a server" help:"Manage an org's endpoints."`
	Deliveries deliveriesCmd `cmd:"" client:"" group:"Calling a server" help:"Read or follow the delivery log."`
	Attempts   attemptsCmd   `cmd:"" client:"" group:"Calling a server" help:"List the attempts of an endpoint or event, or erase a reply."`
	Redeliver  redeliverCmd  `cmd:"" client:"" group:"Calling a server" help:"Send the events of earlier deliveries again."`
	Retry      retryCmd      `cmd:"" client:"" group:"Calling a server" help:"Make an endpoint's pending deliveries due now."`
	Recover    recoverCmd    `cmd:"" client:"" group:"Calling a server" help:"After an outage, enable an endpoint and send what it has not received."`
	Replay     replayCmd     `cmd:"" client:"" group:"Calling a server" help:"Send an endpoint the events of a time range."`
	Orgs       orgsCmd       `cmd:"" client:"" group:"Calling a server" help:"List orgs, and read or change their settings."`
	Keys       keysCmd       `cmd:"" client:"" group:"Calling a server" help:"Manage API keys."`
	Portal     portalCmd     `cmd:"" client:"" group:"Calling a server" help:"Sign customers in to their portal, or sign them out."`
	EventTypes eventTypesCmd `cmd:"" client:"" group:"Calling a server" help:"Manage the catalog of event types."`
	Import     importFromCmd `cmd:"" client:"" group:"Calling a server" help:"Copy another webhook server's configuration."`
	Ready      readyCmd      `cmd:"" client:"" group:"Calling a server" help:"Exit with 0 if the server can accept events."`

	Listen   listenCmd   `cmd:"" client:"" group:"Building a receiver" help:"Receive an org's events on this machine, and print or forward them."`
	Verify   verifyCmd   `cmd:"" client:"" group:"Building a receiver" help:"Check a captured request's signature, and say why it does not match."`
	Profiles profilesCmd `cmd:"" client:"" group:"Building a receiver" help:"List, read, check and try out profiles."`
}

// console is where a command writes: results to out, logs and errors to err.
type console struct {
	out, err io.Writer
}

// Main runs the command that args name and returns the exit status.
func Main(args []string, stdout, stderr io.Writer) int {
	// Discard the standard logger's output. net/http uses it to log unexpected bytes after a reply, and those
	// could contain a secret that a receiver echoed.
	log.SetOutput(io.Discard)
	term := console{out: stdout, err: stderr}
	if len(args) == 0 {
		args = []string{"--help"}
	}
	command, err := parse(&commands{}, args, term)
	if err != nil {
		term.fail(err)
		return exitUsage
	}
	warnOfUnknownVariables(command, term)
	ctx, release := untilSignal(term)
	defer release()
	command.BindTo(ctx, (*context.Context)(nil))
	if err := runCommand(command, term); err != nil {
		return term.reportError(command.Selected(), err)
	}
	return 0
}

// runCommand runs the selected command. If the command embeds serverCall, it first creates the API client.
func runCommand(command *kong.Context, term console) error {
	if caller, ok := reflect.TypeAssert[interface{ connect() error }](command.Selected().Target.Addr()); ok {
		if err := caller.connect(); err != nil {
			return err
		}
	}
	return command.Run(term)
}

// parse fills cmds from args and the environment. Its error is safe to print.
func parse(cmds *commands, args []string, term console) (*kong.Context, error) {
	cleanVariables()
	cmds.Endpoints.Create.Fields, cmds.Endpoints.Update.Fields = newFieldFlags(), newFieldFlags()
	parser, err := kong.New(cmds,
		kong.Name("postern"),
		kong.Description("Postern sends a product's webhooks."),
		kong.Writers(term.out, term.err),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.PostBuild(limitVariables),
		kong.DefaultEnvars(envPrefix),
		kong.Resolvers(kong.ResolverFunc(resolveSecret)),
		kong.ValueFormatter(flagHelp),
		kong.TypeMapper(reflect.TypeFor[time.Duration](), flagParser(parseDuration)),
		kong.TypeMapper(reflect.TypeFor[time.Time](), flagParser(parseTime)),
		kong.TypeMapper(reflect.TypeFor[netip.Prefix](), flagParser(parseNetwork)),
		kong.NamedMapper("delay", flagParser(parseDelay)),
		kong.NamedMapper("size", flagParser(parseSize)),
		kong.Vars{
			"listen":         server.DefaultListen,
			"data_dir":       server.DefaultDataDir,
			"max_in_flight":  strconv.Itoa(server.DefaultMaxInFlight),
			"profile":        server.DefaultProfile,
			"retention":      domain.FormatDuration(server.DefaultRetention),
			"max_event_size": strconv.Itoa(server.DefaultMaxEventSize>>20) + "MiB",
		},
	)
	if err != nil {
		return nil, err
	}
	handleCompletion(parser)
	command, err := parseWithHyphens(parser, args)
	if err != nil {
		return nil, fmt.Errorf("%s (see postern --help)", hideSecrets(strings.ReplaceAll(err.Error(), argumentMark, ""), args))
	}
	trimSecrets(command)
	return command, nil
}
