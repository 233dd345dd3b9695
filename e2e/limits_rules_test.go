//go:build slow

package e2e

import (
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestAnOrgHasAThousandRulesAtMost(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	rule := h.JSON{"name": "r", "events": []string{"a"}}
	var last string
	for range 1000 {
		last = h.As[struct{ Rule struct{ ID string } }](s.Post(acmePath+"/rules", rule), 201).Rule.ID
	}
	s.Post(acmePath+"/rules", rule).Refused(409, "1000 rules")
	s.Post("/v1/orgs/other/rules", rule).Want(201)
	s.Delete(acmePath + "/rules/" + last).Want(204)
	s.Post(acmePath+"/rules", rule).Want(201)
}
