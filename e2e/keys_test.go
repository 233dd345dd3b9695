package e2e

import (
	"strings"
	"testing"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestKeysExpire(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	end := s.Clock.Now().Add(time.Hour)
	reader := s.NewKeyWith(h.JSON{"name": "r", "role": "read", "expiresAt": end})
	publisher := s.NewKeyWith(h.JSON{"name": "p", "role": "publish", "expiresAt": end})
	s.AdvanceTo(end.Add(-time.Millisecond))
	reader.Get("/v1/orgs").Want(200)
	publisher.Org("acme").Publish("a.b", "1")
	s.AdvanceTo(end)
	reader.Get("/v1/orgs").Refused(401, "expired")
	publisher.Post(org.Path+"/events", anyEvent).Refused(401, "expired")
}

func TestBadKeysAreRefused(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	for body, field := range map[string]string{
		`{"role":"read"}`:                                               "name",
		`{"name":"n","role":"root"}`:                                    "role",
		`{"name":"n","role":"member","user":"ann"}`:                     "org",
		`{"name":"n","role":"member","org":"acme"}`:                     "user",
		`{"name":"n","role":"read","org":"_operator"}`:                  "org",
		`{"name":"n","role":"read","expiresAt":"2001-01-01T00:00:00Z"}`: "expiresAt",
	} {
		s.Post("/v1/api-keys", body).Refused(422, "body."+field)
	}
}

func TestOrgAdminCannotEscalate(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	end := s.Clock.Now().Add(5 * time.Minute)
	admin := s.NewKeyWith(h.JSON{"name": "a", "role": "admin", "org": "acme", "expiresAt": end})
	admin.Post("/v1/api-keys", h.JSON{"name": "n", "role": "publish"}).Refused(403, "role")
	admin.Post("/v1/api-keys", h.JSON{"name": "n", "role": "read", "org": "other"}).Refused(403, "org")
	admin.Post("/v1/api-keys", h.JSON{"name": "n", "role": "read", "expiresAt": end.Add(time.Second)}).Refused(403, "expiresAt")
	for _, body := range []string{`{"enabled":true}`, `{"externalId":"x"}`, `{"maxEndpoints":5}`, `{"maxEndpoints":null}`} {
		admin.Patch(org.Path, body).Refused(403)
	}
	serverWide, publisher := s.NewKey("read", "", ""), s.NewKey("publish", "acme", "")
	admin.Delete(serverWide.Path).Refused(404)
	admin.Delete(publisher.Path).Refused(403)
	h.Lacks(t, "an org's keys", string(admin.Get("/v1/api-keys").Body), serverWide.ID)

	child, session := admin.NewKey("admin", "", ""), admin.SignIn("admin", "acme", "")
	child.Get("/v1/orgs").Refused(403)
	child.Get(org.Path).Want(200)
	session.Get(org.Path).Want(200)
	s.AdvanceTo(end)
	child.Get(org.Path).Refused(401)
	session.Get(org.Path).Refused(401)
}

func TestRevocationGovernsTheNextCall(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	for _, next := range []string{anyEvent, `{"type":"bad type"}`, `{"type":"a.b","data":1,"idempotencyKey":"k"}`} {
		key := s.NewKey("publish", "acme", "")
		for range 3 { // so that the server has the key in its cache
			key.Post(org.Path+"/events", `{"type":"a.b","data":1,"idempotencyKey":"k"}`)
		}
		s.Delete(key.Path).Want(204)
		key.Post(org.Path+"/events", next).Refused(401)
	}
	h.Equal(t, "events stored", len(s.Get(org.Path+"/events?type=a.b").Want(200).Events), 1)
	h.Equal(t, "events of revoked keys", len(s.Get(org.Path+"/events?type=other.thing").Want(200).Events), 0)

	admin := s.NewKey("admin", "acme", "")
	session, link := admin.SignIn("admin", "acme", ""), admin.PortalLink("read", "acme", "")
	s.Delete(admin.Path).Want(204)
	session.Get(org.Path).Refused(401)
	h.Equal(t, "the link", s.WithKey("").Get(link).Status, 401)
}

func TestDeletingAnOrgEndsItsKeysAndSessions(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	key, session := s.NewKey("publish", "acme", ""), s.SignIn("admin", "acme", "")
	key.Org("acme").Publish("a.b", "1")
	s.Delete(org.Path).Want(204)
	org.Publish("a.b", "1") // the same id, but another org
	key.Post(org.Path+"/events", anyEvent).Refused(401)
	session.Get(org.Path).Refused(401)
	h.Equal(t, "events of the old key", len(s.Get(org.Path+"/events?type=other.thing").Want(200).Events), 0)
}

func TestTokensAreStoredHashed(t *testing.T) {
	t.Parallel()
	s, _ := acme(t)
	key := s.NewKeyWith(h.JSON{"name": "a name to look for", "role": "admin"})
	unused := strings.TrimPrefix(s.PortalLink("read", "acme", ""), "/portal/")
	cookie := s.WithKey("").Get(s.PortalLink("read", "acme", "")).Cookies()[0].Value
	kept := string(s.Get("/v1/api-keys").Body) + string(s.Get("/v1/audit").Body)
	s.Stop()
	var stored strings.Builder
	for _, data := range s.Storage.Contents(t) {
		stored.Write(data)
	}
	h.Contains(t, "the database", stored.String(), "a name to look for")
	for _, token := range []string{key.Key, unused, cookie} {
		h.Lacks(t, "the database, the lists or the log", stored.String()+kept+s.Logs.String(), token)
	}
}

func TestReadRoleSeesNoSecrets(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	r := addRule(s.Client, org, h.JSON{"name": "r", "events": []string{"*"}})
	ep := r.addAction(s.Client, org, h.JSON{"url": "https://hooks.test/hidden-path?hidden-query", "headers": h.JSON{"X-Token": "hidden-value"}})
	reader := s.NewKey("read", "acme", "")
	h.Equal(t, "url", ep.Via(reader.Client).Read().URL, "https://hooks.test")
	for _, reply := range []*h.Reply{
		reader.Get(org.Path + "/webhook-endpoints"), reader.Get(org.Path + "/rules"), reader.Get(org.Path + "/audit"),
		reader.Post(org.Path+"/preview", h.JSON{"endpointId": ep.ID}),
	} {
		reply.Want(200)
		h.Lacks(t, reply.String(), string(reply.Body), "hidden")
		h.Lacks(t, reply.String(), string(reply.Body), ep.Secret)
	}
}
