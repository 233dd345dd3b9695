package cli

import (
	"cmp"
	"os"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// unknownVariable is a POSTERN_* variable that no command reads. It leaves out the value, which may be a secret.
type unknownVariable struct {
	name    string
	nearest setting
}

// setting is a variable, and the flag that it sets.
type setting struct{ variable, flag string }

// serviceLink matches the variables that Kubernetes gives every pod for a Service named postern or postern-something.
// A plain _PORT is one only if it holds a URL, so that POSTERN_PORT=8080 still gets a warning.
var serviceLink = regexp.MustCompile(
	`^\w+_(SERVICE_HOST=|SERVICE_PORT(_\w+)?=|PORT=(tcp|udp|sctp)://|PORT_\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?=)`)

// warnOfUnknownVariables reports misspelt variables. They are not errors, because the environment may be shared with
// other programs, or with a newer Postern.
func warnOfUnknownVariables(command *kong.Context, term console) {
	serve, isServer := reflect.TypeAssert[*serveCmd](command.Selected().Target.Addr())
	for _, v := range unknownVariables(command) {
		if isServer {
			serve.logger(term.err).Warn("ignoring an unknown environment variable", "variable", v.name,
				"fix", "correct or remove it; the nearest is "+v.nearest.variable+", for "+v.nearest.flag)
		} else {
			term.printNote("warning: ignoring the unknown variable %s; the nearest is %s, for %s", v.name, v.nearest.variable, v.nearest.flag)
		}
	}
}

func unknownVariables(command *kong.Context) (unknown []unknownVariable) {
	own := settingsOf(command.Flags()...)
	if len(own) == 0 {
		return nil // no variable can have been meant for this command
	}
	known := []setting{{variable: secretVariable}, {variable: secretVariable + fileSuffix}}
	for _, leaf := range command.Model.Leaves(false) {
		known = append(known, settingsOf(slices.Concat(leaf.AllFlags(false)...)...)...)
	}
	for _, entry := range slices.Sorted(slices.Values(os.Environ())) {
		name, _, _ := strings.Cut(entry, "=")
		upper := strings.ToUpper(name)
		if runtime.GOOS == "windows" { // its variables have no case
			name = upper
		}
		if !strings.HasPrefix(upper, envPrefix+"_") || strings.HasPrefix(name, envPrefix+"_TEST_") || serviceLink.MatchString(entry) ||
			slices.ContainsFunc(known, func(s setting) bool { return s.variable == name }) {
			continue
		}
		nearest := slices.MaxFunc(own, func(a, b setting) int {
			return cmp.Compare(similarity(upper, a.variable), similarity(upper, b.variable))
		})
		unknown = append(unknown, unknownVariable{name, nearest})
	}
	return unknown
}

func settingsOf(flags ...*kong.Flag) (settings []setting) {
	for _, flag := range flags {
		for _, variable := range append(slices.Clone(flag.Envs), fileVariable(flag)) {
			if variable != "" {
				settings = append(settings, setting{variable, "--" + flag.Name})
			}
		}
	}
	return settings
}

// similarity is the length of two names' longest common subsequence, relative to their own lengths. Unlike an edit
// distance, it finds the name behind an abbreviation such as DB_URL.
func similarity(a, b string) float64 {
	a, b = strings.TrimPrefix(a, envPrefix), strings.TrimPrefix(b, envPrefix)
	row := make([]int, len(b)+1)
	for i := range len(a) {
		above := slices.Clone(row)
		for j := range len(b) {
			if row[j+1] = max(row[j], above[j+1]); a[i] == b[j] {
				row[j+1] = above[j] + 1
			}
		}
	}
	return float64(row[len(b)]) / float64(len(a)+len(b))
}
