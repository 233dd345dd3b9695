package cli

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// minKeyLength is the length below which a word cannot be an admin or master key.
const minKeyLength = 16

// flagName matches a long flag. Its length limit keeps it from matching a flag that has a key attached with no
// space between.
var flagName = regexp.MustCompile(`^--[a-z-]{1,22}$`)

// hideSecrets replaces, in a parser's error message, each argument that could be a key or contain a password. It
// decides by what an argument looks like and not by the flag before it, because on a mistyped command line the
// secret may not follow its flag.
func hideSecrets(message string, args []string) string {
	var secrets []string
	for _, arg := range args {
		name, value, _ := strings.Cut(arg, "=")
		words := []string{arg, name, value}
		if flagName.MatchString(name) {
			words = []string{value}
		}
		for _, word := range words {
			if len(word) >= minKeyLength || strings.Contains(word, "@") {
				quoted := strconv.Quote(word)
				secrets = append(secrets, word, quoted[1:len(quoted)-1])
			}
		}
	}
	slices.SortFunc(secrets, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	for _, secret := range secrets {
		message = strings.ReplaceAll(message, secret, "[hidden]")
	}
	return message
}
