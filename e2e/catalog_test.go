package e2e

import (
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/server"
)

func strictTypes(cfg *server.Config) { cfg.StrictEventTypes = true }

func TestSchemasGovernTheNextPublish(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	const path, bad = "/v1/event-types/shop/order.paid", `{"type":"shop/order.paid","data":{"id":"x"}}`
	const schema = `{"type":"object","properties":{"id":{"type":"integer"}}}`
	s.Post(org.Path+"/events", bad).Want(202)
	s.Do(http.MethodPut, path, `{"schema":`+schema+`}`).Want(201)
	s.Post(org.Path+"/events", bad).Refused(422, "data", "id")
	s.Post(org.Path+"/events/batch", `{"events":[`+anyEvent+`,`+bad+`]}`).Refused(422, "events[1].data")
	h.Equal(t, "events of the refused batch", len(s.Get(org.Path+"/events?type=other.thing").Want(200).Events), 0)
	org.Publish("shop/order.paid", `{"id":1}`)

	s.Do(http.MethodPut, path, `{"schema":{"type":"thing"}}`).Refused(422, "schema")
	s.Do(http.MethodPut, path, `{"schema":`+schema+`,"example":{"id":"x"}}`).Refused(422, "example")
	rcv := h.NewReceiver(t)
	s.Do(http.MethodPut, path, h.JSON{"schema": h.JSON{"$ref": rcv.URL + "/schema.json"}}).Refused(422, "schema")
	h.Equal(t, "schemas fetched", len(rcv.Requests()), 0)

	s.Do(http.MethodPut, path, `{"description":"Anything goes."}`).Want(200)
	s.Post(org.Path+"/events", bad).Want(202)
	s.Delete(path).Want(204)
	s.Get(path).Refused(404)
}

func TestStrictEventTypes(t *testing.T) {
	t.Parallel()
	s, org := acme(t, strictTypes)
	s.Do(http.MethodPut, "/v1/event-types/order.paid", nil).Want(201)
	org.Publish("order.paid", "1")
	s.Post(org.Path+"/events", anyEvent).Refused(422, "other.thing", "catalog")
	for _, known := range []string{"order.paid", "order.*", "*", "audit.flagged", "postern.endpoint.disabled"} {
		org.AddEndpoint(nowhere, h.JSON{"events": []string{known}, "enabled": false})
	}
	session := s.SignIn("admin", "acme", "")
	for _, path := range []string{org.Path + "/webhook-endpoints", exovaultPath, exlogarePath} {
		session.Post(path, anyEndpoint).Refused(422, "never.sent", "catalog")
	}
	s.Post(org.Path+"/rules", `{"name":"n","events":["order.paid","refund.*"]}`).Refused(422, "events[1]")
	s.Delete("/v1/event-types/order.paid").Want(204)
	s.Post(org.Path+"/events", h.EventJSON("order.paid", "1")).Refused(422, "catalog")
}

func TestExampleCatalogLoads(t *testing.T) {
	t.Parallel()
	h.Need(t, "curl")
	s, org := acme(t, strictTypes)
	load := func(key string) (string, error) {
		cmd := exec.CommandContext(t.Context(), "sh", "../examples/catalog/load.sh")
		cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "POSTERN_URL=" + s.URL, "POSTERN_ADMIN_KEY=" + key}
		out, err := cmd.CombinedOutput()
		return string(out), err
	}
	out, err := load("wrong")
	h.Equal(t, "fails with a wrong key", err != nil, true)
	h.Contains(t, "its output", out, "not known")
	for range 2 {
		if out, err := load(s.Key); err != nil {
			t.Fatal(err, out)
		}
	}
	types := h.As[struct {
		EventTypes []struct {
			Name    string
			Example json.RawMessage
		}
	}](s.Get("/v1/event-types"), 200).EventTypes
	files, _ := filepath.Glob("../examples/catalog/*.json")
	h.Equal(t, "types", len(types), max(len(files), 1))
	h.Equal(t, "audit entries", len(h.As[struct{ Entries []struct{} }](s.Get("/v1/audit"), 200).Entries), len(files))
	for _, entry := range types {
		org.Publish(entry.Name, string(entry.Example))
		s.Post(org.Path+"/events", h.EventJSON(entry.Name, "{}")).Refused(422, "orderId")
	}
}

func TestStoredDataReadsBackByteForByte(t *testing.T) {
	t.Parallel()
	s, org := acme(t)
	const data = "{ \"data\":null,\n\t\"n\" : 1.50 }"
	id := s.Post(org.Path+"/events", `{"type":"a.b","subject":"\"data\":null","data":`+data+`}`).Want(202).Event.ID
	event := s.Get(org.Path + "/events/" + id).Want(200).Event
	h.Equal(t, "subject and data", []string{event.Subject, string(event.Data)}, []string{`"data":null`, data})
}
