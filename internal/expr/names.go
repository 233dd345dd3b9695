package expr

import (
	"slices"
	"strings"

	"cel.dev/cel-go/common/types"
)

// Scope is the set of names that an expression may use. Each scope includes all the names of
// the one before it.
type Scope int

// The scopes, narrowest first.
const (
	filterScope  Scope = iota
	BodyScope          // bodies and parameters
	ContentScope       // the content that is signed
	FormatScope        // the text around one signature
	HeaderScope
)

// name identifies a variable, such as event.id. A placeholder that holds only a name is
// rendered without CEL.
type name int

const (
	noName name = iota
	nameData
	nameEventID
	nameEventType
	nameEventCreatedAt
	nameEventSubject
	nameEventOwner
	nameOrgID
	nameEndpointID
	nameEndpointName
	nameRuleID
	nameRuleName
	nameDeliveryID
	nameDeliveryCreatedAt
	nameAttemptID
	nameAttemptNumber
	nameTimestamp
	nameBody
	nameSignature
	nameSignatures
	nameCount
)

var names = [nameCount]struct {
	path  string
	typ   *types.Type
	scope Scope
}{
	nameData:              {"data", types.DynType, filterScope},
	nameEventID:           {"event.id", types.StringType, filterScope},
	nameEventType:         {"event.type", types.StringType, filterScope},
	nameEventCreatedAt:    {"event.createdAt", types.TimestampType, filterScope},
	nameEventSubject:      {"event.subject", types.StringType, filterScope},
	nameEventOwner:        {"event.owner", types.StringType, filterScope},
	nameOrgID:             {"org.id", types.StringType, BodyScope},
	nameEndpointID:        {"endpoint.id", types.StringType, BodyScope},
	nameEndpointName:      {"endpoint.name", types.StringType, BodyScope},
	nameRuleID:            {"rule.id", types.StringType, BodyScope},
	nameRuleName:          {"rule.name", types.StringType, BodyScope},
	nameDeliveryID:        {"delivery.id", types.StringType, BodyScope},
	nameDeliveryCreatedAt: {"delivery.createdAt", types.TimestampType, BodyScope},
	nameAttemptID:         {"attempt.id", types.StringType, ContentScope},
	nameAttemptNumber:     {"attempt.number", types.IntType, ContentScope},
	nameTimestamp:         {"timestamp", types.IntType, ContentScope},
	nameBody:              {"body", types.StringType, ContentScope},
	nameSignature:         {"signature", types.StringType, FormatScope},
	nameSignatures:        {"signatures", types.StringType, HeaderScope},
}

const paramsRoot = "params"

// byPath finds a name by its full path. byRoot finds all the names that start with one word,
// such as "event".
var byPath, byRoot = func() (map[string]name, map[string][]name) {
	paths, roots := map[string]name{}, map[string][]name{}
	for n := nameData; n < nameCount; n++ {
		root, _, _ := strings.Cut(names[n].path, ".")
		paths[names[n].path], roots[root] = n, append(roots[root], n)
	}
	return paths, roots
}()

// roots lists the first words that s allows, for error messages.
func (s Scope) roots() string {
	var roots []string
	for _, n := range names[nameData:] {
		if root, _, _ := strings.Cut(n.path, "."); n.scope <= s {
			roots = append(roots, root)
		}
	}
	if s >= BodyScope {
		roots = append(roots, paramsRoot)
	}
	return strings.Join(slices.Compact(roots), ", ")
}

func paths(list []name) []string {
	out := make([]string, len(list))
	for i, n := range list {
		out[i] = names[n].path
	}
	return out
}
