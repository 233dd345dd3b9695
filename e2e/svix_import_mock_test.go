//go:build slow

package e2e

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

const (
	sourceToken  = "the-token-of-the-old-server"
	sourceSecret = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw"
)

// svixSource answers the reads of an import as Svix's open-source server does. Its paths lack /api/v1.
type svixSource struct {
	URL string

	mu       sync.Mutex
	lists    map[string]map[string]h.JSON // by path, and then by id
	objects  map[string]h.JSON            // by path
	faults   map[string][]http.HandlerFunc
	requests []string
}

func newSvixSource(t *testing.T) *svixSource {
	s := &svixSource{
		lists:   map[string]map[string]h.JSON{"/app": {}, "/event-type": {}},
		objects: map[string]h.JSON{}, faults: map[string][]http.HandlerFunc{},
	}
	srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet {
			t.Errorf("the import sent %s %s to Svix", r.Method, r.URL)
		}
		s.serve(w, r)
	}))
	t.Cleanup(srv.Close)
	s.URL = srv.URL
	return s
}

func (s *svixSource) serve(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	path := strings.TrimPrefix(r.URL.Path, "/api/v1")
	s.requests = append(s.requests, path)
	switch faults := s.faults[path]; {
	case r.Header.Get("Authorization") != "Bearer "+sourceToken:
		w.WriteHeader(http.StatusUnauthorized)
		_ = json.NewEncoder(w).Encode(h.JSON{"code": "authentication_failed", "detail": "Not valid: " + r.Header.Get("Authorization")})
	case len(faults) > 0:
		s.faults[path] = faults[1:]
		faults[0](w, r)
	case s.lists[path] != nil:
		s.servePage(w, r, s.lists[path])
	case s.objects[path] != nil:
		_ = json.NewEncoder(w).Encode(s.objects[path])
	default:
		w.WriteHeader(http.StatusNotFound) // a path without a route gets no body
	}
}

func (s *svixSource) servePage(w http.ResponseWriter, r *http.Request, records map[string]h.JSON) {
	query := r.URL.Query()
	limit, err := strconv.Atoi(query.Get("limit"))
	if err != nil || limit > 250 {
		w.WriteHeader(http.StatusUnprocessableEntity)
		return
	}
	data, page := []h.JSON{}, h.JSON{"iterator": nil, "done": true}
	for _, id := range slices.Sorted(maps.Keys(records)) {
		record := maps.Clone(records[id])
		if id <= query.Get("iterator") || record["archived"] == true && query.Get("include_archived") != "true" {
			continue
		} else if len(data) == limit {
			page["done"] = false
			break
		}
		if query.Get("with_content") != "true" {
			delete(record, "schemas")
		}
		data, page["iterator"] = append(data, record), id
	}
	page["data"] = data
	_ = json.NewEncoder(w).Encode(page)
}

// put adds a record to a list, or changes the given fields of one.
func (s *svixSource) put(list, id string, fields h.JSON) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.lists[list] == nil {
		s.lists[list] = map[string]h.JSON{}
	}
	if s.lists[list][id] == nil {
		s.lists[list][id] = h.JSON{"id": id, "name": id, "metadata": h.JSON{}, "updatedAt": "2020-01-02T03:04:05.678901Z"}
	}
	maps.Copy(s.lists[list][id], fields)
	if endpoints := "/app/" + id + "/endpoint"; list == "/app" && s.lists[endpoints] == nil {
		s.lists[endpoints] = map[string]h.JSON{}
	}
}

func (s *svixSource) remove(list, id string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.lists[list], id)
}

func (s *svixSource) set(path string, object h.JSON) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.objects[path] = object
}

// addEndpoint adds an endpoint with sourceSecret and no headers, and returns its path.
func (s *svixSource) addEndpoint(list, id string, fields h.JSON) string {
	s.put(list, id, fields)
	path := list + "/" + id
	s.set(path+"/secret", h.JSON{"key": sourceSecret})
	s.set(path+"/headers", h.JSON{"headers": h.JSON{}, "sensitive": []string{}})
	return path
}

// fail answers the next requests for a path, one with each handler.
func (s *svixSource) fail(path string, faults ...http.HandlerFunc) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults[path] = faults
}

// count returns how many requests had a path with this end.
func (s *svixSource) count(suffix string) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(slices.DeleteFunc(slices.Clone(s.requests), func(path string) bool { return !strings.HasSuffix(path, suffix) }))
}
