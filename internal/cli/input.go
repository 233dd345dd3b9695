package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/kong"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/postern-hooks/postern/internal/resource"
)

// readSource reads a file, or for "-" standard input.
func readSource(ctx context.Context, name string) ([]byte, error) {
	if name != "-" {
		return os.ReadFile(name)
	}
	var text []byte
	done := make(chan error, 1)
	go func() {
		var err error
		text, err = io.ReadAll(os.Stdin)
		done <- err
	}()
	select {
	case err := <-done:
		return text, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// jsonSource is JSON text, @FILE, or - for standard input.
type jsonSource string

// Decode keeps the exact bytes of the argument. kong's default decoder would replace invalid UTF-8, which must be
// rejected.
func (s *jsonSource) Decode(ctx *kong.DecodeContext) error {
	token, err := ctx.Scan.PopValue("JSON")
	*s = jsonSource(token.String())
	return err
}

// read returns the JSON as it was written, or nil if none was given.
func (s jsonSource) read(ctx context.Context, what string) (json.RawMessage, error) {
	text := []byte(s)
	if s == "" {
		return nil, nil
	}
	if name, isFile := strings.CutPrefix(string(s), "@"); isFile || s == "-" {
		var err error
		if text, err = readSource(ctx, name); err != nil {
			return nil, fmt.Errorf("read %s: %w", what, err)
		}
	} else if info, err := os.Stat(name); err == nil && !info.IsDir() && !json.Valid(text) {
		return nil, fmt.Errorf("%s is not JSON; to read the file, write @%s", what, name)
	}
	if len(text) == 0 {
		return nil, fmt.Errorf("%s is empty; give JSON, such as {}", what)
	}
	var value jsontext.Value
	if err := resource.Decode(text, &value); err != nil {
		return nil, errors.New(strings.Replace(err.Error(), "the body", what, 1))
	}
	return json.RawMessage(value), nil
}

// secretFlags are the flags that give a signing secret. --secret-file keeps the secret out of the process list.
type secretFlags struct {
	Secret     secretText `placeholder:"SECRET" xor:"secret" help:"The signing secret."`
	SecretFile string     `placeholder:"FILE" xor:"secret" predictor:"file" help:"A file that holds the signing secret, or - for standard input."`
}

func (f secretFlags) secret(ctx context.Context) (string, error) {
	if f.SecretFile == "" {
		return string(f.Secret), nil
	}
	return readTextFile(ctx, "--secret-file", f.SecretFile)
}

// requiredSecret returns the secret of a command that checks captured requests.
func (f secretFlags) requiredSecret(ctx context.Context) (string, error) {
	secret, err := f.secret(ctx)
	if secret == "" && err == nil {
		secret, err = secretFromEnvironment(secretVariable)
	}
	if secret == "" && err == nil {
		err = usageError("a secret is needed; give --secret-file or --secret, or set %s", secretVariable)
	}
	return secret, err
}

// secretText is a flag's value that may be PEM, which kong would take for another flag because of its hyphens.
type secretText string

// Decode implements kong.MapperValue.
func (s *secretText) Decode(ctx *kong.DecodeContext) error {
	if next := ctx.Scan.Peek().String(); strings.HasPrefix(next, "-----") {
		ctx.Scan.Pop()
		*s = secretText(next)
		return nil
	}
	return ctx.Scan.PopValueInto("string", (*string)(s))
}

// readTextFile reads a secret or a PEM text for a flag, without the line ending that an editor adds.
func readTextFile(ctx context.Context, flag, name string) (string, error) {
	if strings.Contains(name, "-----") { // the error of a missing file would print the key
		return "", fmt.Errorf("%s takes the name of a file, not its text", flag)
	}
	raw, err := readSource(ctx, name)
	if err != nil {
		return "", fmt.Errorf("%s: %w", flag, err)
	}
	text := strings.TrimRight(strings.TrimPrefix(string(raw), "\ufeff"), "\r\n")
	if text == "" || strings.ContainsRune(text, 0) || !utf8.ValidString(text) {
		return "", fmt.Errorf("%s: the file is empty or not UTF-8; save it as plain text, and a key or certificate as PEM", flag)
	}
	return text, nil
}
