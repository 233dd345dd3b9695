package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

const envPrefix = "POSTERN"

// clientVariables are the only flags of a client command that environment variables can set. Otherwise a forgotten
// POSTERN_FILTER or POSTERN_ROLE would silently change the endpoint or key that a command creates.
var clientVariables = []string{"url", "key", "data-dir", "org"}

// isClientCommand reports whether the command, or one above it, has the tag "client".
func isClientCommand(n *kong.Node) bool {
	return n != nil && (n.Tag != nil && n.Tag.Has("client") || isClientCommand(n.Parent))
}

// limitVariables turns off the environment variable of every client flag that is not in clientVariables. It must
// run before kong.DefaultEnvars.
func limitVariables(k *kong.Kong) error {
	return kong.Visit(k.Model, func(v kong.Visitable, next kong.Next) error {
		if n, ok := v.(*kong.Node); ok && isClientCommand(n) {
			for _, flag := range n.Flags {
				if len(flag.Envs) == 0 && !slices.Contains(clientVariables, flag.Name) {
					flag.Envs = []string{"-"}
				}
			}
		}
		return next(nil)
	})
}

// cleanVariables drops the line breaks around each POSTERN_* variable, which Kubernetes secrets and files from Windows
// often add. It also makes an empty one mean the default, because Compose files and systemd units pass a variable that
// nobody set as an empty one.
func cleanVariables() {
	for _, entry := range os.Environ() {
		name, value, _ := strings.Cut(entry, "=")
		if !strings.HasPrefix(name, envPrefix+"_") || name == secretVariable { // a sender may sign with the line break
			continue
		}
		if clean := withoutLineBreaks(value); clean == "" {
			_ = os.Unsetenv(name)
		} else if clean != value && !isDirectory(value) {
			// The first release kept line breaks, so it may have made a data directory with one in its name. Leaving
			// that directory would start an empty installation.
			_ = os.Setenv(name, clean)
		}
	}
}

func withoutLineBreaks(text string) string { return strings.Trim(text, "\r\n") }

func isDirectory(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
