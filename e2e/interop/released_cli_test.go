//go:build slow

package interop

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

var (
	helpFlag     = regexp.MustCompile(`(?m)^ {2,6}(?:(-\w), )?--(\[no-\])?([a-z0-9-]+)(=?)`)
	helpVariable = regexp.MustCompile(`\$POSTERN_\w+`)
)

// describeCommands has a line for each command, argument, flag and variable that --help shows.
func describeCommands(t *testing.T, _ string) string { return sortedLines(describeCommand(t, nil)) }

func describeCommand(t *testing.T, path []string) (lines []string) {
	p := h.Run(t, []string{"COLUMNS=1000"}, append(slices.Clone(path), "--help")...)
	h.Equal(t, "the status of --help", p.Wait(), 0)
	help, name := p.Stdout.String(), strings.Join(path, " ")
	add := func(text string) { lines = append(lines, cmp.Or(name, "postern")+": "+text) }
	add("exists")

	usage, _, _ := strings.Cut(help, "\n")
	if strings.Contains(usage, "<command>") {
		subcommand := regexp.MustCompile(`(?m)^  ` + strings.TrimLeft(name+" ", " ") + `([a-z][a-z-]*)  `)
		for _, found := range subcommand.FindAllStringSubmatch(help, -1) {
			lines = append(lines, describeCommand(t, append(slices.Clone(path), found[1]))...)
		}
		return lines
	}
	arguments := 0
	for word := range strings.FieldsSeq(usage) {
		switch {
		case strings.HasPrefix(word, "--"):
			flag, _, _ := strings.Cut(word, "=")
			add(requires + flag)
		case strings.HasPrefix(strings.TrimPrefix(word, "["), "<"):
			arguments++
			add(fmt.Sprint("takes argument ", arguments))
			if word[0] == '<' {
				add(fmt.Sprint(requires, "argument ", arguments))
			}
		case strings.HasPrefix(word, "..."):
			add("takes more arguments")
		}
	}
	for _, found := range helpFlag.FindAllStringSubmatch(help, -1) {
		short, negatable, flag, value := found[1], found[2] != "", found[3], strings.Replace(found[4], "=", "=VALUE", 1)
		add("--" + flag + value)
		if short != "" {
			add(short + " is --" + flag)
		}
		if negatable {
			add("--no-" + flag)
		}
	}
	for _, variable := range helpVariable.FindAllString(help, -1) {
		add(variable)
	}
	return lines
}

const requires = "requires "

// commandBreaks compares requirements the other way round: a released command may lose one, but not gain one.
func commandBreaks(t *testing.T, released, current string) (breaks []string) {
	before := strings.Split(released, "\n")
	for line := range strings.SplitSeq(current, "\n") {
		if command, _, ok := strings.Cut(line, requires); ok && slices.Contains(before, command+"exists") && !slices.Contains(before, line) {
			breaks = append(breaks, "this is new: "+line)
		}
	}
	offered := slices.DeleteFunc(before, func(line string) bool { return strings.Contains(line, requires) })
	return append(breaks, missingLines(t, strings.Join(offered, "\n"), current)...)
}
