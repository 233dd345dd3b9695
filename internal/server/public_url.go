package server

import (
	"strings"

	"github.com/postern-hooks/postern/internal/rest"
)

func (c *Config) completePublicURL() (err error) {
	if c.PublicURL = strings.TrimSuffix(c.PublicURL, "/"); c.PublicURL != "" {
		_, c.basePath, err = rest.SplitPublicURL(c.PublicURL)
	}
	return err
}

// openAPIServers returns the "servers" of the OpenAPI document. Without any, a reader calls the root of the host
// that the document came from.
func (c *Config) openAPIServers() []string {
	if c.basePath == "" {
		return nil
	}
	return []string{c.PublicURL}
}

// PublicURL is where browsers reach the server.
func (s *Server) PublicURL() string { return s.cfg.PublicURL }
