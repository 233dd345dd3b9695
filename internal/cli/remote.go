package cli

import (
	"cmp"
	"fmt"
	"path/filepath"

	"github.com/postern-hooks/postern/client"
	"github.com/postern-hooks/postern/internal/server"
)

// remote is the flags of every command that calls a server.
type remote struct {
	URL     string `group:"Server" name:"url" placeholder:"URL" help:"The server's address. Default: that of the server in --data-dir."`
	Key     string `group:"Server" secret:"" placeholder:"KEY" help:"An API key. Default: the admin key in --data-dir."`
	DataDir string `group:"Server" default:"${data_dir}" placeholder:"DIR" help:"A local server's data directory. Default: ${default}."`
}

// resolve returns the URL of the server to call and the key to use. It uses the admin key in the data directory
// only for the server that runs in that directory, so the key is never sent to another server.
func (r *remote) resolve() (url, key string, err error) {
	local, _ := server.ReadKeyFile(filepath.Join(r.DataDir, server.URLFile)) // missing unless a server runs there
	url, key = cmp.Or(r.URL, local), r.Key
	if url == "" && key == "" {
		return "", "", statusError{fmt.Errorf("no server is running in %s; start postern serve, or give --data-dir, or --url and --key", r.DataDir), exitUnreachable}
	}
	if key == "" && url == local {
		key, _ = server.ReadKeyFile(filepath.Join(r.DataDir, server.AdminKeyFile))
	}
	if key == "" {
		return "", "", usageError("an API key is needed; give --key, or set POSTERN_KEY")
	}
	return cmp.Or(url, "http://"+server.DefaultListen), key, nil
}

func (r *remote) client(options ...client.Option) (*client.Client, error) {
	url, key, err := r.resolve()
	if err != nil {
		return nil, err
	}
	api, err := client.New(url, key, append([]client.Option{client.WithRetries(2)}, options...)...)
	if err != nil {
		return nil, statusError{err, exitUsage}
	}
	return api, nil
}

// serverCall is the flags of a command that calls a server and prints the result.
type serverCall struct {
	remote      `embed:""`
	outputFlags `embed:""`

	api *client.Client
}

// connect creates the API client. runCommand calls it before the command's Run method.
func (c *serverCall) connect() (err error) {
	c.api, err = c.client()
	return err
}

// orgCall is a serverCall about one org.
type orgCall struct {
	serverCall `embed:""`
	Org        string `required:"" placeholder:"ORG" help:"The org's id."`
}
