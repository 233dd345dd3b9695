package cli

import (
	"io"
	"strings"

	"github.com/alecthomas/kong"
	"github.com/posener/complete"
	"github.com/willabides/kongplete"
)

type completionCmd struct {
	Shell string `arg:"" enum:"bash,zsh,fish" help:"bash, zsh or fish."`
}

func (*completionCmd) Help() string {
	return examples(
		`eval "$(postern completion bash)"    # in ~/.bashrc`,
		`eval "$(postern completion zsh)"     # in ~/.zshrc, after compinit`,
		`postern completion fish | source     # in config.fish`)
}

// Each script makes the shell run postern with the command line typed so far in COMP_LINE.
var completionScripts = map[string]string{
	"bash": "complete -o default -C postern postern\n",
	"zsh":  "autoload -U +X bashcompinit && bashcompinit\ncomplete -o default -C postern postern\n",
	"fish": `complete -c postern -f -a '(env COMP_LINE=(commandline -cp) postern)'` + "\n",
}

func (c *completionCmd) Run(term console) error {
	_, err := io.WriteString(term.out, completionScripts[c.Shell])
	return err
}

// handleCompletion prints completions and exits, if a shell is asking for them.
func handleCompletion(parser *kong.Kong) {
	kongplete.Complete(parser, kongplete.WithPredictor("file", complete.PredictFiles("*")))
}

// groupHelp returns the help of a command that has a default subcommand.
func groupHelp(implied, examples string) string {
	return "Without a subcommand, it runs \"postern " + implied + "\". See that command's --help for the flags.\n\n" + examples
}

// examples formats commands for --help.
func examples(commands ...string) string {
	return "Examples:\n\n    " + strings.Join(commands, "\n    ")
}
