package api

import (
	"net/http"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/rest"
)

func (s Services) orgs() []*rest.Route {
	m := s.Manage
	return []*rest.Route{
		rest.New(get, "/v1/orgs", "listOrgs", auth.ReadServer, "List orgs", with(m.Orgs)),
		rest.New(get, orgPath, "getOrg", auth.ReadOrg, "Read an org", plain(m.Org)),
		rest.New(patch, orgPath, "updateOrg", auth.WriteOrg, "Change an org, or create it if it does not exist", with(m.UpdateOrg)),
		rest.New(del, orgPath, "deleteOrg", auth.AdministerOrg, "Erase an org with its data, keys and sessions", removing(m.DeleteOrg)),
		rest.New(get, orgPath+"/audit", "listAudit", auth.ReadOrg, "List the changes to an org", with(m.Audit)),
		rest.New(get, "/v1/stats", "getServerStats", auth.ReadServer, "Read the whole server's traffic over time", with(m.ServerStats)),
		rest.New(get, "/v1/audit", "listServerAudit", auth.ReadServer, "List the changes to the whole server", with(m.Audit)),
	}
}

func (s Services) access() []*rest.Route {
	const path = "/v1/api-keys"
	a := s.Auth
	return []*rest.Route{
		rest.New(post, path, "createApiKey", auth.WriteKeys, "Create an API key", with(a.CreateKey)).WithStatus(http.StatusCreated),
		rest.New(get, path, "listApiKeys", auth.ReadKeys, "List API keys", with(a.Keys)),
		rest.New(del, path+"/{id}", "revokeApiKey", auth.WriteKeys, "Revoke an API key", removingBy("id", a.RevokeKey)),
		rest.New(post, orgPath+"/portal-links", "createPortalLink", auth.WriteKeys, "Create a link that signs a user in to the portal", with(a.PortalLink)).
			WithStatus(http.StatusCreated),
		rest.New(del, orgPath+"/portal-sessions", "endPortalSessions", auth.WriteOrg, "Sign everyone out of the portal", removing(a.SignOutOrg)),
	}
}
