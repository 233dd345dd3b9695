package upgrade

import (
	"net/http"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// fromSvix leaves an application that was made through Svix's API. It has a message that waits for a retry, one whose
// data is erased, an idempotency key and a portal token.
func (m *maker) fromSvix() {
	api := m.Svix().WithHeader("Idempotency-Key", "once")
	api.Post("/event-type", h.JSON{
		"name": "in.beta", "description": "", "featureFlag": "beta", "groupName": "new", "schemas": h.JSON{"1": h.JSON{"required": []string{"n"}}},
	}).Want(http.StatusCreated)
	org := m.Org(api.Post("/app", h.JSON{"name": "Moved", "uid": "moved", "metadata": h.JSON{"plan": "gold"}, "throttleRate": 5000}).Record(http.StatusCreated).ID)
	m.Patch(org.Path, h.JSON{"retention": "20d", "dataRetention": "10d"}).Want(http.StatusOK)
	api.Post("/app/moved/endpoint", h.JSON{"url": receiverURL + "/moved", "uid": "eu", "channels": []string{"eu"}}).Want(http.StatusCreated)
	api.Post("/auth/app-portal-access/moved", h.JSON{"featureFlags": []string{"beta"}}).Want(http.StatusOK)
	api.Post("/app/moved/msg", h.JSON{"eventType": "in.beta", "channels": []string{"eu"}, "payload": h.JSON{}}).Want(http.StatusAccepted)
	m.awaitTried(org.Path, 1)
	m.Svix().Post("/app/moved/msg", h.JSON{"eventType": "in.beta", "eventId": "erased", "payload": h.JSON{}}).Want(http.StatusAccepted)
	m.Svix().Delete("/app/moved/msg/erased/content").Want(http.StatusNoContent)
	m.svixOrg = org.Path

	// A real sweep would need events that are days old.
	db := connect(m.t, &m.config)
	defer db.Close()
	_, err := db.ExecContext(m.t.Context(), `INSERT INTO data_sweeps (org_key, swept_to, next_event) SELECT key, 1, 1 FROM orgs WHERE uid = 'moved'`)
	h.Check(m.t, err)
}
