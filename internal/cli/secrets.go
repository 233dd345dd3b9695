package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/kong"
)

// A flag with the struct tag secret:"" holds a key, or a URL that may have a password. Besides its variable, it gets
// one that ends in fileSuffix and names a file to read. White space around its value is dropped.

const (
	fileSuffix    = "_FILE"
	maxSecretFile = 64 << 10
)

// fileVariable returns the variable that names the file of a secret flag, or "" for any other flag.
func fileVariable(flag *kong.Flag) string {
	if !flag.Tag.Has("secret") || len(flag.Envs) == 0 {
		return ""
	}
	return flag.Envs[0] + fileSuffix
}

// resolveSecret is a kong.Resolver. kong calls it for the selected command's flags that are not on the command line.
func resolveSecret(_ *kong.Context, _ *kong.Path, flag *kong.Flag) (any, error) {
	if name := fileVariable(flag); name != "" && os.Getenv(name) != "" {
		return secretFromEnvironment(flag.Envs[0])
	}
	return nil, nil //nolint:nilnil // kong's way to say that there is no value
}

// secretFromEnvironment returns the value of a variable, or the text of the file that its _FILE variable names.
func secretFromEnvironment(variable string) (string, error) {
	value, path := os.Getenv(variable), withoutLineBreaks(os.Getenv(variable+fileSuffix))
	if path == "" {
		return value, nil
	}
	text, err := readSecretFile(variable+fileSuffix, path)
	if value == "" {
		return text, err
	}
	// The first release read no files, so start scripts copy the file into the variable. They may then switch to a user
	// who cannot read it.
	if err == nil && strings.TrimSpace(text) != strings.TrimSpace(value) {
		return "", fmt.Errorf("both %s and %s are set, to different secrets; remove one", variable, variable+fileSuffix)
	}
	return value, nil
}

// readSecretFile names the variable in its errors and not the path, which is the secret itself if the two variables
// were mixed up.
func readSecretFile(variable, path string) (string, error) {
	raw, err := readAtMost(path, maxSecretFile+1)
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	text := withoutLineBreaks(strings.TrimPrefix(string(raw), "\ufeff"))
	var problem string
	switch {
	case err != nil:
		problem = fmt.Sprintf("cannot be read (%v); give the path of a file that this user may read", err)
	case len(raw) > maxSecretFile:
		problem = "is larger than 64 KiB; it must hold only the secret"
	case strings.TrimSpace(text) == "":
		problem = "is empty; write the secret to it, or remove the variable"
	case strings.ContainsRune(text, 0) || !utf8.ValidString(text):
		problem = "is not UTF-8 text; save it as UTF-8, and write a binary key as hex"
	default:
		return text, nil
	}
	return "", fmt.Errorf("the file in %s %s", variable, problem)
}

func readAtMost(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

// trimSecrets drops the white space around each secret. HTTP drops it from a header, so a server that kept it would
// refuse its own key.
func trimSecrets(command *kong.Context) {
	for _, flag := range command.Flags() {
		if flag.Tag.Has("secret") {
			flag.Target.SetString(strings.TrimSpace(flag.Target.String()))
		}
	}
}

// secretFile returns the file from which the named flag got its value, or "".
func secretFile(command *kong.Context, name string) string {
	for _, step := range command.Path {
		if step.Resolved && step.Flag.Name == name {
			return os.Getenv(fileVariable(step.Flag))
		}
	}
	return ""
}

// flagHelp is kong's help for a flag, which names its variable, with the _FILE variable added.
func flagHelp(value *kong.Value) string {
	help := kong.DefaultHelpValueFormatter(value)
	if value.Flag == nil || fileVariable(value.Flag) == "" {
		return help
	}
	variable := "$" + value.Flag.Envs[0]
	return strings.Replace(help, variable, variable+", or a file in $"+fileVariable(value.Flag), 1)
}
