package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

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
	Secret     string `placeholder:"SECRET" xor:"secret" help:"The signing secret."`
	SecretFile string `placeholder:"FILE" xor:"secret" predictor:"file" help:"A file that holds the signing secret, or - for standard input."`
}

func (f secretFlags) secret(ctx context.Context) (string, error) {
	if f.SecretFile == "" {
		return f.Secret, nil
	}
	text, err := readSource(ctx, f.SecretFile)
	if err != nil {
		return "", fmt.Errorf("--secret-file: %w", err)
	}
	secret := strings.TrimRight(strings.TrimPrefix(string(text), "\ufeff"), "\r\n")
	if secret == "" || strings.ContainsRune(secret, 0) {
		return "", errors.New("--secret-file: the file is empty or not UTF-8; save the secret in it as plain text")
	}
	return secret, nil
}
