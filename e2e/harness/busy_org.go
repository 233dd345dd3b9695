package harness

import (
	"fmt"
	"net/http"
	"strings"
)

// AddManyTypes adds 500 event types with long descriptions, and returns their names. They are ten actions on each of
// 50 things, such as pull_request_review.created.
func (s *Server) AddManyTypes() (names []string) {
	s.tb.Helper()
	for thing := range strings.FieldsSeq("branch_protection check_run deployment discussion issue merge_group organization pull_request release secret_scanning") {
		for _, part := range []string{"", "_alert", "_comment", "_review", "_review_thread_comment"} {
			for action := range strings.FieldsSeq("approved assigned closed created deleted edited locked marked_as_duplicate reopened transferred") {
				description := fmt.Sprintf("This event occurs when someone's \"%s\" is %s, in **any** project that the account can read, "+
					"whether a person or a program did it.\n\n%s", thing+part, action, strings.Repeat("More about it. ", 100))
				names = append(names, thing+part+"."+action)
				s.Do(http.MethodPut, "/v1/event-types/"+names[len(names)-1], JSON{"description": description}).Want(http.StatusCreated)
			}
		}
	}
	return names
}

// AddManyEndpoints adds 200 endpoints that subscribe to events, named "Service 0" to "Service 199". It returns the
// last one.
func (o Org) AddManyEndpoints(url string, events []string) (last Endpoint) {
	for i := range 200 {
		last = o.AddEndpoint(fmt.Sprintf("%s/%d/%s", url, i, strings.Repeat("path", 100)), JSON{"name": fmt.Sprint("Service ", i), "events": events})
	}
	return last
}
