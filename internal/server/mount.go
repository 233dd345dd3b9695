package server

import (
	"net/http"
	"slices"
	"sync"

	"github.com/postern-hooks/postern/internal/api"
	"github.com/postern-hooks/postern/internal/compat"
	"github.com/postern-hooks/postern/internal/dashboard"
	"github.com/postern-hooks/postern/internal/mcp"
	"github.com/postern-hooks/postern/internal/rest"
	"github.com/postern-hooks/postern/internal/svix"
)

// mount creates the HTTP server. The API, the dashboard, MCP and the monitoring routes all share one port.
func (s *Server) mount() error {
	gate, err := rest.NewGate(s.services.Auth, s.cfg.Logger, s.cfg.PublicURL, len(s.cfg.Portal.FrameOrigins) > 0)
	if err != nil {
		return err
	}
	gate.Proxies = s.cfg.TrustedProxies
	pages, err := dashboard.New(gate, s.services.Manage, s.cfg.Portal)
	if err != nil {
		return err
	}
	mux := http.NewServeMux()
	pages.PublicCatalog = s.cfg.PublicCatalog
	pages.Mount(mux)
	v1 := api.Routes(s.services)
	s.routes = slices.Concat(v1, compat.Routes(s.services.Manage))
	gate.Mount(mux, s.routes)

	openAPI := sync.OnceValues(func() ([]byte, error) { return api.OpenAPI(v1, s.cfg.openAPIServers()...) })
	mux.Handle("GET /openapi.json", gate.Handler(func(w http.ResponseWriter, _ *http.Request) error {
		doc, err := openAPI()
		if err == nil {
			w.Header().Set("Content-Type", "application/json")
			_, _ = w.Write(doc)
		}
		return err
	}))
	mux.Handle("GET /healthz", gate.Handler(alive))
	mux.Handle("GET /readyz", gate.Handler(s.ready))
	mux.Handle("POST "+mcp.Path, mcp.Handler(gate, s.services.Manage))
	if s.cfg.SvixAPI {
		translated := &svix.API{Gate: gate, Auth: s.services.Auth, Publish: s.services.Publish, Manage: s.services.Manage, Ready: s.checkReady}
		s.svixRoutes = translated.Routes()
		mux.Handle(svix.Prefix+"/", translated.Handler())
	} else {
		mux.HandleFunc(svix.Prefix+"/", svix.Off)
	}
	s.mountMonitoring(mux, gate)
	mux.Handle("/", rest.Unrouted(mux))
	s.http = s.newHTTPServer(gate.UnderBasePath(mux))
	return nil
}
